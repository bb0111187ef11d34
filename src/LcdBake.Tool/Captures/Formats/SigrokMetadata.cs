using System.Globalization;
using LcdBake.Emulator.Traces;

namespace LcdBake.Tool.Captures.Formats;

/// <summary>The INI file in a sigrok session, for its first device with logic channels.</summary>
/// <param name="CaptureFile">The name of the entry that has the samples, or the prefix of its numbered chunks.</param>
/// <param name="UnitSize">The bytes in a sample.</param>
/// <param name="SampleRate">The samples per second, if stated.</param>
/// <param name="Probes">Each channel with its bit in a little-endian sample.</param>
internal sealed record SigrokMetadata(string CaptureFile, int UnitSize, double? SampleRate, IReadOnlyList<(string Name, int Bit)> Probes)
{
    public static SigrokMetadata Parse(Stream ini)
    {
        Dictionary<string, string> device = Sections(ini).Find(section => section.ContainsKey("capturefile"))
            ?? throw new FormatException("The session has no logic channels: its metadata names no capturefile.");
        string size = device.GetValueOrDefault("unitsize", "");
        if (!int.TryParse(size, CultureInfo.InvariantCulture, out int unitSize) || unitSize is < 1 or > sizeof(ulong))
        {
            throw new FormatException($"The session's unitsize is {Quote.Word(size)}, but a sample has 1 to {sizeof(ulong)} bytes.");
        }

        // Some files name more probes than a sample has bits.
        return new SigrokMetadata(
            device["capturefile"],
            unitSize,
            Units.ParseFrequency(device.GetValueOrDefault("samplerate", "")),
            [
                .. Enumerable.Range(0, 8 * unitSize)
                    .Select(bit => (Name: device.GetValueOrDefault($"probe{bit + 1}", ""), bit))
                    .Where(probe => probe.Name.Length > 0),
            ]);
    }

    private static List<Dictionary<string, string>> Sections(Stream ini)
    {
        List<Dictionary<string, string>> sections = [];
        var lines = new LineReader(ini);
        while (lines.TryRead(out ReadOnlySpan<char> line))
        {
            if (line.StartsWith('['))
            {
                sections.Add([]);
            }
            else if (sections.Count > 0 && line.ToString().Split('=', 2, StringSplitOptions.TrimEntries) is [var key, var value])
            {
                // GLib escapes backslashes and leading spaces.
                sections[^1][key] = string.Join('\\', value.Split(@"\\").Select(part => part.Replace(@"\s", " "))).Trim();
            }
        }

        return sections;
    }
}
