namespace LcdBake.Emulator;

/// <summary>A live, read-only view of the chip's registers. Copy it with <c>with { }</c> to keep their values of one moment.</summary>
public sealed record LcdRegisters
{
    internal const int DefaultBlinkTime = 2;

    internal LcdRegisters()
    {
    }

    /// <summary>Gets where the text area starts.</summary>
    public int TextHome { get; internal set; }

    /// <summary>Gets the bytes from one text row to the next.</summary>
    public int TextArea { get; internal set; }

    /// <summary>Gets where the graphic area starts.</summary>
    public int GraphicHome { get; internal set; }

    /// <summary>Gets the bytes from one row of the graphic area to the next.</summary>
    public int GraphicArea { get; internal set; }

    /// <summary>Gets the number of the 2 KB block that holds character RAM.</summary>
    public int OffsetRegister { get; internal set; }

    /// <summary>Gets where the next read or write acts.</summary>
    public int AddressPointer { get; internal set; }

    /// <summary>Gets the cursor's column.</summary>
    public int CursorColumn { get; internal set; }

    /// <summary>Gets the cursor's row. In dual scan the lower half's rows start at 16.</summary>
    public int CursorRow { get; internal set; }

    /// <summary>Gets the cursor's height, 1 to 8 dots.</summary>
    public int CursorHeight { get; internal set; }

    /// <summary>Gets how the layers combine.</summary>
    public LayerMerge Merge { get; internal set; }

    /// <summary>Gets whether all 256 codes come from character RAM.</summary>
    public bool ExternalCharacters { get; internal set; }

    /// <summary>Gets what is turned on.</summary>
    public DisplayMode DisplayMode { get; internal set; }

    /// <summary>Gets whether the chip is in auto write or auto read.</summary>
    public LcdAutoMode AutoMode { get; internal set; }

    /// <summary>Gets the character ROM in use, which only an RA6963 can change.</summary>
    public CharacterRom Rom { get; internal set; }

    /// <summary>Gets the step of the blink time, 0 to 7, which only an RA6963 can change.</summary>
    public int BlinkTime { get; internal set; }

    /// <summary>Gets whether an RA6963 steps the cursor with each data read and write.</summary>
    public bool CursorAutoMove { get; internal set; }

    /// <summary>Gets whether an RA6963 shows the whole panel in reverse.</summary>
    public bool ScreenReverse { get; internal set; }
}
