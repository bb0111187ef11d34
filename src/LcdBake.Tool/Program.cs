using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Text;
using LcdBake.Tool.Check;
using LcdBake.Tool.Export;
using LcdBake.Tool.Preview;
using LcdBake.Tool.Replay;
using LcdBake.Tool.Simulate;

namespace LcdBake.Tool;

/// <summary>The <c>lcdbake</c> command. Each subcommand writes to the writers of its <see cref="InvocationConfiguration"/>.</summary>
internal static class Program
{
    public static int Run(IReadOnlyList<string> args, TextWriter output, TextWriter error)
    {
        // A RootCommand would take the assembly's name in the help, and not the command's.
        var root = new Command("lcdbake", "Tools for graphic LCDs on the Toshiba T6963C.")
        {
            new HelpOption(),
            new VersionOption(),
            new PreviewCommand(),
            new SimulateCommand(),
            new ExportCommand(),
            new ReplayCommand(),
            new CheckCommand(),
        };

        // A file name may start with @, and is no response file.
        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            return parsed.Action is ParseErrorAction
                ? throw new InputException(string.Join(" ", parsed.Errors.Select(fault => fault.Message)) + " Try --help.")
                : parsed.Invoke(new InvocationConfiguration { Output = output, Error = error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception fault) when (fault is InputException or IOException or UnauthorizedAccessException)
        {
            output.Flush();
            error.WriteLine($"lcdbake: {fault.Message}");
            return ExitCode.BadInput;
        }
    }

    private static int Main(string[] args)
    {
        // Console.Out flushes after every call, which is slow for a long listing.
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        using var output = new StreamWriter(Console.OpenStandardOutput(), Console.OutputEncoding);
        return Run(args, output, Console.Error);
    }
}
