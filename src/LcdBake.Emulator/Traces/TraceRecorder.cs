using LcdBake.Emulator.Traces;

namespace LcdBake.Emulator;

/// <summary>A bus that passes every cycle on to another bus and writes it to a trace, for <c>lcdbake replay</c>.</summary>
/// <remarks>
/// A cycle on which the other bus throws is not recorded. The caller owns the bus and the writer, and flushes the writer.
/// </remarks>
public sealed class TraceRecorder : LcdBus, ILcdBusCost, ILcdDataPacing, ILcdPanelAware
{
    private readonly LcdBus _bus;
    private readonly TextWriter _trace;

    /// <summary>Starts a trace, with the header that names the panel.</summary>
    /// <param name="bus">The bus that does the work: real wires or an emulator.</param>
    /// <param name="panel">The module on that bus.</param>
    /// <param name="trace">Where the lines go.</param>
    public TraceRecorder(LcdBus bus, LcdPanel panel, TextWriter trace)
    {
        _bus = bus ?? throw new ArgumentNullException(nameof(bus));
        _trace = trace ?? throw new ArgumentNullException(nameof(trace));
        _trace.Write(PanelSettings.Header(PanelRules.Require(panel)) + "\n");
    }

    /// <inheritdoc/>
    public override bool CanRead => _bus.CanRead;

    /// <inheritdoc/>
    LcdBusCost ILcdBusCost.Cost => LcdBusCost.Of(_bus);

    /// <inheritdoc/>
    bool ILcdDataPacing.PacesData => _bus is ILcdDataPacing { PacesData: true };

    /// <inheritdoc/>
    void ILcdPanelAware.SetPanel(LcdPanel panel) => (_bus as ILcdPanelAware)?.SetPanel(panel);

    /// <inheritdoc/>
    public override void Reset()
    {
        _bus.Reset();
        Record(CycleKind.Reset);
    }

    /// <inheritdoc/>
    public override void WriteCommand(byte command)
    {
        _bus.WriteCommand(command);
        Record(CycleKind.Command, command);
    }

    /// <inheritdoc/>
    public override void WriteData(byte data)
    {
        _bus.WriteData(data);
        Record(CycleKind.Data, data);
    }

    /// <inheritdoc/>
    public override void WriteBlock(ReadOnlySpan<byte> data)
    {
        _bus.WriteBlock(data);
        foreach (byte value in data)
        {
            Record(CycleKind.Data, value);
        }
    }

    /// <inheritdoc/>
    public override byte ReadStatus()
    {
        byte status = _bus.ReadStatus();
        Record(CycleKind.Status);
        return status;
    }

    /// <inheritdoc/>
    public override byte ReadData()
    {
        byte data = _bus.ReadData();
        Record(CycleKind.Read, data);
        return data;
    }

    private void Record(CycleKind kind, byte? value = null) => new BusCycle(kind, value).WriteTo(_trace);
}
