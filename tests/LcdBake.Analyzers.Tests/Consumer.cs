using System.Collections.Immutable;
using System.Globalization;
using System.Text.RegularExpressions;
using Basic.Reference.Assemblies;
using LcdBake.CodeFixes;
using LcdBake.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace LcdBake.Analyzers.Tests;

/// <summary>A user's project, open in an editor. In its source, <c>«text»</c> marks where a diagnostic is expected.</summary>
internal sealed partial class Consumer(Project project, string[] marked)
{
    private const string Usings = "global using System; global using LcdBake;";

    private static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers =
        [new MemoryMapAnalyzer(), new ShapeAnalyzer(), new DriverAnalyzer(), new FontTextAnalyzer()];

    private static readonly Project Empty = new AdhocWorkspace().AddProject("Consumer", LanguageNames.CSharp)
        .WithCompilationOptions(new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary))
        .WithParseOptions(new CSharpParseOptions(LanguageVersion.CSharp13))
        .AddMetadataReferences([.. Net100.References.All, MetadataReference.CreateFromFile(typeof(LcdPanel).Assembly.Location)])
        .AddAnalyzerReference(new GeneratorReference())
        .AddDocument("Usings.cs", Usings).Project;

    public Project Project => project;

    private Document[] Files => [.. project.Documents.Where(document => document.Name.StartsWith("File", StringComparison.Ordinal))];

    public static Consumer Of(params string[] files)
    {
        Project project = Empty;
        for (int i = 0; i < files.Length; i++)
        {
            project = project.AddDocument($"File{i}.cs", Marks().Replace(files[i], ""), filePath: $"/app/File{i}.cs").Project;
        }

        return new Consumer(project, files);
    }

    public static string Text(Location location) => location.SourceTree!.GetText().ToString(location.SourceSpan);

    public static string Message(Diagnostic diagnostic) => diagnostic.GetMessage(CultureInfo.InvariantCulture);

    /// <summary>The same project with a folder's files as its assets.</summary>
    public Consumer WithAssets(DirectoryInfo folder)
    {
        IEnumerable<string> lines = folder.GetFiles().Select(file => $"hash||{file.FullName}").Prepend("project|" + folder.FullName);
        string path = Path.Combine(folder.FullName, Compiler.Assets.AssetManifest.FileName);
        return new Consumer(project.AddAdditionalDocument("assets", string.Join('\n', lines), filePath: path).Project, marked);
    }

    /// <summary>The same project as the analyzers see it when the generator has not run.</summary>
    public Consumer WithoutGenerator() => new(project.WithAnalyzerReferences([]), marked);

    /// <summary>The analyzers' diagnostics in source order. One that throws shows up as AD0001.</summary>
    public async Task<Diagnostic[]> AnalyzeAsync()
    {
        Compilation compilation = (await project.GetCompilationAsync())!;
        ImmutableArray<Diagnostic> found = await compilation.WithAnalyzers(Analyzers).GetAnalyzerDiagnosticsAsync();
        return [.. found.OrderBy(d => d.Location.SourceTree?.FilePath, StringComparer.Ordinal).ThenBy(d => d.Location.SourceSpan.Start)];
    }

    /// <summary>Asserts that the marked places, and no others, have a diagnostic with this ID.</summary>
    public async Task<Diagnostic[]> ExpectAsync(string id, DiagnosticSeverity severity = DiagnosticSeverity.Error)
    {
        Diagnostic[] found = await AnalyzeAsync();
        string[] actual = await SourcesAsync();
        for (int i = 0; i < actual.Length; i++)
        {
            IEnumerable<Location> places = found.Select(d => d.Location).Where(place => place.SourceTree?.FilePath == Files[i].FilePath);
            foreach (TextSpan span in places.Select(place => place.SourceSpan).Reverse())
            {
                actual[i] = actual[i].Insert(span.End, "»").Insert(span.Start, "«");
            }
        }

        Assert.All(found, diagnostic => Assert.Equal((id, severity), (diagnostic.Id, diagnostic.Severity)));
        Assert.True(marked.SequenceEqual(actual), string.Join("\n", [.. actual, .. found.Select(Message)]));
        return found;
    }

    public async Task<ImmutableArray<Diagnostic>> GeneratorDiagnosticsAsync() =>
        CSharpGeneratorDriver.Create([new LcdBakeGenerator().AsSourceGenerator()], parseOptions: (CSharpParseOptions?)project.ParseOptions)
            .RunGenerators((await WithoutGenerator().Project.GetCompilationAsync())!).GetRunResult().Diagnostics;

    /// <summary>Asserts that C# itself has no objection, so that silence from an analyzer means something.</summary>
    public async Task<Consumer> CompilesAsync()
    {
        Compilation compilation = (await project.GetCompilationAsync())!;
        Diagnostic[] errors = [.. compilation.GetDiagnostics().Where(d => d.Severity == DiagnosticSeverity.Error)];
        Assert.True(errors.Length == 0, string.Join("\n", errors.AsEnumerable()));
        return this;
    }

    public Task<string[]> SourcesAsync() => Task.WhenAll(Files.Select(async file => (await file.GetTextAsync()).ToString()));

    /// <summary>What the light bulb offers for a diagnostic, or else for the analyzers' first.</summary>
    public async Task<List<CodeAction>> FixesAsync(Diagnostic? diagnostic = null)
    {
        Diagnostic first = diagnostic ?? (await AnalyzeAsync())[0];
        Document document = Files.Single(file => file.FilePath == first.Location.SourceTree!.FilePath);
        List<CodeAction> actions = [];
        await FixerFor(first).RegisterCodeFixesAsync(
            new CodeFixContext(document, first, (action, _) => actions.Add(action), default));
        return actions;
    }

    public async Task<Consumer> FixAllAsync(int choice, FixAllScope scope)
    {
        Diagnostic[] all = await AnalyzeAsync();
        CodeFixProvider fixer = FixerFor(all[0]);
        var context = new FixAllContext(
            project.GetDocument(all[0].Location.SourceTree)!,
            fixer,
            scope,
            (await FixesAsync())[choice].EquivalenceKey,
            [all[0].Id],
            new Found([.. all.Where(diagnostic => diagnostic.Id == all[0].Id)]),
            default);
        return await ApplyAsync((await fixer.GetFixAllProvider()!.GetFixAsync(context))!);
    }

    public async Task<Consumer> ApplyAsync(CodeAction action)
    {
        ApplyChangesOperation change = (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single();
        return new Consumer(change.ChangedSolution.GetProject(project.Id)!, []);
    }

    private static CodeFixProvider FixerFor(Diagnostic diagnostic) =>
        new CodeFixProvider[] { new MemoryMapFixer(), new PartialFixer(), new CharactersFixer() }
            .Single(fixer => fixer.FixableDiagnosticIds.Contains(diagnostic.Id));

    [GeneratedRegex("[«»]")]
    private static partial Regex Marks();

    private sealed class GeneratorReference : AnalyzerReference
    {
        private readonly ImmutableArray<ISourceGenerator> _generators = [new LcdBakeGenerator().AsSourceGenerator()];

        public override string? FullPath => null;

        public override object Id => this;

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzers(string language) => [];

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzersForAllLanguages() => [];

        public override ImmutableArray<ISourceGenerator> GetGenerators(string language) => _generators;
    }

    private sealed class Found(Diagnostic[] diagnostics) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult<IEnumerable<Diagnostic>>(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics.Where(diagnostic => diagnostic.Location.SourceTree?.FilePath == document.FilePath));

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult<IEnumerable<Diagnostic>>([]);
    }
}
