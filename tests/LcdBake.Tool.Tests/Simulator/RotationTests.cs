using LcdBake.Emulator;

namespace LcdBake.Tool.Tests.Simulator;

public sealed partial class RotationTests(Browser browser) : IClassFixture<Browser>
{
    [NeedsProgramFact(Browser.Program)]
    public async Task A_rotated_display_is_shown_upright()
    {
        using var simulator = new LcdSimulator(Sideways.Panel, new() { Log = TextWriter.Null });
        await browser.OpenSimulator(simulator.Url);

        var lcd = new Sideways(simulator);
        lcd.Show(lcd.Corner);

        await browser.AssertDots(Dots.Art(8, 16, (x, y) => x <= 2 && y == 0));
    }

    [Lcd(16, 8, Rotation = LcdRotation.Rotate90)]
    private sealed partial class Sideways
    {
        [Screen, Line(0, 0, 2, 0)]
        public sealed partial class CornerScreen;
    }
}
