using System.CommandLine;
using LcdBake.Tool.Building;

namespace LcdBake.Tool.Preview;

/// <summary><c>lcdbake preview</c>: draws a project's screens.</summary>
internal sealed class PreviewCommand : Command
{
    private const string Summary =
        "Build a project and draw its screens on the emulator: a PNG of each in each language, and a page that adds the memory map, "
        + "fonts and bus costs. Live elements show their attribute's Sample. The project's Main is not run.";

    private readonly ProjectOptions _project = new();
    private readonly LookOptions _look = new("green");

    private readonly Option<string> _out = new("--out", "-o")
    {
        HelpName = "DIR",
        Description = "The folder for index.html and the pictures. Other files in it are left alone.",
        Required = true,
    };

    private readonly Option<bool> _watch = new("--watch", "-w")
    {
        Description = "Draw again whenever a source or asset is saved. The open page follows, and shows build errors.",
    };

    public PreviewCommand()
        : base("preview", Summary)
    {
        Arguments.Add(_project.Project);
        Option[] options = [_out, _watch, .. _look.All, .. _project.All];
        Array.ForEach(options, Options.Add);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        InvocationConfiguration console = parsed.InvocationConfiguration;
        var previewer = new Previewer(
            _project.Builder(parsed), new PreviewFolder(parsed.GetRequiredValue(_out)), _look.Read(parsed), console.Output, console.Error);
        if (parsed.GetValue(_watch))
        {
            using var interrupt = new Interrupt();
            previewer.Watch(interrupt.Token);
        }
        else
        {
            previewer.Once();
        }

        return ExitCode.Success;
    }
}
