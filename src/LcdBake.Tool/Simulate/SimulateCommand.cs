using System.CommandLine;
using System.Net;
using LcdBake.Tool.Building;

namespace LcdBake.Tool.Simulate;

/// <summary><c>lcdbake simulate</c>: shows a display live in a browser, by itself or driven by the user's C.</summary>
internal sealed class SimulateCommand : Command
{
    private const string Summary =
        "Show a project's display live in a browser. With no program, its screens have their samples and working input, and reload on "
        + "save. With '-- PROGRAM ARGS', your own C drives it, built for this computer with lcdbake_simulator.c.";

    private readonly ProjectOptions _project = new();

    private readonly Argument<string[]> _program = new("PROGRAM")
    {
        Arity = ArgumentArity.ZeroOrMore,
        Description = "After '--': the program that drives the display, and its arguments.",
    };

    private readonly Option<int> _port = new("--port")
    {
        HelpName = "N",
        Description = "The page's port on 127.0.0.1 (any free one). With a fixed one, an open page follows a restart.",
    };

    private readonly Option<string> _display =
        new("--display") { HelpName = "NAME", Description = "The display's class, if the project has several (the first by name)." };

    private readonly Option<string> _language =
        new("--language") { HelpName = "de", Description = "The translation to show, when there is no program (the neutral one)." };

    private readonly Option<bool> _noBrowser = new("--no-browser") { Description = "Only print the page's address." };

    public SimulateCommand()
        : base("simulate", Summary)
    {
        Arguments.Add(_project.Project);
        Arguments.Add(_program);
        Option[] options = [_port, _display, _language, _noBrowser, .. _project.All];
        Array.ForEach(options, Options.Add);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        string[] program = parsed.GetValue(_program) ?? [];
        int port = parsed.GetValue(_port);
        if (program is [['-', ..] option, ..])
        {
            throw new InputException($"There is no option {option}. Try --help.");
        }

        if (port is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
        {
            throw new InputException($"--port: The port is {IPEndPoint.MinPort} to {IPEndPoint.MaxPort}.");
        }

        if (program.Length > 0 && parsed.GetValue(_language) is not null)
        {
            throw new InputException("--language: A program chooses its own language.");
        }

        InvocationConfiguration console = parsed.InvocationConfiguration;
        ProjectBuilder builder = _project.Builder(parsed);
        var page = new PageHost(console.Output, console.Error)
        {
            Port = port,
            DisplayName = parsed.GetValue(_display),
            OpensBrowser = !parsed.GetValue(_noBrowser) && !Console.IsOutputRedirected,
        };

        using var interrupt = new Interrupt();
        try
        {
            if (program.Length > 0)
            {
                return new ProgramRun(page, program, console.Error).Run(builder.Build(interrupt.Token), interrupt.Token);
            }

            using var walk = new ScreenWalk(page, builder, parsed.GetValue(_language), console.Error);
            walk.Run(interrupt.Token);
        }
        catch (OperationCanceledException)
        {
            // Ctrl+C is the normal way to stop.
        }

        return ExitCode.Success;
    }
}
