using LcdBake.Chip;
using LcdBake.Emulator.Findings;

namespace LcdBake.Emulator.State;

/// <summary>All that decides the picture: registers, RAM and the blink phase. Commands change it and the scan reads it.</summary>
internal sealed class ChipState
{
    private static readonly LayerMerge[] MergeModes = Enum.GetValues<LayerMerge>();

    private readonly Moment[] _setAt = new Moment[(int)Register.DisplayMode + 1];
    private readonly Noise _noise;

    public ChipState(LcdPanel panel, LcdEmulatorOptions options)
    {
        Panel = panel;
        Ram = new DisplayRam(panel, options.MirrorRam);
        Clock = new ChipClock(panel, options);
        _noise = new Noise(options.Seed);
        PowerOn();
    }

    public LcdPanel Panel { get; }

    public LcdRegisters Registers { get; } = new();

    public DisplayRam Ram { get; }

    public ChipClock Clock { get; }

    /// <summary>Gets the ROM at power-on. A T6963C has one. An RA6963 has both, and shows Font-01 until the other is selected.</summary>
    public CharacterRom DefaultRom => Panel.Controller == LcdController.RA6963 ? CharacterRom.Latin : Panel.Rom;

    public bool BlinkShown { get; private set; }

    /// <summary>Gets or sets STA6.</summary>
    public bool PeekCopyFailed { get; set; }

    /// <summary>Gets the columns that reach the panel. The chip fetches no more than the straps say, whatever the areas are.</summary>
    public int VisibleColumns => Math.Min(Panel.Columns, Panel.HardwareColumns);

    public bool ShowsText => (Registers.DisplayMode & DisplayMode.Text) != 0;

    public bool ShowsGraphics => (Registers.DisplayMode & DisplayMode.Graphic) != 0 && Registers.Merge != LayerMerge.Attribute;

    public bool ShowsAttributes =>
        (Registers.DisplayMode & DisplayMode.Graphic) != 0 && Registers.Merge == LayerMerge.Attribute && ShowsText;

    public bool IsSet(Register register) => SetAt(register).Cycle > 0;

    public Moment SetAt(Register register) => _setAt[(int)register];

    public void MarkSet(Register register, Moment moment) => _setAt[(int)register] = moment;

    public bool IsInRom(byte code) => code < CharacterRamLayout.FirstRamCode && !Registers.ExternalCharacters;

    /// <summary>Where the rows of a glyph in character RAM start.</summary>
    public int GlyphAddress(int code) => CharacterRamLayout.Address(Registers.OffsetRegister, code);

    public ReadOnlySpan<byte> TextRow(int half, int row, Span<byte> scratch) =>
        Ram.Fetch(Ram.Bytes, half, Registers.TextHome + (row * Registers.TextArea), scratch);

    /// <summary>A row of dots, or in attribute mode the attributes of a text row.</summary>
    public ReadOnlySpan<byte> GraphicRow(int half, int row, Span<byte> scratch) =>
        Ram.Fetch(Ram.Bytes, half, Registers.GraphicHome + (row * Registers.GraphicArea), scratch);

    public void Advance(TimeSpan time)
    {
        Clock.Advance(time);
        BlinkShown = Clock.IsBlinkShown(Registers.BlinkTime);
    }

    public void Reset(Moment moment)
    {
        Restart();
        Registers.DisplayMode = DisplayMode.Off;
        MarkSet(Register.DisplayMode, moment);
    }

    public void PowerOn()
    {
        Restart();
        Array.Clear(_setAt);
        Ram.PowerOn(_noise);
        Registers.TextHome = Any(OperandLimits.Address);
        Registers.TextArea = Any(OperandLimits.Area);
        Registers.GraphicHome = Any(OperandLimits.Address);
        Registers.GraphicArea = Any(OperandLimits.Area);
        Registers.OffsetRegister = Any(OperandLimits.Offset);
        Registers.AddressPointer = Any(OperandLimits.Address);
        Registers.CursorColumn = Any(OperandLimits.CursorColumn);
        Registers.CursorRow = Any(OperandLimits.CursorRow);
        Registers.CursorHeight = Any(OperandLimits.CursorHeight);
        Registers.Merge = MergeModes[_noise.Below(MergeModes.Length)];
        Registers.ExternalCharacters = _noise.Below(2) == 1;
        Registers.DisplayMode = (DisplayMode)_noise.Below(16);
        Registers.Rom = DefaultRom;
        Registers.BlinkTime = LcdRegisters.DefaultBlinkTime;
        Registers.CursorAutoMove = false;
        Registers.ScreenReverse = false;
    }

    private void Restart()
    {
        Clock.Restart();
        BlinkShown = true;
        PeekCopyFailed = false;
        Registers.AutoMode = LcdAutoMode.Off;
    }

    private int Any(OperandRange range) => range.Min + _noise.Below(range.Max - range.Min + 1);
}
