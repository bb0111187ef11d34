using LcdBake.Emulator;
using LcdBake.Gpio.Tests.Simulation;

namespace LcdBake.Gpio.Tests;

public class RecoveryTests
{
    private static readonly LcdPanel Panel = new(32, 16);

    [Theory]
    [MemberData(nameof(Rig.Hookups), MemberType = typeof(Rig))]
    public void After_a_failure_at_any_step_the_chip_has_only_bytes_that_were_meant(Hookup hookup) =>
        FailAtEveryStep(() => new Rig(hookup, Panel));

    [Fact]
    public void That_holds_with_the_strobes_on_the_expanders_first_port() => FailAtEveryStep(() => new Rig(Hookup.Expander, Panel)
    {
        Pins = new LcdPins
        {
            Data = [8, 9, 10, 11, 12, 13, 14, 0],
            Write = 1,
            Read = 2,
            ChipEnable = 3,
            CommandData = 4,
            Reset = 5,
            Direction = 15,
            PanelPower = 7,
        },
    });

    [Theory]
    [MemberData(nameof(Rig.Hookups), MemberType = typeof(Rig))]
    public void A_failure_during_recovery_is_survived_as_well(Hookup hookup)
    {
        var random = new Random(7);
        var rig = new Rig(hookup, Panel);
        PinBus bus = rig.Bus;
        bus.Reset();
        rig.Module.Written.Clear();
        for (int round = 0; round < 300; round++)
        {
            rig.Glitch.FailAfter(random.Next(60));
            Assert.Throws<IOException>(KeepWriting);
        }

        Assert.All(rig.Module.Written, value => Assert.Equal(0x96, value));
        Assert.Empty(rig.Violations);
        AssertShowsThePattern(rig);

        void KeepWriting()
        {
            for (int count = 0; count < 60; count++)
            {
                bus.WriteData(0x96);
                Idle(rig);
            }
        }
    }

    [Theory]
    [InlineData(Hookup.Expander)]
    [InlineData(Hookup.ExpanderWriteOnly)]
    [InlineData(Hookup.SpiExpander)]
    [InlineData(Hookup.SpiExpanderWriteOnlyNoReset)]
    public void Reset_sets_up_an_expander_that_lost_power_unnoticed(Hookup hookup)
    {
        var random = new Random(1);
        for (int round = 0; round < 20; round++)
        {
            var rig = new Rig(hookup, Panel);
            LcdTestPattern.Show(rig.Bus, Panel);
            rig.Registers.LosePower();
            rig.Emulator.PowerCycle();

            // With IOCON back at zero, a run goes on through all the registers, IOCON's BANK bit among them.
            byte[] run = new byte[round];
            random.NextBytes(run);
            rig.Bus.WriteBlock(run);

            AssertShowsThePattern(rig);
            Assert.True(rig.Module.IsHigh(Wire.PanelPower));
        }
    }

    [Theory]
    [InlineData(Hookup.Expander)]
    [InlineData(Hookup.SpiExpander)]
    public void An_expander_that_another_program_left_banked_and_inverted_is_taken_over(Hookup hookup)
    {
        var rig = new Rig(hookup, Panel);
        rig.Registers.Select(0x02);
        rig.Registers.Write(0xFF);
        rig.Registers.Write(0xFF);
        rig.Registers.Select(0x0A);
        rig.Registers.Write(0xA0);
        AssertShowsThePattern(rig);
        Assert.Empty(rig.Violations);
    }

    [Theory]
    [MemberData(nameof(Rig.Hookups), MemberType = typeof(Rig))]
    public void A_chip_left_in_auto_read_is_taken_over(Hookup hookup)
    {
        var rig = new Rig(hookup, Panel) { LeftIn = LcdAutoMode.Read };
        Assert.Equal(LcdAutoMode.Read, rig.Emulator.Registers.AutoMode);
        AssertShowsThePattern(rig);
        Assert.Empty(rig.Violations);
    }

    [Fact]
    public void Whatever_shift_registers_hold_at_power_on_the_first_picture_is_right()
    {
        var random = new Random(3);
        for (int round = 0; round < 40; round++)
        {
            var rig = new Rig(Hookup.ShiftRegisters, Panel) { Pins = LcdPins.Hc595 };
            ((SimulatedHc595)rig.Spi).Latch(random.Next(0x10000));
            AssertShowsThePattern(rig);
        }
    }

    [Theory]
    [InlineData(Hookup.ExpanderWriteOnly)]
    [InlineData(Hookup.SpiExpanderWriteOnly)]
    public void Panel_power_stays_off_after_the_expander_lost_its_own_until_the_chip_is_reset(Hookup hookup)
    {
        var rig = new Rig(hookup, Panel);
        rig.Bus.Reset();
        rig.Glitch.Lasting = true;
        Assert.Throws<IOException>(() => rig.Bus.WriteData(1));
        rig.Registers.LosePower();
        rig.Glitch.Lasting = false;

        rig.Bus.WriteData(2);
        Assert.Equal([2], rig.Module.Written);
        Assert.False(rig.Module.IsHigh(Wire.PanelPower));
    }

    private static void FailAtEveryStep(Func<Rig> create)
    {
        Rig sound = create();
        long start = Exercise(sound, failAfter: null);
        for (long step = 0; step < sound.Glitch.Steps - start; step++)
        {
            Rig rig = create();
            Assert.Throws<IOException>(() => Exercise(rig, step));
            int writtenByReset = rig.Pins.Reset == LcdPins.NotConnected ? 2 : 0;
            bool wasPowered = rig.Module.IsHigh(Wire.PanelPower) && rig.Module.Written.Count > writtenByReset;

            rig.Bus.WriteData(0x69);
            Assert.Equal([.. sound.Module.Written.Take(rig.Module.Written.Count - 1), 0x69], rig.Module.Written);
            Assert.True(!wasPowered || rig.Module.IsHigh(Wire.PanelPower), $"Panel power went off after step {step}.");
            Assert.Empty(rig.Violations);
        }
    }

    /// <summary>Every kind of cycle, and returns the steps that opening the bus took.</summary>
    private static long Exercise(Rig rig, long? failAfter)
    {
        var chip = new T6963C(rig.Bus, Panel);
        long start = rig.Glitch.Steps;
        if (failAfter is { } steps)
        {
            rig.Glitch.FailAfter(steps);
        }

        rig.Bus.Reset();
        rig.Bus.WriteBlock(rig.Bus.CanRead ? [0x9A] : [0xE5, 0x9A]);
        Idle(rig);
        rig.Bus.WriteData(0x01);
        Idle(rig);
        rig.Bus.WriteCommand(0x24);
        Idle(rig);
        if (rig.Bus.CanRead)
        {
            chip.ReadData();
            Idle(rig);
        }

        rig.Bus.WriteCommand(0x90);
        return start;
    }

    // Stands in for status polls, which a write-only bus must do without.
    private static void Idle(Rig rig) => rig.Clock.Spend(rig.Bus.CanRead ? 1_000_000 : 0);

    private static void AssertShowsThePattern(Rig rig)
    {
        var direct = new LcdEmulator(Panel);
        LcdTestPattern.Show(direct, Panel);
        LcdTestPattern.Show(rig.Bus, Panel);
        Dots.AssertEqual(direct.Capture().ToString(), rig.Emulator.Capture().ToString());
    }
}
