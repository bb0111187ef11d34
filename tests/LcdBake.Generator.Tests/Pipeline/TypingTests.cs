using LcdBake.Generator.Tests.Harness;
using LcdBake.Generator.Tests.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdBake.Generator.Tests.Pipeline;

/// <summary>Source as it is between keystrokes: cut short, with pieces missing, and with the wrong thing in a place.</summary>
public sealed class TypingTests
{
    private const int Rounds = 40;

    private static readonly SyntaxToken[] s_tokens = [.. CSharpSyntaxTree.ParseText(Showcase.Source).GetRoot().DescendantTokens()];

    private static readonly string[] s_values =
    [
        "Unknown", "null", "default", "\"\"", "\"text\"", "\"\\uD800\"", "-1", "0", "1.5", "'c'", "true", "int.MaxValue", "int.MinValue",
        "typeof(int)", "new[] { 1 }", "[]", "nameof(Unknown.Sun)", "nameof(Main)", "Layout.TextColumns", "(Dither)9", "double.NaN",
    ];

    private static readonly string[] s_words =
    [
        "static", "abstract", "struct", "record", "interface", "private", "required", "init", "ref", "object", "int[]", "dynamic", "void",
        "Lcd", "Screen", "Field", "Font", "Label", "Icon", "Display", "MainScreen", "Layout", "Sun", "Heat", "Field<int>", "Unknown",
    ];

    [Fact]
    public async Task The_whole_source_builds_and_runs()
    {
        using Project project = Showcase.Create();
        TestDisplay test = (await Strict.BuildAsync(project)).Connect("Rig.Inner.Display");

        test.Show();

        Assert.Empty(test.Glass.Violations);
    }

    [Fact]
    public Task Nothing_throws_on_source_that_is_cut_short() => TryAsync(random => Showcase.Source[..random.Next(Showcase.Source.Length)]);

    [Fact]
    public Task Nothing_throws_on_source_with_tokens_missing() => TryAsync(random =>
    {
        int first = random.Next(s_tokens.Length - 4);
        return Showcase.Source[..s_tokens[first].SpanStart] + Showcase.Source[s_tokens[first + random.Next(4)].Span.End..];
    });

    [Fact]
    public Task Nothing_throws_on_arguments_of_any_type_or_size() =>
        TryAsync(random => Replace(random, token => token.Parent is LiteralExpressionSyntax, s_values));

    [Fact]
    public Task Nothing_throws_on_the_wrong_names_and_keywords() =>
        TryAsync(random => Replace(random, token => token.IsKeyword() || token.IsKind(SyntaxKind.IdentifierToken), s_words));

    private static string Replace(Random random, Func<SyntaxToken, bool> suits, string[] replacements)
    {
        SyntaxToken token = random.GetItems([.. s_tokens.Where(suits)], 1)[0];
        return Showcase.Source[..token.SpanStart] + random.GetItems(replacements, 1)[0] + Showcase.Source[token.Span.End..];
    }

    /// <summary>Types one version after another into one editor, so that stale state would show too.</summary>
    private static async Task TryAsync(Func<Random, string> mangle)
    {
        var random = new Random(1);
        using Project project = Showcase.Create();
        GeneratorDriver driver = project.CreateDriver();
        Compilation compilation = project.CreateCompilation();
        for (int round = 0; round < Rounds; round++)
        {
            string source = mangle(random);
            compilation = compilation.ReplaceSyntaxTree(compilation.SyntaxTrees.First(), project.Parse(source, 0));
            driver = driver.RunGeneratorsAndUpdateCompilation(compilation, out Compilation output, out _);
            var build = new Build(driver, output);

            Diagnostic[] found = await build.InEditorAsync();

            string report = $"{string.Join('\n', found.Take(5))}\n{source}";
            Diagnostic[] errors = [.. found.Where(each => each.Severity == DiagnosticSeverity.Error)];
            Assert.False(found.Any(each => each.Id is "CS8785" or "AD0001" or "LCD901"), "Something threw: " + report);
            Assert.False(errors.Length == 0 && build.GeneratedCode.Contains("throw new", StringComparison.Ordinal), "No error: " + report);
            Assert.True(
                errors.Length == 0 || errors.Any(each => compilation.SyntaxTrees.Contains(each.Location.SourceTree!)),
                "Errors only in generated code: " + report);
        }
    }
}
