using LcdBake.Gpio.Timing;

namespace LcdBake.Gpio.Signals;

/// <summary>What both buses share: the order of edges in a reset, a read and a turn-round, pacing, and recovery from a failure.</summary>
internal sealed class Sequencer : IDisposable
{
    private readonly IPort _port;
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

    public Sequencer(IPort port, bool canRead, LcdBusOptions options)
    {
        _port = port;
        _options = options;
        _timing = new ChipTiming(options);
        _delay = new Delay(options.Clock);
        CanRead = canRead;
        _idle = IdleLevels(options.Panel);
        Recover();
        _settled = true;
    }

    public bool CanRead { get; }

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
        _port.Drive(_port.Levels & ~Lines.Reset, ChipTiming.ResetStep);
        _port.Drive(_port.Levels | Lines.Reset, ChipTiming.ResetStep);
        _port.Drive(_port.Levels | Lines.PanelPower, ChipTiming.Hold);
        _powered = true;
        _settled = true;
    }

    public void WriteCommand(byte code) => Write([code], Lines.CommandData, _timing.Command(code));

    public void WriteData(ReadOnlySpan<byte> bytes) => Write(bytes, Lines.None, _timing.Data);

    public byte Read(Lines register)
    {
        if (!CanRead)
        {
            throw new NotSupportedException("The bus is write-only, because LcdPins.Read names no pin.");
        }

        Begin();
        if (_driving)
        {
            _port.TurnData(output: false);
            _driving = false;
        }

        Lines idle = (_port.Levels & ~(Lines.CommandData | Lines.Direction)) | register;
        _port.Drive(idle, ChipTiming.SetUp);
        _port.Drive(idle & ~Lines.ReadStrobe, ChipTiming.Access);
        byte value = _port.Sample();
        _port.Drive(idle, ChipTiming.Hold);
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

    private void Write(ReadOnlySpan<byte> bytes, Lines register, long busy)
    {
        Begin();
        if (!_driving)
        {
            // The shifter lets go of the pins before they drive.
            _port.Drive(_port.Levels | Lines.Direction, ChipTiming.Hold);
            _port.TurnData(output: true);
            _driving = true;
        }

        Lines idle = (_port.Levels & ~(Lines.Data | Lines.CommandData)) | register;
        while (!bytes.IsEmpty)
        {
            _delay.Until(_readyAt);
            bytes = bytes[_port.Write(bytes, idle)..];

            // The wait is put off until the next write, so that the caller's own work counts towards it.
            if (!CanRead)
            {
                _readyAt = _delay.Deadline(busy);
            }
        }

        _settled = true;
    }

    private Lines IdleLevels(LcdPanel? panel) => Lines.Strobes | Lines.Reset
        | (panel is { CellWidth: <= 6 } ? Lines.FontSelect : Lines.None)
        | (CanRead ? Lines.None : Lines.Direction);

    private void Begin()
    {
        ObjectDisposedException.ThrowIf(_disposed, typeof(PinBus));
        if (!_settled)
        {
            Recover();
        }

        _settled = false;
    }

    private void Recover()
    {
        // A pulse that a failure cut into, on /RESET at worst, gets its full width.
        _delay.For(ChipTiming.ResetStep);
        _port.Recover(_powered ? _idle | Lines.PanelPower : _idle);
        _driving = !CanRead;

        // Ending that pulse may have handed the chip the byte of the failed call.
        _delay.For(Math.Max(_timing.Longest, ChipTiming.ResetStep));
    }
}
