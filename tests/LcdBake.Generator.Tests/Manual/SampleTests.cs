using System.Globalization;
using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;
using Samples;

namespace LcdBake.Generator.Tests.Manual;

public sealed class SampleTests
{
    [Theory]
    [InlineData("en", "Living room", "21.5°C", "Heating", "Set to 22.0°C", "Humidity")]
    [InlineData("de", "Wohnzimmer", "21,5°C", "Heizen", "Soll   22,0°C", "Luftfeuchte")]
    [InlineData("ru", "Гостиная", "21,5°C", "Нагрев", "Задано 22,0°C", "Влажность")]
    public void The_thermostat_speaks_each_language(string culture, string room, string now, string mode, string target, string humidity)
    {
        var test = new TestDisplay(typeof(Thermostat), new LcdEmulatorOptions { Busy = true });
        var lcd = (Thermostat)test.Display;
        (lcd.Home.Time, lcd.Home.Temperature, lcd.Home.Target, lcd.Home.Humidity) = (new TimeOnly(18, 42), 21.5, 22, 50);
        lcd.Home.Mode = lcd.Home.Symbol = Mode.Heating;
        lcd.Show(lcd.Home);

        lcd.Culture = CultureInfo.GetCultureInfo(culture);
        lcd.Flush();

        var frame = new LcdCanvas(240, 40);
        frame.DrawBox(0, 0, 240, 40, radius: 6);
        test.AssertShows(test.Blank()
            .Text(Thermostat.Heading, room, 6, 2)
            .Text(Thermostat.Heading, "18:42", 234 - Thermostat.Heading.Measure("18:42"), 2)
            .Fill(0, 20, 240, 1)
            .Text(Thermostat.Big, now, 156 - Thermostat.Big.Measure(now), 34)
            .Paint(174, 26, Thermostat.House.Width, Thermostat.House.Height, (x, y) => Thermostat.House[x, y])
            .Paint(0, 88, 240, 40, (x, y) => frame[x, y] ? true : null)
            .Paint(9, 96, Thermostat.Flame.Width, Thermostat.Flame.Height, (x, y) => Thermostat.Flame[x, y])
            .Text(7, 12, mode).Text(7, 14, target).Text(24, 12, humidity)
            .Fill(144, 110, 84, 10).Fill(145, 111, 82, 8, ink: false).Fill(146, 112, 40, 6));
    }

    [Fact]
    public void The_manual_shows_the_thermostat() =>
        Tour("thermostat", Thermostat.Panel, LcdLook.Green, ThermostatTour.Run, "home", "home-ru");

    [Fact]
    public void The_manual_shows_the_instrument() =>
        Tour("instrument", PowerSupply.Panel, LcdLook.Blue, PowerSupplyTour.Run, "meter", "edit");

    [Fact]
    public void The_manual_shows_the_oven() => Tour("oven", Oven.Panel, LcdLook.Green, OvenTour.Run, "name", "running");

    [Fact]
    public void The_manual_shows_the_player() => Tour("player", MusicPlayer.Panel, LcdLook.Gray, MusicPlayerTour.Run, "playing");

    [Fact]
    public void The_manual_shows_the_terminal() => Tour("terminal", BoilerLog.Panel, LcdLook.Gray, BoilerLogTour.Run, "start");

    private static void Tour(string name, LcdPanel panel, LcdLook look, Action<LcdBus, Action<string>> tour, params string[] shown)
    {
        var glass = new LcdEmulator(panel);
        Dictionary<string, LcdFrame> frames = [];

        tour(glass, stop =>
        {
            frames.Add(stop, glass.Capture());
            Assert.Empty(glass.Violations);
        });

        Assert.All(shown, stop => ManualPicture.AssertCurrent($"{name}-{stop}.png", frames[stop].ToPng(look)));
    }
}
