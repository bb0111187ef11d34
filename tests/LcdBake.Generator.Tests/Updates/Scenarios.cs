using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Updates;

/// <summary>Displays as users would write them. They share one compilation, as compiling takes far longer than running.</summary>
internal static class Scenarios
{
    public const string Paragraph = """
        Boiler 2, second floor
        Supply 64.5 C, return 48.0 C
        Pump running at 2400 rpm
        Burner modulating, 72 percent
        Flue gas 118 C, draught normal
        Pressure 1.8 bar and steady
        Hot water tank at 55 C
        Next service in 41 days
        Outdoor sensor reads -3.5 C
        Heating curve 1.4, shift +2
        Night setback starts at 22:30
        Gas used today: 6.2 m3
        Last fault: E04, cleared
        Circuit A open, circuit B shut
        Firmware 3.11, bus address 7
        Press any key for the menu
        """;

    private const string Source = $$"""
        [Lcd(240, 128)] public partial class Files
        {
            [Screen, Label("Open a preset"), Label("Enter opens, Back cancels", Row = 15)]
            public partial class MainScreen { [List(Row = 1, Rows = 14)] public partial LcdList List { get; } }
        }

        [Lcd(240, 128)] public partial class FilesAmongOthers
        {
            [Screen, Label("Open a preset"), Label("Enter opens, Back cancels", Row = 15)]
            public partial class MainScreen { [List(Row = 1, Rows = 14)] public partial LcdList List { get; } }
            [Screen] public partial class PlotScreen { [Canvas] public partial LcdCanvas Plot { get; } }
            [Screen, Label("Status")] public partial class StatusScreen;
            [Screen, Label("Limits")] public partial class LimitsScreen;
            [Screen, Label("About")] public partial class AboutScreen;
        }

        [Lcd(240, 128), GraphicArea(0x0300), ReservedArea(0x1400, 64)] public partial class PinnedPlots
        {
            [Screen] public partial class S0Screen { [Canvas] public partial LcdCanvas Plot { get; } }
            [Screen] public partial class S1Screen { [Canvas] public partial LcdCanvas Plot { get; } }
            [Screen] public partial class S2Screen { [Canvas] public partial LcdCanvas Plot { get; } }
            [Screen] public partial class S3Screen { [Canvas] public partial LcdCanvas Plot { get; } }
        }

        [Lcd(240, 128)] public partial class Warning
        {
            [Screen, Label(@"{{Paragraph}}")] public partial class MainScreen;

            [Popup(Column = 4, Row = 4, Columns = 22, Rows = 8), Box(0, 0, 176, 64, Radius = 4), Label("Overheated", Column = 2, Row = 1)]
            [Label("The burner is off\nuntil it has cooled.", Column = 1, Row = 4)]
            public partial class AlarmPopup;
        }

        [Lcd(240, 128, Rotation = LcdRotation.Rotate180)] public partial class UpsideDown
        {
            [Screen, Label("Supply voltage", Row = 2), Box(0, 0, 240, 128)]
            public partial class MainScreen
            {
                [Field(Column = 10, Row = 7, Columns = 4, Format = "0.0")] public partial double Value { get; set; }
            }

            [Screen, Label(@"{{Paragraph}}")] public partial class OtherScreen;
        }

        [Lcd(240, 128)] public partial class Charts
        {
            [Screen, Label("Current")]
            public partial class SweepScreen
            {
                [Chart(Y = 56, Height = 48, Min = 0, Max = 47, Sweep = true)] public partial LcdChart Chart { get; }
            }

            [Screen, Label("Current")]
            public partial class RollScreen { [Chart(Y = 56, Height = 48, Min = 0, Max = 47)] public partial LcdChart Chart { get; } }
            [Screen, Label("Current")]
            public partial class AreaScreen
            {
                [Chart(X = 3, Y = 21, Width = 200, Height = 96, Min = 0, Max = 47, Style = ChartStyle.Area)]
                public partial LcdChart Chart { get; }
            }
        }

        [Lcd(240, 128)] public partial class Marquees
        {
            [Font(Scale = 2)] public static partial BakedFont Big { get; }
            [Screen] public partial class PlainScreen
            {
                [Field(Row = 5, Columns = 20, Overflow = TextOverflow.Scroll)] public partial string Title { get; set; }
            }

            [Screen] public partial class LargeScreen
            {
                [Field(X = 5, Y = 35, Width = 230, Font = nameof(Big), Overflow = TextOverflow.Scroll)]
                public partial string Title { get; set; }
            }
        }

        [Lcd(240, 128, CellWidth = 6, Merge = LayerMerge.Xor)] public partial class Plots
        {
            [Screen, Label("Channel one")] public partial class OneScreen { [Canvas(Row = 1)] public partial LcdCanvas Plot { get; } }
            [Screen, Label("Channel two")] public partial class TwoScreen { [Canvas(Row = 1)] public partial LcdCanvas Plot { get; } }
            [Screen, Label("Channel list")] public partial class TextScreen;
            [Screen, Label("Channel low"), Line(0, 7, 239, 7)] public partial class UnderlinedScreen;
        }

        [Lcd(240, 128), CharacterRam(Offset = 3)] public partial class PlotWithRom
        {
            [Screen, Label("Channel one")] public partial class OneScreen { [Canvas(Row = 1)] public partial LcdCanvas Plot { get; } }
            [Screen, Label("Channel list")] public partial class TextScreen;
        }

        [Lcd(240, 128), ReservedArea(0x1600, 480)] public partial class PlotBesideOwnText
        {
            [Screen, Label("Channel one")] public partial class OneScreen { [Canvas(Row = 1)] public partial LcdCanvas Plot { get; } }
        }

        [Lcd(240, 128)] public partial class Console
        {
            [Screen, Label("Event log")]
            public partial class MainScreen { [Terminal(Row = 1, Cursor = true)] public partial LcdTerminal Log { get; } }
        }

        [Lcd(240, 128)] public partial class WholeConsole
        {
            [Screen, Label("Idle")] public partial class MainScreen;
            [Screen] public partial class WholeScreen { [Terminal] public partial LcdTerminal Log { get; } }
        }

        [Lcd(240, 128, Vram = 32768)] public partial class BakedConsole
        {
            [Font("fonts/heading.bdf")] public static partial BakedFont Heading { get; }
            [Screen] public partial class MainScreen { [Terminal(Y = 3, Font = nameof(Heading))] public partial LcdTerminal Log { get; } }
        }

        [Lcd(240, 128)] public partial class Blinker
        {
            [Screen] public partial class MainScreen
            {
                [Condition] public partial bool Overload { get; set; }
                [Field(Row = 3, Columns = 8, BlinkWhen = nameof(Overload))] public partial int Value { get; set; }
            }
        }

        [Lcd(64, 16, Controller = LcdController.RA6963), Glyph("€", "..### .#... ####. .#... ####. .#... ..###")]
        public partial class ByHand;
        """;

    private static readonly Lazy<Build> s_build = new(() =>
    {
        string folder = Repository.File("tests/LcdBake.Generator.Tests/Updates/Supply");
        using var project = new Project(Source, File.ReadAllText(Path.Combine(folder, "PowerSupply.cs.txt")));
        project.WithSampleFiles("fonts/heading.bdf");
        project.Sources.AddRange([OneField(8192), OneField(32768), OneField(65536)]);
        foreach (string file in Directory.GetFiles(Path.Combine(folder, "art")))
        {
            project.With("art/" + Path.GetFileName(file), File.ReadAllBytes(file));
        }

        Build build = project.Build();
        _ = build.Assembly;
        return build;
    });

    public static Type Named(string name) => s_build.Value.Assembly.GetType(name, throwOnError: true)!;

    /// <summary>Connects a display through a probe for flicker.</summary>
    public static (TestDisplay TestDisplay, FlickerProbe Probe) Probe(Type display, LcdEmulatorOptions? options = null)
    {
        FlickerProbe? probe = null;
        return (new TestDisplay(display, options ?? new LcdEmulatorOptions(), glass => probe = new FlickerProbe(glass)), probe!);
    }

    public static (TestDisplay TestDisplay, FlickerProbe Probe) Probe(string name) => Probe(Named(name));

    /// <summary>Fills some cells of a canvas with noise, row by row, so that each is different.</summary>
    public static void Scribble(LcdCanvas canvas, int cellWidth, int cells, int seed)
    {
        var random = new Random(seed);
        int columns = canvas.Width / cellWidth;
        for (int dot = 0; dot < cells * cellWidth * 8; dot++)
        {
            (int cell, int inside) = Math.DivRem(dot, cellWidth * 8);
            canvas[(cell % columns * cellWidth) + (inside % cellWidth), (cell / columns * 8) + (inside / cellWidth)] = random.Next(2) == 0;
        }
    }

    private static string OneField(int vram) => $$"""
        [Lcd(240, 128, Vram = {{vram}})] public partial class OneField{{vram}}
        {
            [Screen] public partial class MainScreen { [Field(Format = "0.0°C")] public partial double Value { get; set; } }
        }

        [Lcd(240, 128, Vram = {{vram}})] public partial class OneLargeField{{vram}}
        {
            [Font(Scale = 4)] public static partial BakedFont Big { get; }
            [Screen] public partial class MainScreen
            {
                [Field(Width = 240, Height = 128, Font = nameof(Big), Format = "0.0")] public partial double Value { get; set; }
            }
        }
        """;
}
