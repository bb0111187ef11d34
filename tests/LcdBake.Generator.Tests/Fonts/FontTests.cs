using System.Globalization;
using LcdBake.Generator.Tests.Harness;
using LcdBake.Text;
using Microsoft.CodeAnalysis.CSharp;

namespace LcdBake.Generator.Tests.Fonts;

/// <summary>From a <c>[Font]</c> attribute to the glass.</summary>
public sealed class FontTests
{
    private static readonly string Ascii = string.Concat(Enumerable.Range(' ', 95).Select(code => (char)code));

    [SharedDataFact]
    public void Every_text_of_the_corpus_is_drawn_as_FreeType_draws_it()
    {
        string[][] rows = [.. File.ReadLines(Repository.Shared("corpus/expected/fonts.tsv")).Skip(1).Select(line => line.Split('\t'))];
        IGrouping<string, string[]>[] files = [.. rows.GroupBy(row => row[0])];
        IEnumerable<string> properties = files.Select((file, index) => $$"""
            [Font("{{file.Key}}", Characters = {{SymbolDisplay.FormatLiteral(string.Concat(file.Select(row => row[1])), quote: true)}}
                {{(file.Key.EndsWith(".ttf", StringComparison.Ordinal) ? ", Size = 8" : "")}})]
            public static partial BakedFont F{{index}} { get; }
            """);
        using var project = new Project($"public static partial class Fonts {{ {string.Concat(properties)} }}");
        Array.ForEach(files, file => project.With(file.Key, File.ReadAllBytes(Repository.Shared($"corpus/fonts/{file.Key}"))));
        Type fonts = project.Build().Assembly.GetType("Fonts")!;

        Assert.NotEmpty(rows);
        foreach (string[] row in rows)
        {
            var font = (BakedFont)fonts.GetProperty($"F{Array.FindIndex(files, file => file.Key == row[0])}")!.GetValue(null)!;
            var canvas = new LcdCanvas(font.Measure(row[1]), font.Ascent + font.Descent);
            canvas.DrawText(font, row[1], 0, 0);

            Assert.Equal((row[3], row[4]), (Text(font.Ascent), Text(font.Descent)));
            string drawn = Dots.Art(canvas.Width, canvas.Height, (x, y) => canvas[x, y]);
            Dots.AssertEqual(Dots.ReadPbm(Repository.Shared($"corpus/expected/{row[2]}")), drawn, row[2]);
        }

        static string Text(int number) => number.ToString(CultureInfo.InvariantCulture);
    }

    [Fact]
    public void A_font_holds_what_its_screens_can_show_and_what_its_options_name()
    {
        using Project project = new Project("""
            [Lcd(240, 64, Strings = "Strings.resx")]
            public partial class Display
            {
                [Font("f.bdf")] public static partial BakedFont Labels { get; }
                [Font("f.bdf")] public static partial BakedFont Numbers { get; }
                [Font("f.bdf")] public static partial BakedFont Strings { get; }
                [Font("f.bdf")] public static partial BakedFont Unused { get; }
                [Font("f.bdf", Characters = "ß")] public static partial BakedFont Named { get; }
                [Font("f.bdf", Characters = "é", Ranges = "30-32,400-4FF")] public static partial BakedFont Ranged { get; }
                [Font(Scale = 2, Characters = "1")] public static partial BakedFont BuiltIn { get; }

                [Screen]
                [Label("ab", X = 0, Y = 0, Font = nameof(Labels)), Label(Key = "Hello", X = 0, Y = 8, Font = nameof(Labels))]
                [Label("Ж", X = 0, Y = 16, Font = nameof(Strings)), Label("z", X = 100, Y = 16, Font = nameof(Named))]
                public partial class MainScreen
                {
                    [Field(X = 0, Y = 24, Font = nameof(Numbers), Format = "0°C")] public partial int Number { get; set; }
                    [Field(X = 0, Y = 32, Font = nameof(Strings))] public partial string? Free { get; set; }
                    [Field(X = 0, Y = 40, Font = nameof(Named))] public partial string? Limited { get; set; }
                }
            }
            """)
            .With("f.bdf", BdfFile.Of([.. (Ascii + "°ßéЖ").Select(character => ((int)character, "#"))]))
            .WithStrings("Strings.resx", ("Hello", "Hi"))
            .WithStrings("Strings.de.resx", ("Hello", "Gruß"));
        TestDisplay test = project.Build().Connect();

        Assert.Equal("GHabiruß", Held("Labels"));
        Assert.Equal(" #,-.0123456789C°", Held("Numbers"));
        Assert.Equal(Ascii + "°ßéЖ", Held("Strings"));
        Assert.Equal(Ascii, Held("Unused"));
        Assert.Equal(".zß", Held("Named"));
        Assert.Equal("012éЖ", Held("Ranged"));
        Assert.Equal(
            BuiltInFont.CodePoints.ToArray().Where(code => !CodePoints.IsInvisible(code)), test.Static<BakedFont>("BuiltIn").CodePoints);

        string Held(string font) => string.Concat(test.Static<BakedFont>(font).CodePoints.Select(char.ConvertFromUtf32));
    }

    [Fact]
    public void A_label_may_have_combining_accents_line_breaks_and_any_plane()
    {
        string font = BdfFile.Of(('é', ".# ##"), ('z', "## .#"), (0x301, "#"), (0x1F600, "#.# ###"));
        using Project project = Showing(font, @"e\u0301😀\n😀\u0301z");
        TestDisplay test = project.Build().Connect();
        test.Show();

        test.AssertShows(test.Blank().Art(0, 0, ".#.#.#... ##.###... ......... #.#...##. ###.#..#."));
    }

    [Theory]
    [InlineData(1, 64)]
    [InlineData(2, 200)]
    [InlineData(101, 16)]
    [InlineData(3_000, 16)]
    public void Large_glyphs_and_large_tables_are_exact_to_the_last_glyph(int count, int side)
    {
        var random = new Random(count);
        (int Code, string Art)[] glyphs = [.. Enumerable.Range(0x4E00, count).Select(code => (code, Noise()))];
        using Project project = Showing(BdfFile.Of(glyphs), $"{(char)glyphs[^1].Code}");
        TestDisplay test = project.Build().Connect();
        test.Show();

        Assert.Equal(count, test.Static<BakedFont>("Face").CodePoints.Count());
        test.AssertShows(test.Blank().Art(0, 0, glyphs[^1].Art));

        string Noise() => string.Join(' ', Enumerable.Range(0, side).Select(_ => random.GetString("#.", side)));
    }

    private static Project Showing(string font, string label) => new Project($$"""
        [Lcd(240, 208, Vram = 32768, Scan = LcdScan.Dual)]
        public partial class Display
        {
            [Font("f.bdf", Ranges = "300-1F6FF")] public static partial BakedFont Face { get; }
            [Screen, Label("{{label}}", X = 0, Y = 0, Font = nameof(Face))] public partial class MainScreen;
        }
        """).With("f.bdf", font);
}
