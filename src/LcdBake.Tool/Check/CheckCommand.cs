using System.CommandLine;
using System.Text;
using LcdBake.Emulator;

namespace LcdBake.Tool.Check;

/// <summary><c>lcdbake check</c>: tests a module that has just been wired up.</summary>
internal sealed class CheckCommand : Command
{
    private readonly WiringOptions _wiring = new();
    private readonly ModuleOptions _module = new();
    private readonly Option<bool> _emulator = new("--emulator") { Description = "Rehearse on the emulator, and touch no pin." };
    private readonly Option<string> _diagram =
        new("--diagram") { HelpName = "FILE.svg", Description = "Only draw the wiring, and touch no pin." };

    public CheckCommand()
        : base("check", "Run the self-test on a real module and show the test pattern. Exits with 1 on a fault, 2 on bad input or no bus.")
    {
        Option[] options = [.. _wiring.All, .. _module.All, _emulator, _diagram];
        Array.ForEach(options, Options.Add);
        SetAction(Run);
    }

    private static void WaitForEnter(TextWriter output)
    {
        if (Console.IsInputRedirected)
        {
            return;
        }

        output.WriteLine();
        output.WriteLine("Press Enter to finish.");
        output.Flush();

        // Ctrl+C is read as a key, so that the bus is still disposed of and panel power goes off first.
        Console.TreatControlCAsInput = true;
        while (Console.ReadKey(intercept: true).KeyChar is not ('\r' or '\n' or '\x03'))
        {
        }

        Console.TreatControlCAsInput = false;
    }

    private static LcdBus Open(WiringPlan plan, DeviceAddress address)
    {
        try
        {
            return plan.Kind.Open(plan.Pins, address);
        }
        catch (PlatformNotSupportedException)
        {
            throw new InputException("This machine has no such bus. Run the command on the board, or add --emulator.");
        }
        catch (ArgumentException fault)
        {
            throw new InputException($"The board refused the wiring: {fault.Message}");
        }
    }

    private int Run(ParseResult parsed)
    {
        TextWriter output = parsed.InvocationConfiguration.Output;
        WiringPlan plan = _wiring.Read(parsed, _module.Read(parsed));
        DeviceAddress address = _wiring.ReadAddress(parsed);
        if (parsed.GetValue(_diagram) is { } path)
        {
            OutputFile.Write(
                path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase)
                    ? path
                    : throw new InputException($"--diagram: The picture's name ends in .svg, unlike '{path}'."),
                Encoding.UTF8.GetBytes(WiringDiagram.Draw(plan)));
            return ExitCode.Success;
        }

        var check = new PanelCheck(plan, output);
        check.ListWiring();
        if (parsed.GetValue(_emulator))
        {
            var emulator = new LcdEmulator(plan.Panel, new LcdEmulatorOptions { WriteOnly = plan.Pins.Read is null });
            return check.Run(emulator, () => output.WriteLine($"{output.NewLine}This ran on the emulator. No pin was touched."));
        }

        LcdBus bus = Open(plan, address);
        using (bus as IDisposable)
        {
            return check.Run(bus, () => WaitForEnter(output));
        }
    }
}
