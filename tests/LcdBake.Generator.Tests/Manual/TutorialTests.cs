using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Manual;

/// <summary>Follows the tutorial to its C# program. LcdBake.Firmware.Tests follows it to the sketch.</summary>
public sealed class TutorialTests
{
    /// <summary>The program, which asks before each round of its loop whether to go on.</summary>
    private delegate Task Program(string settingsPath, Func<LcdDisplay, LcdSimulator, bool> goesOn, CancellationToken stop);

    [Fact]
    public async Task The_program_is_worked_with_the_knob_and_keeps_its_settings()
    {
        using var project = new Project([.. Tutorial.Screens, AsMethod(Tutorial.Program.Code)]);
        Program program = project.Build().Assembly.GetType("Walk")!.GetMethod("Run")!.CreateDelegate<Program>();
        using var scratch = new Scratch();

        await RunAsync(program, scratch["bath.settings"], (lcd, bus) =>
        {
            AssertShows(lcd, "20.0 °C", "Heating", "Set 37.0 °C");
            ManualPicture.AssertCurrent("tutorial-home.png", bus.Capture().ToPng(LcdLook.Green));

            lcd.Press(LcdKey.Enter);
            lcd.Turn(4);
            lcd.Press(LcdKey.Enter);
            lcd.Turn(1);
            lcd.Press(LcdKey.Enter);
            AssertShows(lcd, "Probe offset");
            ManualPicture.AssertCurrent("tutorial-setup.png", bus.Capture().ToPng(LcdLook.Green));

            lcd.Press(LcdKey.Enter);
        });

        await RunAsync(program, scratch["bath.settings"], (lcd, _) => AssertShows(lcd, "Idle", "Set 39.0 °C"));
    }

    /// <summary>Runs the loop once, lets a user act, and ends the program.</summary>
    private static async Task RunAsync(Program program, string settingsPath, Action<LcdDisplay, LcdSimulator> act)
    {
        using var stop = new CancellationTokenSource();
        int rounds = 0;
        await program(settingsPath, GoesOn, stop.Token);
        Assert.Equal(2, rounds);

        bool GoesOn(LcdDisplay lcd, LcdSimulator bus)
        {
            if (++rounds == 1)
            {
                return true;
            }

            act(lcd, bus);
            Assert.Empty(bus.Violations);
            stop.Cancel();
            return false;
        }
    }

    private static void AssertShows(LcdDisplay lcd, params string[] texts)
    {
        lcd.Flush();
        Assert.All(texts, text => Assert.Contains(text, lcd.GetVisibleText(), StringComparison.Ordinal));
    }

    /// <summary>A test needs a way out of the loop, a file of its own, and no browser.</summary>
    private static string AsMethod(string code)
    {
        (string Old, string New)[] changes =
        [
            ("using LcdBake;\nusing LcdBake.Emulator;\n", ""),
            ("bus.OpenBrowser();", ""),
            ("\"bath.settings\"", "settingsPath"),
            ("CancellationToken.None", "stop"),
            ("while (true)", "while (goesOn(lcd, bus))"),
        ];
        foreach ((string old, string replacement) in changes)
        {
            Assert.Contains(old, code, StringComparison.Ordinal);
            code = code.Replace(old, replacement, StringComparison.Ordinal);
        }

        return $$"""
            using System.Threading;
            using System.Threading.Tasks;
            using LcdBake.Emulator;

            public static class Walk
            {
                public static async Task Run(string settingsPath, Func<LcdDisplay, LcdSimulator, bool> goesOn, CancellationToken stop)
                {
                    {{code}}
                }
            }
            """;
    }
}
