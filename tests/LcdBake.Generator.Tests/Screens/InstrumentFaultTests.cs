using System.Globalization;
using LcdBake.Generator.Tests.Harness;
using Microsoft.CodeAnalysis;
using static LcdBake.Generator.Tests.Screens.OneScreen;

namespace LcdBake.Generator.Tests.Screens;

/// <summary>Each mistake with menus, parts, pop-ups and conditions gives one diagnostic, on the argument at fault.</summary>
public sealed class InstrumentFaultTests
{
    private const string Others = """
        [Part] public partial class BarPart { [Field(Columns = 4)] public partial int Clock { get; set; } }
        [Screen] public partial class OtherScreen;
        [Image("dot.pbm")] public static partial BakedImage Dot { get; }
        """;

    [Theory]
    [InlineData("""MenuItem("Output voltage", Max = 30)""", "int", "LCD202", "\"Output voltage\"", "17 columns, with 16 free")]
    [InlineData("""MenuItem("Offset volts", Min = -5, Max = 5, Format = "0.0")""", "double", "LCD202", "\"Offset volts\"", "\"-5.0\"")]
    [InlineData("""MenuItem("Operation")""", "Mode", "LCD202", "\"Operation\"", "Heating")]
    [InlineData("""MenuItem("Name", MaxLength = 12)""", "string", "LCD202", "\"Name\"", "17 columns")]
    [InlineData("""MenuItem("a\nb")""", "int", "LCD202", "\"a\\nb\"", "one line")]
    [InlineData("""MenuItem(Key = "Long")""", "bool", "LCD202", "Key = \"Long\"", "culture de")]
    [InlineData("""MenuItem(Key = "Lost")""", "int", "LCD204", "Key = \"Lost\"", "no key")]
    [InlineData("MenuItem", "int", "LCD206", "MenuItem", "a caption or a Key")]
    [InlineData("""MenuItem("漢")""", "int", "LCD104", "\"漢\"", "U+6F22")]
    [InlineData("""MenuItem("a", Characters = "漢")""", "string", "LCD104", "Characters = \"漢\"", "U+6F22")]
    [InlineData("""MenuItem("a", Min = 5, Max = 5)""", "int", "LCD206", "Max = 5", "above Min")]
    [InlineData("""MenuItem("a", Max = 300)""", "byte", "LCD206", "Max = 300", "0 to 255")]
    [InlineData("""MenuItem("a", Min = double.NaN)""", "double", "LCD206", "Min = double.NaN", "NaN")]
    [InlineData("""MenuItem("a", Step = 0.5)""", "int", "LCD206", "Step = 0.5", "whole number")]
    [InlineData("""MenuItem("a", Step = 0)""", "double", "LCD206", "Step = 0", "Step of 0")]
    [InlineData("""MenuItem("a", Step = 0.05, Format = "0.0")""", "double", "LCD206", "Step = 0.05", "more decimals")]
    [InlineData("""MenuItem("a", Max = 7200, Format = @"mm\:ss")""", "TimeSpan", "LCD206", "Max = 7200", "larger unit")]
    [InlineData("""MenuItem("a", Min = 3600, Format = @"mm\:ss")""", "TimeSpan", "LCD206", "Min = 3600", "larger unit")]
    [InlineData("""MenuItem("a", Max = 1)""", "bool", "LCD206", "Max = 1", "no meaning")]
    [InlineData("""MenuItem("a", MaxLength = 0)""", "string", "LCD206", "MaxLength = 0", "1 to 256")]
    [InlineData("""MenuItem("a")""", "Guid", "LCD206", "MenuItem(\"a\")", "System.Guid")]
    [InlineData("""MenuItem("a")""", "OtherScreen", "LCD301", "Value", "get-only")]
    [InlineData("""MenuItem("a", Format = "P0")""", "int", "LCD210", "Format = \"P0\"", "4,600")]
    public Task A_menu_item_is_checked(string attribute, string type, string id, string at, string says) =>
        AssertOne("[Menu]", Property(attribute, type), id, at, says);

    [Theory]
    [InlineData("[Menu]", "", "LCD206", "Menu", "no rows")]
    [InlineData("", """[MenuItem("a")] void A() { } [MenuItem("b")] void B() { }""", "LCD301", "MenuItem(\"a\")", "put [Menu]")]
    [InlineData("[Menu]", """[MenuItem("a")] int A(int x) => x;""", "LCD301", "MenuItem(\"a\")", "take nothing")]
    [InlineData("[Menu]", """[MenuItem("a")] public partial BarPart Bar { get; }""", "LCD206", "MenuItem(\"a\")", "screen or pop-up")]
    [InlineData("[Menu(RowHeight = 7)]", """[MenuItem("a")] void A() { }""", "LCD202", "RowHeight = 7", "needs 8")]
    [InlineData("[Menu]", """[MenuItem("a")] void A() { } [Field] public partial int B { get; set; }""", "LCD203", "Field", "the menu")]
    [InlineData("""[Label("Setup"), Menu]""", """[MenuItem("a")] void A() { }""", "LCD203", "Menu", "over the label \"Setup\"")]
    [InlineData("""[Label("Back", Row = 3)]""", "[List] public partial LcdList A { get; }", "LCD203", "List", "y = 24 to 31")]
    [InlineData("[Menu]", """[MenuItem("a")] public partial int A { get; set; } void OnAChanged() { }""",
        "LCD301", "OnAChanged", "OnAChanged(int value)")]
    [InlineData("[Menu]", """[MenuItem("a")] public partial int A { get; set; } void OnAChanged(string text) { }""",
        "LCD301", "OnAChanged", "OnAChanged(int value)")]
    [InlineData("""[Label("a", VisibleWhen = "A && A")]""", "[Condition] public partial bool A { get; set; }",
        "LCD204", "VisibleWhen = \"A && A\"", "not an expression")]
    [InlineData("", "[List(Height = 7)] public partial LcdList A { get; }", "LCD202", "List(Height = 7)", "one row")]
    [InlineData("", "[List] public partial LcdChart A { get; }", "LCD301", "A", "of type LcdList")]
    [InlineData("", "[Chart(Min = 3, Max = 1)] public partial LcdChart A { get; }", "LCD206", "Max = 1", "above Min")]
    [InlineData("", "[Bars(0)] public partial LcdBars A { get; }", "LCD206", "0", "at least 1")]
    [InlineData("", "[Bars(65)] public partial LcdBars A { get; }", "LCD201", "65", "needs 129 dots")]
    [InlineData("", "[Animation(nameof(Dot))] public partial bool A { get; set; }", "LCD206", "nameof(Dot)", "BakedAnimation")]
    [InlineData("", "[Animation(nameof(Dot))] public partial int A { get; set; }", "LCD206", "Animation(nameof(Dot))", "while a bool")]
    [InlineData("", "[Field(Format = \"0%\")] public partial byte A { get; set; }", "LCD210", "Format = \"0%\"", "4600%")]
    [InlineData("""[Label("a", VisibleWhen = "Lokced")]""", "[Condition] public partial bool Locked { get; set; }",
        "LCD204", "VisibleWhen = \"Lokced\"", "did you mean 'Locked'")]
    [InlineData(
        "[Line(0, 0, 1, 1, BlinkWhen = nameof(A))]", "public bool A { get; set; }", "LCD204", "BlinkWhen = nameof(A)", "[Condition]")]
    [InlineData("[Box(0, 0, 1, 1, InvertWhen = nameof(A))]", "[Field] public partial bool? A { get; set; }",
        "LCD206", "InvertWhen = nameof(A)", "bool?")]
    [InlineData(
        """[Label("a", VisibleWhen = nameof(A))]""", "[Condition] public partial int A { get; set; }", "LCD206", "Condition", "is int")]
    [InlineData("""[Label("a", VisibleWhen = nameof(A))]""", "[Condition] public bool A { get; set; }", "LCD301", "A", "be partial")]
    [InlineData("[Include(typeof(OtherScreen))]", "", "LCD204", "typeof(OtherScreen)", "no [Part]")]
    [InlineData("[Include(typeof(BarPart)), Include(part: typeof(BarPart))]", "", "LCD203", "Include(part: typeof(BarPart))", "twice")]
    [InlineData(
        "[Include(typeof(BarPart))]", "[Field(Column = 3)] public partial int A { get; set; }", "LCD203", "Field(Column = 3)", "'Clock'")]
    [InlineData("[Part]", "", "LCD301", "MainScreen", "only one of")]
    public Task A_screen_is_checked(string attributes, string members, string id, string at, string says) =>
        AssertOne(attributes, members, id, at, says);

    [Theory]
    [InlineData("[Popup(Column = 4, Columns = 13)] public partial class APopup;", "LCD201", "Columns = 13", "the panel ends at 127")]
    [InlineData("[Popup(Width = 16), Line(0, 0, 16, 0)] public partial class APopup;", "LCD201", "16", "off the pop-up")]
    [InlineData("[Popup(Columns = 2), Label(\"abc\")] public partial class APopup;", "LCD202", "\"abc\"", "with 2 free")]
    [InlineData("[Popup, Include(typeof(BarPart))] public partial class APopup;", "LCD301", "Include(typeof(BarPart))", "Only a screen")]
    [InlineData("[Popup] public partial class BarPopup;", "LCD301", "BarPopup", "taken by 'BarPart'")]
    [InlineData("[Screen] public partial class AScreen : OtherScreen;", "LCD301", "AScreen", "[Part]")]
    [InlineData("[Screen] public abstract partial class AScreen;", "LCD301", "AScreen", "[Part]")]
    [InlineData("public abstract class Common : LcdScreen; [Screen] public partial class AScreen : Common;", "LCD301", "AScreen", "[Part]")]
    public Task Another_class_is_checked(string declaration, string id, string at, string says) =>
        AssertOne(new OneScreen { Members = Others + declaration }, id, at, says);

    [Fact]
    public async Task Screens_that_derive_from_a_shared_screen_get_only_the_advice_to_use_a_part()
    {
        Diagnostic[] found = await Diagnose(new OneScreen
        {
            Members = """
                [Screen] public partial class BaseScreen { [Field] public partial int Clock { get; set; } }
                [Screen] public partial class AScreen : BaseScreen { [Field(Row = 1)] public partial int Volts { get; set; } }
                public void Use() { A.Clock = A.Volts; Show(A); }
                """,
        });

        Assert.Contains("[Part]", Assert.Single(found).GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }

    [Fact]
    public Task A_faulty_menu_still_declares_its_callbacks() => AssertOne(
        "[Menu]",
        Property("MenuItem(\"a\", Min = 2, Max = 1)", "int") + "partial void OnValueChanged(int value) { }",
        "LCD206",
        "Max = 1",
        "above Min");

    [Theory]
    [InlineData("128, 240", "240", "[Lcd(240, 128, Rotation = LcdRotation.Rotate90)]")]
    [InlineData("128, 32, Rotation = (LcdRotation)45", "Rotation = (LcdRotation)45", "Rotate270")]
    public Task A_panel_on_its_side_points_to_Rotation(string lcd, string at, string says) =>
        AssertOne(new OneScreen { Lcd = lcd }, "LCD007", at, says);

    [Fact]
    public Task Places_are_those_of_the_turned_picture() => AssertOne(
        new OneScreen("[Line(0, 127, 32, 127)]") { Lcd = "128, 32, Rotation = LcdRotation.Rotate270" }, "LCD201", "32", "0 to 31");

    [Fact]
    public Task RAM_must_suffice_for_every_popup_over_every_screen() => AssertOne(
        new OneScreen("""[Label("a")]""")
        {
            Lcd = "240, 128, Vram = 2048",
            Members = "[Popup] public partial class APopup { [Canvas] public partial LcdCanvas Plot { get; } }",
        },
        "LCD008",
        "Vram = 2048",
        "3840");

    [Fact]
    public async Task Near_misses_are_not_flagged() => Assert.Empty(await Diagnose(new OneScreen(
        "[Menu(Rows = 2), Label(\"far too long for one row\", Row = 2, Overflow = TextOverflow.Scroll)]",
        Property("MenuItem(\"Output voltage\", Min = 0, Max = 9)", "int")
            + Property("MenuItem(\"On\")", "bool", "On")
            + Property("Field(Row = 3, Format = \"0'%'\")", "int", "Load")
            + Property("Field(Row = 3, Format = \"0%\", VisibleWhen = nameof(On))", "double", "Share"))));

    [Theory]
    [InlineData("""[Menu, Label("Below the rows", Row = 1)]""", """[MenuItem("a")] void A() { }""")]
    [InlineData("""[Label("Empty", VisibleWhen = nameof(B))]""",
        "[List] public partial LcdList A { get; } [Condition] public partial bool B { get; set; }")]
    [InlineData("[Menu]", """[MenuItem("a", Max = 3600, Format = @"mm\:ss")] public partial TimeSpan A { get; set; }""")]
    [InlineData("[Menu]", """
        [MenuItem("a")] public partial int A { get; set; }
        void OnAChanged(string text) { }
        partial void OnAChanged(int number) => OnAChanged($"{number}");
        """)]
    public async Task A_sound_list_or_menu_is_not_flagged(string attributes, string members) =>
        Assert.Empty(await Diagnose(new OneScreen(attributes, members)));

    private static async Task<Diagnostic[]> Diagnose(OneScreen screen)
    {
        using Project project = screen.ToProject().WithPicture("dot.pbm", "#.#")
            .WithStrings("Texts.resx", ("Long", "Beeper")).WithStrings("Texts.de.resx", ("Long", "Signalgeber"));
        return await project.Build().DiagnosticsAsync();
    }

    private static Task AssertOne(string attributes, string members, string id, string at, string says) =>
        AssertOne(new OneScreen(attributes, members) { Members = Others, Lcd = "128, 32, Strings = \"Texts\"" }, id, at, says);

    private static async Task AssertOne(OneScreen screen, string id, string at, string says) =>
        ScreenFaultTests.AssertSingle(await Diagnose(screen), id, at, says);
}
