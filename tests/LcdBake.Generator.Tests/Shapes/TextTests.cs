using LcdBake.Generator.Tests.Harness;
using Microsoft.CodeAnalysis.CSharp;
using static LcdBake.Generator.Tests.Shapes.Strict;

namespace LcdBake.Generator.Tests.Shapes;

/// <summary>The user's text and numbers stay what they are on their way through generated code.</summary>
public sealed class TextTests
{
    [Theory]
    [InlineData("<b>&amp;")]
    [InlineData("*/ /* //")]
    [InlineData("\"); {0} \\")]
    [InlineData("a\n#error")]
    public async Task Marks_of_code_and_XML_are_only_text(string text)
    {
        string literal = SymbolDisplay.FormatLiteral(text, quote: true);
        using Project project = Strict.Project(OnScreen(
            $"[Label({literal}), Label(Key = \"Key\", Row = 2)]",
            beside: $"[Font(\"fonts/heading.bdf\", Characters = {literal})] public static partial BakedFont Heading {{ get; }}")
            .Replace("(80, 32)", "(80, 32, Strings = \"Strings\")", StringComparison.Ordinal));
        project.WithSampleFiles("fonts/heading.bdf").WithStrings("Strings.resx", ("Key", text));
        TestDisplay test = (await BuildAsync(project)).Connect();

        test.Show();

        test.AssertShows(test.Blank().Text(0, 0, text).Text(0, 2, text));
    }

    [Theory]
    [InlineData(@"\u2028")]
    [InlineData(@"\u2029")]
    [InlineData(@"\u0085")]
    [InlineData(@"\uD800")]
    [InlineData(@"\uDFFF")]
    [InlineData(@"\u0001")]
    [InlineData(@"\u001A")]
    [InlineData(@"\U0001F600")]
    public async Task A_character_that_could_end_a_line_or_a_file_is_drawn_like_any_other(string escape)
    {
        TestDisplay test = await ConnectAsync($"[Glyph(\"{escape}\", \"##\")] " + OnScreen(
            $"[Label(\"a{escape}b\")]",
            $"[Field(Row = 1, Format = \"0'{escape}'\")] public partial int Level {{ get; set; }}",
            "[Font(Scale = 2)] public static partial BakedFont Large { get; }"));

        test.Show();

        test.AssertShows(test.Blank().Text(0, 0, "a b\n0").Fill(14, 0, 2, 1).Fill(14, 8, 2, 1));
    }

    [Fact]
    public void A_scaled_font_is_drawn_in_its_comment_at_its_own_size()
    {
        Assert.NotEmpty(Sheet(1));
        Assert.Equal(Sheet(1), Sheet(3));

        static string[] Sheet(int scale)
        {
            using Project project = Strict.Project($"partial class A {{ [Font(Scale = {scale})] static partial BakedFont B {{ get; }} }}");
            string[] lines = project.Build().GeneratedCode.Split('\n');
            return [.. lines.Where(line => line.StartsWith("    //", StringComparison.Ordinal)).Skip(1)];
        }
    }

    [Fact]
    public async Task A_file_name_cannot_leave_its_comment()
    {
        using Project project = Strict.Project(Display.Replace("dot.pbm", @"a&b\u2028#if\u0085.pbm", StringComparison.Ordinal));

        AssertWorks(await BuildAsync(project.WithPicture("a&b\u2028#if\u0085.pbm", "#. ##")));
    }

    [Theory]
    [InlineData("double", "Min = -1e300, Max = 1e300", "0", 40)]
    [InlineData("double", "Min = 0.1, Max = 0.30000000000000004", "0.2", 40)]
    [InlineData("float?", "Min = -0.0, Max = 1e-20", "float.NaN", 0)]
    [InlineData("ulong", "Max = ulong.MaxValue", "ulong.MaxValue", 80)]
    [InlineData("long", "Min = long.MinValue, Max = 0", "long.MinValue / 4", 60)]
    [InlineData("decimal", "Max = 1e15", "decimal.MaxValue", 80)]
    [InlineData("nint", "Min = -8, Max = 8", "4", 60)]
    [InlineData("Half?", "Max = 2", "Half.One", 40)]
    [InlineData("UInt128", "Max = 4", "1", 20)]
    [InlineData("System.Numerics.BigInteger", "Max = 4", "3", 60)]
    public async Task A_bar_takes_any_number_with_overflow_checks_on(string type, string range, string value, int dots)
    {
        TestDisplay test = await ConnectAsync(
            OnScreen("", $"[Bar({range})] public partial {type} Level {{ get; set; }} public MainScreen() => Level = {value};"));

        test.Show();

        test.AssertShows(test.Blank().Fill(0, 0, dots, 8));
    }

    [Fact]
    public async Task A_documented_display_has_no_undocumented_member()
    {
        using Project project = Documented(LanguageVersion.CSharp13, """

            /// <summary>A display.</summary>
            [Lcd(80, 32)]
            public partial class Display
            {
                /// <summary>A picture.</summary>
                [Image("dot.pbm")] public static partial BakedImage Dot { get; }

                /// <summary>A screen, which <see cref="Main"/> gives. See also <see cref="Layout.TextHome"/>.</summary>
                [Screen, Label("Hi"), Picture(nameof(Dot), Y = 16)]
                public partial class MainScreen
                {
                    /// <summary>A value.</summary>
                    [Field(Row = 1, Columns = 4)] public partial int Level { get; set; }
                }
            }
            """);

        AssertWorks(await BuildAsync(project));
    }
}
