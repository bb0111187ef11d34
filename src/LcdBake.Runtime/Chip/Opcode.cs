namespace LcdBake.Chip;

/// <summary>The command codes. A code that carries a value in its low bits is given with those bits clear.</summary>
internal static class Opcode
{
    public const byte SetCursorPointer = 0x21;
    public const byte SetOffsetRegister = 0x22;
    public const byte SetAddressPointer = 0x24;
    public const byte SetTextHome = 0x40;
    public const byte SetTextArea = 0x41;
    public const byte SetGraphicHome = 0x42;
    public const byte SetGraphicArea = 0x43;

    /// <summary>Plus a <see cref="LayerMerge"/>, and <see cref="ExternalCharacters"/>.</summary>
    public const byte SetMode = 0x80;

    /// <summary>The bit of <see cref="SetMode"/> that takes all 256 codes from character RAM.</summary>
    public const byte ExternalCharacters = 0x08;

    /// <summary>Plus a <see cref="DisplayMode"/>.</summary>
    public const byte SetDisplayMode = 0x90;

    /// <summary>Plus the height less one.</summary>
    public const byte SetCursorHeight = 0xA0;

    public const byte AutoWrite = 0xB0;
    public const byte AutoRead = 0xB1;

    /// <summary>The chip ignores bit 0.</summary>
    public const byte AutoReset = 0xB2;

    /// <summary>Plus twice a <see cref="PointerStep"/>.</summary>
    public const byte WriteData = 0xC0;

    /// <summary>Plus twice a <see cref="PointerStep"/>.</summary>
    public const byte ReadData = 0xC1;

    public const byte ScreenPeek = 0xE0;
    public const byte ScreenCopy = 0xE8;

    /// <summary>Plus the bit's number.</summary>
    public const byte ResetBit = 0xF0;

    /// <summary>Plus the bit's number.</summary>
    public const byte SetBit = 0xF8;

    // The RA6963 only.
    public const byte SetBlinkTime = 0x50;
    public const byte SetCursorAutoMove = 0x60;
    public const byte SelectRom = 0x70;
    public const byte SetScreenReverse = 0xD0;

    /// <summary>The operand of <see cref="SelectRom"/>, less the <see cref="CharacterRom"/>.</summary>
    public const byte FirstRom = 2;

    /// <summary>What <see cref="OperandCount"/> gives for a code that is no command.</summary>
    public const int Undefined = -1;

    public static byte Mode(LayerMerge merge, bool externalCharacters) =>
        (byte)(SetMode | (int)merge | (externalCharacters ? ExternalCharacters : 0));

    public static byte Display(DisplayMode mode) => (byte)(SetDisplayMode | (int)mode);

    public static bool IsDefined(LayerMerge merge) => merge is LayerMerge.Or or LayerMerge.Xor or LayerMerge.And or LayerMerge.Attribute;

    /// <summary>The merge mode of a <see cref="SetMode"/> code, which may be undefined.</summary>
    public static LayerMerge MergeOf(byte code) => (LayerMerge)(code & 7);

    /// <summary>The step of a data read or write. Codes C6 and C7 act as C4 and C5.</summary>
    public static PointerStep StepOf(byte code) => (PointerStep)Math.Min((code >> 1) & 3, (int)PointerStep.None);

    /// <summary>The code without the value in its low bits: one of the constants above, if it is a command at all.</summary>
    public static byte Family(byte code) => code switch
    {
        >= SetMode and < SetCursorHeight => (byte)(code & 0xF0),
        (>= SetCursorHeight and < SetCursorHeight + 8) or >= ResetBit => (byte)(code & 0xF8),
        AutoReset + 1 => AutoReset,
        >= WriteData and < WriteData + 8 => (byte)(code & 0xF9),
        _ => code,
    };

    /// <summary>The data bytes that come before <paramref name="code"/>, or <see cref="Undefined"/>.</summary>
    public static int OperandCount(byte code, LcdController controller) => Family(code) switch
    {
        SetCursorPointer or SetOffsetRegister or SetAddressPointer or (>= SetTextHome and <= SetGraphicArea) => 2,
        WriteData => 1,
        SetMode when IsDefined(MergeOf(code)) => 0,
        SetDisplayMode or SetCursorHeight or AutoWrite or AutoRead or AutoReset => 0,
        ReadData or ScreenPeek or ScreenCopy or ResetBit or SetBit => 0,
        SetBlinkTime or SetCursorAutoMove or SelectRom when controller == LcdController.RA6963 => 2,
        SetScreenReverse when controller == LcdController.RA6963 => 1,
        _ => Undefined,
    };
}
