using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Security;
using System.Security.Cryptography;
using System.Text;
using Basic.Reference.Assemblies;
using LcdBake.Analyzers;
using LcdBake.Compiler.Assets;
using LcdBake.Emulator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace LcdBake.Generator.Tests.Harness;

/// <summary>A user's project in memory: sources, and assets in a folder of its own, listed as the package's targets list them.</summary>
internal sealed class Project : IDisposable
{
    private static readonly MetadataReference[] s_references =
    [
        .. Net100.References.All,
        MetadataReference.CreateFromFile(typeof(LcdPanel).Assembly.Location),
        MetadataReference.CreateFromFile(typeof(LcdEmulator).Assembly.Location),
    ];

    private readonly SortedDictionary<string, string> _assets = new(StringComparer.Ordinal);

    public Project(params string[] sources) => Sources = [.. sources];

    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } =
        [new MemoryMapAnalyzer(), new ShapeAnalyzer(), new DriverAnalyzer(), new FontTextAnalyzer(), new HiddenMemberSuppressor()];

    /// <summary>Gets the sources. Each is compiled after <c>using System; using LcdBake;</c>, on its own first line.</summary>
    public List<string> Sources { get; }

    public List<MetadataReference> References { get; } = [.. s_references];

    public string Folder { get; } = Path.Combine(Path.GetTempPath(), "lcdbake-" + Guid.NewGuid().ToString("N"));

    public string Name { get; init; } = "Consumer";

    public CSharpParseOptions ParseOptions { get; init; } = new(LanguageVersion.CSharp13);

    public OutputKind Kind { get; init; } = OutputKind.DynamicallyLinkedLibrary;

    public Func<CSharpCompilationOptions, CSharpCompilationOptions> Configure { get; set; } = options => options;

    /// <summary>Gets the MSBuild properties that the compiler is shown.</summary>
    public Dictionary<string, string> Properties { get; } = [];

    public LcdBakeGenerator Generator { get; set; } = new();

    public Project With(string path, string text) => With(path, Encoding.UTF8.GetBytes(text));

    public Project With(string path, byte[] content)
    {
        string file = Path.Combine(Folder, path);
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        File.WriteAllBytes(file, content);
        _assets[file] = Convert.ToHexString(SHA256.HashData(content));
        return this;
    }

    /// <summary>Adds a picture given as rows of <c>#</c> and <c>.</c>.</summary>
    public Project WithPicture(string path, string art)
    {
        string[] rows = art.Split(['\r', '\n', ' '], StringSplitOptions.RemoveEmptyEntries);
        return With(path, $"P1 {rows[0].Length} {rows.Length}\n{string.Join('\n', rows).Replace('#', '1').Replace('.', '0')}\n");
    }

    /// <summary>Adds a .resx file.</summary>
    public Project WithStrings(string path, params (string Key, string Text)[] strings)
    {
        IEnumerable<string> entries =
            strings.Select(each => $"<data name=\"{each.Key}\"><value>{SecurityElement.Escape(each.Text)}</value></data>");
        return With(path, $"<root>{string.Concat(entries)}</root>");
    }

    /// <summary>Adds fonts and pictures of the thermostat, under the names that they have there.</summary>
    public Project WithSampleFiles(params string[] paths) =>
        paths.Aggregate(this, (project, path) => project.With(path, File.ReadAllBytes(Repository.File("samples/Thermostat/" + path))));

    public AdditionalText Manifest() => new TextFileInMemory(
        Path.Combine(Folder, "obj", AssetManifest.FileName),
        string.Join('\n', _assets.Select(asset => $"{asset.Value}||{asset.Key}").Prepend("project|" + Folder)));

    public SyntaxTree Parse(string source, int index) => CSharpSyntaxTree.ParseText(
        "using System; using LcdBake; " + source, ParseOptions, Path.Combine(Folder, $"File{index}.cs"), Encoding.UTF8);

    public CSharpCompilation CreateCompilation() => CSharpCompilation.Create(
        Name,
        Sources.Select(Parse),
        References,
        Configure(new CSharpCompilationOptions(
            Kind,
            warningLevel: 9999,
            specificDiagnosticOptions: [new("CS1701", ReportDiagnostic.Suppress)], // As the SDK does, for a net8.0 reference.
            nullableContextOptions: ParseOptions.LanguageVersion >= LanguageVersion.CSharp8 ? NullableContextOptions.Enable : default)));

    public GeneratorDriver CreateDriver(bool trackSteps = false) => CSharpGeneratorDriver.Create(
        [Generator.AsSourceGenerator()],
        [Manifest()],
        ParseOptions,
        new BuildProperties(Properties),
        new GeneratorDriverOptions(IncrementalGeneratorOutputKind.None, trackSteps));

    /// <summary>Runs the generator, as the first step of a build.</summary>
    public Build Build() => new(
        CreateDriver().RunGeneratorsAndUpdateCompilation(CreateCompilation(), out Compilation output, out _),
        output,
        new AnalyzerOptions([], new BuildProperties(Properties)));

    public void Dispose()
    {
        if (Directory.Exists(Folder))
        {
            Directory.Delete(Folder, recursive: true);
        }
    }

    private sealed class BuildProperties(Dictionary<string, string> properties) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Options(properties);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;

        private sealed class Options(Dictionary<string, string> properties) : AnalyzerConfigOptions
        {
            public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) =>
                properties.TryGetValue(key.Replace("build_property.", "", StringComparison.Ordinal), out value);
        }
    }

    private sealed class TextFileInMemory(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}
