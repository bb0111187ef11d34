using System.Text;
using LcdBake;
using LcdBake.Emulator;

namespace Samples;

/// <summary>Runs a sample without hardware.</summary>
internal static class SampleRunner
{
    /// <summary>
    /// Runs a scripted tour on the emulator, draws each picture in the terminal and saves it as a PNG. Returns the exit code.
    /// </summary>
    public static int RunTour(string name, LcdPanel panel, LcdLook look, Action<LcdBus, Action<string>> tour)
    {
        Console.OutputEncoding = Encoding.UTF8;
        string folder = Directory.CreateDirectory("screens").Name;
        var emulator = new LcdEmulator(panel);
        long writes = 0;
        tour(emulator, picture =>
        {
            LcdFrame frame = emulator.Capture();
            string file = Path.Combine(folder, $"{name}-{picture}.png");
            frame.SavePng(file, look);

            bool isWide = !Console.IsOutputRedirected && Console.WindowWidth > frame.Width;
            Console.WriteLine($"{file}: {emulator.Writes - writes} bus writes");
            Console.WriteLine(isWide ? frame.ToHalfBlocks() : frame.ToBraille());
            writes = emulator.Writes;
        });

        foreach (LcdFinding violation in emulator.Violations)
        {
            Console.Error.WriteLine(violation);
        }

        return emulator.Violations.Count == 0 ? 0 : 1;
    }

    /// <summary>Runs a program live in the browser, until Ctrl+C. Returns the exit code.</summary>
    public static async Task<int> RunInSimulatorAsync(LcdPanel panel, LcdLook look, Func<LcdBus, IDevice> create)
    {
        using var stop = new CancellationTokenSource();
        Console.CancelKeyPress += (_, key) =>
        {
            key.Cancel = true;
            stop.Cancel();
        };

        using var simulator = new LcdSimulator(panel, new LcdSimulatorOptions { Look = look });
        IDevice device = create(simulator);
        device.Connect(simulator);
        if (!Console.IsErrorRedirected)
        {
            simulator.OpenBrowser();
        }

        Task flushing = device.Display.RunAsync(stop.Token);
        using var timer = new PeriodicTimer(IDevice.TickInterval);
        while (!flushing.IsCompleted && await timer.WaitForNextTickAsync())
        {
            device.Tick();
        }

        await flushing;
        return 0;
    }

    public static int ExplainArguments(string more)
    {
        Console.Error.WriteLine($"With no arguments the sample runs on the emulator and saves its screens. {more}");
        return 2;
    }
}

/// <summary>The program behind a sample's display.</summary>
internal interface IDevice
{
    static TimeSpan TickInterval => TimeSpan.FromMilliseconds(100);

    LcdDisplay Display { get; }

    /// <summary>Takes the simulator's input. By default all of it goes straight to the display.</summary>
    void Connect(LcdSimulator simulator) => simulator.Connect(Display);

    /// <summary>Takes the next measurements, and gives them to the display.</summary>
    void Tick();
}
