using LcdBake.Chip;
using LcdBake.Gpio.Timing;

namespace LcdBake.Gpio.Signals;

/// <summary>What all buses share: the order of edges in a reset, a read and a bus turnaround, pacing, and fault recovery.</summary>
internal sealed class Sequencer : IDisposable
{
    private readonly IPort _port;
    private readonly IReadablePort? _reader;
    private readonly bool _hasResetPin;
    private readonly LcdBusOptions _options;
    private readonly Delay _delay;
    private ChipTiming _timing;
    private Lines _idle;

    // False from the start of an operation to its end, so that an exception anywhere in it leaves it false.
    private bool _settled;
    private bool _driving;
    private bool _powered;
    private bool _disposed;
    private long _readyAt = long.MinValue;

    public Sequencer(IPort port, PinMap pins, LcdBusOptions options)
    {
        _port = port;
        _reader = pins.CanRead ? (IReadablePort)port : null;
        _hasResetPin = (pins.Wired & Lines.Reset) != 0;
        _options = options;
        _timing = new ChipTiming(options);
        _delay = new Delay(options.Clock);
        _idle = IdleLevels(options.Panel);
        PacesData = !CanRead || port.Times.RunByte is not null;
        Recover();
        _settled = true;
    }

    public bool CanRead => _reader is not null;

    /// <summary>Gets whether a data write is followed by a wait. A port that streams runs is faster that way than with polling.</summary>
    public bool PacesData { get; }

    public LcdBusCost Cost => _port.Times.Cost(_timing, CanRead);

    public void SetPanel(LcdPanel panel)
    {
        if (_options.Panel is null)
        {
            Lines idle = IdleLevels(panel);
            _settled &= idle == _idle;
            _idle = idle;
            _timing = new ChipTiming(_options with { Panel = panel });
        }
    }

    /// <summary>Hitachi's order: the glass has no drive voltage while the chip is in reset, as it would then see DC.</summary>
    public void Reset()
    {
        // Always from the start: an expander may have lost its registers without any transfer failing.
        _settled = false;
        _powered = false;
        Begin();
        if (_hasResetPin)
        {
            _port.Drive(_port.Levels & ~Lines.Reset, ChipTiming.ResetStep);
            _port.Drive(_port.Levels | Lines.Reset, ChipTiming.ResetStep);
        }
        else
        {
            // The nearest that commands get to a reset. Nothing is polled, as the chip's mode, and so its ready bit, is unknown.
            Write([Opcode.AutoReset], Lines.CommandData, _timing.Command(Opcode.AutoReset));
            Write([Opcode.SetDisplayMode], Lines.CommandData, _timing.Command(Opcode.SetDisplayMode));
            _delay.Until(_readyAt);
        }

        _port.Drive(_port.Levels | Lines.PanelPower, ChipTiming.Hold);
        _powered = true;
        _settled = true;
    }

    public void WriteCommand(byte code)
    {
        Begin();
        Write([code], Lines.CommandData, CanRead ? 0 : _timing.Command(code));
        _settled = true;
    }

    public void WriteData(ReadOnlySpan<byte> bytes)
    {
        Begin();
        Write(bytes, Lines.None, PacesData ? _timing.Data : 0);
        _settled = true;
    }

    public byte Read(Lines register)
    {
        IReadablePort reader = _reader ?? throw new NotSupportedException("The bus is write-only, because LcdPins.Read names no pin.");
        Begin();
        byte value = Read(reader, register);
        if (register == Lines.CommandData && value == 0xFF && reader is IPulledUpPort pulledUp)
        {
            // Pull-ups make a missing module look ready. A chip gives the same answer without them; discharged lines stay low.
            pulledUp.PullDataUp(false);
            _port.Drive(_port.Levels & ~Lines.Data, ChipTiming.Hold);
            DriveData();
            value = Read(reader, register);
            pulledUp.PullDataUp(true);
        }

        _settled = true;
        return value;
    }

    public void Dispose()
    {
        if (_disposed)
        {
            return;
        }

        try
        {
            _powered = false;
            Begin();
            _port.Drive(_port.Levels & ~Lines.PanelPower, ChipTiming.Hold);
        }
        catch (Exception failure) when (failure is IOException or ObjectDisposedException)
        {
            // The pins are out of reach, and an exception from here would hide the one that the caller is handling.
        }
        finally
        {
            _disposed = true;
            _port.Dispose();
        }
    }

    private byte Read(IReadablePort reader, Lines register)
    {
        if (_driving)
        {
            reader.TurnData(output: false);
            _driving = false;
        }

        Lines idle = (_port.Levels & ~(Lines.CommandData | Lines.Direction)) | register;
        _port.Drive(idle, ChipTiming.SetUp);
        _port.Drive(idle & ~Lines.ReadStrobe, ChipTiming.Access);
        byte value = reader.Sample();
        _port.Drive(idle, ChipTiming.Hold);
        return value;
    }

    /// <param name="bytes">The bytes.</param>
    /// <param name="register">The level of C/D.</param>
    /// <param name="busy">The nanoseconds from each write to the next, or 0 where the driver polls instead.</param>
    private void Write(ReadOnlySpan<byte> bytes, Lines register, long busy)
    {
        DriveData();
        Lines idle = (_port.Levels & ~(Lines.Data | Lines.CommandData)) | register;
        while (!bytes.IsEmpty)
        {
            _delay.Until(_readyAt);
            bytes = bytes[_port.Write(bytes, idle)..];

            // The wait is put off until the next write, so that the caller's own work counts towards it.
            if (busy > 0)
            {
                _readyAt = _delay.Deadline(busy);
            }
        }
    }

    private void DriveData()
    {
        if (!_driving)
        {
            // The level shifter releases the pins before they drive.
            _port.Drive(_port.Levels | Lines.Direction, ChipTiming.Hold);
            _reader?.TurnData(output: true);
            _driving = true;
        }
    }

    private Lines IdleLevels(LcdPanel? panel) => Lines.Strobes | Lines.Reset
        | (panel is { CellWidth: <= 6 } ? Lines.FontSelect : Lines.None)
        | (CanRead ? Lines.None : Lines.Direction);

    private void Begin()
    {
        ObjectDisposedException.ThrowIf(_disposed, typeof(LcdBus));
        if (!_settled)
        {
            Recover();
        }

        _settled = false;
    }

    private void Recover()
    {
        // A pulse that a failure interrupted, on /RESET at worst, gets its full width.
        _delay.For(ChipTiming.ResetStep);
        _port.Recover(_powered ? _idle | Lines.PanelPower : _idle);
        _driving = !CanRead;

        // Ending that pulse may have handed the chip the byte of the failed call.
        _delay.For(Math.Max(_timing.Longest, ChipTiming.ResetStep));
    }
}
