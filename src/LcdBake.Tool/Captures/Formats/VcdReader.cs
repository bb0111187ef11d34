using System.Globalization;

namespace LcdBake.Tool.Captures.Formats;

/// <summary>A value change dump (.vcd), from an analyser or a simulator.</summary>
internal sealed class VcdReader : CaptureReader
{
    private const int KeptDigits = 64;

    private readonly VcdTokens _tokens;
    private readonly VcdHeader _header;

    // For each identifier, the selected channels that it feeds.
    private readonly Dictionary<string, (int Bit, uint Mask)[]> _targets;
    private uint _high;
    private uint _unknown;
    private long _tick;
    private bool _sawUnknown;

    public VcdReader(Stream file)
    {
        _tokens = new VcdTokens(file);
        _header = new VcdHeader(_tokens);
        _targets = _header.Identifiers.ToDictionary(id => id, _ => Array.Empty<(int, uint)>());
        SampleRate = _header.SampleRate;

        // A net that passes through several modules is declared in each, and is still one channel.
        int[] distinct = [.. Enumerable.Range(0, _header.Channels.Count).DistinctBy(i => (_header.Channels[i].Name, _header.Sources[i]))];
        Channels = [.. distinct.Select(i => _header.Channels[i])];
        Sources = [.. distinct.Select(i => _header.Sources[i])];
    }

    public override IReadOnlyList<Channel> Channels { get; }

    public override bool HasTimes => _header.Step is not null || SampleRate is not null;

    /// <inheritdoc/>
    /// <remarks>Analysers write neither vectors nor x.</remarks>
    public override long? SimulatorStep =>
        (_header.HasVectors || _sawUnknown) && _header.Step is { } step ? (long)Math.Min(step, Units.Second) : null;

    private (string Id, int Bit)[] Sources { get; }

    public override IEnumerable<Sample> Read(IReadOnlyList<int> selected)
    {
        for (int i = 0; i < selected.Count; i++)
        {
            if (selected[i] >= 0)
            {
                (string id, int bit) = Sources[selected[i]];
                _targets[id] = [.. _targets[id], (bit, 1u << i)];
                _unknown |= 1u << i;
            }
        }

        (uint, uint) previous = (_high, _unknown);
        for (bool more = true; more;)
        {
            long tick = _tick;
            more = ReadTimeStep();
            if ((_high, _unknown) != previous)
            {
                previous = (_high, _unknown);
                yield return new Sample(_header.Step is { } step ? Units.ToPicoseconds(tick * step) : TimeOfSample(tick), _high, _unknown);
            }
        }
    }

    /// <summary>Applies the changes up to the next later time, and tells whether there is one.</summary>
    private bool ReadTimeStep()
    {
        Span<char> digits = stackalloc char[KeptDigits];
        while (_tokens.Next() is { IsEmpty: false } word)
        {
            switch (word[0])
            {
                case '#':
                    if (Advance(word))
                    {
                        return true;
                    }

                    break;
                case '$' when word is "$dumpvars" or "$dumpall" or "$dumpon" or "$dumpoff" or "$end":
                    break;
                case '$':
                    _tokens.Section(word.ToString());
                    break;
                case 'b' or 'B' when word.Length > 1:
                    // The next word may replace the line that this one is in.
                    int length = Math.Min(word.Length - 1, KeptDigits);
                    word[^length..].CopyTo(digits);
                    Change(_tokens.Next(), digits[..length]);
                    break;
                case 'r' or 'R' or 's' or 'S':
                    Targets(_tokens.Next());
                    break;
                default:
                    _ = Level(word[0], word);
                    Change(word[1..], word[..1]);
                    break;
            }
        }

        return false;
    }

    private bool Advance(ReadOnlySpan<char> word)
    {
        if (!long.TryParse(word[1..], NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out long tick) || tick > Units.MaxTime)
        {
            throw _tokens.Fault($"A time looks like #1250, not {Quote.Word(word)}.");
        }

        bool later = tick > _tick;
        _tick = tick >= _tick ? tick : throw _tokens.Fault($"Time goes back from #{_tick} to #{tick}. The file is cut short or damaged.");
        return later;
    }

    private void Change(ReadOnlySpan<char> id, ReadOnlySpan<char> digits)
    {
        foreach ((int bit, uint mask) in Targets(id))
        {
            // A short value is extended with zeros, or with its x or z.
            bool? level = bit < digits.Length ? Level(digits[^(bit + 1)], digits) : Level(digits[0], digits) is null ? null : false;
            _high = level == true ? _high | mask : _high & ~mask;
            _unknown = level is null ? _unknown | mask : _unknown & ~mask;
            _sawUnknown |= level is null;
        }
    }

    private (int Bit, uint Mask)[] Targets(ReadOnlySpan<char> id) =>
        _targets.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(id, out (int, uint)[]? targets)
            ? targets
            : throw _tokens.Fault(id.IsEmpty
                ? "A value has no identifier. The file is cut short or damaged."
                : $"No $var declares the identifier {Quote.Word(id)}.");

    /// <summary>Verilog's four values, and the other five of VHDL.</summary>
    private bool? Level(char digit, ReadOnlySpan<char> word) => digit switch
    {
        '0' or 'l' or 'L' => false,
        '1' or 'h' or 'H' => true,
        'x' or 'X' or 'z' or 'Z' or 'u' or 'U' or 'w' or 'W' or '-' => null,
        _ => throw _tokens.Fault($"A value is made of 0, 1, x and z, unlike {Quote.Word(word)}."),
    };
}
