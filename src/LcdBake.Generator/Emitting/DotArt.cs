using System.Text;
using LcdBake.Drawing;
using static System.FormattableString;

namespace LcdBake.Generator.Emitting;

/// <summary>Draws glyphs and pictures in comments.</summary>
internal static class DotArt
{
    private const int SheetWidth = 120;

    /// <summary>About how many characters of art one table gets. Beyond that it would only slow the compiler down.</summary>
    private const int Budget = 1 << 20;

    /// <summary>The same for a font. It is enough for Latin-1 at 32 dots.</summary>
    private const int SheetBudget = 1 << 17;

    public static string Row(int width, Func<int, bool> dot)
    {
        char[] row = new char[width];
        for (int x = 0; x < width; x++)
        {
            row[x] = dot(x) ? '#' : '.';
        }

        return new string(row);
    }

    public static void Picture(SourceWriter writer, BakedImage image, CancellationToken cancellation)
    {
        if ((long)image.Width * image.Height > Budget)
        {
            return;
        }

        writer.Comment("");
        for (int y = 0; y < image.Height; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            writer.Comment(Row(image.Width, x => image[x, y]));
        }
    }

    /// <summary>Draws the frames one below another, each under its delay.</summary>
    public static void Frames(SourceWriter writer, BakedAnimation animation, CancellationToken cancellation)
    {
        long drawn = Math.Min(animation.Count, Budget / ((animation.Width + 8L) * animation.Height));
        for (int frame = 0; frame < drawn; frame++)
        {
            writer.Comment("");
            writer.Comment(Invariant($"Frame {frame}, {animation.GetDelay(frame).TotalMilliseconds} ms:"));
            Picture(writer, animation[frame], cancellation);
        }
    }

    /// <summary>Draws the glyphs side by side, each under its name. A scaled font is drawn as it is stored, unscaled.</summary>
    public static void Sheet(SourceWriter writer, BakedFont font, CancellationToken cancellation)
    {
        int left = font.CodePoints.Count();
        int spent = 0;
        foreach (List<Specimen> strip in Strips(font).TakeWhile(_ => spent < SheetBudget))
        {
            cancellation.ThrowIfCancellationRequested();
            spent += Draw(writer, font, strip);
            left -= strip.Count;
        }

        if (left > 0)
        {
            writer.Comment(Invariant($"The other {left} glyphs are not drawn here."));
        }
    }

    private static IEnumerable<List<Specimen>> Strips(BakedFont font)
    {
        List<Specimen> strip = [];
        int width = 0;
        foreach (int codePoint in font.CodePoints)
        {
            Rect box = font.InkBounds(codePoint) is { IsEmpty: false } ink ? ink : default;
            string name = NameOf(codePoint);
            var specimen = new Specimen(codePoint, box, name, Math.Max(box.Width / font.Scale, name.Length) + 2);
            if (strip.Count > 0 && width + specimen.Pitch > SheetWidth)
            {
                yield return strip;
                (strip, width) = ([], 0);
            }

            strip.Add(specimen);
            width += specimen.Pitch;
        }

        if (strip.Count > 0)
        {
            yield return strip;
        }
    }

    /// <summary>The code, and the character itself if it is sure to take one column and to run from left to right.</summary>
    private static string NameOf(int codePoint) =>
        codePoint is > ' ' and < 0x0590 and not (>= 0x0300 and <= 0x036F) && Quote.OneLine($"{(char)codePoint}") is { Length: 1 } character
            ? Invariant($"{codePoint:X4} {character}")
            : Invariant($"{codePoint:X4}");

    /// <summary>Draws one strip, and returns the characters that it took.</summary>
    private static int Draw(SourceWriter writer, BakedFont font, List<Specimen> strip)
    {
        int scale = font.Scale;
        Rect rows = strip.Aggregate(default(Rect), (all, specimen) => all.Union(specimen.Box));
        StringBuilder[] lines = [.. Enumerable.Range(0, (rows.Height / scale) + 1).Select(_ => new StringBuilder())];
        foreach (Specimen specimen in strip)
        {
            var dots = new Bitmap(specimen.Box.Width, rows.Height);
            font.Draw(new Pen(dots), specimen.CodePoint, -specimen.Box.X, -rows.Y);
            lines[0].Append(specimen.Name.PadRight(specimen.Pitch));
            for (int y = 0; y + 1 < lines.Length; y++)
            {
                lines[y + 1].Append(Row(dots.Width / scale, x => dots[x * scale, y * scale]).PadRight(specimen.Pitch));
            }
        }

        writer.Comment("");
        Array.ForEach(lines, line => writer.Comment(line.ToString()));
        return lines.Sum(line => line.Length);
    }

    private readonly record struct Specimen(int CodePoint, Rect Box, string Name, int Pitch);
}
