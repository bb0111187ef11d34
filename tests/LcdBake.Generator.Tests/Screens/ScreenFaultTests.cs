using System.Globalization;
using LcdBake.Generator.Tests.Harness;
using Microsoft.CodeAnalysis;
using static LcdBake.Generator.Tests.Screens.OneScreen;

namespace LcdBake.Generator.Tests.Screens;

/// <summary>Each mistake on a panel of 128 x 32 gives one error, on the argument at fault, and its near miss gives none.</summary>
public sealed class ScreenFaultTests
{
    [Theory]
    [InlineData("""Label("a", Column = 16)""", "LCD201", "Column = 16", "goes from 0 to 15")]
    [InlineData("""Label("a", Y = -8)""", "LCD201", "Y = -8", "off the panel")]
    [InlineData("""Label("a", X = 11)""", "LCD201", "X = 11", "multiple of 8, such as 8")]
    [InlineData("""Label("a", X = 8, Column = 1)""", "LCD201", "Column = 1", "keep one")]
    [InlineData("""Label("a", Width = 0)""", "LCD201", "Width = 0", "at least 1")]
    [InlineData("""Label("a", Column = int.MaxValue)""", "LCD201", "Column = int.MaxValue", "off the panel")]
    [InlineData("""Label("a", Y = 17, Font = nameof(Big))""", "LCD201", "Y = 17", "start it at y = 16")]
    [InlineData("""Label("a", Row = 3, Font = nameof(Big))""", "LCD201", "Row = 3", "start it at Row = 2")]
    [InlineData("""Label("a", X = 120, Width = 20)""", "LCD201", "Width = 20", "start it at x = 104")]
    [InlineData("Line(0, 0, 128, 0)", "LCD201", "128", "0 to 127")]
    [InlineData("Box(1, 0, 128, 32)", "LCD201", "128", "the panel ends at 127")]
    [InlineData("Box(0, 0, 9, 9, Radius = -1)", "LCD201", "Radius = -1", "negative")]
    [InlineData("""Picture("Dot", X = 126)""", "LCD201", "X = 126", "x = 125 or less")]
    [InlineData("""Picture("Dot", Width = 2)""", "LCD201", "Width = 2", "needs 3 x 1")]
    [InlineData("""Label("seventeen letters")""", "LCD202", "\"seventeen letters\"", "17 columns, with 16 free")]
    [InlineData("""Label("a b c", Columns = 2, Rows = 2)""", "LCD202", "\"a b c\"", "wraps to 3 lines")]
    [InlineData("""Label("a overlong", Columns = 5, Rows = 3)""", "LCD202", "\"a overlong\"", "overlong")]
    [InlineData("""Label("a\nb", Row = 3)""", "LCD202", "\"a\\nb\"", "2 lines")]
    [InlineData("""Label("a", Rows = 1, Font = nameof(Big))""", "LCD202", "Rows = 1", "needs 16")]
    [InlineData("""Label("a", Font = "Bog")""", "LCD204", "Font = \"Bog\"", "the project has Big")]
    [InlineData("Picture(nameof(Big))", "LCD204", "nameof(Big)", "no [Image]")]
    [InlineData("""Label(Key = "Title")""", "LCD204", "Key = \"Title\"", "Strings")]
    [InlineData("""Label("a", Blink = true), Line(0, 7, 20, 7)""", "LCD205", "Blink = true", "column 0, row 0")]
    [InlineData("Label", "LCD206", "Label", "a text or a Key")]
    [InlineData("""Label("a漢")""", "LCD104", "\"a漢\"", "U+6F22")]
    [InlineData("""Label("שלום")""", "LCD208", "\"שלום\"", "right to left")]
    [InlineData("""Label("हिन्दी")""", "LCD208", "\"हिन्दी\"", "shaping")]
    public Task A_fixed_element_is_checked(string element, string id, string at, string says) =>
        AssertOne(new($"[{element}]"), id, at, says);

    [Theory]
    [InlineData("Field(Columns = 6)", "Mode", "LCD202", "Field(Columns = 6)", "Heating")]
    [InlineData("""Field(Columns = 4, Format = "0.000")""", "double", "LCD202", "Format = \"0.000\"", "0.000")]
    [InlineData("""Field(Columns = 8, Format = "MMMM")""", "DateTime", "LCD202", "Format = \"MMMM\"", "September")]
    [InlineData("""Field(Format = "D2")""", "double", "LCD206", "Format = \"D2\"", "does not suit double")]
    [InlineData("""Field(Format = "{0:0.0}")""", "double", "LCD206", "Format = \"{0:0.0}\"", "no braces")]
    [InlineData("""Field(Format = "HH:mm")""", "int", "LCD206", "Format = \"HH:mm\"", "no 0 or #")]
    [InlineData("""Field(Format = "hh:mm")""", "TimeSpan", "LCD206", "Format = \"hh:mm\"", "backslash")]
    [InlineData("""Field(Format = "HH:mm")""", "DateOnly", "LCD206", "Format = \"HH:mm\"", "no time of day")]
    [InlineData("""Field(Format = "Yes")""", "bool", "LCD206", "Format = \"Yes\"", "On;Off")]
    [InlineData("""Field(Format = "0")""", "string", "LCD206", "Format = \"0\"", "remove it")]
    [InlineData("""Field(Format = "0℥")""", "int", "LCD104", "Format = \"0℥\"", "U+2125")]
    [InlineData("Field", "Uri", "LCD206", "Field", "Uri")]
    [InlineData("Bar", "string", "LCD206", "Bar", "shows a number")]
    [InlineData("Bar(Min = 5, Max = 5)", "int", "LCD206", "Max = 5", "above Min")]
    [InlineData("""Icon("Dot", "Dot")""", "Mode", "LCD206", "Icon(\"Dot\", \"Dot\")", "3 values (Off, Heating, Cool) and 2 pictures")]
    [InlineData("""Icon("Dot")""", "double", "LCD206", "Icon(\"Dot\")", "bool, enum or int")]
    public Task A_live_element_is_checked(string element, string type, string id, string at, string says) =>
        AssertOne(new(Live: Property(element, type)), id, at, says);

    [Fact]
    public async Task Live_elements_may_touch_but_not_overlap()
    {
        string first = Property("Bar(Width = 20, Height = 5)", "int", "First");

        Assert.Empty(await Diagnose(new(Live: first + Property("Bar(X = 20, Width = 5, Height = 5)", "int"))));
        Diagnostic overlap = await AssertOne(
            new(Live: first + Property("Bar(X = 19, Width = 5, Height = 5)", "int")), "LCD203", "Bar(X = 19, Width = 5, Height = 5)",
            "x = 19 to 19");
        Assert.Single(overlap.AdditionalLocations);
    }

    [Fact]
    public Task A_field_that_its_neighbour_leaves_no_room_says_so() => AssertOne(
        new("""[Label("V", Column = 2)]""", Property("""Field(Format = "0.0")""", "double")),
        "LCD202",
        "Format = \"0.0\"",
        "stops before x = 16 for the next element");

    [Fact]
    public Task The_chip_has_one_cursor() => AssertOne(
        new(Live: """
            [Terminal(Rows = 2, Cursor = true)] public partial LcdTerminal Upper { get; }
            [Terminal(Row = 2, Cursor = !false)] public partial LcdTerminal Lower { get; }
            """),
        "LCD205",
        "Cursor = !false",
        "one cursor");

    [Fact]
    public Task A_screen_with_more_different_cells_than_codes_cannot_blink() => AssertOne(
        new("""[Label("a", Blink = true)]""", "[Canvas(Row = 1)] public partial LcdCanvas Plot { get; }") { Lcd = "240, 128" },
        "LCD205",
        "Blink = true",
        "451 different cells");

    [Fact]
    public Task Too_many_cells_for_attribute_mode_blame_the_merge() => AssertOne(
        new(Live: "[Terminal] public partial LcdTerminal Log { get; }") { Lcd = "240, 128, Merge = LayerMerge.Attribute" },
        "LCD205",
        "MainScreen",
        "leave Merge out");

    [Fact]
    public Task Missing_translations_are_named_with_their_extension() => AssertOne(
        new("""[Label(Key = "Title")]""") { Lcd = "128, 32, Strings = \"Texts\"" }, "LCD101", "Strings = \"Texts\"", "Texts.resx");

    [Fact]
    public Task Content_that_needs_more_RAM_than_there_is_says_how_much() => AssertOne(
        new(Live: "[Canvas] public partial LcdCanvas Plot { get; }") { Lcd = "240, 128, Vram = 2048" }, "LCD008", "Vram = 2048", "3840");

    [Fact]
    public async Task Near_misses_are_not_flagged() => Assert.Empty(await Diagnose(new(
        """
        [Label("sixteen letters!"), Label("a", Column = 15, Row = 3), Label("a", X = 111, Y = 16, Font = nameof(Big))]
        [Line(0, 31, 127, 31), Box(0, 0, 128, 32), Picture("Dot", X = 125, Y = 31)]
        """,
        Property("Field(Row = 1, Columns = 7)", "Mode")
            + Property("""Field(Row = 2, Columns = 5, Format = "0.000")""", "double", "Volts"))));

    private static async Task<Diagnostic[]> Diagnose(OneScreen screen)
    {
        using Project project =
            (screen with { Members = """[Image("dot.pbm")] public static partial BakedImage Dot { get; }""" }).ToProject();
        return await project.WithPicture("dot.pbm", "#.#").Build().DiagnosticsAsync();
    }

    private static async Task<Diagnostic> AssertOne(OneScreen screen, string id, string at, string says) =>
        AssertSingle(await Diagnose(screen), id, at, says);

    internal static Diagnostic AssertSingle(Diagnostic[] all, string id, string at, string says)
    {
        Diagnostic found = Assert.Single(all);
        Assert.Equal((id, at), (found.Id, found.Location.SourceTree!.GetText().ToString(found.Location.SourceSpan)));
        Assert.Contains(says, found.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        return found;
    }
}
