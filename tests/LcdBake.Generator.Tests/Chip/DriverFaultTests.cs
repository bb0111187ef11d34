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
        var test = new TestDisplay(
            ChipDisplays.Named(name), new LcdEmulatorOptions(), glass => new TappedBus(glass) { After = () => Look(glass) });
        test.Display.Initialize();
        if (name != "HitachiNote")
        {
            test.Show();
        }

        Assert.NotEqual(DisplayMode.Off, test.Glass.Registers.DisplayMode);
        Assert.Empty(test.Glass.Notes);

        static void Look(LcdEmulator glass) => Assert.Empty(glass.Violations);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void No_byte_reaches_the_slowest_chip_while_it_is_busy_unless_its_status_lies(bool honest)
    {
        var test = new TestDisplay(
            ChipDisplays.Of(LcdModule.Wg12864D, 8),
            new LcdEmulatorOptions { Busy = true, OscillatorHz = 400_000 },
            glass => new TappedBus(glass) { Status = honest ? null : 0xFF });
        test.Show();
        for (int reading = 0; reading <= 200; reading++)
        {
            test.Lcd.Main.Reading = $"{reading} {(char)('а' + (reading % 32))}";
            test.Flush();
        }

        Assert.Equal(!honest, test.Glass.Violations.Any(violation => violation.Kind == LcdFindingKind.Busy));
        if (honest)
        {
            test.AssertShows(ChipDisplays.TestScreen(test.Glass.Panel, "200 и"));
        }
    }

    [Fact]
    public void A_chip_that_never_answers_gives_a_time_out_with_its_status()
    {
        var test =
            new TestDisplay(
                ChipDisplays.Of(LcdModule.Wg12864D, 8), new LcdEmulatorOptions(), glass => new TappedBus(glass) { Status = 0x50 });
        test.Display.Controller.Timeout = TimeSpan.FromMilliseconds(5);
        LcdTimeoutException fault = Assert.Throws<LcdTimeoutException>(test.Display.Initialize);
        Assert.Equal(((byte)0x50, 0L), (fault.Status, test.Glass.Writes));
        Assert.Contains("0x50", fault.Message, StringComparison.Ordinal);
    }
}
