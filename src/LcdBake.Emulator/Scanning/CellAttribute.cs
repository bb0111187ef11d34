namespace LcdBake.Emulator.Scanning;

/// <summary>The byte that the graphic area holds for each text cell in attribute mode.</summary>
internal static class CellAttribute
{
    /// <summary>The bits that count.</summary>
    public const byte Bits = 0x0F;

    private const int Normal = 0;
    private const int Inhibit = 3;
    private const int Reverse = 5;
    private const int Bold = 7;
    private const int Blink = 8;

    public static bool IsDefined(byte attribute, LcdController controller) =>
        Look(attribute) is Normal or Inhibit or Reverse || IsBold(attribute, controller);

    public static ulong Apply(byte attribute, ulong cell, bool blinkShown, LcdController controller) => Look(attribute) switch
    {
        _ when (attribute & Blink) != 0 && !blinkShown => 0,
        Inhibit => 0,
        Reverse => ~cell,

        // Each dot gains its left neighbour, where the ROM's glyphs have room.
        _ when IsBold(attribute, controller) => cell | ((cell << 1) & 0xFEFEFEFEFEFEFEFE),
        _ => cell,
    };

    private static int Look(byte attribute) => attribute & Bits & ~Blink;

    private static bool IsBold(byte attribute, LcdController controller) => Look(attribute) == Bold && controller == LcdController.RA6963;
}
