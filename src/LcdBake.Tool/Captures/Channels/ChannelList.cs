using System.Text.RegularExpressions;
using LcdBake.Tool.Captures.Formats;

namespace LcdBake.Tool.Captures.Channels;

/// <summary>A capture's channels as the user names them, in options and in messages.</summary>
internal sealed partial class ChannelList
{
    private const int MaxListed = 80;
    private const int MaxNameLength = 80;

    private readonly IReadOnlyList<Channel> _channels;

    // The plain name if it is unique, else with its scope, else numbered: "WR#2".
    private readonly string[] _names;

    public ChannelList(IReadOnlyList<Channel> channels)
    {
        _channels = channels;
        _names = new string[channels.Count];
        foreach (IGrouping<string, int> same in Enumerable.Range(0, channels.Count).GroupBy(i => channels[i].Name))
        {
            bool unique = same.Count() == 1;
            bool scoped = same.DistinctBy(i => channels[i].Scope).Count() == same.Count();
            foreach ((int number, int i) in same.Index())
            {
                _names[i] = unique ? same.Key : scoped ? channels[i].FullName : $"{same.Key}#{number + 1}";
            }
        }
    }

    public int Count => _names.Length;

    /// <summary>The channels that a name means: exactly, in another case, or as the number in "Channel 3".</summary>
    public int[] Find(string name)
    {
        Func<int, bool>[] tests =
        [
            i => _names[i] == name,
            i => _channels[i].FullName == name || _channels[i].Name == name,
            i => _names[i].Equals(name, StringComparison.OrdinalIgnoreCase),
            i => Numbered().Match(_names[i]) is { Success: true } match && match.Groups[1].Value == name,
        ];
        return tests.Select(test => Enumerable.Range(0, _names.Length).Where(test).ToArray()).FirstOrDefault(found => found.Length > 0, []);
    }

    /// <summary>A channel's name without the control characters that a damaged file would send to the terminal.</summary>
    public string NameOf(int channel) => string.Concat(_names[channel].Take(MaxNameLength).Select(c => char.IsControl(c) ? '?' : c));

    public string Choices(int[] channels) => string.Join(" or ", channels.Take(MaxListed).Select(NameOf));

    /// <summary>A sentence that lists the channels, with each vector once.</summary>
    public override string ToString()
    {
        string[] entries =
        [
            .. Enumerable.Range(0, _names.Length).Select(NameOf).GroupBy(name => VectorBit().Replace(name, "[")).Select(
                bits => bits.Count() == 1 ? bits.First() : $"{bits.First()} to {bits.Last()}"),
        ];
        string more = entries.Length > MaxListed ? $" and {entries.Length - MaxListed} more" : "";
        return entries is [] ? "The file has no channels." : $"The file's channels are {string.Join(", ", entries.Take(MaxListed))}{more}.";
    }

    [GeneratedRegex(@"\A(?:channel|ch)[ _]?([0-9]+)\z", RegexOptions.IgnoreCase, "")]
    private static partial Regex Numbered();

    [GeneratedRegex(@"\[-?[0-9]+\]\z")]
    private static partial Regex VectorBit();
}
