using LcdBake.Emulator;

namespace LcdBake.Tool.Tests.Simulator;

/// <summary>A generated display in the simulator, operated from a real browser.</summary>
public sealed class SampleMenuTests(Browser browser) : IClassFixture<Browser>
{
    [NeedsProgramFact(Browser.Program)]
    public async Task The_keyboard_edits_a_value_and_the_page_shows_the_right_dots()
    {
        using var simulator = new LcdSimulator(Samples.Thermostat.Panel, new() { Title = "Thermostat", Log = TextWriter.Null });
        var lcd = new Samples.Thermostat(simulator);
        simulator.KeyPressed += key =>
        {
            lcd.Home.Temperature += key == LcdKey.Up ? 0.5 : -0.5;
            lcd.Flush();
        };
        lcd.Home.Temperature = 20;
        lcd.Show(lcd.Home);
        await browser.OpenSimulator(simulator.Url);
        await browser.Resize(1280, 800);

        foreach (string key in new[] { "ArrowUp", "ArrowUp", "ArrowDown", "ArrowUp", "ArrowUp" })
        {
            await browser.Press(key);
        }

        // The same value, set directly on a second display.
        var emulator = new LcdEmulator(Samples.Thermostat.Panel);
        var expected = new Samples.Thermostat(emulator);
        expected.Home.Temperature = 21.5;
        expected.Show(expected.Home);
        await browser.AssertDots(emulator.Capture().ToString());
        Assert.Empty(simulator.Violations);

        // Its text is in the machine's own fonts, so the screenshot is not compared.
        if (Environment.GetEnvironmentVariable("LCDBAKE_UPDATE") == "1")
        {
            await File.WriteAllBytesAsync(Repository.File("docs/images/simulator.png"), await browser.Screenshot());
        }
    }
}
