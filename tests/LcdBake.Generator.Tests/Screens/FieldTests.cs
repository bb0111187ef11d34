using System.Globalization;
using LcdBake.Generator.Tests.Harness;
using static LcdBake.Generator.Tests.Screens.OneScreen;

namespace LcdBake.Generator.Tests.Screens;

public sealed class FieldTests
{
    private static readonly (string Type, string Format, object? Value, string Shown)[] s_cases =
    [
        ("int", "", -42, "-42"),
        ("uint", "X4", 0xBEEFu, "BEEF"),
        ("byte", "B8", (byte)5, "00000101"),
        ("long", "N0", 1234567L, "1,234,567"),
        ("double", "0.0°C", 21.55001, "21.6°C"),
        ("double", "", double.NaN, "NaN"),
        ("float", "0%", 0.5f, "50%"),
        ("decimal", "", 1.50m, "1.50"),
        ("Half", "0.0", (Half)2.5, "2.5"),
        ("Int128", "", (Int128)7, "7"),
        ("System.Numerics.BigInteger", "", new System.Numerics.BigInteger(99), "99"),
        ("int?", "00", 7, "07"),
        ("double?", "0.0", null, ""),
        ("DateTime", "yyyy-MM-dd", new DateTime(2027, 3, 1), "2027-03-01"),
        ("DateTimeOffset", "HH:mm zzz", new DateTimeOffset(2027, 3, 1, 9, 5, 0, TimeSpan.FromHours(2)), "09:05 +02:00"),
        ("DateOnly", "ddd d MMM", new DateOnly(2027, 3, 1), "Mon 1 Mar"),
        ("TimeOnly", "", new TimeOnly(18, 42), "18:42"),
        ("TimeSpan", @"mm\:ss", TimeSpan.FromSeconds(61), "01:01"),
        ("bool", "", true, "True"),
        ("bool", "On;Off", false, "Off"),
        ("bool?", "On;Off", null, ""),
        ("string", "", "Grüße", "Grüße"),
        ("string?", "", null, ""),
    ];

    [Fact]
    public void Every_kind_of_value_is_shown_in_its_format()
    {
        IEnumerable<string> fields = s_cases.Select((each, index) => Property(
            $"Field(Column = {index / 12 * 15}, Row = {index % 12}, Columns = 14"
                + (each.Format == "" ? ")" : $", Format = @\"{each.Format}\")"),
            each.Type,
            $"Value{index}"));
        TestDisplay test = new OneScreen(Live: string.Concat(fields)) { Lcd = "240, 128" }.Show();

        ExpectedPicture expected = test.Blank();
        foreach ((int index, (_, _, object? value, string shown)) in s_cases.Index())
        {
            test.Screen("Main").GetType().GetProperty($"Value{index}")!.SetValue(test.Screen("Main"), value);
            expected.Text(index / 12 * 15, index % 12, shown);
        }

        test.Flush();
        test.AssertShows(expected);
    }

    [Fact]
    public void An_enum_shows_its_name_and_a_value_without_one_its_number()
    {
        string flags = Property("""Field(Row = 1, Format = "G")""", "Alarms", "Flags");
        TestDisplay test = new OneScreen(Live: Property("""Field(Format = "")""", "Mode") + flags).Show();
        Type mode = test.Lcd.Main.Value.GetType();
        Type alarms = test.Lcd.Main.Flags.GetType();

        foreach ((int value, string shown) in new[]
        {
            (0, "Off\nNone"), (1, "Heating\nHot"), (3, "3\nHot, Dry"), (5, "Cool\n5"), (12345678, "#######\n12345678"),
        })
        {
            test.Lcd.Main.Value = (dynamic)Enum.ToObject(mode, value);
            test.Lcd.Main.Flags = (dynamic)Enum.ToObject(alarms, value);
            test.Flush();
            test.AssertShows(test.Blank().Text(0, 0, shown));
        }
    }

    [Fact]
    public void Text_that_is_too_long_is_cut_with_a_mark_and_an_unknown_character_is_replaced()
    {
        TestDisplay test = new OneScreen(Live: Property("Field(Column = 1, Columns = 6, Rows = 2)", "string")).Show();

        foreach ((string value, string shown) in new[]
        {
            ("one two", "one\ntwo"),
            ("one two three", "one\ntwo t…"),
            ("abcdefghijklmnop", "abcdef\nghijk…"),
            ("a\nb\nc", "a\nb…"),
            ("漢😀\ud800\0", "\uFFFD\uFFFD\uFFFD\uFFFD"),
            ("שלום", "\uFFFD\uFFFD\uFFFD\uFFFD"),
            ("o\u0308", "ö"),
            ("", ""),
        })
        {
            test.Lcd.Main.Value = value;
            test.Flush();
            test.AssertShows(test.Blank().Text(1, 0, shown), value);
        }
    }

    [Fact]
    public void A_number_that_is_too_long_is_never_cut()
    {
        TestDisplay test =
            new OneScreen(Live: Property("""Field(Columns = 4, Format = "0.0", Align = TextAlign.Right)""", "double")).Show();

        foreach ((double value, string shown) in new[] { (1.0, " 1.0"), (99.94, "99.9"), (99.96, "####"), (-10, "####"), (1e300, "####") })
        {
            test.Lcd.Main.Value = value;
            test.Flush();
            test.AssertShows(test.Blank().Text(0, 0, shown));
        }
    }

    [Fact]
    public void A_field_with_no_width_stops_at_its_neighbour()
    {
        TestDisplay test =
            new OneScreen("""[Label("rpm", Column = 4)]""", Property("Field", "int") + Property("Field(Column = 8)", "int", "Next")).Show();
        (test.Lcd.Main.Value, test.Lcd.Main.Next) = (12345, 12345678);
        test.Flush();

        test.AssertShows(test.Blank().Text(0, 0, "####rpm 12345678"));
    }

    [Theory]
    [InlineData("Box(4, 4, 80, 16)", 10)]
    [InlineData("Box(9, 4, 80, 16)", 11)]
    [InlineData("Box(0, 8, 80, 8, Fill = true)", 10)]
    [InlineData("Box(50, 0, 20, 32)", 6)]
    [InlineData("Line(64, 31, 64, 0)", 8)]
    [InlineData("Line(64, 12, 64, 31)", 16)]
    [InlineData("Line(0, 0, 127, 31)", 16)]
    public void A_field_with_no_width_stays_inside_its_frame(string frame, int end)
    {
        const string Field = "Field(Column = 1, Row = 1, Align = TextAlign.Right, Invert = true";
        TestDisplay sized = new OneScreen($"[{frame}]", Property($"{Field}, Columns = {end - 1})", "int")).Show();

        new OneScreen($"[{frame}]", Property(Field + ")", "int")).Show().AssertShows(sized.Glass.Capture().ToString().TrimEnd('\n'));
    }

    [Fact]
    public void A_label_inside_the_box_of_a_field_stays_in_ROM_characters()
    {
        TestDisplay test = new OneScreen("""[Label("Temp")]""", Property("Field(Align = TextAlign.Right)", "string")).Show();

        test.Lcd.Main.Value = "over the label";
        test.Flush();
        test.AssertShows(test.Blank().Text(0, 0, "Temp").Text(2, 0, "over the label"));

        test.Lcd.Main.Value = "18:42";
        test.Flush();
        Assert.Equal("Temp       18:42", test.Text[0]);
    }

    [Fact]
    public void A_field_gives_back_what_it_covered()
    {
        TestDisplay test = new OneScreen("[Line(0, 7, 127, 7)]", Property("Field(Columns = 3, Invert = true)", "string")
            + Property("Field(Column = 4, Columns = 3)", "string", "Plain")).Show();

        foreach (string text in new[] { "jpg", "i" })
        {
            test.Lcd.Main.Value = test.Lcd.Main.Plain = text;
            test.Flush();
            test.AssertShows(test.Blank().Fill(0, 7, 128, 1).Fill(0, 0, 24, 8).Text(0, 0, text, ink: false).Text(4, 0, text));
        }
    }

    [Fact]
    public void Setting_touches_no_wire_and_neither_does_a_flush_with_nothing_new()
    {
        TestDisplay test = new OneScreen(Live: Property("""Field(Format = "0.0")""", "double")).Show();
        long cycles = test.Glass.Cycles;

        test.Lcd.Main.Value = 5.0;
        Assert.Equal(5.0, test.Lcd.Main.Value);
        test.Lcd.Main.Value = 0.01;
        test.Flush();
        test.Flush();
        test.Show();
        test.Display.Culture = CultureInfo.GetCultureInfo("en-GB");
        test.Flush();

        Assert.Equal(cycles, test.Glass.Cycles);
    }

    [Theory]
    [InlineData("""Field(Column = 2, Format = "0.0°C")""")]
    [InlineData("""Field(X = 3, Y = 5, Format = "0.0", Font = nameof(Big), Align = TextAlign.Right)""")]
    [InlineData("Bar(X = 3, Y = 3, Width = 100, Height = 9)")]
    public void Setting_a_number_and_flushing_allocates_nothing(string element)
    {
        using Project project = new OneScreen(Live: Property(element, "double")).ToProject();
        var test = new TestDisplay(project.Build().Assembly.GetType("Display")!, new(), _ => new IdleBus());
        LcdScreen screen = test.Screen("Main");
        Action<double> set = screen.GetType().GetProperty("Value")!.SetMethod!.CreateDelegate<Action<double>>(screen);
        test.Show();
        Count();

        Assert.Equal(0, Allocated(Count));

        void Count()
        {
            for (int tenths = 0; tenths < 1000; tenths += 3)
            {
                set(tenths / 10.0);
                test.Display.Flush();
            }
        }
    }
}
