namespace LcdBake.Emulator.Scanning;

/// <summary>Bytes that the visible frame is made from: rows of equal length at a fixed distance, the same in each half.</summary>
/// <param name="Use">What the bytes are taken as.</param>
/// <param name="Start">The first row's address.</param>
/// <param name="Stride">The distance from one row to the next.</param>
/// <param name="Rows">The number of rows.</param>
/// <param name="Columns">The bytes in a row.</param>
/// <param name="Bits">The bits of each byte that matter.</param>
/// <param name="LastBits">The bits of a row's last byte that matter, as the glass may end inside a cell.</param>
internal readonly record struct Region(RamUse Use, int Start, int Stride, int Rows, int Columns, int Bits, int LastBits)
{
    public int End => Start + ((Rows - 1) * Stride) + Columns - 1;

    public int RowStart(int row) => Start + (row * Stride);

    public static string Name(RamUse use) => use switch
    {
        RamUse.Text => "text area",
        RamUse.Graphics => "graphic area",
        RamUse.Attributes => "attribute area",
        _ => "character RAM",
    };
}

/// <summary>What the scan takes a byte of RAM as.</summary>
internal enum RamUse : byte
{
    None,
    Text,
    Graphics,
    Attributes,
    Glyphs,
}
