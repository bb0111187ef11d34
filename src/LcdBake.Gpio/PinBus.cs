using LcdBake.Gpio.Signals;

namespace LcdBake.Gpio;

/// <summary>The base of the buses that have a pin for each of the module's lines, on the board, an expander or a shift register.</summary>
/// <remarks>After an exception the bus is usable again at the next call. An instance is not thread-safe.</remarks>
public abstract class PinBus : LcdBus, ILcdBusCost, ILcdDataPacing, ILcdPanelAware, IDisposable
{
    private readonly Sequencer _sequencer;

    private protected PinBus(Sequencer sequencer) => _sequencer = sequencer;

    /// <inheritdoc/>
    public override bool CanRead => _sequencer.CanRead;

    /// <summary>Gets how long each kind of write takes, in microseconds.</summary>
    public LcdBusCost Cost => _sequencer.Cost;

    /// <inheritdoc/>
    public bool PacesData => _sequencer.PacesData;

    /// <summary>Sets the module, unless <see cref="LcdBusOptions.Panel"/> names one. A display does this for you.</summary>
    /// <param name="panel">The module. The font-select pin follows it from the next bus cycle on.</param>
    /// <exception cref="ArgumentException">The panel is null, or the chip cannot drive it.</exception>
    public void SetPanel(LcdPanel panel) => _sequencer.SetPanel(PanelRules.Require(panel));

    /// <summary>Pulses /RESET, with panel power off meanwhile. With no reset pin, it leaves auto mode and turns the display off.</summary>
    public override void Reset() => _sequencer.Reset();

    /// <inheritdoc/>
    public override void WriteCommand(byte command) => _sequencer.WriteCommand(command);

    /// <inheritdoc/>
    public override void WriteData(byte data) => _sequencer.WriteData([data]);

    /// <inheritdoc/>
    public override void WriteBlock(ReadOnlySpan<byte> data) => _sequencer.WriteData(data);

    /// <inheritdoc/>
    public override byte ReadStatus() => _sequencer.Read(Lines.CommandData);

    /// <inheritdoc/>
    public override byte ReadData() => _sequencer.Read(Lines.None);

    /// <summary>Turns panel power off, then releases the pins.</summary>
    public void Dispose()
    {
        _sequencer.Dispose();
        GC.SuppressFinalize(this);
    }
}
