using System.Globalization;
using System.Text;
using LcdBake.Generator.Tests.Harness;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace LcdBake.Generator.Tests.Fonts;

/// <summary>Characters that could go missing at run time.</summary>
public sealed class RunTimeTextTests
{
    [Theory]
    [InlineData("", "[Field(X = 0, Y = 0, Font = nameof(Face))] public partial string? Text { get; set; }")]
    [InlineData("", "[List(Font = nameof(Face))] public partial LcdList Items { get; }")]
    [InlineData("", "[Terminal(Font = nameof(Face))] public partial LcdTerminal Log { get; }")]
    [InlineData("[Menu(Font = nameof(Face))]", "[MenuItem(\"a\")] public partial string Name { get; set; }")]
    public void A_font_for_strings_holds_Latin_1_and_the_letters_of_the_languages(string attributes, string members)
    {
        using Project project = FontScreen.Of("\"f.bdf\"", attributes, members)
            .With("f.bdf", BdfFile.Of([.. " 0a\u00ADöÿčłЖΩ日本".Select(character => ((int)character, character == ' ' ? "." : "#"))]))
            .WithStrings("Strings.resx", ("Hello", "Да")).WithStrings("Strings.pl-PL.resx").WithStrings("Strings.ja.resx", ("Hello", "日"));
        project.Sources[0] = project.Sources[0].Replace("240, 64", "240, 64, Strings = \"Strings.resx\"", StringComparison.Ordinal);

        Assert.Equal(" 0aöÿłЖ日", project.Build().Connect().Held());
    }

    [Theory]
    [InlineData(0xAD)]
    [InlineData(0x671)]
    [InlineData('\t')]
    public void An_icon_at_any_code_is_drawn_when_it_is_alone(int code)
    {
        using Project project = FontScreen.Of(
            "\"f.bdf\"",
            $"[Label(\"\\u{code:X4}\", X = 0, Y = 0, Width = 6, Font = nameof(Face))]",
            "[Field(X = 16, Y = 0, Font = nameof(Face))] public partial string? Text { get; set; }")
            .With("f.bdf", BdfFile.Of((' ', "."), ('0', "#"), (code, "#.#.# .###.")));
        TestDisplay test = project.Build().Connect();
        test.Lcd.Main.Text = $"{(char)code}";
        test.Show();

        test.AssertShows(test.Blank().Art(0, 0, "#.#.# .###.").Art(16, 0, "#.#.# .###."));
    }

    [SharedDataTheory]
    [InlineData("icons.bdf", "", "\u00AD")]
    [InlineData("icons.bdf", "", "\u0671")]
    [InlineData("blank-bang.bdf", "", "!1")]
    [InlineData("DSEG7Classic-Bold.ttf", ", Size = 24", "!1:05")]
    public async Task An_everyday_label_builds_cleanly_and_is_drawn(string font, string options, string text)
    {
        using Project project = FontScreen
            .Of($"\"{font}\"{options}", $"[Label({SymbolDisplay.FormatLiteral(text, quote: true)}, X = 0, Y = 0, Font = nameof(Face))]")
            .WithShared("everyday/" + font);
        Build build = project.Build();
        TestDisplay test = build.Connect();
        test.Show();

        Assert.Empty(await build.DiagnosticsAsync());
        Assert.Subset(test.Held().ToHashSet(), text.ToHashSet());
        test.AssertShows(test.Blank().Text(test.Static<BakedFont>("Face"), text, 0, 0));
        Assert.Contains('#', test.Glass.Capture().ToString());
    }

    [Theory]
    [InlineData("[Label(\"21°C\")]", "", "LCD109")]
    [InlineData("[Label(Unit)]", "const string Unit = \"°C\";", "LCD109")]
    [InlineData("", "[Field(Format = \"0°\")] public partial int Heat { get; set; }", "LCD109")]
    [InlineData("", "void Draw(LcdCanvas canvas, int heat) => canvas.DrawText(Face, $\"{heat}°\", 0, 0);", "LCD109")]
    [InlineData("[Label(\"\\uFFFD\")]", "string Other => \"°\";", null)]
    public async Task A_source_file_in_Windows_1252_is_named_as_the_cause(string attributes, string members, string? id)
    {
        using Project project = FontScreen.Of("", attributes, members);
        byte[] saved = Encoding.Latin1.GetBytes(project.Sources[0]);
        project.Sources[0] = SourceText.From(saved, saved.Length, Encoding.UTF8).ToString();

        Diagnostic[] found = await project.Build().DiagnosticsAsync();

        Assert.Equal(id is null ? [] : [id], found.Select(diagnostic => diagnostic.Id));
        Assert.All(found, diagnostic => Assert.Contains(
            "the encoding of \"File0.cs\" is not UTF-8", diagnostic.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_font_of_another_assembly_is_checked_too()
    {
        using Project library = FontScreen.Of("\"f.bdf\", Characters = \"a\"").With("f.bdf", BdfFile.Of(('a', "#"), ('b', "#")));
        using var image = new MemoryStream();
        Assert.True(library.Build().Output.Emit(image).Success);
        using var app =
            new Project("class App { void Draw(LcdCanvas canvas) => canvas.DrawText(Display.Face, \"ab\", 0, 0); }") { Name = "App" };
        app.References.Add(MetadataReference.CreateFromImage(image.ToArray()));

        Assert.Contains(
            "LCD110: Font 'Face' is baked without 'b'", Assert.Single(await app.Build().DiagnosticsAsync()).ToString(),
            StringComparison.Ordinal);
    }
}
