using LcdBake.Drawing;

namespace LcdBake.Assets.Fonts.Model;

/// <summary>A character's dots, and where they go.</summary>
/// <param name="Advance">How far it moves the pen.</param>
/// <param name="Left">From the pen to the bitmap's left edge; negative for an overhang.</param>
/// <param name="Top">From the baseline up to the bitmap's top edge.</param>
/// <param name="Dots">The bitmap. It may have blank margins, and its padding bits must be clear.</param>
internal sealed record Glyph(int Advance, int Left, int Top, Bitmap Dots)
{
    /// <summary>Gets whether the file has dots for it outside its stated box, which were dropped.</summary>
    public bool IsClipped { get; init; }

    public bool IsBlank => Array.TrueForAll(Dots.Bits, bits => bits == 0);

    /// <summary>The box of the ink, with the pen at x = 0 and the baseline at y = 0, and y downwards.</summary>
    public Rect Ink() => InkBounds(Dots) is { IsEmpty: false } ink ? ink with { X = ink.X + Left, Y = ink.Y - Top } : default;

    /// <summary>The smallest box around the set dots of a bitmap.</summary>
    public static Rect InkBounds(Bitmap dots)
    {
        var columns = new Bitmap(dots.Width, 1);
        int top = dots.Height;
        int bottom = 0;
        for (int y = 0; y < dots.Height; y++)
        {
            Span<byte> row = dots.Row(y);
            for (int index = 0; index < row.Length; index++)
            {
                if (row[index] != 0)
                {
                    columns.Bits[index] |= row[index];
                    (top, bottom) = (Math.Min(top, y), y + 1);
                }
            }
        }

        if (bottom == 0)
        {
            return default;
        }

        int left = 0;
        int right = dots.Width;
        while (!columns[left, 0])
        {
            left++;
        }

        while (!columns[right - 1, 0])
        {
            right--;
        }

        return new Rect(left, top, right - left, bottom - top);
    }

    /// <summary>The rows that the ink of some glyphs takes above the baseline and below it.</summary>
    public static (int Ascent, int Descent) InkExtent(IEnumerable<Glyph> glyphs)
    {
        Rect ink = glyphs.Aggregate(default(Rect), (all, glyph) => all.Union(glyph.Ink()));
        return (Math.Max(-ink.Y, 0), Math.Max(ink.Bottom, 0));
    }

    /// <summary>Adds the ink to a picture, with the pen at <paramref name="x"/> on the <paramref name="baseline"/>.</summary>
    public void DrawOn(Bitmap picture, int x, int baseline)
    {
        var pen = new Pen(picture);
        for (int row = 0; row < Dots.Height; row++)
        {
            for (int column = 0; column < Dots.Width; column++)
            {
                if (Dots[column, row])
                {
                    pen.Dot(x + Left + column, baseline - Top + row);
                }
            }
        }
    }

    /// <summary>The glyph with each dot made a square of dots.</summary>
    public Glyph Enlarged(int scale)
    {
        if (scale == 1)
        {
            return this;
        }

        FontLimits.CheckGlyph(Advance * scale, Left * scale, Top * scale, Dots.Width * scale, Dots.Height * scale);
        var dots = new Bitmap(Dots.Width * scale, Dots.Height * scale);
        for (int y = 0; y < Dots.Height; y++)
        {
            for (int x = 0; x < Dots.Width; x++)
            {
                dots.Fill(new Rect(x * scale, y * scale, scale, scale), Dots[x, y]);
            }
        }

        return this with { Advance = Advance * scale, Left = Left * scale, Top = Top * scale, Dots = dots };
    }
}
