using System.Buffers.Binary;

namespace LcdBake.Text;

/// <summary>The 5x7 font that supplies the characters a ROM lacks, and that the emulator shows as its ROM.</summary>
/// <remarks>
/// A cell is a <see cref="ulong"/> whose lowest byte is the top row. A row's dots are in its low bits, as the chip shows them, so a glyph
/// is right-aligned in a cell that is wider than it. Bits that the cell does not show are zero.
/// </remarks>
internal static partial class BuiltInFont
{
    /// <summary>The rows of dots in a cell.</summary>
    public const int CellRows = LcdPanel.CellHeight;

    /// <summary>The width of a glyph, and of the narrowest cell.</summary>
    public const int GlyphWidth = 5;

    private const int WidestCell = 8;
    private const ulong RightmostColumn = 0x0101_0101_0101_0101;

    // A record is a little-endian code point, a flag for box lines, and the cell.
    private const int LineFlagOffset = 2;
    private const int CellOffset = 3;
    private const int RecordSize = CellOffset + CellRows;

    /// <summary>Gets every character in the font, in ascending order. The list is built on first use.</summary>
    public static IReadOnlyList<int> CodePoints => field ??=
    [
        .. Enumerable.Range(0, GlyphCount).Select(CodePointAt)
            .Concat(Enumerable.Range(BlockElements.First, BlockElements.Last - BlockElements.First + 1))
            .OrderBy(codePoint => codePoint),
    ];

    /// <summary>Gets the number of stored glyphs, which is all but the block elements.</summary>
    public static int GlyphCount => Records.Length / RecordSize;

    /// <summary>Gets the glyphs in the order of their code points. build/BakeBuiltInFont.cs generates this from the art.</summary>
    private static partial ReadOnlySpan<byte> Records { get; }

    /// <summary>Gets a character's dots for a cell that is 5 to 8 dots wide, if the font has the character.</summary>
    public static bool TryGetCell(int codePoint, int cellWidth, out ulong cell)
    {
        if (cellWidth is < GlyphWidth or > WidestCell)
        {
            throw new ArgumentOutOfRangeException(nameof(cellWidth), cellWidth, "A cell is 5 to 8 dots wide.");
        }

        if (codePoint is >= BlockElements.First and <= BlockElements.Last)
        {
            cell = BlockElements.Cell(codePoint, cellWidth);
            return true;
        }

        int index = IndexOf(codePoint);
        cell = index < 0 ? 0 : IsLine(index) ? ExtendLeft(CellAt(index), cellWidth) : CellAt(index);
        return index >= 0;
    }

    /// <summary>Gets a character's dots if they are the same in a cell of any width, as those of the ROM's characters are.</summary>
    public static bool TryGetFixedCell(int codePoint, out ulong cell) => TryGetFixedCellAt(IndexOf(codePoint), out cell);

    /// <summary>The same as <see cref="TryGetFixedCell"/>, for a result of <see cref="IndexOf"/>.</summary>
    public static bool TryGetFixedCellAt(int index, out ulong cell)
    {
        bool found = index >= 0 && !IsLine(index);
        cell = found ? CellAt(index) : 0;
        return found;
    }

    /// <summary>The position of a character among the stored glyphs, or -1.</summary>
    public static int IndexOf(int codePoint)
    {
        // Printable ASCII comes first and has no gaps.
        if (codePoint is >= ' ' and <= '~')
        {
            return codePoint - ' ';
        }

        int low = 0;
        for (int high = GlyphCount; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = CodePointAt(middle) < codePoint ? (middle + 1, high) : (low, middle);
        }

        return low < GlyphCount && CodePointAt(low) == codePoint ? low : -1;
    }

    /// <summary>The cell in which the rightmost <paramref name="count"/> columns are on.</summary>
    public static ulong RightColumns(int count) => RightmostColumn * ((1UL << count) - 1);

    private static int CodePointAt(int index) => BinaryPrimitives.ReadUInt16LittleEndian(Records.Slice(index * RecordSize));

    private static bool IsLine(int index) => Records[(index * RecordSize) + LineFlagOffset] != 0;

    private static ulong CellAt(int index) => BinaryPrimitives.ReadUInt64LittleEndian(Records.Slice((index * RecordSize) + CellOffset));

    /// <summary>Repeats the leftmost column up to the cell's edge, so that box lines join and stay centred under letters.</summary>
    private static ulong ExtendLeft(ulong dots, int cellWidth)
    {
        for (int column = GlyphWidth; column < cellWidth; column++)
        {
            dots |= (dots << 1) & (RightmostColumn << column);
        }

        return dots;
    }
}
