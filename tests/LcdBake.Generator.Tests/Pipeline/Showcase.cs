using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Pipeline;

/// <summary>A project that uses every attribute, and so every step of the generator.</summary>
internal static class Showcase
{
    public const string Source = """"
        namespace Rig.Inner;

        public enum Mode { Idle, Running = -2 }

        [Lcd(240, 128, Vram = 32768, CellWidth = 6, Merge = LayerMerge.Xor, Strings = "Strings")]
        [TextArea(0x0100, Columns = 40), GraphicArea(Pages = 2), CharacterRam(Offset = 15), ReservedArea(0, 0x100)]
        [Glyph("☂", """
            .###.
            #####
            ..#..
            """)]
        public partial class Display
        {
            private const int Top = 8;

            public int Twice(int value) { return 2 * value; }

            [Font("fonts/heading.bdf", Characters = @"I
        i", Ranges = "30-39")] public static partial BakedFont Heading { get; }
            [Font("fonts\\numerals.bdf")] public static partial BakedFont Big { get; }
            [Font(Scale = 2)] private static partial BakedFont Large { get; }
            [Image("ART/SUN.PNG", Width = 16, Dither = Dither.Atkinson)] public static partial BakedImage Sun { get; }
            [Image("art/rain.png", Height = 16, Invert = true)] public static partial BakedImage Rain { get; }

            [Screen]
            [Label("Boiler", Font = nameof(Heading), X = 120), Label(Key = "Title", Align = TextAlign.Right, Columns = 9)]
            [Label("""
                Two ☂
                lines
                """, Row = 14)]
            [Picture(nameof(Display.Sun), X = 220, Y = Top), Line(0, 24, 239, 24), Box(0, 26, 9, 9, Radius = 2, Fill = true)]
            public partial class MainScreen
            {
                [Field(X = 12, Y = 32, Width = 150, Font = nameof(Big), Format = "0.0")] public partial double Heat { get; set; }
                [Field(Row = 11, Key = "Mode")] public partial Mode Mode { get; private set; }
                [Field(Row = 12, Format = "yyyy MMM")] public partial DateOnly? Day { get; set; }
                [Bar(X = 100, Y = 112, Min = -1.5, Max = 1e4)] public partial float Load { get; set; }
                [Icon(nameof(Sun), nameof(Rain), X = 200, Y = 40)] public partial bool IsWet { get; set; }
            }

            [Screen]
            internal partial class Log
            {
                [Terminal(Rows = 8, Cursor = true)] public partial LcdTerminal Lines { get; }
                [Canvas(Y = 64, Height = 32)] public partial LcdCanvas Plot { get; }
                [Field(Y = 100, Font = nameof(Large))] public partial string Note { get; set; }
            }

            public void Move() { Controller.SetTextHome(Layout.TextHome); Show(Main); }
        }
        """";

    public const string Unrelated = "class Unrelated { int Answer() => 42; }";

    public static Project Create(string source = Source) => new Project(source, Unrelated)
        .WithSampleFiles("fonts/heading.bdf", "fonts/numerals.bdf", "art/sun.png", "art/rain.png")
        .WithStrings("Strings.resx", ("Title", "Title"), ("Mode_Idle", "Idle"), ("Mode_Running", "Running"))
        .WithStrings("Strings.fi.resx", ("Title", "Otsikko"), ("Mode_Idle", "Lepo"), ("Mode_Running", "Käy"));
}
