using LcdBake.Emulator;

namespace LcdBake.Tool.Tests.Simulator;

/// <summary>A generated display's menu in the simulator, operated from a real browser.</summary>
public sealed partial class SampleMenuTests(Browser browser) : IClassFixture<Browser>
{
    [NeedsProgramFact(Browser.Program)]
    public async Task The_keyboard_walks_the_menu_and_edits_a_value()
    {
        using var simulator = new LcdSimulator(Supply.Panel, new() { Title = "Instrument", Log = TextWriter.Null });
        using var stop = new CancellationTokenSource();
        Supply lcd = Start(simulator);
        simulator.KeyPressed += key => lcd.Press(key);
        Task running = lcd.RunAsync(stop.Token);
        await browser.OpenSimulator(simulator.Url);
        await browser.Resize(1320, 804);

        // A second display gets the same keys directly, and gives the dots to expect after each.
        var emulator = new LcdEmulator(Supply.Panel);
        Supply twin = Start(emulator);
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

        await Press(LcdKey.Down, LcdKey.Down, LcdKey.Up, LcdKey.Enter, LcdKey.Up, LcdKey.Up, LcdKey.Up);
        await SaveScreenshot();
        await Press(LcdKey.Enter, LcdKey.Enter, LcdKey.Down, LcdKey.Back);

        Assert.Equal(0.15, lcd.Settings.Offset);
        Assert.Empty(simulator.Violations);
        await stop.CancelAsync();
        await running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
    }

    private static Supply Start(LcdBus bus)
    {
        var lcd = new Supply(bus);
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

    [Lcd(240, 128)]
    private sealed partial class Supply
    {
        [Screen, Label("Settings"), Menu(Row = 2)]
        public sealed partial class SettingsScreen
        {
            [MenuItem("Beeper", Format = "On;Off")]
            public partial bool Beeper { get; set; }

            [MenuItem("Offset", Min = -5, Max = 5, Step = 0.05, Format = "0.00 V")]
            public partial double Offset { get; set; }

            [MenuItem("Contrast", Min = 0, Max = 9)]
            public partial int Contrast { get; set; }
        }
    }
}
