namespace LcdBake.Chip;

/// <summary>Where the chip looks for the rows of a user-defined character.</summary>
internal static class CharacterRamLayout
{
    /// <summary>The size of the block that the offset register selects.</summary>
    public const int BlockSize = 0x800;

    /// <summary>The first code that comes from RAM while the ROM is in use.</summary>
    public const int FirstRamCode = 0x80;

    public static int Address(int offset, int code) => (offset * BlockSize) + (code * LcdPanel.CellHeight);
}
