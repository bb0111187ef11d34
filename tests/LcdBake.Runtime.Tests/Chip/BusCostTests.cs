using LcdBake.Emulator;

namespace LcdBake.Runtime.Tests.Chip;

public class BusCostTests
{
    private static readonly LcdPanel Panel = new(64, 16);

    [Fact]
    public void A_bus_that_states_no_cost_has_a_uniform_one() =>
        Assert.Equal(new LcdBusCost(1, 1, 1, 1) { RegisterCommand = 1 }, new T6963C(new ScriptedBus(), Panel).Cost);

    [Fact]
    public void A_trace_recorder_passes_the_cost_up_and_the_panel_down()
    {
        var bus = new StatingBus(new(2, 3, 40, 1) { RegisterCommand = 50 });
        var chip = new T6963C(new TraceRecorder(bus, Panel, TextWriter.Null), Panel);
        Assert.Equal(bus.Cost, chip.Cost);
        Assert.Same(Panel, bus.Panel);
    }

    [Fact]
    public void Costs_that_are_huge_zero_or_negative_are_brought_into_range()
    {
        Assert.Equal(LcdBusCost.Uniform, LcdBusCost.Of(new StatingBus(default)));
        Assert.Equal(new(5_000, 10_000, 1, 1), LcdBusCost.Of(new StatingBus(new(1_000_000_000, 2_000_000_000, -5, 7))));
    }

    private sealed class StatingBus(LcdBusCost cost) : LcdBus, ILcdBusCost, ILcdPanelAware
    {
        public LcdBusCost Cost => cost;

        public LcdPanel? Panel { get; private set; }

        public void SetPanel(LcdPanel panel) => Panel = panel;

        public override void Reset() => throw new NotSupportedException();

        public override void WriteCommand(byte command) => throw new NotSupportedException();

        public override void WriteData(byte data) => throw new NotSupportedException();

        public override byte ReadStatus() => throw new NotSupportedException();

        public override byte ReadData() => throw new NotSupportedException();
    }
}
