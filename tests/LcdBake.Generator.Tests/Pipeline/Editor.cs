using LcdBake.Generator.Assets;
using LcdBake.Generator.Pipeline;
using LcdBake.Generator.Tests.Harness;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Tests.Pipeline;

/// <summary>A project that is open in an editor, which keeps the generator's state from one edit to the next.</summary>
internal sealed class Editor : IDisposable
{
    private static readonly string[] s_costly = [Steps.LoadStrings, Steps.LoadFont, Steps.PackFont, Steps.BakeImage, Steps.CompileDisplay];

    private readonly List<string> _read = [];
    private GeneratorDriver _driver;
    private Compilation _compilation;

    public Editor(Project project)
    {
        Project = project;
        project.Generator = new LcdBakeGenerator(file =>
        {
            _read.Add(file.Path);
            return AssetReader.Read(file);
        });
        _compilation = project.CreateCompilation();
        _driver = project.CreateDriver(trackSteps: true).RunGenerators(_compilation);
    }

    public Project Project { get; }

    public GeneratorRunResult Result => _driver.GetRunResult().Results[0];

    /// <summary>Gets the files that the last run read.</summary>
    public IEnumerable<string> FilesRead => _read.Order(StringComparer.Ordinal);

    /// <summary>Gets the costly steps that the last run carried out, once for each declaration.</summary>
    public IEnumerable<string> StepsRun =>
        from name in s_costly
        from step in Result.TrackedSteps.GetValueOrDefault(name, [])
        from output in step.Outputs
        where output.Reason != IncrementalStepRunReason.Cached
        select name;

    /// <summary>Gets how many outputs the last run produced again.</summary>
    public int OutputsRun => Result.TrackedOutputSteps.Values
        .SelectMany(steps => steps.SelectMany(step => step.Outputs))
        .Count(output => output.Reason != IncrementalStepRunReason.Cached);

    public void Type(int file, string before, string after)
    {
        Assert.Contains(before, Project.Sources[file], StringComparison.Ordinal);
        Project.Sources[file] = Project.Sources[file].Replace(before, after, StringComparison.Ordinal);
        _compilation = _compilation.ReplaceSyntaxTree(_compilation.SyntaxTrees.ElementAt(file), Project.Parse(Project.Sources[file], file));
        Run();
    }

    /// <summary>Changes files on the disk, and passes on the manifest that a design-time build would then write.</summary>
    public void Save(Action<Project> change)
    {
        change(Project);
        _driver = _driver.ReplaceAdditionalTexts([Project.Manifest()]);
        Run();
    }

    /// <summary>Asserts that what was kept and what was made again add up to the output of a first run.</summary>
    public void AssertIsCurrent()
    {
        Build fresh = Project.Build();
        Assert.Equal(fresh.GeneratedCode, new Build(_driver, _compilation).GeneratedCode);
        Assert.Equal(fresh.GeneratorDiagnostics.Select(each => each.ToString()), Result.Diagnostics.Select(each => each.ToString()));
    }

    public void Dispose() => Project.Dispose();

    private void Run()
    {
        _read.Clear();
        _driver = _driver.RunGenerators(_compilation);
    }
}
