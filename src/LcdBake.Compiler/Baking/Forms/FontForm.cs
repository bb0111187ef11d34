using LcdBake.Assets.Fonts.Model;
using LcdBake.Drawing;
using LcdBake.Text;

namespace LcdBake.Compiler.Baking.Forms;

/// <summary>Makes the proportional, bold and smooth glyphs of the built-in font from its plain ones.</summary>
/// <param name="CellWidth">The pitch of the plain font.</param>
/// <param name="Scale">The size of the glyphs that it makes.</param>
/// <param name="IsProportional">Whether each glyph is only as wide as its ink.</param>
/// <param name="IsBold">Whether upright strokes are thicker.</param>
/// <param name="IsSmooth">Whether strokes are drawn with a round pen.</param>
internal sealed record FontForm(int CellWidth, int Scale, bool IsProportional, bool IsBold, bool IsSmooth)
{
    public const int Baseline = 7;

    private const int FigureSpace = 0x2007;
    private const int SpaceWidth = 2;

    /// <summary>Gets the dots that bold adds to a stroke. From scale 2 on that is less than a gap, so no gap closes.</summary>
    private int Thickening => IsBold ? Math.Max(1, 2 * Scale / 3) : 0;

    /// <summary>Gets the advance of a glyph at a fixed pitch. Bold widens the cell as far as its widest letters need.</summary>
    private int Pitch => !IsBold ? CellWidth * Scale
        : Scale == 1 ? Emboldener.WidestGlyph + 1
        : Math.Max(CellWidth * Scale, ((BuiltInFont.GlyphWidth + 1) * Scale) + Thickening);

    /// <summary>The glyph for a character.</summary>
    /// <param name="codePoint">The character.</param>
    /// <param name="cell">Its plain dots, as <see cref="BuiltInFont"/> lays them out.</param>
    public Glyph Make(int codePoint, ulong cell)
    {
        if (codePoint is (>= '─' and <= BlockElements.Last) or '—' or '―')
        {
            return new Glyph(Pitch, 0, Baseline * Scale, Stretch(ToBitmap(cell, CellWidth), Pitch));
        }

        // Shapes and pictograms have no strokes to thicken.
        Bitmap dots = (codePoint is (>= '■' and <= '♫') or '⚠' ? this with { IsBold = false } : this).Draw(cell);
        if (!IsProportional)
        {
            // Plain glyphs sit at the right of their cell, as the ROM's do.
            return new Glyph(Pitch, IsBold ? (Pitch - dots.Width + 1) / 2 : Pitch - dots.Width, Baseline * Scale, dots);
        }

        // Digits share one width, so that a changing number does not jump.
        Rect ink = Glyph.InkBounds(dots);
        (int left, int width) = codePoint is (>= '0' and <= '9') or FigureSpace ? (0, (BuiltInFont.GlyphWidth * Scale) + Thickening)
            : codePoint is '\u2009' or '\u202F' ? (0, Scale)
            : ink.IsEmpty ? (0, (SpaceWidth * Scale) + Thickening)
            : (ink.X, ink.Width);
        return new Glyph(width + Scale, -left, Baseline * Scale, dots);
    }

    private static Bitmap ToBitmap(ulong cell, int width)
    {
        var dots = new Bitmap(width, BuiltInFont.CellRows);
        for (int y = 0; y < dots.Height; y++)
        {
            dots.Bits[y] = (byte)(cell >> (8 * y) << (8 - width));
        }

        return dots;
    }

    private Bitmap Draw(ulong cell)
    {
        if (IsBold && Scale == 1 && Corrections.Bold(cell, IsProportional) is { } bold)
        {
            return bold;
        }

        // A display's own glyph can be wider than the font's.
        int width = Enumerable.Range(BuiltInFont.GlyphWidth, 4).First(columns => (cell & ~BuiltInFont.RightColumns(columns)) == 0);
        Bitmap dots = Corrections.Regular(cell, IsProportional) ?? ToBitmap(cell, width);
        if (Scale == 1)
        {
            return IsBold ? Emboldener.Embolden(dots) : dots;
        }

        Bitmap large = IsSmooth
            ? RoundPen.Draw(Corrections.Strokes(cell) ?? Skeleton.Trace(dots), dots, Scale)
            : Stretch(dots, dots.Width * Scale);
        return IsBold ? Emboldener.Smear(large, Thickening) : large;
    }

    private Bitmap Stretch(Bitmap dots, int width)
    {
        var large = new Bitmap(width, dots.Height * Scale);
        for (int y = 0; y < dots.Height; y++)
        {
            for (int x = 0; x < dots.Width; x++)
            {
                (int left, int right) = (x * width / dots.Width, (x + 1) * width / dots.Width);
                large.Fill(new Rect(left, y * Scale, right - left, Scale), dots[x, y]);
            }
        }

        return large;
    }
}
