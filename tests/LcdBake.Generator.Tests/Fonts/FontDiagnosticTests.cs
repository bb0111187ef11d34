using System.Globalization;
using LcdBake.Generator.Tests.Harness;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Tests.Fonts;

public sealed class FontDiagnosticTests
{
    private static readonly string Font = BdfFile.Of(('A', "#"), ('ö', "."));

    [Theory]
    [InlineData("\"fonts/smal.bdf\"", "A", "LCD101", "\"fonts/smal.bdf\"", "the nearest name is \"fonts/small.bdf\"")]
    [InlineData("\"../small.bdf\"", "A", "LCD101", "\"../small.bdf\"", "add <LcdAsset Include=\"../small.bdf\" />")]
    [InlineData("\"web.woff2\", Size = 16", "A", "LCD102", "\"web.woff2\"", "\"web.woff2\": the font is cut short or damaged")]
    [InlineData("\"old.fon\"", "A", "LCD102", "\"old.fon\"", "To convert a .fon, open it in FontForge or Fony and save it as BDF")]
    [InlineData("\"cut.bdf\"", "A", "LCD102", "\"cut.bdf\"", "\"cut.bdf\": line 16: the file is cut short inside a glyph")]
    [InlineData("\"huge.bdf\"", "A", "LCD103", "\"huge.bdf\"", "line 15: a glyph is 9000 x 1 dots, and the limit is 1024 x 1024")]
    [InlineData("\"fonts/small.bdf\", Characters = \"Я\"", "A", "LCD104", "Characters = \"Я\"", "no glyph for 'Я' (U+042F)")]
    [InlineData("\"fonts/small.bdf\"", "Aö😀", "LCD104", "\"Aö😀\"",
        "'ö' (U+00F6), '😀' (U+1F600) in font 'Face' (\"fonts/small.bdf\") for the label \"Aö😀\"")]
    [InlineData("\"fonts/small.bdf\", Size = 16", "A", "LCD105", "Size = 16", "this is a bitmap font of size 2; leave Size out")]
    [InlineData("\"fonts/small.bdf\", Ranges = \"a-z\"", "A", "LCD105", "Ranges = \"a-z\"", "'a-z' is not a range")]
    [InlineData("\"fonts/small.bdf\", Scale = 0", "A", "LCD105", "Scale = 0", "Scale is 0, and must be from 1 to 32")]
    [InlineData("\"fonts/small.bdf\", Advance = -1", "A", "LCD105", "Advance = -1", "Advance is -1")]
    [InlineData("Size = 16", "A", "LCD105", "Size = 16", "The built-in font has one size; enlarge it with Scale")]
    public async Task A_fault_is_reported_once_on_its_argument(string arguments, string label, string id, string place, string message)
    {
        using Project project = Using(arguments, label);

        Diagnostic diagnostic = Assert.Single(await project.Build().DiagnosticsAsync());

        Assert.Equal(id, diagnostic.Id);
        Assert.Contains(message, diagnostic.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        Assert.Equal(place, project.Parse(project.Sources[0], 0).GetText().ToString(diagnostic.Location.SourceSpan));
    }

    [Theory]
    [InlineData(@"@""fonts\small.bdf""")]
    [InlineData("\"Fonts/SMALL.bdf\"")]
    [InlineData("\"misnamed.ttf\"")]
    public async Task A_font_is_found_with_either_slash_in_any_case_and_read_by_its_content(string path)
    {
        using Project project = Using(path, "A");

        Assert.Empty(await project.Build().DiagnosticsAsync());
    }

    private static Project Using(string arguments, string label) => new Project($$"""
        [Lcd(240, 64)]
        public partial class Display
        {
            [Font({{arguments}})] public static partial BakedFont Face { get; }
            [Screen, Label("{{label}}", X = 0, Y = 0, Font = nameof(Face))] public partial class MainScreen;
        }
        """)
        .With("fonts/small.bdf", Font)
        .With("misnamed.ttf", Font)
        .With("old.fon", "MZ")
        .With("web.woff2", "wOF2")
        .With("cut.bdf", Font[..Font.IndexOf("80", StringComparison.Ordinal)])
        .With("huge.bdf", Font.Replace("BBX 1 1", "BBX 9000 1", StringComparison.Ordinal));
}
