namespace LcdBake.Text;

/// <summary>The 5x7 font that supplies the characters a ROM lacks, and that the emulator shows as its ROM.</summary>
/// <remarks>
/// A cell is a <see cref="ulong"/> whose lowest byte is the top row. A row's dots are in its low bits, as the chip shows them, so a glyph
/// sits at the right of a cell that is wider than it. Bits that the cell does not show are zero.
/// </remarks>
internal static class BuiltInFont
{
    /// <summary>The rows of dots in a cell.</summary>
    public const int CellRows = LcdPanel.CellHeight;

    /// <summary>The dots across a drawing, and across the narrowest cell.</summary>
    public const int GlyphWidth = 5;

    private const int WidestCell = 8;
    private const ulong RightmostColumn = 0x0101_0101_0101_0101;

    private static readonly Dictionary<int, Glyph> Glyphs = Load();

    private enum Fit : byte
    {
        /// <summary>The same five columns in every cell.</summary>
        Fixed,

        /// <summary>
        /// The leftmost column repeats up to the cell's edge, so lines meet their neighbours and stay centred under letters.
        /// </summary>
        Line,

        /// <summary>Worked out by <see cref="BlockElements"/>.</summary>
        Block,
    }

    /// <summary>Every character in the font, in ascending order.</summary>
    public static IReadOnlyList<int> CodePoints { get; } = Array.AsReadOnly(SortCodePoints());

    /// <summary>Gets a character's dots for a cell that is 5 to 8 dots wide, if the font has the character.</summary>
    public static bool TryGetCell(int codePoint, int cellWidth, out ulong cell)
    {
        if (cellWidth is < GlyphWidth or > WidestCell)
        {
            throw new ArgumentOutOfRangeException(nameof(cellWidth), cellWidth, "A cell is 5 to 8 dots wide.");
        }

        bool found = Glyphs.TryGetValue(codePoint, out Glyph glyph);
        cell = glyph.Fit switch
        {
            Fit.Line => ExtendLeft(glyph.Dots, cellWidth),
            Fit.Block => BlockElements.Cell(codePoint, cellWidth),
            _ => glyph.Dots,
        };
        return found;
    }

    /// <summary>Gets a character's dots if they are the same in a cell of any width, as those of the ROM's characters are.</summary>
    public static bool TryGetFixedCell(int codePoint, out ulong cell)
    {
        bool found = Glyphs.TryGetValue(codePoint, out Glyph glyph) && glyph.Fit == Fit.Fixed;
        cell = found ? glyph.Dots : 0;
        return found;
    }

    /// <summary>The cell in which the rightmost <paramref name="count"/> columns are on.</summary>
    public static ulong RightColumns(int count) => RightmostColumn * ((1UL << count) - 1);

    private static ulong ExtendLeft(ulong dots, int cellWidth)
    {
        for (int column = GlyphWidth; column < cellWidth; column++)
        {
            dots |= (dots << 1) & (RightmostColumn << column);
        }

        return dots;
    }

    private static Dictionary<int, Glyph> Load()
    {
        Dictionary<int, Glyph> glyphs = [];
        Add("ascii", Fit.Fixed);
        Add("latin", Fit.Fixed);
        Add("greek", Fit.Fixed);
        Add("cyrillic", Fit.Fixed);
        Add("japanese", Fit.Fixed);
        Add("symbols", Fit.Fixed);
        Add("lines", Fit.Line);

        for (int codePoint = BlockElements.First; codePoint <= BlockElements.Last; codePoint++)
        {
            glyphs.Add(codePoint, new Glyph(0, Fit.Block));
        }

        foreach ((int codePoint, int original) in GlyphSheet.ReadLookAlikes())
        {
            glyphs.Add(codePoint, glyphs[original]);
        }

        return glyphs;

        void Add(string sheet, Fit fit)
        {
            foreach ((int codePoint, ulong dots) in GlyphSheet.ReadDrawings(sheet))
            {
                glyphs.Add(codePoint, new Glyph(dots, fit));
            }
        }
    }

    private static int[] SortCodePoints()
    {
        int[] codePoints = [.. Glyphs.Keys];
        Array.Sort(codePoints);
        return codePoints;
    }

    private readonly record struct Glyph(ulong Dots, Fit Fit);
}
