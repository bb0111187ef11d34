using LcdBake.Compiler.Assets;
using LcdBake.Export;
using LcdBake.Export.Model;
using LcdBake.Export.Printing;
using LcdBake.Generator;
using LcdBake.Tool.Building;

namespace LcdBake.Tool.Tests.Support;

/// <summary>A project as the C back end has it. It is compiled as <c>lcdbake export</c> does, but without MSBuild.</summary>
internal sealed class Exported(ExportInput input)
{
    private readonly Lazy<ExportPlan> _plan = new(() => ExportPlan.Of(input));

    public ExportPlan Plan => _plan.Value;

    /// <summary>Gets the single header.</summary>
    public string Text => field ??= Header.Print(Plan);

    public IReadOnlyList<string> Warnings => [.. Plan.Faults.Select(fault => fault.Message)];

    public static Exported OfSample(string name) =>
        Of(name, Directory.GetFiles(Repository.File("samples/" + name), "*.cs"), Repository.File("samples/" + name));

    /// <summary>Compiles some source files.</summary>
    /// <param name="name">The name of the project.</param>
    /// <param name="sources">Their paths.</param>
    /// <param name="assets">The folder that they name assets in. A file's name alone finds it too.</param>
    public static Exported Of(string name, IEnumerable<string> sources, string assets)
    {
        using var scratch = new Scratch();
        IEnumerable<string> files = Directory.EnumerateFiles(assets, "*", SearchOption.AllDirectories)
            .Where(path => Path.GetRelativePath(assets, path).Split(Path.DirectorySeparatorChar) is not ["bin" or "obj", ..]);
        IEnumerable<string> lines = files.SelectMany(path => new[] { $"0||{path}", $"0|{Path.GetFileName(path)}|{path}" });
        (string Key, string Value)[] values =
        [
            .. sources.Append(scratch.Write("Usings.cs", "global using System; global using LcdBake;")).Select(path => ("Compile", path)),
            .. new[] { typeof(object).Assembly, System.Reflection.Assembly.Load("System.Runtime"), typeof(LcdPanel).Assembly }
                .Select(assembly => ("ReferencePath", assembly.Location)),
            ("AdditionalFiles", scratch.Write(AssetManifest.FileName, string.Join('\n', lines.Prepend("project|" + assets)))),
        ];
        var project = new ProjectSources(name, values.ToLookup(each => each.Key, each => each.Value));

        var compiled = HostedExport.Compile(project.CreateCompilation(), project.Manifests);
        Assert.True(compiled.Input is not null, string.Join('\n', compiled.Errors));
        return new Exported(compiled.Input);
    }

    public static void Write(Dictionary<string, string> files, string folder)
    {
        foreach ((string path, string text) in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(folder, path))!);
            File.WriteAllText(Path.Combine(folder, path), text);
        }
    }

    public Exported WithRanges(string ranges) => new(input with { Ranges = ranges });

    /// <summary>One of its displays, with the fonts and pictures that this declares itself.</summary>
    public Exported Only(string display) => new(new ExportInput(
        display,
        [.. input.Displays.Where(each => each.Site.Type == display)],
        [.. input.Fonts.Where(font => font.Id.Site.Type == display)],
        [.. input.Images.Where(image => image.Id.Site.Type == display)]));
}
