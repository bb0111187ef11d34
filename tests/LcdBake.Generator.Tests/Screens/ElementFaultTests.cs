using System.Globalization;
using LcdBake.Generator.Tests.Harness;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Tests.Screens;

/// <summary>Mistakes in the arguments of charts, gauges, bars, marquees and tables.</summary>
public sealed class ElementFaultTests
{
    [Theory]
    [InlineData("Chart(Series = 4)", "LCD206", "from 1 to 3")]
    [InlineData("Chart(Format = \"0\")", "LCD220", "Format has no effect without Axis = true")]
    [InlineData("Chart(Axis = true, XFormat = \"0\")", "LCD220", "without XMin or XMax")]
    [InlineData("Chart(Axis = true, Format = \"V\")", "LCD206", "does not suit double")]
    [InlineData("Chart(Axis = true, Format = \"0 漢\")", "LCD104", "U+6F22")]
    [InlineData("Chart(Axis = true, Format = \"0\", Max = 0.2)", "LCD206", "would have \"0\" at two ticks")]
    [InlineData("Chart(Axis = true, Font = \"Small\")", "LCD204", "is no [Font]")]
    [InlineData("Chart(Axis = true, LabelWidth = 20)", "LCD202", "need 24 dots")]
    [InlineData("Chart(Axis = true, Width = 30, Height = 10)", "LCD202", "needs at least 35 x 16")]
    [InlineData("Chart(Axis = true, XMin = 5)", "LCD206", "XMax must be a number above XMin")]
    [InlineData("Chart(Axis = true, Width = 60, XMax = 100000)", "LCD202", "no room for two labels")]
    [InlineData("Chart(AutoRange = true, Min = 900)", null, null)]
    [InlineData("Gauge(Ticks = 1)", "LCD206", "give 0 for none, or from 2 to")]
    [InlineData("Gauge(Ticks = 500)", "LCD206", "give 0 for none, or from 2 to")]
    [InlineData("Gauge(Angle = 400)", "LCD206", "from 30 to 360 degrees")]
    [InlineData("Gauge(Width = 8, Height = 8)", "LCD201", "a radius of 3")]
    [InlineData("Gauge(Ticks = 11, Format = \"0\")", "LCD202", "no room for 11 labels")]
    [InlineData("Gauge(Min = 100)", "LCD206", "Max must be a number above Min")]
    [InlineData("Gauge(Width = 64)] public partial int Dial { get; set; } [Field(Column = 3, Row = 2, Columns = 2)", "LCD203", "overlaps")]
    [InlineData("Gauge(Width = 64)] public partial int Dial { get; set; } [Field(Column = 3, Row = 7, Columns = 2)", null, null)]
    [InlineData("Bar(Origin = -1)", "LCD206", "Origin of -1 must lie within")]
    [InlineData("Field(Overflow = TextOverflow.Scroll, ScrollSpeed = 0)", "LCD206", "from 1 to 500 dots a second")]
    [InlineData("Field(Overflow = TextOverflow.Scroll, ScrollPause = double.NaN)", "LCD206", "from 0 to 60 seconds")]
    [InlineData("Field(ScrollPause = 2)", "LCD220", "ScrollPause has no effect without Overflow")]
    [InlineData("Field(Padding = -1)", "LCD201", "cannot be negative")]
    [InlineData("Field(Padding = 2, Height = 8)", "LCD202", "with its padding needs 12")]
    [InlineData("List(TabStops = [60])", "LCD201", "needs a multiple of 8, such as 56")]
    [InlineData("List(TabStops = [64, 32])", "LCD201", "Column 2 of 'Value' starts at 64 and ends at 24")]
    [InlineData("List(TabStops = [128])", "LCD201", "leaves no room for text")]
    [InlineData("List(ColumnAlign = [TextAlign.Left, TextAlign.Right])", "LCD206", "each of its TabStops starts another")]
    [InlineData("List(TabStops = [32], Title = \"Name\\tSize\")", "LCD202", "no room for \"Name\"")]
    [InlineData("List(Pictures = [\"Disc\"])", "LCD204", "is no [Image]")]
    [InlineData("List(ScrollSpeed = 9)", "LCD220", "ScrollSpeed has no effect")]
    [InlineData("List(TabStops = null, ColumnAlign = null, Pictures = null)", null, null)]
    public void A_mistake_is_reported_once(string attribute, string? id, string? message)
    {
        string property = attribute[..4] switch
        {
            "Char" => "LcdChart Value { get; }",
            "List" => "LcdList Value { get; }",
            _ => "int Value { get; set; }",
        };
        using var project = new Project($$"""
            [Lcd(128, 64)] public partial class Display
            {
                [Screen] public partial class MainScreen { [{{attribute}}] public partial {{property}} }
            }
            """);

        Build build = project.Build();
        Diagnostic[] found = [.. build.GeneratorDiagnostics];

        Assert.Equal(id is null ? [] : [id], found.Select(each => each.Id));
        Assert.All(found, each => Assert.Contains(message!, each.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal));
        Assert.Equal(id is null or "LCD220", build.GeneratedCode.Contains("Services.Elements.", StringComparison.Ordinal));
    }
}
