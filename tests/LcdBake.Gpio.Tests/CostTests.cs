using System.Device.Gpio;
using LcdBake.Gpio.Tests.Simulation;

namespace LcdBake.Gpio.Tests;

public class CostTests
{
    private static readonly LcdPanel Panel = new(240, 128);

    [Theory]
    [InlineData(100_000)]
    [InlineData(400_000)]
    [InlineData(1_000_000)]
    public void A_write_only_run_costs_at_most_4_point_1_I2C_bytes_a_byte_commands_included(int i2cHz)
    {
        var rig = new Rig(Hookup.ExpanderWriteOnly, Panel) { Options = new() { I2cHz = i2cHz } };
        long cost = SendFrame(rig);
        Assert.Equal(15_458, cost);
        Assert.InRange(cost / 3840.0, 4, 4.1);
    }

    [Fact]
    public void Polling_through_the_expander_costs_the_documented_bytes() =>
        Assert.Equal(115_346, SendFrame(new Rig(Hookup.Expander, Panel)));

    [Fact]
    public void Only_the_pins_that_change_are_written_and_strobes_move_on_their_own()
    {
        var rig = new Rig(Hookup.GpioWriteOnly, Panel);
        rig.Bus.WriteData(0x0F);
        rig.Gpio.Calls = [];
        rig.Bus.WriteBlock([0x0F, 0x1E]);
        rig.Bus.WriteCommand(0x9E);

        string[] strobe = ["Write=0 ChipEnable=0", "Write=1 ChipEnable=1"];
        Assert.Equal([.. strobe, "D0=0 4=1", .. strobe, "D7=1 CommandData=1", .. strobe], rig.Gpio.Calls.Select(Describe));

        string Describe(PinValuePair[] call) =>
            string.Join(' ', call.Select(pair => $"{rig.Module.WireOn(pair.PinNumber)}={(int)pair.PinValue}"));
    }

    [Fact]
    public void The_data_lines_turn_round_only_between_a_read_and_a_write()
    {
        var rig = new Rig(Hookup.Gpio, Panel);
        rig.Bus.ReadStatus();
        int before = rig.Gpio.ModeChanges;
        rig.Bus.ReadStatus();
        rig.Bus.WriteData(1);
        rig.Bus.WriteData(2);
        rig.Bus.ReadStatus();
        rig.Bus.ReadStatus();
        Assert.Equal(2 * 8, rig.Gpio.ModeChanges - before);
    }

    /// <summary>Sends the 3840 bytes of a whole graphic area, and returns the I2C bytes that took.</summary>
    private static long SendFrame(Rig rig)
    {
        byte[] frame = new byte[3840];
        new Random(1).NextBytes(frame);
        var chip = new T6963C(rig.Bus, Panel);
        chip.Reset();
        long before = rig.Expander.Bytes;
        chip.WriteBlock(0, frame);

        Assert.Empty(rig.Violations);
        Assert.Equal(frame, Enumerable.Range(0, frame.Length).Select(rig.Emulator.Peek));
        return rig.Expander.Bytes - before;
    }
}
