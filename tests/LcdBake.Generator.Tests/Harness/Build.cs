using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using LcdBake.Emulator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Emit;

namespace LcdBake.Generator.Tests.Harness;

/// <summary>A project after the generator has run.</summary>
internal sealed class Build(GeneratorDriver driver, Compilation output, AnalyzerOptions? options = null)
{
    private Assembly? _assembly;

    public GeneratorDriver Driver => driver;

    public Compilation Output => output;

    public ImmutableArray<Diagnostic> GeneratorDiagnostics => driver.GetRunResult().Diagnostics;

    public string GeneratedCode => string.Concat(driver.GetRunResult().GeneratedTrees.Select(tree => tree.ToString()));

    /// <summary>Gets the compiled assembly. The generator must have reported no error, and the compiler no warning.</summary>
    public Assembly Assembly
    {
        get
        {
            AssertNone(GeneratorDiagnostics.Where(diagnostic => diagnostic.Id is not ("LCD116" or "LCD207")));
            return _assembly ??= Load();
        }
    }

    public static void AssertNone(IEnumerable<Diagnostic> diagnostics) =>
        Assert.True(!diagnostics.Any(), string.Join('\n', diagnostics.Take(10)));

    /// <summary>The warnings and errors that a user sees. As in csc, an error in a declaration drops the analyzers' results.</summary>
    public async Task<Diagnostic[]> DiagnosticsAsync()
    {
        IEnumerable<Diagnostic> declarations = output.GetParseDiagnostics().Concat(output.GetDeclarationDiagnostics());
        IEnumerable<Diagnostic> later = declarations.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
            ? declarations
            : await AllAsync();
        return Shown(later);
    }

    /// <summary>The warnings and errors in an editor, where no error hides another.</summary>
    public async Task<Diagnostic[]> InEditorAsync() => Shown(await AllAsync());

    /// <summary>Connects a display to a new emulator with the busy model on.</summary>
    public TestDisplay Connect(string display = "Display", int seed = 1) =>
        new(Assembly.GetType(display, throwOnError: true)!, new LcdEmulatorOptions { Seed = seed, Busy = true });

    /// <summary>Compiles and loads the assembly, whatever the generator reported.</summary>
    /// <param name="allow">A warning that a suppressor removes in a real build. Suppressors do not run here.</param>
    public Assembly Load(string? allow = null)
    {
        using var image = new MemoryStream();
        CompilationOptions settings = allow is null
            ? output.Options
            : output.Options.WithSpecificDiagnosticOptions(output.Options.SpecificDiagnosticOptions.Add(allow, ReportDiagnostic.Suppress));
        EmitResult result = output.WithOptions(settings).Emit(image);
        AssertNone(result.Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning));
        image.Position = 0;
        return new AssemblyLoadContext(null).LoadFromStream(image);
    }

    private Task<ImmutableArray<Diagnostic>> AllAsync() => output.WithAnalyzers(Project.Analyzers, options).GetAllDiagnosticsAsync();

    private Diagnostic[] Shown(IEnumerable<Diagnostic> later) =>
        [.. GeneratorDiagnostics.Concat(later).Where(each => each is { Severity: >= DiagnosticSeverity.Warning, IsSuppressed: false })];
}
