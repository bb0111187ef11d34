using LcdBake.Emulator;
using LcdBake.Firmware.Tests.Support;
using LcdBake.Generator.Tests.Harness;
using LcdBake.Generator.Tests.Manual;
using static System.FormattableString;

namespace LcdBake.Firmware.Tests.Avr;

public sealed class TutorialSketchTests
{
    private const int BusyCycles = 104;
    private const int OscillatorHz = 4_924_000;
    private const int CyclesAMillisecond = Board.CyclesASecond / 1000;

    [NeedsProgramFact("arduino-builder")]
    public void The_tutorials_sketch_is_worked_through_the_pins_of_its_knob()
    {
        using var project = new Project(Tutorial.Screens) { Name = "Bath" };
        var bath = TestProject.Of(project);
        using var sketch = new Sketch(bath.Export);
        var board = new Board(sketch.Build(Tutorial.Sketch), Sketch.UsualPins);

        // A push, a detent and a push. Each contact stays closed for 100 ms, so those of the detent overlap.
        board.Run(0, 1000 * CyclesAMillisecond, BusyCycles, Close("C4", 150), Close("C2", 350), Close("C3", 400), Close("C4", 550));

        // The probe's pin is at 0 V.
        Assert.Empty(bath.Export.Warnings);
        var expected = new TestDisplay(bath.Assembly.GetType("Bath")!, new LcdEmulatorOptions());
        (expected.Lcd.Home.Temperature, expected.Lcd.Home.Heating, expected.Lcd.Home.Target) = (-50.0, true, 37.5);
        expected.Show("Home");
        board.AssertShows(expected.Glass, OscillatorHz);

        static string Close(string pin, int millisecond) => Invariant($"{pin}@{millisecond * CyclesAMillisecond}");
    }
}
