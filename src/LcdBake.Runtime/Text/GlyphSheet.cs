using System.Globalization;

namespace LcdBake.Text;

/// <summary>Reads the art files in the Glyphs folder, which are embedded in this assembly.</summary>
/// <remarks>
/// A line that starts with <c>&gt;</c> names some characters, and the eight lines below it draw them side by side. A line that starts with
/// <c>=</c> names a drawn character and then its look-alikes. A name is the character itself or <c>U+</c> and its number.
/// </remarks>
internal static class GlyphSheet
{
    /// <summary>The drawings in one file, by code point.</summary>
    public static IEnumerable<(int CodePoint, ulong Cell)> ReadDrawings(string sheet)
    {
        using StreamReader reader = Open(sheet);
        while (ReadNames(reader, '>') is { } codePoints)
        {
            ulong[] cells = new ulong[codePoints.Length];
            for (int row = 0; row < BuiltInFont.CellRows; row++)
            {
                string[] dots = Words(reader.ReadLine() ?? "");
                if (dots.Length != cells.Length || !Array.TrueForAll(dots, word => word.Length == BuiltInFont.GlyphWidth))
                {
                    throw new InvalidDataException($"Row {row + 1} below U+{codePoints[0]:X4} in {sheet}.txt does not match its heading.");
                }

                for (int i = 0; i < cells.Length; i++)
                {
                    cells[i] |= GlyphArt.ReadRow(dots[i]) << (8 * row);
                }
            }

            for (int i = 0; i < cells.Length; i++)
            {
                yield return (codePoints[i], cells[i]);
            }
        }
    }

    /// <summary>Each character that has no drawing of its own, with the one whose drawing it shares.</summary>
    public static IEnumerable<(int CodePoint, int Original)> ReadLookAlikes()
    {
        using StreamReader reader = Open("look-alikes");
        while (ReadNames(reader, '=') is { } codePoints)
        {
            for (int i = 1; i < codePoints.Length; i++)
            {
                yield return (codePoints[i], codePoints[0]);
            }
        }
    }

    private static StreamReader Open(string sheet) =>
        new(typeof(GlyphSheet).Assembly.GetManifestResourceStream($"LcdBake.Text.Glyphs.{sheet}.txt")
            ?? throw new InvalidDataException($"{sheet}.txt is not embedded in the assembly."));

    private static int[]? ReadNames(StreamReader reader, char marker)
    {
        while (reader.ReadLine() is { } line)
        {
            if (line.Length > 0 && line[0] == marker)
            {
                return Array.ConvertAll(Words(line[1..]), ReadName);
            }
        }

        return null;
    }

    private static int ReadName(string name) =>
        name.Length == 1 ? name[0] : int.Parse(name[2..], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);

    private static string[] Words(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
}
