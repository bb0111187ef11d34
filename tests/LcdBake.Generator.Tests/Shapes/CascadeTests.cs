using LcdBake.Generator.Tests.Harness;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Tests.Shapes;

/// <summary>One mistake in a display whose every member is used elsewhere.</summary>
public sealed class CascadeTests
{
    private const string Declaration = """
        [Lcd(80, 32, Strings = "Strings"), TextArea(0), GraphicArea(0x100), CharacterRam(Offset = 3), Glyph("☂", "###")]
        public partial class Display
        {
            [Font("fonts/heading.bdf")] public static partial BakedFont Big { get; }
            [Image("dot.pbm")] public static partial BakedImage Dot { get; }

            [Screen, Label("☂"), Label(Key = "Hi", Column = 2), Picture(nameof(Dot), X = 70)]
            public partial class MainScreen
            {
                [Field(Row = 1, Columns = 4, Font = nameof(Big), Format = "0")] public partial int Level { get; set; }
                [Bar(Row = 1, Column = 5, Max = 9)] public partial double Load { get; set; }
                [Icon(nameof(Dot), Row = 3, Column = 9)] public partial bool On { get; set; }
            }
        }
        """;

    private const string Uses = """
        static class Uses
        {
            const ushort Characters = Display.Layout.OffsetRegister * 0x800;

            static int Run(LcdBus bus, int address)
            {
                Display lcd = new Display(bus) { Culture = System.Globalization.CultureInfo.InvariantCulture };
                lcd.Initialize();
                lcd.Show(lcd.Main);
                lcd.Main.Load = lcd.Main.Level + Display.Big.Ascent + Display.Dot.Width + lcd.Repair() + lcd.Shown!.GetHashCode();
                lcd.Flush();
                lcd.Refresh();
                lcd.Controller.Send(Display.InitSequence);
                var chip = new T6963C(bus, Display.Panel);
                chip.SetTextHome(Display.Layout.TextHome);
                chip.SetGraphicHome(Display.Layout.GraphicHome);
                chip.SetOffsetRegister(Display.Layout.OffsetRegister);
                return address switch
                {
                    Display.Layout.TextHome => Characters / Display.Layout.TextColumns,
                    Display.Layout.GraphicHome => (byte)Display.Layout.GraphicColumns,
                    _ => 0,
                };
            }
        }
        """;

    private const string Shows = "class Uses { void Run(LcdBus bus) => new Display(bus).Show(new Display(bus).Main); }";

    [Fact]
    public async Task Without_a_mistake_there_is_no_error()
    {
        using Project project = Create(Declaration, Uses);

        Build.AssertNone(await project.Build().InEditorAsync());
    }

    [Theory]
    [InlineData("LCD001", "GraphicArea(0x100)", "GraphicArea(«0x10»)")]
    [InlineData("LCD002", "GraphicArea(0x100)", "GraphicArea(«0x1FF0»)")]
    [InlineData("LCD003", "Offset = 3", "«Offset = 32»")]
    [InlineData("LCD004", "Offset = 3", "«Address = 0x1801»")]
    [InlineData("LCD005", "TextArea(0)", "TextArea(0, «Columns = 2»)")]
    [InlineData("LCD007", "80, 32,", "80, 32, «CellWidth = 9»,")]
    [InlineData("LCD007", "80, 32,", "80, 32, «Rom = (CharacterRom)7»,")]
    [InlineData("LCD007", "80, 32,", "80, 32, «Merge = (LayerMerge)7»,")]
    [InlineData("LCD101", "\"fonts/heading.bdf\"", "«\"lost.bdf\"»")]
    [InlineData("LCD101", "\"dot.pbm\"", "«null!»")]
    [InlineData("LCD101", "Strings = \"Strings\"", "«Strings = \"Lost\"»")]
    [InlineData("LCD102", "\"dot.pbm\"", "«\"Strings.resx\"»")]
    [InlineData("LCD104", "Label(\"☂\")", "Label(«\"☃\"»)")]
    [InlineData("LCD105", "\"###\"", "«\"#?#\"»")]
    [InlineData("LCD105", "\"dot.pbm\"", "\"dot.pbm\", «Dither = (Dither)9»")]
    [InlineData("LCD201", "X = 70", "«X = 80»")]
    [InlineData("LCD202", "Label(\"☂\")", "Label(«\"Far too long\"»)")]
    [InlineData("LCD203", "Bar(Row = 1, Column = 5, Max = 9)", "«Bar(Row = 1, Column = 3, Max = 9)»")]
    [InlineData("LCD204", "Font = nameof(Big)", "«Font = nameof(Dot)»")]
    [InlineData("LCD204", "Key = \"Hi\"", "«Key = \"Ho\"»")]
    [InlineData("LCD206", "Format = \"0\"", "«Format = \"Q\"»")]
    [InlineData("LCD206", "Max = 9", "Min = double.NaN, «Max = 9»")]
    [InlineData("LCD206", "Max = 9", "«Max = double.PositiveInfinity»")]
    [InlineData("LCD301", "class Display", "class «Display» : Uri")]
    [InlineData("LCD301", "class Display", "class «Display»(LcdBus bus)", "CS9113")]
    [InlineData("LCD301", "class Display", "class «Display»(int unit)", "CS9113")]
    [InlineData("LCD301", "class Display", "record «Display»")]
    [InlineData("LCD301", "class Display\n{", "class «Display»\n{ public Display(LcdBus bus) { }")]
    [InlineData("LCD301", "class Display\n{", "class Display\n{ public new void «Flush»() { }")]
    [InlineData("LCD301", "class MainScreen", "class «MainScreen» : Exception")]
    [InlineData("LCD301", "partial class MainScreen", "abstract partial class «MainScreen»")]
    [InlineData("LCD301", "class MainScreen\n    {", "class «MainScreen»\n    { public required int Unit;")]
    [InlineData("LCD301", "partial int Level", "int «Level»")]
    [InlineData("LCD301", "Level { get; set; }", "«Level» { get; init; }")]
    [InlineData("LCD301", "partial BakedFont Big { get; }", "BakedFont «Big» => null!;")]
    [InlineData("LCD301", "Dot { get; }", "«Dot» { get; set; }")]
    [InlineData("LCD301", "Label(\"☂\")", "«Label(\"☂\", Column = Layout.TextColumns)»")]
    [InlineData("LCD301", "Image(\"dot.pbm\")", "«Image(\"dot.pbm\", Width = Layout.TextColumns)»")]
    [InlineData("CS0103", "\"###\"", "«Umbrella»")]
    [InlineData("CS0103", "Font(\"fonts/heading.bdf\")", "Font(«Path»)")]
    [InlineData("CS0029", "Column = 5", "Column = «\"5\"»")]
    [InlineData("CS0246", "Column = 5", "«Colum» = 5")]
    public async Task A_mistake_is_one_error_in_the_editor_and_in_the_build(string id, string right, string wrong, string? own = null)
    {
        using Project project = Create(Spoil(Declaration, right, wrong), Uses);
        Build build = project.Build();

        Assert.Equal([$"{id} {Marked(wrong)}"], Describe((await build.InEditorAsync()).Where(each => each.Id != own)));
        Assert.Equal([$"{id} {Marked(wrong)}"], Describe((await build.DiagnosticsAsync()).Where(each => each.Id != own)));
    }

    [Theory]
    [InlineData("[Label(Made.Version)]", "", "Label(Made.Version)")]
    [InlineData("", "[Field] partial Made.Mode? Mode { get; set; }", "Field")]
    public async Task A_name_from_another_generator_is_an_error_and_not_a_display_that_throws(string label, string member, string blamed)
    {
        using Project project = Create(Strict.OnScreen(label, member));
        Build alone = project.Build();
        SyntaxTree other = project.Parse("static class Made { public const string Version = \"1\"; public enum Mode { On } }", 1);

        var together = new Build(alone.Driver, alone.Output.AddSyntaxTrees(other));

        Assert.Equal(["LCD301 " + blamed], Describe(await together.InEditorAsync()));
    }

    [Fact]
    public async Task A_display_that_derives_from_another_is_one_error()
    {
        using Project project = Create(
            Spoil(Declaration, "class Display", "class Display : Base"), Uses, Strict.Lcd + "public partial class Base;");

        Assert.Equal(["LCD301 Display"], Describe(await project.Build().InEditorAsync()));
    }

    [Theory]
    [InlineData("file partial class Display")]
    [InlineData("static partial class Display")]
    public async Task A_class_that_nothing_can_complete_is_reported_even_beside_errors_in_declarations(string header)
    {
        using Project project = Create(
            $"{Strict.Lcd}{header}; file class Uses {{ Display? _lcd; const int Home = Display.Layout.TextHome; }}");
        Build build = project.Build();

        Assert.Single(await build.DiagnosticsAsync(), diagnostic => diagnostic.Id == "LCD301");
        Assert.Single(await build.InEditorAsync(), diagnostic => diagnostic.Id == "LCD301");
    }

    /// <summary>C# has no way to add members to such a class without an error of its own.</summary>
    [Theory]
    [InlineData("Display", Declaration, Uses)]
    [InlineData("MainScreen", Declaration, Uses)]
    [InlineData("Display", Strict.Lcd + "partial class Display { [Screen] public partial class MainScreen; }", Shows)]
    [InlineData("Display", Strict.Lcd + "partial class Display { public const int A = Layout.TextHome, B = Layout.GraphicHome; }", "")]
    [InlineData("Rig", "partial class Rig { " + Strict.Lcd + "partial class Display { void Start() => Initialize(); } }", "")]
    public async Task A_class_that_lacks_partial_has_errors_only_on_its_name(string name, string source, string uses)
    {
        using Project project = Create(Spoil(source, "partial class " + name, "class " + name), uses);
        Build build = project.Build();

        Assert.Equal([$"LCD301 {name}", $"CS0260 {name}"], Describe(await build.InEditorAsync()));
        Assert.Equal([$"LCD301 {name}", $"CS0260 {name}"], Describe(await build.DiagnosticsAsync()));
    }

    [Fact]
    public async Task A_screen_that_lacks_partial_can_still_be_shown()
    {
        using Project project = Create(Strict.Lcd + "partial class Display { [Screen] public class MainScreen; }", Shows);

        Assert.Equal(["LCD301 MainScreen"], Describe(await project.Build().InEditorAsync()));
    }

    private static Project Create(params string[] sources) =>
        new Project(sources).WithSampleFiles("fonts/heading.bdf").WithPicture("dot.pbm", "#").WithStrings("Strings.resx", ("Hi", "Hi"));

    private static string Spoil(string source, string right, string wrong)
    {
        Assert.Equal(2, source.Split(right).Length);
        return source.Replace(right, string.Concat(wrong.Split('«', '»')), StringComparison.Ordinal);
    }

    private static string Marked(string wrong) => wrong.Split('«', '»')[1];

    private static string[] Describe(IEnumerable<Diagnostic> diagnostics) =>
        [.. diagnostics.Select(each => $"{each.Id} {each.Location.SourceTree?.GetText().ToString(each.Location.SourceSpan)}")];
}
