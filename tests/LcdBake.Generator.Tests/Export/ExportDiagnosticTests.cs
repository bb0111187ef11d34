using System.Globalization;
using LcdBake.Generator.Pipeline;
using LcdBake.Generator.Tests.Harness;
using LcdBake.Generator.Tests.Pipeline;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Tests.Export;

/// <summary>What the build and the editor say about C, in a project that exports.</summary>
public sealed class ExportDiagnosticTests
{
    private const string Exponent = """[Field(Format = "0.0E+0")] public partial double Tiny { get; set; }""";

    [Theory]
    [InlineData("LCD501", "Field", "Main.Tiny: ", Exponent)]
    [InlineData(
        "LCD501", "Max = 30000000", "stops at 21474836.47",
        """[MenuItem("A", Min = 0, Max = 30000000, Format = "0.00")] public partial double A { get; set; }""")]
    [InlineData(
        "LCD501", "Min = -3000000000", "stops at -2147483647",
        """[MenuItem("A", Min = -3000000000, Max = 0)] public partial long A { get; set; }""")]
    [InlineData(
        "LCD501", "Max = 5000000000", "stops at 4294967295", """[MenuItem("A", Max = 5000000000)] public partial ulong A { get; set; }""")]
    [InlineData(
        "LCD501", "Max = 3000000", "stops at 2147483.647",
        """[MenuItem("A", Max = 3000000, Format = @"d\.hh\:mm\:ss\.fff")] public partial TimeSpan A { get; set; }""")]
    [InlineData("LCD501", "MenuItem", "stops at 0", """[MenuItem("A", Format = "X")] public partial long A { get; set; }""")]
    [InlineData(
        "LCD502", "Field", "SUPPLY_LANGUAGE_DE belongs to the language de, so the member Language.De gets the name SUPPLY_LANGUAGE_DE_2",
        """[Field(Column = 8)] public partial Language Spoken { get; set; }""")]
    [InlineData(
        "LCD502", "Field(Row = 2)", "supply_main_set_max_volts_2",
        "[Field(Row = 1)] public partial int MaxVolts { get; set; } [Field(Row = 2)] public partial int Max_Volts { get; set; }")]
    [InlineData(
        "LCD502", "Field", "supply_main_set_a_float belongs to Main.AFloat",
        "[Field(Row = 1)] public partial double A { get; set; } [Field(Row = 2)] public partial int AFloat { get; set; }")]
    [InlineData("LCD504", "BufferSize = 2", "from 8 to 32767", "[Field(Row = 1, BufferSize = 2)] public partial string A { get; set; }")]
    public void What_c_cannot_do_is_reported_where_it_is_written(string id, string place, string message, string members)
    {
        using Project project = Supply(members);
        Build.AssertNone(project.Build().GeneratorDiagnostics);
        project.Properties["LcdBakeExport"] = "lcd.h";

        Diagnostic[] found = [.. project.Build().GeneratorDiagnostics];

        Assert.All(found, each => Assert.Equal(id, each.Id));
        Diagnostic diagnostic = Assert.Single(
            found, each => each.GetMessage(CultureInfo.InvariantCulture).Contains(message, StringComparison.Ordinal));
        Assert.Equal(id == "LCD504" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning, diagnostic.Severity);
        Assert.StartsWith(place, TextAt(diagnostic), StringComparison.Ordinal);

        // The tool gives the same.
        Assert.Equal(
            found.Select(each => each.ToString()),
            HostedExport.Of(project.CreateCompilation(), [project.Manifest()]).Diagnostics.Select(each => each.ToString()));
    }

    [Fact]
    public void A_font_that_an_avr_cannot_hold_is_reported_until_the_ranges_make_it_fit()
    {
        using var project = new Project("""
            [Lcd(240, 128)]
            public partial class Supply
            {
                [Font(Scale = 4, Smooth = true, Ranges = "20-52F")] public static partial BakedFont Big { get; }
                [Font(Scale = 5, Smooth = true)] public static partial BakedFont Digits { get; }
                [Font(Scale = 4, Smooth = true, Weight = 700, Ranges = "20-52F")] public static partial BakedFont ByHand { get; }
                [Screen] public partial class MeterScreen { [Field(Font = nameof(Digits))] public partial int Volts { get; set; } }
                [Screen] public partial class MainScreen { [Field(Font = nameof(Big))] public partial string Name { get; set; } }
            }
            """);
        project.Properties["LcdBakeExport"] = "lcd.h";

        Diagnostic[] found = [.. project.Build().GeneratorDiagnostics];

        Assert.Equal([("LCD503", "Lcd"), ("LCD503", "Font")], found.Select(each => (each.Id, TextAt(each).Split('(')[0])));
        Assert.Contains("ByHand", found[1].GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        project.Properties["LcdBakeExportRanges"] = "20-7E";
        Build.AssertNone(project.Build().GeneratorDiagnostics);
        project.Properties["LcdBakeExportRanges"] = "7E-20";
        Assert.Contains(project.Build().GeneratorDiagnostics, each => each.Id == "LCD504");
    }

    [Fact]
    public void A_pragma_silences_a_warning_in_the_build_and_in_the_tool()
    {
        using Project project = Supply($"\n#pragma warning disable LCD501\n{Exponent}");
        project.Properties["LcdBakeExport"] = "lcd.h";

        Build.AssertNone(project.Build().GeneratorDiagnostics.Where(each => !each.IsSuppressed));
        Build.AssertNone(HostedExport.Of(project.CreateCompilation(), [project.Manifest()]).Diagnostics);
    }

    [Fact]
    public void The_export_is_planned_again_only_when_a_declaration_changes_and_its_warning_moves_with_its_line()
    {
        Project project = Supply($"int Twice(int value) => 2 * value; {Exponent}");
        project.Properties["LcdBakeExport"] = "lcd.h";
        using var editor = new Editor(project);
        int line = Line();

        editor.Type(0, "2 * value;", "value + value;\n\n");
        Assert.Equal((IncrementalStepRunReason.Cached, line + 2), (Reason(), Line()));

        editor.Type(0, "0.0E+0", "0.0");
        Assert.Equal(IncrementalStepRunReason.Modified, Reason());
        Assert.Empty(editor.Result.Diagnostics);

        IncrementalStepRunReason Reason() => editor.Result.TrackedSteps[Steps.CheckExport].Single().Outputs.Single().Reason;

        int Line() => editor.Result.Diagnostics.Single().Location.GetLineSpan().StartLinePosition.Line;
    }

    private static string TextAt(Diagnostic diagnostic) =>
        diagnostic.Location.SourceTree!.GetText().ToString(diagnostic.Location.SourceSpan);

    private static Project Supply(string members) => new Project($$"""
        public enum Language { En, Fr, De }

        [Lcd(240, 128, Strings = "Words")]
        public partial class Supply
        {
            [Screen, Label(Key = "On", Row = 15){{(members.Contains("MenuItem", StringComparison.Ordinal) ? ", Menu(Rows = 4)" : "")}}]
            public partial class MainScreen
            {
                {{members}}
            }
        }
        """).WithStrings("Words.resx", ("On", "On")).WithStrings("Words.de.resx", ("On", "Ein"));
}
