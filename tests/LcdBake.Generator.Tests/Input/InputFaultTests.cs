using LcdBake.Generator.Tests.Harness;
using LcdBake.Generator.Tests.Screens;

namespace LcdBake.Generator.Tests.Input;

public sealed class InputFaultTests
{
    private const string Go = """[Button("a", Shortcut = LcdKey.F1)] void A() { }""";

    [Theory]
    [InlineData("VisibleWhen = \"!Lockd\"", "int", "LCD204", "did you mean 'Locked'?")]
    [InlineData("EnabledWhen = \"Mode == Heatin\"", "int", "LCD204", "did you mean 'Heating'?")]
    [InlineData("EnabledWhen = \"Node != Off\"", "int", "LCD204", "no live enum")]
    [InlineData("VisibleWhen = \"\"", "int", "LCD204", "Name, !Name, Name == Member")]
    [InlineData("VisibleWhen = \"Mode\"", "int", "LCD206", "\"Mode == Off\"")]
    [InlineData("VisibleWhen = \"Locked == true\"", "int", "LCD206", "\"!Locked\"")]
    [InlineData("Default = 256", "byte", "LCD211", "a whole number from 0 to 255")]
    [InlineData("Default = 1.5", "int", "LCD211", "a whole number")]
    [InlineData("Default = double.NaN", "double", "LCD211", "a number from")]
    [InlineData("Default = new[] { 1 }", "int", "LCD211", "Default of an array")]
    [InlineData("Default = 1", "bool", "LCD211", "true or false")]
    [InlineData("Default = DayOfWeek.Monday", "Mode", "LCD211", "a member of Display.Mode")]
    [InlineData("Default = (Mode)3", "Mode", "LCD211", "a member of")]
    [InlineData("Default = (Alarms)4", "Alarms", "LCD211", "a member of")]
    [InlineData("Default = \"123456789\"", "string", "LCD211", "at most 8 letters")]
    [InlineData("Default = \"25:00\"", "TimeOnly", "LCD211", "such as \"18:42\"")]
    [InlineData("Default = -1", "TimeSpan", "LCD211", "from 0 to")]
    [InlineData("Default = \"你\"", "string", "LCD104", "U+4F60")]
    public async Task An_argument_of_a_row_is_checked(string argument, string type, string id, string says) => await AssertOne(
        new OneScreen("[Menu]", $$"""
            [Condition] public partial bool Locked { get; set; }
            [Condition] public partial Mode Mode { get; set; }
            [MenuItem("a", {{argument}})] public partial {{type}} Value { get; set; }
            """),
        id, argument, says);

    [Theory]
    [InlineData("", "[Field(Min = 1)] public partial int P { get; set; }", "LCD206", "Min = 1", "add Editable = true")]
    [InlineData("", "[Field(Columns = 3, Editable = true, Max = 1000)] public partial int P { get; set; }",
        "LCD202", null, "edit \"1000\"")]
    [InlineData("", "[Field(Format = \"0.0\", Default = 0.25)] public partial double P { get; set; }",
        "LCD211", "Default = 0.25", "decimals")]
    [InlineData("", "[Button(\"a\")] public partial int P { get; }", "LCD206", null, "A button runs a method")]
    [InlineData("", "[Button] void A() { }", "LCD206", null, "needs a caption or a Key")]
    [InlineData("", "[Button(\"Start\", Columns = 4)] void A() { }", "LCD202", "\"Start\"", "40 x 8 dots")]
    [InlineData("", "[Button(\"a\")] int A() => 0;", "LCD301", null, "[Button] method 'A'")]
    [InlineData("", Go + "[Button(\"b\", Row = 1, Shortcut = LcdKey.F1)] void B() { }", "LCD212", "Shortcut = LcdKey.F1", "'B' and 'A'")]
    [InlineData("[Menu]", "[MenuItem(\"a\", Saved = true)] void A() { }", "LCD206", "Saved = true", "no meaning")]
    [InlineData("[Menu]", "[MenuItem(\"a\")] public partial LcdList P { get; }", "LCD206", null, "make it an LcdChoice")]
    [InlineData("", "[Field] public partial LcdChart P { get; }", "LCD206", null, "A field shows")]
    [InlineData("[Menu]", "[MenuItem(\"a\")] public partial int P { get; }", "LCD301", "P", "ReadOnly = true")]
    [InlineData("[Menu]", "[MenuItem(\"a\")] public partial LcdChoice P { get; set; }", "LCD301", "P", "be get-only")]
    [InlineData("[Menu]", "[MenuItem(\"a\")] public partial Sub P { get; } [Screen] public partial class Sub;",
        "LCD301", "Sub", "nested directly")]
    [InlineData("", "[Button(\"a\")] public partial Sub P { get; } [Popup] public partial class Sub;", "LCD301", "Sub", "nested directly")]
    [InlineData("[Include(typeof(Sub))]", "[Part] public partial class Sub;", "LCD301", "Sub", "nested directly")]
    [InlineData("", "[List(Title = \"A title that is too long\")] public partial LcdList P { get; }",
        "LCD202", "Title = \"A title that is too long\"", "shorten")]
    [InlineData("", "[List(Title = \"a\", Rows = 2)] public partial LcdList P { get; }", "LCD202", null, "its title and one row")]
    [InlineData("[Label(\"a\")]", "[List(Title = \"a\")] public partial LcdList P { get; }", "LCD203", null, "over the label")]
    public async Task A_member_gets_one_error(string attributes, string members, string id, string? at, string says) =>
        await AssertOne(new OneScreen(attributes, members), id, at ?? members[1..members.IndexOf(']', StringComparison.Ordinal)], says);

    /// <summary>These two words are known to have the same CRC-32.</summary>
    [Fact]
    public async Task Names_with_the_same_hash_cannot_be_saved() => await AssertOne(
        new OneScreen("", "[Field(Saved = true)] public partial Twins P { get; set; }")
        { Members = "public enum Twins { plumless, buckeroo }" },
        "LCD214", "Saved = true", "plumless and buckeroo");

    [Theory]
    [InlineData("", "public int Display => 7; public int Read() => Display;")]
    [InlineData("public static int Display => 7;", "public int Read() => Display;")]
    [InlineData("public static class Display { public const int Seven = 7; }", "public int Read() => Display.Seven;")]
    [InlineData("public static class Display; public int Seven => 7;", "public int Read() => Display.Seven;")]
    [InlineData("public int Seven => 7;", "public int Read() => Display.Seven;")]
    public void The_name_Display_keeps_any_meaning_that_it_had(string outside, string inside)
    {
        using var project = new Project(
            $"[Lcd(64, 8)] public partial class Meter {{ {outside} [Screen] public partial class MainScreen {{ {inside} }} }}");

        Assert.Equal(7, (int)project.Build().Connect("Meter").Lcd.Main.Read());
    }

    private static async Task AssertOne(OneScreen screen, string id, string at, string says)
    {
        using Project project = screen.ToProject();
        ScreenFaultTests.AssertSingle(await project.Build().DiagnosticsAsync(), id, at, says);
    }
}
