using static LcdBake.Chip.AttributeCode;

namespace LcdBake.Emulator.Scanning;

/// <summary>What an attribute does to the dots of its cell.</summary>
internal static class CellAttribute
{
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
