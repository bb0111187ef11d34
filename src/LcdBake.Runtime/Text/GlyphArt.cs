using System.Diagnostics.CodeAnalysis;

namespace LcdBake.Text;

/// <summary>Reads the picture of one cell, written as rows of <c>#</c> and <c>.</c>.</summary>
internal static class GlyphArt
{
    /// <summary>
    /// Reads rows separated by white space, <c>/</c> or <c>|</c>. Art smaller than the cell goes to its top right, like the ROM's glyphs.
    /// </summary>
    /// <param name="art">The rows, from the top.</param>
    /// <param name="cellWidth">The dots across a cell, 5 to 8.</param>
    /// <param name="cell">The dots, laid out as <see cref="BuiltInFont"/> describes.</param>
    /// <param name="problem">What is wrong with the art, as a sentence without a full stop.</param>
    public static bool TryParse(string art, int cellWidth, out ulong cell, [NotNullWhen(false)] out string? problem)
    {
        string[] rows = art.Replace('/', ' ').Replace('|', ' ').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        cell = 0;
        problem = FindStrayCharacter(rows) ?? FindWrongSize(rows, cellWidth);
        if (problem is not null)
        {
            return false;
        }

        for (int row = 0; row < rows.Length; row++)
        {
            cell |= ReadRow(rows[row]) << (8 * row);
        }

        return true;
    }

    /// <summary>The bits of one row, the last dot in bit 0.</summary>
    private static ulong ReadRow(string dots)
    {
        ulong bits = 0;
        foreach (char dot in dots)
        {
            bits = (bits << 1) | (dot == '#' ? 1UL : 0UL);
        }

        return bits;
    }

    private static string? FindStrayCharacter(string[] rows)
    {
        for (int row = 0; row < rows.Length; row++)
        {
            string stray = rows[row].TrimStart('#', '.');
            if (stray.Length > 0)
            {
                return FormattableString.Invariant(
                    $"Row {row + 1} of the art has {NameFirstCharacter(stray)}; ")
                    + "write '#' for a dot that is on and '.' for one that is off";
            }
        }

        return null;
    }

    private static string? FindWrongSize(string[] rows, int cellWidth)
    {
        if (rows.Length == 0)
        {
            return "The art is empty; write rows of '#' and '.', separated by spaces or line breaks";
        }

        if (rows.Length > BuiltInFont.CellRows)
        {
            return FormattableString.Invariant($"The art has {rows.Length} rows, but a cell has only {BuiltInFont.CellRows}");
        }

        int width = rows[0].Length;
        int uneven = Array.FindIndex(rows, row => row.Length != width);
        if (uneven >= 0)
        {
            return FormattableString.Invariant($"Row {uneven + 1} of the art has a width of {rows[uneven].Length}, but row 1 has {width}");
        }

        return width > cellWidth ? FormattableString.Invariant($"The art is {width} dots wide, but a cell is only {cellWidth}") : null;
    }

    // Outside ASCII a character may be invisible or pass for a dot, so its number says more than its shape.
    private static string NameFirstCharacter(string text)
    {
        int codePoint = char.IsSurrogatePair(text, 0) ? char.ConvertToUtf32(text, 0) : text[0];
        return codePoint is > ' ' and <= '~' ? $"'{text[0]}'" : FormattableString.Invariant($"U+{codePoint:X4}");
    }
}
