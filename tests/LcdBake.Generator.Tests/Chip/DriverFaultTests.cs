using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Chip;

/// <summary>Faults that users have reported against other drivers for this chip.</summary>
public sealed class DriverFaultTests
{
    [Theory]
    [InlineData("Hdm128Gs24Cell8")]
    [InlineData("Gdm128128ACell6")]
    [InlineData("Tlx1013Cell8")]
    [InlineData("HitachiNote")]
    public void No_speck_shows_at_any_moment_of_the_power_up(string name)
    {
        var bench = new Bench(
            ChipDisplays.Named(name), new LcdEmulatorOptions(), glass => new TappedBus(glass) { After = () => Look(glass) });
        bench.Display.Initialize();
        if (name != "HitachiNote")
        {
            bench.Show();
        }

        Assert.NotEqual(DisplayMode.Off, bench.Glass.Registers.DisplayMode);
        Assert.Empty(bench.Glass.Notes);

        static void Look(LcdEmulator glass) => Assert.Empty(glass.Violations);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void No_byte_reaches_the_slowest_chip_while_it_is_busy_unless_its_status_lies(bool honest)
    {
        var bench = new Bench(
            ChipDisplays.Of(LcdModule.Wg12864D, 8),
            new LcdEmulatorOptions { Busy = true, OscillatorHz = 400_000 },
            glass => new TappedBus(glass) { Status = honest ? null : 0xFF });
        bench.Show();
        for (int reading = 0; reading <= 200; reading++)
        {
            bench.Lcd.Main.Reading = $"{reading} {(char)('а' + (reading % 32))}";
            bench.Flush();
        }

        Assert.Equal(!honest, bench.Glass.Violations.Any(violation => violation.Kind == LcdFindingKind.Busy));
        if (honest)
        {
            bench.AssertShows(ChipDisplays.TestScreen(bench.Glass.Panel, "200 и"));
        }
    }

    [Fact]
    public void A_chip_that_never_answers_gives_a_time_out_with_its_status()
    {
        var bench =
            new Bench(ChipDisplays.Of(LcdModule.Wg12864D, 8), new LcdEmulatorOptions(), glass => new TappedBus(glass) { Status = 0x50 });
        bench.Display.Controller.Timeout = TimeSpan.FromMilliseconds(5);
        LcdTimeoutException fault = Assert.Throws<LcdTimeoutException>(bench.Display.Initialize);
        Assert.Equal(((byte)0x50, 0L), (fault.Status, bench.Glass.Writes));
        Assert.Contains("0x50", fault.Message, StringComparison.Ordinal);
    }
}
