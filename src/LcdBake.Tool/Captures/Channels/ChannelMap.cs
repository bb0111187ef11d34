using LcdBake.Tool.Captures.Formats;

namespace LcdBake.Tool.Captures.Channels;

/// <summary>Which channel of a capture is on which pin.</summary>
internal sealed class ChannelMap
{
    private const int Missing = -1;
    private const int NeededChannels = 10;

    private readonly ChannelList _list;
    private readonly int[] _channels = [.. Pins.All.Select(_ => Missing)];
    private uint _given;
    private uint _inverted;
    private uint _missing;

    /// <summary>Takes the pins that <c>--channels</c> gives, and finds the rest by their usual names.</summary>
    /// <exception cref="FormatException">The option is wrong, or a pin is missing or ambiguous.</exception>
    public ChannelMap(IReadOnlyList<Channel> channels, string? option)
    {
        _list = new ChannelList(channels);
        foreach (string item in (option ?? "").Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            Assign(item);
        }

        FindUsual(new UsualNames(channels), option);
    }

    /// <summary>Gets the channel of each pin, or a negative number if it was not captured.</summary>
    public IReadOnlyList<int> Selected => _channels;

    public bool Has(Pin pin) => _channels[(int)pin] != Missing;

    /// <summary>The levels at the pins. A missing /WR or /CE is low; other missing or undefined control lines are high.</summary>
    public uint Levels(Sample sample) =>
        ((sample.High ^ _inverted) & ~sample.Unknown) | (sample.Unknown & Pins.ActiveLow) | (_missing & (Pins.Rd | Pins.Reset));

    /// <summary>The <c>--channels</c> item that gives <paramref name="pin"/> the channel of <paramref name="source"/>.</summary>
    public string Item(Pin pin, Pin source, bool invert = false) =>
        $"{pin.Key()}={(invert ^ ((_inverted & source.Mask()) != 0) ? "!" : "")}{_list.NameOf(_channels[(int)source])}";

    /// <summary>The option as the user gave it, with some items replaced, quoted for a shell if need be.</summary>
    public string Option(IReadOnlyDictionary<Pin, string> changes)
    {
        string items = string.Join(',', Pins.All
            .Where(pin => changes.ContainsKey(pin) || (_given & pin.Mask()) != 0)
            .Select(pin => changes.GetValueOrDefault(pin) ?? (Has(pin) ? Item(pin, pin) : $"{pin.Key()}=none")));
        return items.All(c => char.IsAsciiLetterOrDigit(c) || "=,/_.-".Contains(c)) ? $"--channels {items}" : $"--channels '{items}'";
    }

    private void Assign(string item)
    {
        if (item.Split('=', 2, StringSplitOptions.TrimEntries) is not [var key, { Length: > 0 } name])
        {
            throw new FormatException($"An item of --channels looks like cd=8, not {Quote.Word(item)}.");
        }

        if (key.Equals("data", StringComparison.OrdinalIgnoreCase))
        {
            for (int bit = 0; bit < 8; bit++)
            {
                Assign((Pin)bit, $"{name}[{bit}]");
            }

            return;
        }

        int[] pins = [.. Pins.All.Where(pin => pin.Key().Equals(key, StringComparison.OrdinalIgnoreCase)).Select(pin => (int)pin)];
        Assign(
            pins is [var only] ? (Pin)only
                : throw new FormatException($"The pins in --channels are d0 to d7, data, cd, wr, rd, ce and reset, not {Quote.Word(key)}."),
            name);
    }

    private void Assign(Pin pin, string name)
    {
        if ((_given & pin.Mask()) != 0)
        {
            throw new FormatException($"--channels gives {pin.Key()} twice.");
        }

        _given |= pin.Mask();
        int[] found = _list.Find(name);
        if (found is [] && name.Equals("none", StringComparison.OrdinalIgnoreCase))
        {
            return;
        }

        // "!WR" may be a channel's own name, so that is tried first.
        if (found is [] && name.StartsWith('!'))
        {
            found = _list.Find(name[1..]);
            _inverted |= pin.Mask();
        }

        int channel = found switch
        {
            [var only] => only,
            [] => throw new FormatException($"--channels names {Quote.Word(name)} for {pin.Key()}, which the file lacks. {_list}"),
            _ => throw new FormatException($"--channels names {Quote.Word(name)} for {pin.Key()}, which may be {_list.Choices(found)}."),
        };
        _channels[(int)pin] = Array.IndexOf(_channels, channel) is >= 0 and int other
            ? throw new FormatException($"--channels puts {Quote.Word(name)} on both {((Pin)other).Key()} and {pin.Key()}.")
            : channel;
    }

    private void FindUsual(UsualNames usual, string? option)
    {
        List<string> problems = [];
        Dictionary<Pin, string> needed = [];
        foreach (Pin pin in Pins.All.Where(pin => (_given & pin.Mask()) == 0))
        {
            int[] found = usual.Find(pin, channel => !_channels.Contains(channel));
            _channels[(int)pin] = found is [var only] ? only : Missing;
            if (found.Length > 1)
            {
                problems.Add($"{pin.Label()} may be {_list.Choices(found)}.");
                needed[pin] = $"{pin.Key()}={_list.NameOf(found[0])}";
            }
        }

        _missing = Pins.All.Where(pin => !Has(pin)).Aggregate(0u, (all, pin) => all | pin.Mask());
        bool hasStrobe = Has(Pin.Wr) || Has(Pin.Ce) || needed.ContainsKey(Pin.Ce);
        Pin[] absent =
            [.. Pins.All.Where(pin => !Has(pin) && !needed.ContainsKey(pin) && (pin <= Pin.Cd || (pin == Pin.Wr && !hasStrobe)))];
        if (absent.Length > 0)
        {
            string list = string.Join(", ", absent.Select(pin => pin == Pin.Wr ? "/WR or /CE" : pin.Label()));
            problems.Add($"No channel was found for {list}.");
            Array.ForEach(absent, pin => needed[pin] = $"{pin.Key()}=NAME");
        }

        if (problems.Count > 0)
        {
            string tooFew = _list.Count < NeededChannels ? " The bus needs at least ten channels: D0-D7, C/D, and /WR or /CE." : "";
            string optional = option is null && !hasStrobe ? ", and also ce, rd and reset if they were captured" : "";
            throw new FormatException($"{string.Join(' ', problems)} {_list}{tooFew} Give {Option(needed)}{optional}.");
        }
    }
}
