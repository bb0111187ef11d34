using LcdBake.Chip;
using LcdBake.Drawing;
using LcdBake.Emulator.Findings;
using LcdBake.Emulator.Protocol;
using LcdBake.Emulator.Scanning;
using LcdBake.Emulator.State;

namespace LcdBake.Emulator;

/// <summary>A T6963C module in software. It is a bus, so any driver runs on it, and it explains each misuse.</summary>
/// <remarks>
/// It powers up with random RAM and registers, as a real module does. Not emulated: pin timing, HALT, the scan's progress down the
/// glass, and the stall of a command at the end of a scan line. An instance is not thread-safe.
/// </remarks>
public sealed class LcdEmulator : LcdBus
{
    private readonly ChipState _chip;
    private readonly FindingLog _log;
    private readonly BusInterface _bus;
    private readonly Scanner _scanner;
    private readonly FrameAudit _audit;

    /// <summary>Powers up a module that is always ready.</summary>
    /// <param name="panel">The module.</param>
    public LcdEmulator(LcdPanel panel)
        : this(panel, new LcdEmulatorOptions())
    {
    }

    /// <summary>Powers up a module.</summary>
    /// <param name="panel">The module.</param>
    /// <param name="options">Its power-on state, timing, wiring and ROM.</param>
    public LcdEmulator(LcdPanel panel, LcdEmulatorOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        _chip = new ChipState(PanelRules.Require(panel, options.TallSingleScan), options);
        _log = new FindingLog();
        _scanner = new Scanner(_chip, options);
        _audit = new FrameAudit(_chip, _log);
        _bus = new BusInterface(_chip, _scanner, _log);
        CanRead = !options.WriteOnly;
    }

    /// <summary>Gets the module.</summary>
    public LcdPanel Panel => _chip.Panel;

    /// <summary>Gets the registers.</summary>
    public LcdRegisters Registers => _chip.Registers;

    /// <inheritdoc/>
    public override bool CanRead { get; }

    /// <summary>Gets the bus cycles so far: writes, reads and reset pulses.</summary>
    public long Cycles => _log.Cycle;

    /// <summary>Gets the command and data writes so far.</summary>
    public long Writes { get; private set; }

    /// <summary>
    /// Gets the misuses so far, in the order of their cycles, and at most 100 of each kind. Reading this, like capturing a frame,
    /// also checks the visible frame.
    /// </summary>
    public IReadOnlyList<LcdFinding> Violations => Audited().List(violations: true);

    /// <summary>Gets what the datasheet advises against but working drivers get away with: the first case of each kind.</summary>
    public IReadOnlyList<LcdFinding> Notes => Audited().List(violations: false);

    /// <summary>Gets the violations that <see cref="Violations"/> has no room for.</summary>
    internal long UnlistedViolations => _log.Unlisted;

    /// <summary>Gets the RAM, with the record of which bytes have been written.</summary>
    internal DisplayRam Ram => _chip.Ram;

    /// <summary>Gets whether a reset or a command has replaced the random display mode of power-on.</summary>
    internal bool IsDisplayModeSet => _chip.IsSet(Register.DisplayMode);

    /// <summary>Gets the last two data bytes, the earlier one in the low half, and how many have come since the last command.</summary>
    internal Operands Operands => _bus.Operands;

    /// <summary>Gets or sets the place in the file being replayed, which findings remember: a line or a time.</summary>
    internal long Position
    {
        get => _log.Position;
        set => _log.Position = value;
    }

    /// <inheritdoc/>
    public override void Reset()
    {
        _log.Cycle++;
        _chip.Reset(_log.Now);
        _bus.Clear();
    }

    /// <inheritdoc/>
    public override void WriteCommand(byte command)
    {
        Writes++;
        _log.Cycle++;
        _bus.WriteCommand(command);
    }

    /// <inheritdoc/>
    public override void WriteData(byte data)
    {
        Writes++;
        _log.Cycle++;
        _bus.WriteData(data);
    }

    /// <inheritdoc/>
    public override byte ReadStatus()
    {
        StartRead();
        return (byte)_bus.ReadStatus();
    }

    /// <inheritdoc/>
    public override byte ReadData()
    {
        StartRead();
        return _bus.ReadData();
    }

    /// <summary>Takes a picture of the panel.</summary>
    /// <returns>The dots visible now.</returns>
    public LcdFrame Capture()
    {
        _audit.Run();
        return new LcdFrame(Scan());
    }

    /// <summary>Reads the text layer as characters. A glyph from character RAM is U+FFFD, and a layer that is off is all spaces.</summary>
    /// <remarks>While all codes come from RAM, a glyph that is a ROM character in the built-in font reads as that character.</remarks>
    /// <returns>A character for each cell and a line feed after each row.</returns>
    public string CaptureText()
    {
        _audit.Run();
        return TextGrid.Read(_chip);
    }

    /// <summary>Lets time pass, for blinking and for a busy chip. Nothing else changes the blink phase.</summary>
    /// <param name="time">How long.</param>
    public void Advance(TimeSpan time)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(time, TimeSpan.Zero);
        _chip.Advance(time);
    }

    /// <summary>Cuts the power and restores it, which leaves new random RAM and registers. The counts and findings stay.</summary>
    public void PowerCycle()
    {
        _chip.PowerOn();
        _bus.Clear();
    }

    /// <summary>Looks at a byte of RAM without a bus cycle.</summary>
    /// <param name="address">0 to 0xFFFF, as the address pointer would name it.</param>
    /// <returns>The byte, or 0xFF where nothing answers.</returns>
    public byte Peek(int address) => _chip.Ram[OperandLimits.Address.Require(address)];

    /// <summary>Changes a byte of RAM without a bus cycle, as a glitch would. It counts as written from then on.</summary>
    /// <param name="address">0 to 0xFFFF, as the address pointer would name it.</param>
    /// <param name="value">The new byte.</param>
    public void Poke(int address, byte value) => _chip.Ram.Write(OperandLimits.Address.Require(address), value);

    /// <summary>Draws the dots without checking the frame, for a picture taken in the middle of an update.</summary>
    internal Bitmap Scan() => _scanner.Scan();

    /// <summary>Checks the visible frame without drawing it.</summary>
    internal void Audit() => _audit.Run();

    /// <summary>Lists the violations so far without checking the frame.</summary>
    internal LcdFinding[] RecordedViolations() => _log.List(violations: true);

    private FindingLog Audited()
    {
        _audit.Run();
        return _log;
    }

    private void StartRead()
    {
        if (!CanRead)
        {
            throw new NotSupportedException("The emulator is wired write-only, so it cannot be read.");
        }

        _log.Cycle++;
    }
}
