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
    public void A_readable_expander_streams_a_run_too() => Assert.Equal(15_546, SendFrame(new Rig(Hookup.Expander, Panel)));

    [Fact]
    public void Write_only_GPIO_states_the_chips_own_times_for_the_displays_panel()
    {
        var rig = new Rig(Hookup.GpioWriteOnly, Panel) { Options = new() { Margin = TimeSpan.Zero } };
        Assert.Equal(1312, rig.Bus.Cost.BitCommand);
        Assert.Equal(new LcdBusCost(32, 32, 544, 32) { RegisterCommand = 544 }, new T6963C(rig.Bus, Panel).Cost);
    }

    [Theory]
    [InlineData(Hookup.GpioWriteOnly)]
    [InlineData(Hookup.Expander)]
    [InlineData(Hookup.ExpanderWriteOnly)]
    [InlineData(Hookup.SpiExpander)]
    [InlineData(Hookup.SpiExpanderWriteOnly)]
    [InlineData(Hookup.ShiftRegisters)]
    public void The_stated_costs_are_within_a_quarter_of_the_simulated_times(Hookup hookup)
    {
        // SPI is slow here, so that the assumed time of a system call, which the simulation lacks, hardly counts.
        var rig = new Rig(hookup, Panel) { Options = new() { I2cHz = 100_000 }, SpiHz = 100_000 };
        var chip = new T6963C(rig.Bus, Panel);
        chip.Reset();
        LcdBusCost cost = chip.Cost;
        AssertTakes((2 * cost.Data) + cost.RegisterCommand, () => chip.SetAddressPointer(0));
        AssertTakes(cost.Data + cost.Command, () => chip.WriteData(1));
        AssertTakes(cost.BitCommand, () => chip.SetBit(1));
        AssertTakes((2 * cost.Command) + (100 * cost.AutoData), () => chip.WriteBlock(new byte[100]));

        void AssertTakes(int microseconds, Action call)
        {
            const int Calls = 20;
            call();
            long start = rig.Clock.Now;
            for (int count = 0; count < Calls; count++)
            {
                call();
            }

            Assert.InRange((rig.Clock.Now - start) / 1000.0 / Calls, microseconds * 0.75, microseconds * 1.25);
        }
    }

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
