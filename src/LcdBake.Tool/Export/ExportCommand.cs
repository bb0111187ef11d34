using System.CommandLine;
using System.Text;
using LcdBake.Assets.Fonts.Packing;
using LcdBake.Tool.Building;
using LcdBake.Tool.Loading;

namespace LcdBake.Tool.Export;

/// <summary><c>lcdbake export</c>: writes a project's displays as a C header.</summary>
internal sealed class ExportCommand : Command
{
    private const string Summary =
        "Build a project and write it as one C99 header: the layout constants, init sequence, fixed content of each screen, fonts and "
        + "images, and a player that sends them through bus functions of yours.";

    private readonly ProjectOptions _project = new();

    private readonly Option<string> _out = new("--out", "-o")
    {
        HelpName = "FILE.h",
        Description = "The header to write. If the export fails, the file stays as it was.",
        Required = true,
    };

    private readonly Option<string> _ranges = new("--ranges")
    {
        HelpName = "20-7E,B0",
        Description = "Save flash by keeping only these code points, in hex, in the fonts. Labels are not affected.",
    };

    public ExportCommand()
        : base("export", Summary)
    {
        Arguments.Add(_project.Project);
        Option[] options = [_out, _ranges, .. _project.All];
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

    private int Run(ParseResult parsed)
    {
        ProjectBuilder builder = _project.Builder(parsed);
        HashSet<int>? keep = ReadRanges(parsed.GetValue(_ranges));
        string path = parsed.GetRequiredValue(_out);
        if (Directory.Exists(path) || Path.GetExtension(path).ToLowerInvariant() is not (".h" or ".hh" or ".hpp"))
        {
            throw new InputException($"--out: Name a file that ends in .h, unlike '{path}'.");
        }

        Header header = BakedProject.Use(builder.Build(), project => Header.Of(project, keep));
        OutputFile.Write(path, Encoding.UTF8.GetBytes(header.Text));
        foreach (string warning in header.Warnings)
        {
            parsed.InvocationConfiguration.Error.WriteLine($"lcdbake: warning: {warning}");
        }

        parsed.InvocationConfiguration.Output.WriteLine($"Wrote {path}, with {Plural.Of(header.TableBytes, "byte")} of tables.");
        return ExitCode.Success;
    }
}
