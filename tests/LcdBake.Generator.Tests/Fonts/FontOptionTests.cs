using System.Globalization;
using LcdBake.Assets.Tests.Fonts.Files;
using LcdBake.Generator.Tests.Harness;
using LcdBake.Generator.Tests.Pipeline;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Tests.Fonts;

/// <summary>The options of <c>[Font]</c>, from the attribute to the panel.</summary>
public sealed class FontOptionTests
{
    private const string TextField =
        "[Field(X = 8, Y = 8, Width = 12, Height = 8, Font = nameof(Face))] public partial string? Text { get; set; }";

    internal static readonly byte[] Kerned = TrueTypeFile.Traced(('T', "### .#. .#."), ('o', "## ##"), ('.', "#"), (' ', "."))
        .With("kern", LayoutTables.Kern(isApple: false, (1, 2, -100)))
        .Plain();

    [Theory]
    [InlineData("ToTo", "###...###... .#.##..#.##. .#.##..#.##.")]
    [InlineData("ToTo To", "###...###... .#.##..#.##. .#.##..#.##. ............ ###......... .#.##....... .#.##.......")]
    [InlineData("o\nToToTo", "............ ##.......... ##.......... ............ ###......... .#.##....... .#.##.#.#.#.")]
    public void Kerning_counts_when_a_field_draws_wraps_and_cuts(string text, string art)
    {
        using Project project = FontScreen.Of("\"f.ttf\", Size = 8, Kerning = true", members: TextField).With("f.ttf", Kerned);
        TestDisplay test = project.Build().Connect();
        test.Lcd.Main.Text = text;
        test.Show();

        test.AssertShows(test.Blank().Art(8, 8, art));
    }

    [Fact]
    public void A_kerned_label_is_aligned_by_itKerned_width()
    {
        using Project project = FontScreen.Of(
            "\"f.ttf\", Size = 8, Kerning = true",
            "[Label(\"To\", X = 0, Y = 0, Width = 7, Align = TextAlign.Right, Font = nameof(Face))]")
            .With("f.ttf", Kerned);
        TestDisplay test = project.Build().Connect();
        test.Show();

        test.AssertShows(test.Blank().Art(1, 0, "###.. .#.## .#.##"));
    }

    [Fact]
    public void Weight_Face_Charset_and_TabularDigits_reach_the_reader()
    {
        Sfnt Named(string name, string art) => TrueTypeFile.Traced(('H', art)).With("name", LayoutTables.Names(name, "Regular"));
        using Project project = FontScreen.Of("\"v.woff2\", Size = 8, Weight = 700", others: """
            [Font("c.ttc", Size = 8, Face = 1)] public static partial BakedFont ByIndex { get; }
            [Font("c.ttc", Size = 8, Face = "Wide")] public static partial BakedFont ByName { get; }
            [Font("r.bdf", Charset = "windows-1251", Characters = "П01", TabularDigits = true)]
            public static partial BakedFont Russian { get; }
            """)
            .With("v.woff2", Woff2File.Untransformed(VariableFile.TrueType()))
            .With("c.ttc", Sfnt.Collection(Named("Thin", "#"), Named("Wide", "######")))
            .With("r.bdf", BdfFile.Of((207, "##"), ('0', "###"), ('1', "#")));
        TestDisplay test = project.Build().Connect();

        Assert.Equal([5, 7, 7], new[] { "Face", "ByIndex", "ByName" }.Select(font => test.Static<BakedFont>(font).Measure("H")));
        Assert.Equal([3, 4], new[] { "П", "1" }.Select(test.Static<BakedFont>("Russian").Measure));
    }

    [Fact]
    public void A_label_takes_what_its_font_lacks_from_a_chain_of_fallbacks()
    {
        using Project project = FontScreen.Of(
            "\"a.bdf\", Fallback = nameof(Icons.Bell)",
            "[Label(\"A\\uE001-\", X = 0, Y = 0, Font = nameof(Face))]",
            others: """
                [Font(Advance = 5)] public static partial BakedFont Bell { get; }
                public static partial class Icons
                {
                    [Font("i.bdf", Scale = 2, Fallback = nameof(Display.Bell))] public static partial BakedFont Bell { get; }
                }
                """)
            .With("a.bdf", BdfFile.Of(('A', "# # # #"))).With("i.bdf", BdfFile.Of((0xE001, "#")));
        TestDisplay test = project.Build().Connect();
        test.Show();

        test.AssertShows(test.Blank().Art(0, 0, "#.....##### #.......... #.##....... #.##......."));
    }

    [Theory]
    [InlineData("\"a.bdf\", Fallback = \"Othre\"", "\"a.bdf\"", "LCD204", "Fallback = \"Othre\"", "did you mean Other?")]
    [InlineData("\"a.bdf\", Fallback = nameof(Face)", "\"a.bdf\"", "LCD105", "Fallback = nameof(Face)", "cycle: Face -> Face")]
    [InlineData("\"a.bdf\", Fallback = nameof(Other)", "\"a.bdf\", Fallback = \"Other\"", "LCD105", "Fallback = \"Other\"",
        "Other -> Other")]
    [InlineData("\"a.bdf\", Fallback = nameof(Other)", "\"lost.bdf\"", "LCD101", "\"lost.bdf\"", "lost.bdf")]
    [InlineData("\"a.bdf\", Fallback = nameof(Other)", "\"a.bdf\", Scale = 0", "LCD105", "Scale = 0", "Scale is 0")]
    [InlineData("\"a.bdf\", Face = 1.5", "\"a.bdf\"", "LCD105", "Face = 1.5", "Face is for collections")]
    [InlineData("Weight = 600", "\"a.bdf\"", "LCD105", "Weight = 600", "400 for regular and 700 for bold")]
    [InlineData("Charset = \"koi8-r\"", "\"a.bdf\"", "LCD105", "Charset = \"koi8-r\"", "this is the built-in font")]
    [InlineData("Proportional = true, Advance = 6", "\"a.bdf\"", "LCD105", "Proportional = true", "cannot be used with Advance")]
    [InlineData("Smooth = true, Scale = 33", "\"a.bdf\"", "LCD105", "Scale = 33", "Scale is 33")]
    [InlineData("\"a.bdf\", Smooth = true", "\"a.bdf\"", "LCD105", "Smooth = true", "this is a font file")]
    [InlineData("\"a.bdf\", Proportional = true", "\"a.bdf\"", "LCD105", "Proportional = true", "this is a font file")]
    [InlineData("\"a.bdf\", Ranges = \"65-90\"", "\"a.bdf\"", "LCD107", "Ranges = \"65-90\"", "write Ranges = \"41-5A\"")]
    [InlineData("\"a.bdf\"", "\"v.ttf\", Size = 8", "LCD108", "\"v.ttf\"", "such as Weight = 400")]
    public async Task A_fault_is_reported_once_on_its_argument(string font, string other, string id, string place, string message)
    {
        using Project project = FontScreen.Of(
            font,
            "[Label(\"A\", X = 0, Y = 0, Font = nameof(Face))]",
            others: $"[Font({other})] public static partial BakedFont Other {{ get; }}")
            .With("a.bdf", BdfFile.Of(('A', "#"))).With("v.ttf", VariableFile.TrueType().Plain());

        Diagnostic diagnostic = Assert.Single(await project.Build().DiagnosticsAsync());

        Assert.Equal(id, diagnostic.Id);
        Assert.Contains(message, diagnostic.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        Assert.Equal(place, project.Parse(project.Sources[0], 0).GetText().ToString(diagnostic.Location.SourceSpan));
    }

    [Theory]
    [InlineData("\"i.bdf\", Glyph = \"c57345\"", null)]
    [InlineData("\"i.bdf\", Glyph = \"U+E001\"", null)]
    [InlineData("\"i.bdf\", Glyph = \"c5734\"",
        "LCD104: \"i.bdf\": the font has no glyph or ligature named \"c5734\"; did you mean \"c57345\"?")]
    [InlineData("\"i.ttf\", Glyph = \"T\"", "LCD105: \"i.ttf\": an outline font needs its size")]
    [InlineData("\"i.ttf\", Size = 8", "LCD105: \"i.ttf\": Size is 8; use it with Glyph")]
    [InlineData("\"i.ttf\"", "LCD102: \"i.ttf\": the file is a TrueType font; use it with [Font], or name one of its icons with Glyph")]
    public async Task An_image_can_be_a_glyph(string arguments, string? error)
    {
        using Project project = FontScreen.Of(
            "", "[Picture(nameof(Icon), X = 3, Y = 2)]", others: $"[Image({arguments})] public static partial BakedImage Icon {{ get; }}")
            .With("i.bdf", BdfFile.Of((0xE001, "#.# .#."))).With("i.ttf", Kerned);
        Build build = project.Build();

        if (error is not null)
        {
            Assert.Contains(error, Assert.Single(await build.DiagnosticsAsync()).ToString(), StringComparison.Ordinal);
            return;
        }

        TestDisplay test = build.Connect();
        test.Show();
        test.AssertShows(test.Blank().Art(3, 2, "#.# .#."));
    }

    [Fact]
    public void A_large_table_is_written_as_text_read_in_place_and_baked_once_in_a_process()
    {
        var random = new Random(7);
        (int Code, string Art)[] glyphs = [.. Enumerable.Range(0x4E00, 500).Select(code => (code, Noise()))];
        using Project project = FontScreen.Of("\"f.bdf\", Ranges = \"4E00-9FFF\"").With("f.bdf", BdfFile.Of(glyphs));
        Build first = project.Build();
        Func<BakedFont> open = first.Assembly.GetType("Display")!.GetProperty("Face")!.GetMethod!.CreateDelegate<Func<BakedFont>>();
        var canvas = new LcdCanvas(16, 16);

        long allocated = Allocated(() => canvas.DrawText(open(), "\u4FF3", 0, 0));
        File.Delete(Path.Combine(project.Folder, "f.bdf"));

        Assert.Contains("\"u8", first.GeneratedCode, StringComparison.Ordinal);
        Assert.InRange(allocated, 0, open().SizeInBytes / 8);
        Dots.AssertEqual(glyphs[^1].Art.Replace(' ', '\n'), Dots.Art(16, 16, (x, y) => canvas[x, y]));
        Assert.Equal(first.GeneratedCode, project.Build().GeneratedCode);
        Assert.NotEqual(first.GeneratedCode, project.With("f.bdf", BdfFile.Of([.. glyphs[..^1], (0x4FF3, "#")])).Build().GeneratedCode);

        string Noise() => string.Join(' ', Enumerable.Range(0, 16).Select(_ => random.GetString("#.", 16)));
    }

    [Fact]
    public void A_saved_fallback_packs_the_fonts_that_use_it_and_reads_only_itself()
    {
        using var editor = new Editor(FontScreen
            .Of("\"a.bdf\", Fallback = nameof(Other)", others: "[Font(\"b.bdf\")] public static partial BakedFont Other { get; }")
            .With("a.bdf", BdfFile.Of(('A', "#"))).With("b.bdf", BdfFile.Of(('B', "#"))));

        editor.Save(project => project.With("b.bdf", BdfFile.Of(('C', "#"))));

        Assert.Equal(["b.bdf"], editor.FilesRead);
        editor.AssertIsCurrent();
    }
}
