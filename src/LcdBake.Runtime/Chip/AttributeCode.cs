namespace LcdBake.Chip;

/// <summary>The values of the byte that the graphic area holds for each text cell in attribute mode.</summary>
internal static class AttributeCode
{
    /// <summary>The bits that count.</summary>
    public const byte Bits = 0x0F;

    public const byte Normal = 0;
    public const byte Inhibit = 3;
    public const byte Reverse = 5;

    /// <summary>The RA6963 only.</summary>
    public const byte Bold = 7;

    /// <summary>Added to any of the others.</summary>
    public const byte Blink = 8;
}
