using System.CommandLine;
using System.Text;
using LcdBake.Assets.Fonts.Packing;
using LcdBake.Tool.Building;
using LcdBake.Tool.Export.Arduino;
using LcdBake.Tool.Export.Live.Tables;
using LcdBake.Tool.Loading;

namespace LcdBake.Tool.Export;

/// <summary><c>lcdbake export</c>: writes a project's displays as a C header or an Arduino library.</summary>
internal sealed class ExportCommand : Command
{
    private const string Summary =
        "Build a project and write its screens for C firmware, with a setter for each value and a flush that sends only what changed: "
        + "as one C99 header, or as an Arduino library.";

    private readonly ProjectOptions _project = new();

    private readonly Option<string> _out = new("--out", "-o")
    {
        HelpName = "FILE.h",
        Description = "The header to write. If the export fails, the file stays as it was.",
    };

    private readonly Option<string> _arduino = new("--arduino")
    {
        HelpName = "DIR",
        Description =
            "The folder to write a library to, for the Arduino IDE and PlatformIO. It has a bus for any pins and an example sketch.",
    };

    /// <summary>A file that lists the assemblies of a built project's packages. LcdBake.Export.targets passes it.</summary>
    private readonly Option<string> _references = new("--references") { Hidden = true };

    private readonly Option<string> _ranges = new("--ranges")
    {
        HelpName = "20-7E,B0",
        Description =
            "Save flash by keeping only these code points, in hex, for strings and lists. Labels, names and numbers are not affected.",
    };

    public ExportCommand()
        : base("export", Summary)
    {
        Arguments.Add(_project.Project);
        Option[] options = [_out, _arduino, _ranges, _references, .. _project.All];
        Array.ForEach(options, Options.Add);
        SetAction(Run);
    }

    private static HashSet<int>? ReadRanges(string? ranges)
    {
        try
        {
            return ranges is null ? null : [.. CodeRanges.Expand(CodeRanges.Parse(ranges))];
        }
        catch (AssetException fault)
        {
            throw new InputException($"--ranges: {fault.Message}.");
        }
    }

    private static void CheckDestinations(string? file, string? folder)
    {
        if (file is null && folder is null)
        {
            throw new InputException("Give --out FILE.h for a C header, or --arduino DIR for an Arduino library.");
        }

        if (file is not null && (Directory.Exists(file) || Path.GetExtension(file).ToLowerInvariant() is not (".h" or ".hh" or ".hpp")))
        {
            throw new InputException($"--out: Name a file that ends in .h, unlike '{file}'.");
        }

        if (folder is not null && (folder.Length == 0 || File.Exists(folder) || (Directory.Exists(folder) && !IsEmptyOrExported(folder))))
        {
            throw new InputException(
                $"--arduino: '{folder}' becomes the library itself, so name a new folder, as in Arduino/libraries/MyScreens, "
                    + "or one that an earlier export wrote.");
        }
    }

    private static bool IsEmptyOrExported(string folder) =>
        Path.Combine(folder, ArduinoLibrary.Manifest) is var manifest && File.Exists(manifest)
            ? File.ReadLines(manifest).FirstOrDefault() == ArduinoLibrary.Signature
            : Directory.EnumerateFileSystemEntries(folder).All(entry => Path.GetFileName(entry).StartsWith('.'));

    /// <summary>The sources of an earlier export under another name would be compiled too, so they are removed.</summary>
    private static void WriteLibrary(string folder, Dictionary<string, string> files)
    {
        string manifest = Path.Combine(folder, ArduinoLibrary.Manifest);
        string[] earlier = File.Exists(manifest) ? [.. ArduinoLibrary.SourcesOf(File.ReadLines(manifest))] : [];
        foreach ((string path, string text) in files)
        {
            OutputFile.Write(Path.Combine(folder, path), Encoding.UTF8.GetBytes(text));
        }

        foreach (string path in earlier.Except(files.Keys, StringComparer.OrdinalIgnoreCase))
        {
            File.Delete(Path.Combine(folder, path));
        }
    }

    private int Run(ParseResult parsed)
    {
        (string? file, string? folder) = (parsed.GetValue(_out), parsed.GetValue(_arduino));
        Func<BuildOutput> build = BuildStep(parsed);
        HashSet<int>? keep = ReadRanges(parsed.GetValue(_ranges));
        CheckDestinations(file, folder);
        (Header header, Dictionary<string, string> library) = BakedProject.Use(build(), project =>
        {
            Header result = Header.Of(project, keep);
            return (result, folder is null ? [] : ArduinoLibrary.Files(project, result.Text, result.Live));
        });

        TextWriter output = parsed.InvocationConfiguration.Output;
        foreach (string warning in header.Warnings)
        {
            parsed.InvocationConfiguration.Error.WriteLine($"lcdbake: warning: {warning}");
        }

        if (file is not null)
        {
            OutputFile.Write(file, Encoding.UTF8.GetBytes(header.Text));
            output.WriteLine($"Wrote {file}, with {Plural.Of(header.TableBytes, "byte")} of tables.");
        }

        if (folder is not null)
        {
            WriteLibrary(folder, library);
            output.WriteLine($"Wrote an Arduino library to {folder}, with {Plural.Of(header.Live.Count, "example")}.");
        }

        foreach (LiveContext display in header.Live)
        {
            output.WriteLine($"The live screens of {display.Display.Name} take {Plural.Of(display.Text.TableBytes, "byte")} of tables.");
            if (display.SmallFont is var (kept, all))
            {
                output.WriteLine(
                    $"On an AVR with up to 32 KB of flash, its strings and lists have {kept} of the built-in font's {all} characters. "
                    + "Choose others with --ranges.");
            }
        }

        return ExitCode.Success;
    }

    /// <summary>A build that exports names its own assembly, which must not be built again.</summary>
    private Func<BuildOutput> BuildStep(ParseResult parsed)
    {
        string project = parsed.GetRequiredValue(_project.Project);
        if (project.EndsWith(".dll", StringComparison.OrdinalIgnoreCase) && File.Exists(project))
        {
            string[] packages = parsed.GetValue(_references) is { } list ? File.ReadAllLines(list) : [];
            return () => new BuildOutput(Path.GetFullPath(project), packages);
        }

        ProjectBuilder builder = _project.Builder(parsed);
        return () => builder.Build();
    }
}
