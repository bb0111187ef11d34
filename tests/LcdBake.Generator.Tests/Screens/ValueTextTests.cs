using System.Globalization;
using System.Numerics;
using LcdBake.Generator.Tests.Harness;
using static LcdBake.Generator.Tests.Screens.OneScreen;

namespace LcdBake.Generator.Tests.Screens;

/// <summary>Values at the edges of what a field can show.</summary>
public sealed class ValueTextTests
{
    [Fact]
    public void A_value_that_rounds_to_zero_has_no_sign()
    {
        (string Type, string? Format, object Value, string Expected)[] cases =
        [
            ("double", "0.0", -0.04, "0.0"), ("double", "0.0", -0.05001, "-0.1"), ("double", null, -0.0, "0"),
            ("double", null, -1e-9, "-1E-09"),
            ("double?", "F1", -0.04, "0.0"), ("float", "N0", -0.4f, "0"), ("Half", "0", (Half)(-0.25), "0"),
            ("decimal", "0.0", -0.04m, "0.0"),
            ("decimal", "F1", -0.04m, "0.0"), ("double", "P0", -0.004, "0 %"), ("double", "+0.0;-0.0", -0.04, "+0.0"),
            ("double", "+0.0;-0.00", -0.04, "-0.04"), ("int", "0,'k'", -400, "0k"), ("double", "0.0", double.NaN, "NaN"),
            ("double", "0.0E0", -0.0, "0.0E0"),
        ];
        IEnumerable<string> fields = cases.Select((each, row) =>
            Property($"Field(Row = {row}, Format = {(each.Format is null ? "null" : $"\"{each.Format}\"")})", each.Type, $"V{row}"));
        TestDisplay test = new OneScreen(Live: string.Concat(fields)) { Lcd = "128, 128" }.Show();
        foreach ((int row, object value) in cases.Select(each => each.Value).Index())
        {
            test.Screen("Main").GetType().GetProperty($"V{row}")!.SetValue(test.Screen("Main"), value);
        }

        test.Flush();
        Assert.Equal(cases.Select(each => each.Expected), test.Text.Take(cases.Length));

        test.Display.Culture = CultureInfo.GetCultureInfo("sv");
        test.Flush();
        Assert.Equal("0,0", test.Text[0]);
    }

    [Fact]
    public void An_inverted_field_with_no_text_shows_nothing()
    {
        TestDisplay test = new OneScreen(Live: Property("Field(Invert = true)", "string?", "Name")
            + Property("Field(Row = 1, Invert = true)", "int?", "Count")
            + Property("Field(Row = 2, Invert = true, Font = nameof(Big))", "Mode?", "State")).Show();
        test.AssertShows(test.Blank());

        test.Lcd.Main.Name = "a";
        test.Flush();
        test.AssertShows(test.Blank().Fill(0, 0, 128, 8).Text(0, 0, "a", ink: false));

        test.Lcd.Main.Name = null;
        test.Flush();
        test.AssertShows(test.Blank());
    }

    /// <summary>Formatting ten million bits takes seconds and tens of megabytes, so the allocation shows that it is not tried.</summary>
    [Fact]
    public void A_huge_number_shows_hashes_without_being_formatted()
    {
        TestDisplay test = new OneScreen(Live: Property("Field(Columns = 4)", "System.Numerics.BigInteger")
            + Property("Field(Row = 1, Format = \"E1\")", "System.Numerics.BigInteger?", "Large")).Show();
        test.Lcd.Main.Large = BigInteger.Pow(10, 5000);
        test.Flush();

        test.Lcd.Main.Value = -(BigInteger.One << 10_000_000);

        Assert.InRange(Allocated(test.Display.Flush), 0, 20_000);
        Assert.Equal(["####", "1.0E+5000"], test.Text.Take(2));
    }

    [Fact]
    public void Without_wrapping_each_line_keeps_its_row()
    {
        TestDisplay test = new OneScreen(Live: Property("Field(Columns = 6, Rows = 3, Wrap = false)", "string")).Show();

        test.Lcd.Main.Value = "one two three\nfour\nfive\nsix";
        test.Flush();

        test.AssertShows(test.Blank().Text(0, 0, "one t…\nfour\nfive…"));
    }
}
