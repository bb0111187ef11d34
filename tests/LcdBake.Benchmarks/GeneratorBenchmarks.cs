using System.Text.RegularExpressions;
using Basic.Reference.Assemblies;
using BenchmarkDotNet.Attributes;
using LcdBake.Compiler.Assets;
using LcdBake.Generator;
using LcdBake.TestSupport;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace LcdBake.Benchmarks;

/// <summary>
/// What the generator costs an editor and a build, on the real sources and files of the two large samples. Each operation starts
/// from a new compilation, so its time includes all that Roslyn binds on the generator's behalf.
/// </summary>
[WarmupCount(30), IterationCount(8)] // The runtime takes some seconds to optimise Roslyn, as it has in an editor.
public class GeneratorBenchmarks
{
    private Compilation _compilation = null!;
    private GeneratorDriver _fresh = null!;
    private GeneratorDriver _driver = null!;
    private (SyntaxTree Now, SyntaxTree Next) _unrelated;
    private (SyntaxTree Now, SyntaxTree Next) _labelled;

    [Params("Thermostat", "Instrument")]
    public string Sample { get; set; } = "";

    /// <summary>Gets or sets how many times the display has each of its screens, fonts and pictures.</summary>
    [Params(1, 10)]
    public int Copies { get; set; }

    [GlobalSetup]
    public void Open()
    {
        string folder = Repository.File("samples/" + Sample);
        string[] sources = [.. Directory.GetFiles(folder, "*.cs").Order().Select(File.ReadAllText)];
        SyntaxTree[] trees = [.. sources.Concat(CopiesOf(sources)).Select(Parse)];

        // Each label is in a baked font. The thermostat's new one has other letters, so its font is packed again too.
        (string before, string after) = Sample == "Thermostat" ? ("Key = \"Room\"", "\"Quiet nook\"") : ("OVERCURRENT", "OVERLOAD");
        int index = Array.FindIndex(sources, source => source.Contains(before, StringComparison.Ordinal));
        _labelled = (trees[index], Parse(sources[index].Replace(before, after, StringComparison.Ordinal), index));

        const string Unrelated = "global using System; global using System.Collections.Generic; class Other { int Answer => 42; }";
        _unrelated = (Parse(Unrelated, trees.Length), Parse(Unrelated.Replace("42", "43", StringComparison.Ordinal), trees.Length));
        _compilation = CSharpCompilation.Create(
            Sample,
            [.. trees, _unrelated.Now],
            [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(LcdPanel).Assembly.Location)]);
        _fresh = CSharpGeneratorDriver.Create([new LcdBakeGenerator().AsSourceGenerator()], [new Manifest(folder)]);

        // A declaration with an error would be much cheaper than a sound one.
        _driver = _fresh;
        foreach (GeneratorDriverRunResult result in new[] { ChangedLabel().GetRunResult(), ChangedLabel().GetRunResult() })
        {
            if (result.Diagnostics.Length > 0 || result.GeneratedTrees.Any(tree => tree.ToString().Contains("throw new")))
            {
                throw new InvalidOperationException($"The sample does not bake. {result.Diagnostics.FirstOrDefault()}");
            }
        }
    }

    [Benchmark]
    public GeneratorDriver UnrelatedEdit() => Edit(ref _unrelated);

    [Benchmark]
    public GeneratorDriver ChangedLabel() => Edit(ref _labelled);

    /// <summary>With nothing cached, as in a build.</summary>
    [Benchmark]
    public GeneratorDriver FirstRun() => _fresh.RunGenerators(_compilation.Clone());

    private static SyntaxTree Parse(string source, int index) => CSharpSyntaxTree.ParseText(source, path: $"File{index}.cs");

    /// <summary>Further parts of the display, with its screens and assets under new names.</summary>
    /// <remarks>Pop-ups are not copied: ten of them open over the blinking alarm would need more tiles than there are.</remarks>
    private IEnumerable<string> CopiesOf(string[] sources)
    {
        MemberDeclarationSyntax[] members =
        [
            .. from source in sources
               from type in CSharpSyntaxTree.ParseText(source).GetRoot().DescendantNodes().OfType<ClassDeclarationSyntax>()
               where type.Parent is not ClassDeclarationSyntax
               from member in type.Members
               where member.AttributeLists.Count > 0 && member.AttributeLists[0].Attributes[0].Name.ToString() != "Popup"
               select member,
        ];
        IEnumerable<SyntaxToken> names = members.Select(
            member => (member as PropertyDeclarationSyntax)?.Identifier ?? ((ClassDeclarationSyntax)member).Identifier);
        string pattern = $@"\b({string.Join('|', names)})\b";
        string body = string.Concat(members.Select(member => member.ToFullString()));
        string part = $"using LcdBake; namespace Samples; partial class {((ClassDeclarationSyntax)members[0].Parent!).Identifier}";
        return Enumerable.Range(2, Copies - 1).Select(copy => $"{part} {{ {Regex.Replace(body, pattern, $"Copy{copy}$1")} }}");
    }

    private GeneratorDriver Edit(ref (SyntaxTree Now, SyntaxTree Next) file)
    {
        _compilation = _compilation.ReplaceSyntaxTree(file.Now, file.Next);
        file = (file.Next, file.Now);
        return _driver = _driver.RunGenerators(_compilation);
    }

    private sealed class Manifest(string folder) : AdditionalText
    {
        public override string Path => AssetManifest.FileName;

        public override SourceText GetText(CancellationToken cancellationToken = default)
        {
            IEnumerable<string> files = Directory.GetDirectories(folder)
                .Where(each => System.IO.Path.GetFileName(each) is "art" or "fonts")
                .SelectMany(Directory.GetFiles)
                .Concat(Directory.GetFiles(folder, "*.resx"));
            return SourceText.From($"project|{folder}\n{string.Join('\n', files.Select(file => "unchanged||" + file))}");
        }
    }
}
