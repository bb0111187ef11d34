using System.Text.RegularExpressions;
using LcdBake.Tool.Captures.Formats;

namespace LcdBake.Tool.Captures.Channels;

/// <summary>Finds the channels whose names are usual for a pin.</summary>
internal sealed partial class UsualNames
{
    private const int DataLines = 8;

    // The letters that mark an active-low line.
    private static readonly string[] MarksBefore = ["N", "NOT", "X"];
    private static readonly string[] MarksAfter = ["", "N", "NOT", "X", "Z", "B", "BAR", "L"];

    private readonly IReadOnlyList<Channel> _channels;
    private readonly ILookup<string, int> _byName;

    /// <summary>What the data lines' names start with, such as DISP in DISP_D0. The control lines may have it too.</summary>
    private readonly string _prefix = "";

    public UsualNames(IReadOnlyList<Channel> channels)
    {
        _channels = channels;
        _byName = Enumerable.Range(0, channels.Count).ToLookup(i => Normalize(channels[i].Name));
        if (!Pins.All.Take(DataLines).Any(pin => Find(pin, _ => true).Length > 0))
        {
            // With two such buses in the file, the user must choose.
            string[] prefixes = [.. channels.Select(channel => PrefixOfBus(channel.Name)).OfType<string>().Distinct()];
            _prefix = prefixes is [var only] ? only : "";
        }
    }

    /// <summary>The channels that are likeliest to be on a pin. More than one is a tie, which the user must decide.</summary>
    public int[] Find(Pin pin, Func<int, bool> isFree)
    {
        // A design has clocks, resets and buses of its own, beside those that are named after the panel.
        int[] found = Named(pin, channel => isFree(channel) && IsNamedAfterPanel(channel));
        if (found is [])
        {
            found = Named(pin, channel => isFree(channel) && !(pin == Pin.Reset && IsDesignsReset(channel)));
        }

        // A simulator lists a unit's port beside the net outside it, and only the net has what the chip answers.
        int[] outermost = [.. found.Where(outer => found.All(inner => inner == outer || IsInside(inner, outer)))];
        return outermost is [] ? found : outermost;
    }

    /// <summary>The channels with the most specific of the pin's names that any channel has.</summary>
    private int[] Named(Pin pin, Func<int, bool> isCandidate) => new[] { _prefix, "" }
        .SelectMany(prefix => Names(pin).Select(names => names.Split(' ').SelectMany(name => Spellings(pin, prefix, name))))
        .Select(spellings => spellings.SelectMany(name => _byName[name]).Where(isCandidate).Distinct().Order().ToArray())
        .FirstOrDefault(found => found.Length > 0, []);

    private bool IsNamedAfterPanel(int channel) => Prefix().IsMatch(Letters(_channels[channel].Name));

    private bool IsInside(int inner, int outer) =>
        _channels[inner].Scope.StartsWith(_channels[outer].Scope + ".", StringComparison.Ordinal);

    /// <summary>In a clocked design that marks what is active low, as in wr_n, a plain rst is active high and not the chip's.</summary>
    private bool IsDesignsReset(int channel) => _channels[channel].Scope.Length > 0
        && _channels[channel].Name.ToUpperInvariant() is "RST" or "RESET"
        && Named(Pin.Wr, _ => true).Any(strobe => _channels[strobe].Name.EndsWith("_n", StringComparison.OrdinalIgnoreCase))
        && _channels.Any(other => other.Name.Contains("clk", StringComparison.OrdinalIgnoreCase)
            || other.Name.Contains("clock", StringComparison.OrdinalIgnoreCase));

    private static string Letters(string name) => string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant();

    /// <summary>Upper-case letters and digits only, which drops slashes, overlines and other marks, and a prefix such as LCD_.</summary>
    private static string Normalize(string name) => Prefix().Replace(Letters(name), "$1");

    private static IEnumerable<string> Spellings(Pin pin, string prefix, string name) => (pin.Mask() & Pins.ActiveLow) == 0
        ? [prefix + name]
        : [
            .. MarksBefore.SelectMany(mark => new[] { mark + prefix + name, prefix + mark + name }),
            .. MarksAfter.Select(mark => prefix + name + mark),
        ];

    /// <summary>The prefix of a name, if the name is line 0 of a bus that has all eight lines.</summary>
    private string? PrefixOfBus(string name) => FirstDataLine().Match(name) is { Success: true } match
        && Enumerable.Range(1, DataLines - 1).All(line => _byName.Contains($"{Normalize(name)[..^1]}{line}"))
            ? Normalize(name[..match.Index])
            : null;

    private string[] Names(Pin pin) => pin switch
    {
        < Pin.Cd =>
            [$"DB{(int)pin}", $"D{(int)pin} DATA{(int)pin} DAT{(int)pin}", $"D0{(int)pin} DB0{(int)pin} DQ{(int)pin} AD{(int)pin}"],

        // A0 is C/D on some modules, but not when it is one line of an address bus.
        Pin.Cd => ["CD CND NCD CDN", _byName.Contains("A1") || _byName.Contains(_prefix + "A1") ? "DC RS" : "DC RS A0", "CMD DI"],
        Pin.Wr => ["WR WRITE", "WE RW RNW", "IOW"],
        Pin.Rd => ["RD READ", "OE", "IOR"],
        Pin.Ce => ["CE", "CS"],
        _ => ["RESET RST RES"],
    };

    [GeneratedRegex(@"\A(N?)(?:G?LCD|T6963C?|RA6963)")]
    private static partial Regex Prefix();

    // The prefix must be a word of its own: PORTD0 and LED0 are not data lines.
    [GeneratedRegex(@"[\W_](?:DB|DATA|DAT|D)[\W_]?0\]?\z", RegexOptions.IgnoreCase, "")]
    private static partial Regex FirstDataLine();
}
