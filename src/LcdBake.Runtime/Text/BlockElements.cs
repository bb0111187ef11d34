namespace LcdBake.Text;

/// <summary>Unicode's blocks and shades. They are fractions of the cell, so they are computed for each width.</summary>
internal static class BlockElements
{
    public const char First = '▀';
    public const char Last = '▟';

    private const ulong UpperHalf = 0x0000_0000_FFFF_FFFF;
    private const ulong LightShade = 0x00AA_00AA_00AA_00AA;
    private const ulong MediumShade = 0x55AA_55AA_55AA_55AA;

    /// <summary>The cell for a character from <see cref="First"/> to <see cref="Last"/>.</summary>
    public static ulong Cell(int codePoint, int cellWidth)
    {
        ulong left = LeftEighths(4, cellWidth);
        ulong dots = codePoint switch
        {
            '▀' => UpperHalf,
            >= '▁' and <= '█' => LowerEighths(codePoint - '▁' + 1),
            >= '▉' and <= '▏' => LeftEighths('▏' - codePoint + 1, cellWidth),
            '▐' => ~left,
            '░' => LightShade,
            '▒' => MediumShade,
            '▓' => ~LightShade,
            '▔' => ~LowerEighths(7),
            '▕' => ~LeftEighths(7, cellWidth),
            '▖' => left & ~UpperHalf,
            '▗' => ~left & ~UpperHalf,
            '▘' => left & UpperHalf,
            '▙' => left | ~UpperHalf,
            '▚' => left ^ ~UpperHalf,
            '▛' => left | UpperHalf,
            '▜' => ~left | UpperHalf,
            '▝' => ~left & UpperHalf,
            '▞' => left ^ UpperHalf,
            '▟' => ~left | ~UpperHalf,
            _ => throw new ArgumentOutOfRangeException(nameof(codePoint), codePoint, "The character is not a block element."),
        };
        return dots & BuiltInFont.RightColumns(cellWidth);
    }

    private static ulong LowerEighths(int eighths) => ulong.MaxValue << (8 * (8 - eighths));

    // Rounded to the nearest column, which for cells of 5 to 8 is never none and never all.
    private static ulong LeftEighths(int eighths, int cellWidth) =>
        ~BuiltInFont.RightColumns(cellWidth - (((cellWidth * eighths) + 4) / 8));
}
