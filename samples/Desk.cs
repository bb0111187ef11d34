using System.Text;
using LcdBake;
using LcdBake.Emulator;

namespace Samples;

/// <summary>Runs a sample on the emulator: draws each of its stops in the terminal, and saves it as a PNG.</summary>
internal static class Desk
{
    /// <summary>Runs a tour, and returns the program's exit code.</summary>
    public static int Run(string name, LcdPanel panel, LcdLook look, Action<LcdBus, Action<string>> tour)
    {
        Console.OutputEncoding = Encoding.UTF8;
        string folder = Directory.CreateDirectory("screens").Name;
        var glass = new LcdEmulator(panel);
        long writes = 0;
        tour(glass, stop =>
        {
            LcdFrame frame = glass.Capture();
            string file = Path.Combine(folder, $"{name}-{stop}.png");
            frame.SavePng(file, look);

            bool isWide = !Console.IsOutputRedirected && Console.WindowWidth > frame.Width;
            Console.WriteLine($"{file}: {glass.Writes - writes} bus writes");
            Console.WriteLine(isWide ? frame.ToHalfBlocks() : frame.ToBraille());
            writes = glass.Writes;
        });

        foreach (LcdFinding violation in glass.Violations)
        {
            Console.Error.WriteLine(violation);
        }

        return glass.Violations.Count == 0 ? 0 : 1;
    }
}
