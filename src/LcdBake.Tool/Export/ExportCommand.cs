using System.CommandLine;
using System.Globalization;
using System.Text;
using LcdBake.Assets.Fonts.Packing;
using LcdBake.Export;
using LcdBake.Export.Arduino;
using LcdBake.Export.Printing;
using LcdBake.Generator;
using LcdBake.Tool.Building;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace LcdBake.Tool.Export;

/// <summary><c>lcdbake export</c>: builds a project, has the C back end plan it, and writes the files.</summary>
internal sealed class ExportCommand : Command
{
    private const string Summary =
        "Build a project and write its screens for C firmware, with a setter for each value and a flush that sends only what changed: "
        + "as one C99 header, as source files for CMake, or as an Arduino library.";

    /// <summary>LcdBake.Export.targets sets it to a file with all that the export needs, so that no path goes through a shell.</summary>
    private const string BuildVariable = "LCDBAKE_EXPORT_REQUEST";

    private readonly ProjectOptions _project = new();

    private readonly Option<string> _out = new("--out", "-o")
    {
        HelpName = "FILE.h",
        Description = "The header to write. If the export fails, the file stays as it was.",
    };

    private readonly Option<string> _sources = new("--sources")
    {
        HelpName = "DIR",
        Description = "The folder to write .c and .h files to, with the player apart from your screens, and a CMakeLists.txt.",
    };

    private readonly Option<string> _arduino = new("--arduino")
    {
        HelpName = "DIR",
        Description =
            "The folder to write a library to, for the Arduino IDE and PlatformIO. It has a bus for any pins and an example sketch.",
    };

    private readonly Option<string> _ranges = new("--ranges")
    {
        HelpName = "20-7E,B0",
        Description =
            "Save flash by keeping only these code points, in hex, for strings and lists. Labels, names and numbers are not affected.",
    };

    /// <summary>The build targets of 0.2 pass it.</summary>
    private readonly Option<string> _references = new("--references") { Hidden = true };

    private readonly Option<bool> _fromBuild = new("--from-build") { Hidden = true };

    public ExportCommand()
        : base("export", Summary)
    {
        Arguments.Add(_project.Project);
        Option[] options = [_out, _sources, _arduino, _ranges, _references, _fromBuild, .. _project.All];
        Array.ForEach(options, Options.Add);
        SetAction(Run);
    }

    private static void Check(string? file, string? sources, string? library, string? ranges)
    {
        try
        {
            _ = ranges is null ? null : CodeRanges.Parse(ranges);
        }
        catch (AssetException fault)
        {
            throw new InputException($"--ranges: {fault.Message}.");
        }

        if ((file ?? sources ?? library) is null)
        {
            throw new InputException(
                "Give --out FILE.h for a C header, --sources DIR for source files, or --arduino DIR for an Arduino library.");
        }

        if (file is not null && (Directory.Exists(file) || Path.GetExtension(file).ToLowerInvariant() is not (".h" or ".hh" or ".hpp")))
        {
            throw new InputException($"--out: Name a file that ends in .h, unlike '{file}'.");
        }

        if (sources is not null)
        {
            ExportFolder.Sources.Check("--sources", sources);
        }

        if (library is not null)
        {
            ExportFolder.Arduino.Check("--arduino", library);
        }
    }

    private static ExportPlan Plan(ProjectSources project, string? ranges, TextWriter log, DiagnosticSeverity least)
    {
        var export = HostedExport.Of(project.CreateCompilation(), project.Manifests, ranges);
        IEnumerable<string> lines = export.Diagnostics.Where(each => each.Severity >= least)
            .Select(each => CSharpDiagnosticFormatter.Instance.Format(each, CultureInfo.InvariantCulture));

        // A build that has shown one has put a link after it.
        foreach (string line in lines.Where(line => !project.Shown.Any(shown => shown.StartsWith(line, StringComparison.Ordinal))))
        {
            log.WriteLine(line);
        }

        if (export.Plan is { } plan)
        {
            return plan;
        }

        throw new InputException(export.Diagnostics.Any(each => each.Severity == DiagnosticSeverity.Error)
            ? $"{project.Name} cannot be exported."
            : $"{project.Name} has no display. Reference the LcdBake package and declare one, as in "
                + "'[Lcd(240, 128)] public partial class Meter;', or name the project that does. "
                + "The export cannot read a declaration that depends on another source generator.");
    }

    private ProjectBuilder Builder(ParseResult parsed) => parsed.GetValue(_references) is { } references
        ? ProjectOptions.BuilderOf(parsed.GetRequiredValue(_project.Project), references)
        : _project.Builder(parsed);

    private int Run(ParseResult parsed)
    {
        // A build has compiled the project and reported its warnings already, and gives the options in the same file.
        ProjectSources? built = parsed.GetValue(_fromBuild) && Environment.GetEnvironmentVariable(BuildVariable) is { } request
            ? ProjectSources.Read(request)
            : null;
        ProjectBuilder? builder = built is null ? Builder(parsed) : null;
        (string? file, string? sources, string? library, string? ranges) =
            (Value(_out), Value(_sources), Value(_arduino), Value(_ranges));
        Check(file, sources, library, ranges);

        (TextWriter output, TextWriter error) = (parsed.InvocationConfiguration.Output, parsed.InvocationConfiguration.Error);
        DiagnosticSeverity least = built is null ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error;
        ExportPlan plan = Plan(built ?? builder!.BuildSources(), ranges, error, least);
        if (file is not null)
        {
            OutputFile.Write(file, Encoding.UTF8.GetBytes(Header.Print(plan)));
            output.WriteLine($"Wrote {file}.");
        }

        if (sources is not null)
        {
            ExportFolder.Sources.Write(sources, SourceTree.Files(plan));
            output.WriteLine($"Wrote source files to {sources}.");
        }

        if (library is not null)
        {
            ExportFolder.Arduino.Write(library, ArduinoLibrary.Files(plan));
            output.WriteLine($"Wrote an Arduino library to {library}, with {Plural.Of(plan.Live.Count, "example")}.");
            output.WriteLine($"Its header is <{ArduinoLibrary.NameOf(plan)}.h>, after the project. Run its Check sketch first.");
        }

        foreach (string line in SizeReport.Lines(plan))
        {
            output.WriteLine(line);
        }

        return ExitCode.Success;

        string? Value(Option<string> option) => built is null ? parsed.GetValue(option) : built.Values[option.Name].FirstOrDefault();
    }
}
