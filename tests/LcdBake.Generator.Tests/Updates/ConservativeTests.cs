using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Updates;

public sealed class ConservativeTests
{
    [Theory]
    [InlineData(Defects.RegisterCommandMovesPointer)]
    [InlineData(Defects.BitCommandMovesPointer)]
    [InlineData(Defects.StrayAutoResetHangs)]
    [InlineData(Defects.OffsetWhileOnHangs)]
    public void Each_shortcut_is_taken_by_default_and_not_by_a_conservative_display(Defects defect)
    {
        List<string> expected = Tour(Defects.None, conservative: false);

        Assert.Equal(expected, Tour(defect, conservative: true));
        Assert.NotEqual(expected, Tour(defect, conservative: false));
    }

    [Fact]
    public void A_conservative_display_without_screens_takes_no_shortcut_either()
    {
        var test = new TestDisplay(Scenarios.Named("ByHand"), new LcdEmulatorOptions(), glass => new FussyChip(glass, Defects.All));
        LcdDisplay lcd = test.Display;
        lcd.Conservative = true;

        foreach (Action step in new Action[] { lcd.Initialize, lcd.Refresh, () => lcd.Repair(), lcd.TurnOff, lcd.TurnOn })
        {
            step();
            lcd.Controller.WriteData(0xFF);
        }

        test.AssertShows(test.Blank().Fill(0, 0, 5 * 8, 1));
    }

    /// <summary>The pictures of a run that changes screens, sets single dots, outgrows its tiles and recovers.</summary>
    private static List<string> Tour(Defects defects, bool conservative)
    {
        var test = new TestDisplay(Scenarios.Named("Plots"), new LcdEmulatorOptions(), glass => new FussyChip(glass, defects));
        (LcdDisplay lcd, LcdCanvas one, LcdCanvas two) = (test.Display, (LcdCanvas)test.Lcd.One.Plot, (LcdCanvas)test.Lcd.Two.Plot);
        lcd.Conservative = conservative;
        Scenarios.Scribble(one, 6, 200, seed: 1);
        Scenarios.Scribble(two, 6, 200, seed: 2);
        int x = 0;
        Action[] steps =
        [
            () => test.Show("One"), () => test.Show("Two"), Toggle, Toggle, lcd.TurnOff, lcd.TurnOn, Toggle, Toggle,
            () => Scenarios.Scribble(two, 6, 300, seed: 2), () => lcd.Repair(), lcd.Refresh, () => test.Show("One"),
        ];
        List<string> pictures = [];
        foreach (Action step in steps)
        {
            Exception? hang = Record.Exception(step + lcd.Flush);
            pictures.Add(hang?.Message ?? test.Glass.Capture().ToString());
        }

        return pictures;

        void Toggle() => two[x, 0] = !two[x++, 0];
    }
}
