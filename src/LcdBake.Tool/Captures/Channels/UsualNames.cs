using System.Text.RegularExpressions;
using LcdBake.Tool.Captures.Formats;

namespace LcdBake.Tool.Captures.Channels;

/// <summary>Finds the channels whose names are usual for a pin.</summary>
internal sealed partial class UsualNames(IReadOnlyList<Channel> channels)
{
    private readonly ILookup<string, int> _byName = Enumerable.Range(0, channels.Count).ToLookup(i => Normalize(channels[i].Name));

    /// <summary>The channels with the most specific of the pin's names that any channel has.</summary>
    public int[] Find(Pin pin, Func<int, bool> isFree) => Names(pin)
        .Select(names => names.Split(' ').SelectMany(name => Spellings(pin, name)).SelectMany(name => _byName[name]).Where(isFree))
        .Select(found => found.Distinct().Order().ToArray())
        .FirstOrDefault(found => found.Length > 0, []);

    /// <summary>Upper-case letters and digits only, which drops slashes, overlines and other marks, and a prefix such as LCD_.</summary>
    private static string Normalize(string name) =>
        Prefix().Replace(string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant(), "$1");

    private static string[] Spellings(Pin pin, string name) => (pin.Mask() & Pins.ActiveLow) == 0
        ? [name]
        : [name, "N" + name, "NOT" + name, name + "N", name + "B", name + "L", name + "BAR"];

    private string[] Names(Pin pin) => pin switch
    {
        < Pin.Cd => [$"DB{(int)pin}", $"D{(int)pin} DATA{(int)pin} DAT{(int)pin}"],

        // A0 is C/D on some modules, but not when it is one line of an address bus.
        Pin.Cd => ["CD CND NCD CDN", _byName.Contains("A1") ? "DC RS" : "DC RS A0"],
        Pin.Wr => ["WR WRITE", "WE RW RNW"],
        Pin.Rd => ["RD READ", "OE"],
        Pin.Ce => ["CE", "CS"],
        _ => ["RESET RST RES"],
    };

    [GeneratedRegex(@"\A(N?)(?:G?LCD|T6963C?|RA6963)")]
    private static partial Regex Prefix();
}
