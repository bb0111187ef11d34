using System.Globalization;
using LcdBake.Gpio.Tests.Simulation;
using Samples;
using Xunit.Abstractions;

namespace LcdBake.Gpio.Tests;

/// <summary>The thermostat with default options, from opening the bus to its first picture, on the simulated clock.</summary>
public class FirstPictureTests(ITestOutputHelper output)
{
    [Fact]
    public void The_default_MCP23017_bus_takes_at_most_6_I2C_bytes_a_write_and_1_point_4_seconds()
    {
        Rig rig = ShowThermostat(Hookup.Expander, 100_000);
        output.WriteLine($"{rig.Expander.Bytes} I2C bytes for {rig.Emulator.Writes} writes");
        Assert.InRange(rig.Expander.Bytes, 4 * rig.Emulator.Writes, 6 * rig.Emulator.Writes);
        Assert.InRange(rig.Clock.Now / 1e9, 0, 1.4);
    }

    [Theory]
    [InlineData(Hookup.GpioWriteOnly, 0, "GPIO, write-only")]
    [InlineData(Hookup.Gpio, 0, "GPIO, readable")]
    [InlineData(Hookup.Expander, 100_000, "MCP23017 at 100 kHz")]
    [InlineData(Hookup.Expander, 400_000, "MCP23017 at 400 kHz")]
    [InlineData(Hookup.ExpanderWriteOnly, 100_000, "MCP23017 at 100 kHz, write-only")]
    [InlineData(Hookup.ExpanderWriteOnly, 400_000, "MCP23017 at 400 kHz, write-only")]
    [InlineData(Hookup.SpiExpander, 1_000_000, "MCP23S17 at 1 MHz")]
    [InlineData(Hookup.SpiExpanderWriteOnly, 1_000_000, "MCP23S17 at 1 MHz, write-only")]
    [InlineData(Hookup.ShiftRegistersNoReset, 4_000_000, "74HC595 at 4 MHz")]
    public void The_manual_gives_the_time_for_each_wiring(Hookup hookup, int linkHz, string wiring)
    {
        double seconds = ShowThermostat(hookup, linkHz).Clock.Now / 1e9;
        string row = string.Create(CultureInfo.InvariantCulture, $"| {wiring} | {seconds:0.00} s |");
        string path = Repository.File("docs/hardware.md");
        if (Environment.GetEnvironmentVariable("LCDBAKE_UPDATE") == "1")
        {
            string[] lines = File.ReadAllLines(path);
            lines[Array.FindLastIndex(lines, line => line.StartsWith($"| {wiring} | ", StringComparison.Ordinal))] = row;
            File.WriteAllText(path, string.Join('\n', lines) + "\n");
        }

        Assert.True(File.ReadLines(path).Contains(row), $"docs/hardware.md should say '{row}'. Set LCDBAKE_UPDATE to 1.");
    }

    private static Rig ShowThermostat(Hookup hookup, int linkHz)
    {
        var rig = new Rig(hookup, Thermostat.Panel) { Options = new(), I2cHz = linkHz, SpiHz = linkHz };
        var lcd = new Thermostat(rig.Bus);
        lcd.Home.Time = new TimeOnly(18, 42);
        (lcd.Home.Temperature, lcd.Home.Target, lcd.Home.Humidity) = (21.5, 22, 46);
        lcd.Home.Mode = lcd.Home.Symbol = Mode.Heating;
        lcd.Show(lcd.Home);
        Assert.Contains('#', rig.Emulator.Capture().ToString());
        Assert.Empty(rig.Violations);
        return rig;
    }
}
