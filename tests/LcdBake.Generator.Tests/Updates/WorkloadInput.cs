using System.Text;

namespace LcdBake.Generator.Tests.Updates;

/// <summary>The workloads' pictures and texts, by name: seeded ones, or the outside data that other drivers were measured on.</summary>
internal sealed class WorkloadInput(bool isShared)
{
    private static readonly string[] s_words =
    [
        "Inlet", "valve", "open", "Coolant", "37%", "pressure", "4.2bar", "Spindle", "idle", "warning", "Axis", "homed", "24V", "supply",
        "Job", "#18", "queued", "feed", "Zone", "heater", "60C", "fault", "cleared", "Mixer", "speed", "low",
    ];

    /// <summary>A binary PBM of noise, 240 dots wide.</summary>
    public static byte[] Noise(string name, int height)
    {
        byte[] dots = new byte[30 * height];
        RandomFor(name).NextBytes(dots);
        return [.. Encoding.ASCII.GetBytes($"P4\n240 {height}\n"), .. dots];
    }

    public byte[] Picture(string name) => isShared ? File.ReadAllBytes(Repository.Shared($"workloads/{name}.pbm")) : Noise(name, 128);

    /// <summary>16 lines of 30 characters.</summary>
    public string[] Lines(string name) => isShared ? File.ReadAllLines(Repository.Shared($"workloads/{name}.txt")) : name switch
    {
        "W5_before" => OneWord("21.5", 10, 7),
        "W5_after" => OneWord("21.6", 10, 7),
        "W6_after" => [.. Prose("W6_before")[1..], Prose(name)[0]],
        "W8_before" => OneWord("Сигнализация", 9, 5),
        "W8_after" => OneWord("Подтверждено", 9, 5),
        _ => Prose(name),
    };

    private static Random RandomFor(string name) => new(name.Aggregate(0, (hash, letter) => unchecked((31 * hash) + letter)));

    private static string[] OneWord(string word, int column, int row) =>
        [.. Enumerable.Range(0, 16).Select(line => (line == row ? new string(' ', column) + word : "").PadRight(30))];

    private static string[] Prose(string name)
    {
        Random random = RandomFor(name);
        return [.. Enumerable.Range(0, 16).Select(_ => string.Join(' ', random.GetItems(s_words, 10))[..30])];
    }
}
