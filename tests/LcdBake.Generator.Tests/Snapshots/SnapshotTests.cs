using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using LcdBake.Generator.Tests.Harness;
using LcdBake.Generator.Tests.Shapes;

namespace LcdBake.Generator.Tests.Snapshots;

/// <summary>The generated code, to be read. To accept a change, rename each .received.cs file to .verified.cs.</summary>
public sealed partial class SnapshotTests
{
    private const string Tank = """
        [Lcd(128, 64)]
        public partial class Tank
        {
            [Font("fonts/heading.bdf")] public static partial BakedFont Heading { get; }
            [Image("art/drop.png")] public static partial BakedImage Drop { get; }

            [Screen]
            [Label("Water", X = 20, Font = nameof(Heading))]
            [Picture(nameof(Drop))]
            public partial class HomeScreen
            {
                [Field(Row = 3, Columns = 8, Format = "0.0 l")]
                public partial double Volume { get; set; }
            }
        }
        """;

    private const string Meter = """
        namespace Bench;

        [Lcd(240, 64, Merge = LayerMerge.Xor), GraphicArea(0x0000), TextArea(0x0780), CharacterRam(Offset = 3)]
        [ReservedArea(0x1000, 0x100)]
        [Glyph("€", "..### .#... ####. .#... ####. .#... ..###")]
        public partial class Meter;
        """;

    private const string Mixer = """
        public enum Speed { Slow, Fast }

        [Lcd(160, 128, CellWidth = 6, Scan = LcdScan.Dual, Strings = "Strings")]
        public partial class Mixer
        {
            [Image("art/drop.png")] private static partial BakedImage Drop { get; }

            [Screen, Label(Key = "Title", Columns = 26, Align = TextAlign.Center, Invert = true), Line(0, 9, 159, 9), Box(0, 40, 160, 12)]
            public partial class HomeScreen
            {
                [Field(Row = 2, Key = "Speed")] public partial Speed Speed { get; set; }
                [Field(Row = 3)] public partial string Recipe { get; private set; }
                [Bar(X = 2, Y = 42, Width = 156, Max = 2.5)] public partial float? Load { get; set; }
                [Icon(nameof(Drop), Y = 56)] public partial bool IsWet { get; set; }
                [Canvas(Y = 80, Height = 16)] public partial LcdCanvas Plot { get; }
                [Terminal(Row = 12)] public partial LcdTerminal Log { get; }
            }
        }
        """;

    [Fact]
    public Task A_screen_with_a_font_and_a_picture() => VerifyAsync(nameof(Tank), Tank);

    [Fact]
    public Task A_map_without_screens() => VerifyAsync(nameof(Meter), Meter);

    [Fact]
    public Task Every_other_element() => VerifyAsync(nameof(Mixer), Mixer);

    [Fact]
    public void The_manual_quotes_the_snapshots()
    {
        string page = File.ReadAllText(Repository.File("docs/internals.md")).ReplaceLineEndings("\n");
        string[] files = Directory.GetFiles(Repository.File("tests/LcdBake.Generator.Tests/Snapshots"), "Tank*.verified.cs");
        string snapshots = Unindented(string.Concat(files.Select(File.ReadAllText)));

        MatchCollection excerpts = Excerpt().Matches(page);

        Assert.Contains(Tank, page, StringComparison.Ordinal);
        Assert.NotEmpty(excerpts);
        Assert.All(excerpts, excerpt => Assert.Contains(Unindented(excerpt.Groups[1].Value), snapshots, StringComparison.Ordinal));
        Assert.All(files, file => Assert.Contains(file.Split('#')[^1].Replace(".verified", ""), page, StringComparison.Ordinal));

        static string Unindented(string code) => string.Join('\n', code.Split('\n').Select(line => line.Trim()));
    }

    [ModuleInitializer]
    internal static void Initialize()
    {
        VerifySourceGenerators.Initialize();
        DiffEngine.DiffRunner.Disabled = true;
    }

    private static async Task VerifyAsync(string name, string source)
    {
        using Project project = Strict.Project(source)
            .WithSampleFiles("fonts/heading.bdf", "art/drop.png")
            .WithStrings("Strings.resx", ("Title", "Mixer"), ("Speed_Slow", "Slow"), ("Speed_Fast", "Fast"))
            .WithStrings("Strings.de.resx", ("Title", "Rührwerk"), ("Speed_Slow", "Langsam"), ("Speed_Fast", "Schnell"));

        await Verify((await Strict.BuildAsync(project)).Driver).UseFileName(name)
            .ScrubLinesWithReplace(line =>
                line.Contains("LcdBakeRestart", StringComparison.Ordinal) ? line[..line.IndexOf('"')] + "…" : line);
    }

    [GeneratedRegex(@"^```cs\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Excerpt();
}
