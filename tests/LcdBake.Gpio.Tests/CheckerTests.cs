using System.Globalization;
using LcdBake.Gpio.Tests.Simulation;

namespace LcdBake.Gpio.Tests;

/// <summary>The other tests rest on the simulated module finding no fault, so these show that it finds each one.</summary>
public class CheckerTests
{
    private static readonly LcdPanel Panel = new(64, 16);

    // A line's name and 0 or 1 moves it, a number waits that many nanoseconds, and ? samples D0.
    [Theory]
    [InlineData("CD0 D1 100 CE0 WR0 80 WR1 40 D0", null)]
    [InlineData("CD0 D1 99 CE0 WR0 80 WR1 40 D0", "C/D set-up")]
    [InlineData("CD0 D1 100 CE0 WR0 79 WR1 40 D0", "pulse width")]
    [InlineData("CD0 D1 100 CE0 WR0 80 WR1 39 D0", "data hold")]
    [InlineData("CD0 D1 100 CE0 WR0 80 WR1 9 CD1", "C/D hold")]
    [InlineData("CD0 D1 100 CE0 WR0 80 D0 79 WR1", "data set-up")]
    [InlineData("CD0 100 CE0 WR0 80 WR1", "write from floating data lines")]
    [InlineData("DIR0 CE0 RD0 150 ? RD1 50 DIR1 D1", null)]
    [InlineData("DIR0 CE0 RD0 149 ? RD1", "access time")]
    [InlineData("DIR0 CE0 RD0 150 ? RD1 49 DIR1", "shifter turned during a cycle")]
    [InlineData("DIR0 CE0 RD0 150 ? RD1 49 D1", "contention: the chip has not let go")]
    [InlineData("D1 RD0", "contention: data driven while /RD is low")]
    [InlineData("RD0", "contention: the shifter drives while /RD is low")]
    [InlineData("D1 DIR0", "contention: the pins drive against the shifter")]
    [InlineData("DIR0 CE0 RD0 WR0", "/RD and /WR together")]
    [InlineData("RES0 1200 RES1 1200 PWR1", null)]
    [InlineData("RES0 1199 RES1", "reset pulse")]
    [InlineData("RES0 1200 RES1 1199 PWR1", "panel power before the chip runs")]
    [InlineData("RES0 1200 RES1 1200 PWR1 RES0", "panel power during reset")]
    [InlineData("RES0 CE0 WR0", "strobe during reset")]
    [InlineData("FS1 CE0 WR0", "font select")]
    public void Each_rule_is_checked_to_the_nanosecond(string edges, string? violation)
    {
        var rig = new Rig(Hookup.Gpio, Panel);
        foreach (string step in edges.Split(' '))
        {
            Play(rig, step);
        }

        if (violation is null)
        {
            Assert.Empty(rig.Module.Violations);
        }
        else
        {
            Assert.Contains(violation, rig.Module.Violations);
        }
    }

    [Theory]
    [InlineData(Hookup.Gpio, "access time")]
    [InlineData(Hookup.GpioWriteOnly, "C/D set-up")]
    [InlineData(Hookup.GpioWriteOnly, "pulse width")]
    [InlineData(Hookup.Gpio, "data hold")]
    [InlineData(Hookup.ExpanderWriteOnly, "write during a scan-line stall")]
    [InlineData(Hookup.SpiExpanderWriteOnly, "write during a scan-line stall")]
    [InlineData(Hookup.ShiftRegisters, "write during a scan-line stall")]
    public void A_bus_that_waits_half_as_long_is_caught(Hookup hookup, string violation)
    {
        var rig = new Rig(hookup, Panel) { Clock = new() { Haste = 2 } };
        LcdTestPattern.Show(rig.Bus, Panel);
        Assert.Contains(violation, rig.Violations);
    }

    [Theory]
    [InlineData(Hookup.GpioWriteOnly)]
    [InlineData(Hookup.ExpanderWriteOnly)]
    [InlineData(Hookup.Expander)]
    [InlineData(Hookup.SpiExpanderWriteOnly)]
    [InlineData(Hookup.ShiftRegisters)]
    public void A_run_that_is_too_fast_for_the_chip_is_caught(Hookup hookup)
    {
        var rig = new Rig(hookup, Panel) { OscillatorHz = 400_000 };
        rig.Bus.WriteBlock(new byte[8]);
        Assert.Contains(rig.Violations, violation => violation.Contains("busy", StringComparison.Ordinal));
    }

    private static void Play(Rig rig, string step)
    {
        LcdPins pins = rig.Pins;
        if (step == "?")
        {
            rig.Module.Sample(pins.Data[0]);
        }
        else if (char.IsAsciiDigit(step[0]))
        {
            rig.Clock.Spend(int.Parse(step, CultureInfo.InvariantCulture));
        }
        else
        {
            int? single = step[..^1] switch
            {
                "WR" => pins.Write,
                "RD" => pins.Read,
                "CE" => pins.ChipEnable,
                "CD" => pins.CommandData,
                "RES" => pins.Reset,
                "FS" => pins.FontSelect,
                "DIR" => pins.Direction,
                "PWR" => pins.PanelPower,
                _ => null,
            };
            foreach (int pin in single is { } number ? [number] : pins.Data)
            {
                rig.Module.Drive(pin, step[^1] == '1');
            }
        }
    }
}
