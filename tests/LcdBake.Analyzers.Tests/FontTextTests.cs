using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;

namespace LcdBake.Analyzers.Tests;

/// <summary>LCD110 and its fix. The font file has ASCII, é, Ж, Я and an icon.</summary>
public sealed class FontTextTests : IDisposable
{
    private const string Id = "LCD110";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("lcdbake-");

    public FontTextTests() => File.WriteAllText(
        Path.Combine(_folder.FullName, "f.bdf"),
        BdfFile.Of([(' ', "."), .. Enumerable.Range('!', 94).Concat(['é', 'Ж', 'Я', 0xE001]).Select(code => (code, "#"))]));

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData("canvas.DrawText(Small, «\"Wind\"», 0, 0); canvas.DrawText(Small, \"Rain in\\nRain\", 0, 0);")]
    [InlineData("canvas.DrawText(text: «Wind», font: Small, x: 0, y: 0);")]
    [InlineData("canvas.DrawText(Small, $\"Rain {«n»}« mm»\", 0, 0);")]
    [InlineData("canvas.DrawText(Small, n > 0 ? \"Rain\" : «\"Sun\"» + «n» + «'!'», 0, 0);")]
    [InlineData("canvas.DrawText(Small, n switch { 0 => «\"x\"», _ => «Main.Message» ?? «\"y\"» }, 0, 0);")]
    [InlineData("Main.Message = \"Café − cafe\\u0301\"; Main.Message = «\"Ж\"»; Main.Message += «\"Я\"»;")]
    [InlineData("Main.Plain = \"Ж⏚\"; Main.Plain = «\"漢\"»; Main.Message = «\"שלום\"»;")]
    [InlineData("Lists.Files.Items = [\"a\", «\"Ж\"»]; Lists.Log.WriteLine(«\"Я\"»); Settings.Name = «\"Ж\"»;")]
    [InlineData("var font = Small; canvas.DrawText(font, \"Wind\", 0, 0); Console.WriteLine(\"Ж\"); Other = \"漢\";")]
    public async Task A_constant_that_its_font_cannot_draw_is_a_warning(string code) =>
        await (await Display(code).CompilesAsync()).ExpectAsync(Id, DiagnosticSeverity.Warning);

    [Fact]
    public async Task A_sample_is_checked_and_fixed_too()
    {
        Consumer consumer = Display("", sample: ", Sample = «\"Жé\"»");

        Diagnostic found = Assert.Single(await consumer.ExpectAsync(Id, DiagnosticSeverity.Warning));

        Assert.Equal(
            "Font 'Text' is baked without 'Ж' (U+0416); add the missing characters to its Characters, "
                + "and keep its default set with Ranges = \"20-7E,E9\"",
            Consumer.Message(found));
        Assert.Empty(await (await consumer.ApplyAsync(Assert.Single(await consumer.FixesAsync()))).AnalyzeAsync());
    }

    [Theory]
    [InlineData("", "canvas.DrawText(Small, \"Wind\", 0, 0);", "[Font(\"f.bdf\", Characters = \"Wd\")]")]
    [InlineData(", Characters = \"x\"", "canvas.DrawText(Small, \"\\uE001\\\"\", 0, 0);",
        "[Font(\"f.bdf\", Characters = \"x\\uE001\\\"\")]")]
    [InlineData(", Characters = Wind", "canvas.DrawText(Small, \"Ж\", 0, 0);", "[Font(\"f.bdf\", Characters = Wind + \"Ж\")]")]
    [InlineData("", "Main.Message = \"Ж\"; Main.Message = \"é~\";", "[Font(\"f.bdf\", Characters = \"Ж\", Ranges = \"20-7E,E9\")]")]
    public async Task The_fix_adds_the_characters_and_loses_none(string options, string code, string attribute)
    {
        Consumer consumer = Display(code, options);

        Consumer after = await consumer.ApplyAsync(Assert.Single(await consumer.FixesAsync()));

        Assert.Contains(attribute, (await after.SourcesAsync())[0], StringComparison.Ordinal);
        Assert.Empty(await (await after.CompilesAsync()).AnalyzeAsync());
    }

    [Theory]
    [InlineData("$\"{n}\"", "-0123456789")]
    [InlineData("\"Rain\" + (byte)n", "0123456789")]
    [InlineData("$\"{(double?)n,8:0.0' in'}\"", "-.0123456789")]
    [InlineData("n.ToString(\"X2\")", "0123456789ABCDEF")]
    [InlineData("string.Format(\"{1:N0}{{x}}\", \"a\", (uint)n)", ",0123456789x{}")]
    [InlineData("string.Join(\"a\", n > 0, DateTimeKind.Utc)", "FLTUcdeflloprstu")]
    [InlineData("$\"{DateTime.Now:HH:mm}\"", "0123456789:")]
    public async Task A_formatted_value_needs_its_characters_too(string text, string characters)
    {
        Consumer after = await Display($"canvas.DrawText(Small, {text}, 0, 0);").FixAllAsync(0, FixAllScope.Project);

        string added = (await after.SourcesAsync())[0].Split("Characters = \"")[1].Split('"')[0];
        Assert.Equal(characters.Distinct().Order(), added.Order());
        Assert.Empty(await after.AnalyzeAsync());
    }

    [Fact]
    public async Task Any_text_in_a_font_that_holds_only_its_labels_gets_ASCII()
    {
        Consumer consumer = Display("canvas.DrawText(Small, «Other», 0, 0); canvas.DrawText(Text, Other, 0, 0);");
        await consumer.ExpectAsync(Id, DiagnosticSeverity.Warning);

        Consumer after = await consumer.ApplyAsync(Assert.Single(await consumer.FixesAsync()));

        Assert.Contains("[Font(\"f.bdf\", Ranges = \"20-7E\")]", (await after.SourcesAsync())[0], StringComparison.Ordinal);
        Assert.Empty(await after.AnalyzeAsync());
    }

    [Fact]
    public async Task Fix_all_merges_the_additions_to_each_font()
    {
        Consumer after =
            await Display("canvas.DrawText(Small, \"Wind\", 0, 0); canvas.DrawText(Small, \"Wet\", 0, 0); Main.Message = \"Я\";")
            .FixAllAsync(0, FixAllScope.Project);

        Assert.Contains("Characters = \"Wdet\"", (await after.SourcesAsync())[0], StringComparison.Ordinal);
        Assert.Empty(await after.AnalyzeAsync());
    }

    [Theory]
    [InlineData(", Ranges = \"400-4FF\"", "canvas.DrawText(Small, \"Б\", 0, 0);",
        "Font 'Small' has no glyph for 'Б' (U+0411); give it a Fallback")]
    [InlineData("", "Main.Plain = \"漢\";", "The built-in font has no '漢' (U+6F22); draw it with [Glyph]")]
    public async Task No_fix_is_offered_where_the_font_is_known_to_lack_the_character(string options, string code, string message)
    {
        Consumer consumer = Display(code, options);

        Assert.StartsWith(message, Consumer.Message(Assert.Single(await consumer.AnalyzeAsync())), StringComparison.Ordinal);
        Assert.Empty(await consumer.FixesAsync());
    }

    private Consumer Display(string code, string options = "", string sample = "") => Consumer.Of($$"""
        [Lcd(240, 64), Glyph("⏚", "#")]
        public partial class Meter
        {
            private const string Wind = "Wind";

            [Font("f.bdf"{{options}})] public static partial BakedFont Small { get; }
            [Font("f.bdf")] public static partial BakedFont Text { get; }
            public string Other { get; set; } = "";

            [Screen, Label("Rain", X = 0, Y = 0, Font = nameof(Small))]
            public partial class MainScreen
            {
                [Field(X = 0, Y = 8, Font = nameof(Meter.Text){{sample}})] public partial string Message { get; set; }
                [Field(Row = 3)] public partial string Plain { get; set; }
            }

            [Screen]
            public partial class ListsScreen
            {
                [List(Rows = 3, Font = "Text")] public partial LcdList Files { get; }
                [Terminal(Row = 4, Font = nameof(Text))] public partial LcdTerminal Log { get; }
            }

            [Screen, Menu(Font = nameof(Text))]
            public partial class SettingsScreen
            {
                [MenuItem("Name")] public partial string Name { get; set; }
            }

            public void Run(LcdCanvas canvas, int n) { {{code}} }
        }
        """).WithAssets(_folder);
}
