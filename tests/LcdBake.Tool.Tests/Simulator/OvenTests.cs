using LcdBake.Emulator;
using Samples;

namespace LcdBake.Tool.Tests.Simulator;

/// <summary>The oven sample in the simulator, operated from a real browser with nothing but the page's knob.</summary>
public sealed class OvenTests(Browser browser) : IClassFixture<Browser>
{
    [NeedsProgramFact(Browser.Program)]
    public async Task One_knob_works_the_oven_and_its_settings_outlive_the_program()
    {
        using var folder = new Scratch();
        string path = folder["oven.settings"];
        using (var simulator = new LcdSimulator(Oven.Panel, new() { Log = TextWriter.Null }))
        {
            Oven lcd = new OvenController(simulator).Lcd;
            using var settings = new LcdSettingsFile(lcd, path);
            simulator.Connect(lcd);
            await browser.OpenSimulator(simulator.Url);
            await Walk(lcd, simulator);
            Assert.Empty(simulator.Violations);
        }

        Oven restarted = new OvenController(new LcdEmulator(Oven.Panel)).Lcd;
        using var file = new LcdSettingsFile(restarted, path);
        Assert.Equal(
            (183, Regulator.OnOff, 1, "Oven"),
            (restarted.Home.Setpoint, restarted.Setup.Mode, restarted.Setup.Profile.SelectedIndex, restarted.Setup.Name));
    }

    /// <summary>The test moves the clock itself, so that a busy machine turns no click into a long push.</summary>
    private async Task Walk(Oven lcd, LcdSimulator simulator)
    {
        using var handled = new SemaphoreSlim(0);
        simulator.Turned += _ => handled.Release();
        simulator.KeyDown += _ => handled.Release();
        simulator.KeyUp += _ => handled.Release();

        await Do("push + + + push", "183 °C");
        await Do("+ + push", "< Back\nMode Pid\nGain 4.5");
        await Do("push + push", "Mode OnOff\nSwitch off after Never");
        await Do("+ + + push + push", "Profile Lead-free");
        await Do("+ push push push push push -", "Name Oven↵");
        await Do("push + + push +", "No\nYes");

        await browser.KeyDown("Enter");
        await Handled(1);
        lcd.Advance(TimeSpan.FromMilliseconds(600));
        await browser.KeyUp("Enter");
        await Handled(1);
        Assert.Null(lcd.TopPopup);

        await Do("- - - - - - - push - push", "Started");
        Assert.True(lcd.Home.Running);

        async Task Do(string moves, string expected)
        {
            foreach (string move in moves.Split(' '))
            {
                await browser.Click(move switch { "push" => "#knob", "+" => "[data-turn='1']", _ => "[data-turn='-1']" });
                await Handled(move == "push" ? 2 : 1);
            }

            lcd.Flush();
            Assert.Contains(expected, lcd.GetVisibleText(), StringComparison.Ordinal);
            await browser.AssertDots(simulator.Capture().ToString());
        }

        async Task Handled(int events)
        {
            for (; events > 0; events--)
            {
                Assert.True(await handled.WaitAsync(Wait.Limit));
            }
        }
    }
}
