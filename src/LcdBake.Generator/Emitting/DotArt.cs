using System.Text;
using LcdBake.Compiler.Faults;
using LcdBake.Drawing;
using static System.FormattableString;

namespace LcdBake.Generator.Emitting;

/// <summary>Draws glyphs and pictures in comments.</summary>
internal static class DotArt
{
    private const int SheetWidth = 120;

    /// <summary>About how many characters of art one table gets. Beyond that it would only slow the compiler down.</summary>
    private const int Budget = 1 << 20;

    public static string Row(int width, Func<int, bool> dot)
    {
        char[] row = new char[width];
        for (int x = 0; x < width; x++)
        {
            row[x] = dot(x) ? '#' : '.';
        }

        return new string(row);
    }

    public static void Picture(SourceWriter writer, BakedImage image)
    {
        for (int y = 0; y < image.Height && (long)image.Width * image.Height <= Budget; y++)
        {
            writer.Comment(Row(image.Width, x => image[x, y]));
        }
    }

    /// <summary>Draws the glyphs side by side, each under its name.</summary>
    public static void Sheet(SourceWriter writer, BakedFont font, CancellationToken cancellation)
    {
        int[] codePoints = [.. font.CodePoints];
        int drawn = 0;
        for (int spent = 0; drawn < codePoints.Length && spent < Budget;)
        {
            cancellation.ThrowIfCancellationRequested();
            List<(int CodePoint, Rect Box, string Name)> strip = [];
            for (int width = 0; drawn < codePoints.Length && (strip.Count == 0 || width + Pitch(Entry(codePoints[drawn])) <= SheetWidth); drawn++)
            {
                strip.Add(Entry(codePoints[drawn]));
                width += Pitch(strip[^1]);
            }

            spent += Strip(writer, font, strip);
        }

        if (drawn < codePoints.Length)
        {
            writer.Comment(Invariant($"The other {codePoints.Length - drawn} glyphs are not drawn here."));
        }

        (int, Rect, string) Entry(int codePoint) => (
            codePoint,
            font.InkBounds(codePoint) is { IsEmpty: false } ink ? ink : default,
            Invariant($"{codePoint:X4}") + (codePoint is > ' ' and < 0x0590 and not (>= 0x0300 and <= 0x036F) ? " " + Visible(codePoint) : ""));
    }

    private static string Visible(int codePoint) => Quote.OneLine(char.ConvertFromUtf32(codePoint)) is { Length: 1 } character ? character : "";

    private static int Pitch((int CodePoint, Rect Box, string Name) entry) => Math.Max(entry.Box.Width, entry.Name.Length) + 2;

    private static int Strip(SourceWriter writer, BakedFont font, List<(int CodePoint, Rect Box, string Name)> strip)
    {
        Rect rows = strip.Aggregate(default(Rect), (all, entry) => all.Union(entry.Box));
        StringBuilder[] lines = [.. Enumerable.Range(0, rows.Height + 1).Select(_ => new StringBuilder())];
        foreach ((int CodePoint, Rect Box, string Name) entry in strip)
        {
            var dots = new Bitmap(entry.Box.Width, rows.Height);
            font.Draw(new Pen(dots), entry.CodePoint, -entry.Box.X, -rows.Y);
            lines[0].Append(entry.Name.PadRight(Pitch(entry)));
            for (int y = 0; y < rows.Height; y++)
            {
                lines[y + 1].Append(Row(dots.Width, x => dots[x, y]).PadRight(Pitch(entry)));
            }
        }

        writer.Comment("");
        Array.ForEach(lines, line => writer.Comment(line.ToString()));
        return lines.Sum(line => line.Length);
    }
}
