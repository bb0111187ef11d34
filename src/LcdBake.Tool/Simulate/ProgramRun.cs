using System.ComponentModel;
using System.Diagnostics;
using LcdBake.Emulator;
using LcdBake.Tool.Building;
using LcdBake.Tool.Loading;

namespace LcdBake.Tool.Simulate;

/// <summary>The form with a program: lends it the simulator, until one of the two ends.</summary>
/// <param name="page">The page.</param>
/// <param name="command">The program and its arguments.</param>
/// <param name="error">Where faults are told.</param>
internal sealed class ProgramRun(PageHost page, string[] command, TextWriter error)
{
    // What a shell reports for a program that Ctrl+C ended. The terminal sends that to the program too.
    private const int Interrupted = 130;

    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    public int Run(BuildOutput build, CancellationToken cancellation)
    {
        (string title, LcdPanel panel, LcdRotation rotation) = BakedProject.Use(build, project =>
        {
            DisplayClass display = page.Choose(project);
            return (display.Name, display.Panel, display.Plan.Rotation);
        });

        using LcdSimulator simulator = page.Start(title, panel, []);
        ((IRotationAware)simulator).SetRotation(rotation);
        var inputs = new InputQueue(TimeProvider.System);
        simulator.KeyDown += key => inputs.Add(InputKind.KeyDown, (int)key);
        simulator.KeyUp += key => inputs.Add(InputKind.KeyUp, (int)key);
        simulator.Turned += detents => inputs.Add(InputKind.Turn, detents);
        simulator.Typed += character => inputs.Add(InputKind.Type, character);

        var pipes = new ProgramPipes();
        var link = new ProgramLink(simulator, inputs);
        using Process program = Start(pipes);
        Task serving = Task.Factory.StartNew(
            () => pipes.Serve(link.Serve), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        page.Announce(simulator);

        // A program may close the pipes and go on, so only a fault of the link ends the wait for it.
        Task exit = program.WaitForExitAsync(cancellation);
        Task.WaitAny([exit, serving], CancellationToken.None);
        if (!serving.IsFaulted)
        {
            Task.WaitAny([exit], CancellationToken.None);
        }

        inputs.Stop();
        if (!program.WaitForExit(Grace))
        {
            program.Kill(entireProcessTree: true);
            program.WaitForExit();
        }

        // What it wrote last is still in the pipe. A child of its own could keep that open for ever.
        if (Task.WaitAny([serving], Grace) == 0)
        {
            serving.GetAwaiter().GetResult();
        }

        bool wasStopped = cancellation.IsCancellationRequested || program.ExitCode == Interrupted;
        return Report(simulator.Violations, wasStopped ? 0 : program.ExitCode, link.IsUsed || wasStopped);
    }

    private Process Start(ProgramPipes pipes)
    {
        var start = new ProcessStartInfo(File.Exists(command[0]) ? Path.GetFullPath(command[0]) : command[0], command[1..]);
        try
        {
            return pipes.Start(start);
        }
        catch (Win32Exception fault)
        {
            throw new InputException($"{command[0]} cannot be started: {new Win32Exception(fault.NativeErrorCode).Message.TrimEnd('.')}.");
        }
    }

    private int Report(IReadOnlyList<LcdFinding> violations, int exitCode, bool isUsed)
    {
        foreach (LcdFinding violation in violations)
        {
            error.WriteLine($"violation: {violation}");
        }

        if (exitCode != 0)
        {
            error.WriteLine($"lcdbake: {command[0]} exited with {exitCode}.");
        }
        else if (!isUsed)
        {
            throw new InputException($"{command[0]} ended without using the simulator. Give its display LCDBAKE_SIMULATOR_BUS.");
        }

        return exitCode == 0 && violations.Count == 0 ? ExitCode.Success : ExitCode.FaultsFound;
    }
}
