using LcdBake.Emulator;
using Samples;

namespace LcdBake.Tool.Tests.Simulator;

/// <summary>The instrument sample's menu in the simulator, operated from a real browser.</summary>
public sealed class SampleMenuTests(Browser browser) : IClassFixture<Browser>
{
    [NeedsProgramFact(Browser.Program)]
    public async Task The_keyboard_walks_the_menu_and_edits_a_value()
    {
        using var simulator = new LcdSimulator(PowerSupply.Panel, new() { Title = "Instrument", Log = TextWriter.Null });
        using var stop = new CancellationTokenSource();
        PowerSupply lcd = Start(simulator);
        simulator.KeyPressed += key => lcd.Press(key);
        Task running = lcd.RunAsync(stop.Token);
        await browser.OpenSimulator(simulator.Url);
        await browser.Resize(1320, 804);

        // A second display gets the same keys directly, and gives the dots to expect after each.
        var emulator = new LcdEmulator(PowerSupply.Panel);
        PowerSupply twin = Start(emulator);
        async Task Press(params LcdKey[] keys)
        {
            foreach (LcdKey key in keys)
            {
                Assert.True(twin.Press(key));
                twin.Flush();
                await browser.Press(key switch { LcdKey.Enter => "Enter", LcdKey.Back => "Escape", _ => $"Arrow{key}" });
                await browser.AssertDots(emulator.Capture().ToString());
            }
        }

        await Press(LcdKey.Down, LcdKey.Up, LcdKey.Enter, LcdKey.Left, LcdKey.Up, LcdKey.Up, LcdKey.Up, LcdKey.Enter, LcdKey.Down);
        await SaveScreenshot();
        await Press(LcdKey.Enter, LcdKey.Down, LcdKey.Back);

        Assert.Equal((12.3, 2), (lcd.Settings.Volts, lcd.Settings.Amperes));
        Assert.Empty(simulator.Violations);
        await stop.CancelAsync();
        await running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
    }

    private static PowerSupply Start(LcdBus bus)
    {
        var lcd = new PowerSupply(bus);
        (lcd.Settings.Volts, lcd.Settings.Amperes) = (12, 2);
        lcd.Status.Name = lcd.Settings.Name = "PSU-1";
        lcd.Status.Time = lcd.Settings.Clock = new TimeOnly(18, 42);
        lcd.Show(lcd.Settings);
        return lcd;
    }

    /// <summary>The page's text is in the machine's own fonts, so the manual's screenshot is drawn again but not compared.</summary>
    private async Task SaveScreenshot()
    {
        if (Environment.GetEnvironmentVariable("LCDBAKE_UPDATE") == "1")
        {
            await File.WriteAllBytesAsync(Repository.File("docs/images/simulator.png"), await browser.Screenshot());
        }
    }
}
