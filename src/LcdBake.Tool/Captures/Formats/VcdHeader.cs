using System.Globalization;
using System.Text.RegularExpressions;

namespace LcdBake.Tool.Captures.Formats;

/// <summary>The declarations of a VCD file (IEEE 1364). Each bit of a vector is a channel.</summary>
internal sealed partial class VcdHeader
{
    private const int MaxDeclarations = 200_000;
    private const int MaxChannels = 200_000;
    private const int MaxNameLength = 1000;

    // Wider vectors are memories and strings, not buses.
    private const int MaxVectorWidth = 64;

    private readonly VcdTokens _tokens;
    private readonly List<string> _scopes = [];

    public VcdHeader(VcdTokens tokens)
    {
        _tokens = tokens;
        for (int count = 0; count < MaxDeclarations; count++)
        {
            // Words between sections are skipped: sigrok-cli may print "META samplerate" first.
            string keyword = tokens.Next().ToString();
            if (keyword.Length == 0)
            {
                throw tokens.Fault("The file is cut short: it ends before $enddefinitions.");
            }

            if (keyword[0] == '$' && keyword != "$end" && !Declare(keyword, tokens.Section(keyword)))
            {
                return;
            }
        }

        throw tokens.Fault(FormattableString.Invariant($"There is no $enddefinitions within the limit of {MaxDeclarations:N0} words."));
    }

    public List<Channel> Channels { get; } = [];

    /// <summary>Gets, for each channel, its variable's identifier and its place in a value, counted from the right.</summary>
    public List<(string Id, int Bit)> Sources { get; } = [];

    public HashSet<string> Identifiers { get; } = [];

    /// <summary>Gets the picoseconds in one time step, if the file has a timescale.</summary>
    public double? Step { get; private set; }

    public double? SampleRate { get; private set; }

    public bool HasVectors { get; private set; }

    /// <summary>Takes one section, and tells whether more follow.</summary>
    private bool Declare(string keyword, List<string> words)
    {
        switch (keyword)
        {
            case "$timescale":
                Match scale = Timescale().Match(string.Concat(words));
                Step = scale.Success && Units.TimeUnit(scale.Groups[2].Value) is { } unit
                    ? unit * double.Parse(scale.Groups[1].ValueSpan, CultureInfo.InvariantCulture)
                    : throw _tokens.Fault($"A timescale looks like '10 ns', not {Quote.Word(string.Join(' ', words))}.");
                break;
            case "$comment":
                SampleRate ??= Units.ParseFrequency(Acquisition().Match(string.Join(' ', words)).Groups[1].Value);
                break;
            case "$scope":
                _scopes.Add(words.LastOrDefault(""));
                break;
            case "$upscope" when _scopes.Count > 0:
                _scopes.RemoveAt(_scopes.Count - 1);
                break;
            case "$var":
                DeclareVariable(words);
                break;
        }

        return keyword != "$enddefinitions";
    }

    private void DeclareVariable(List<string> words)
    {
        if (words is not [var type, var size, var id, _, ..] || !int.TryParse(size, CultureInfo.InvariantCulture, out int width))
        {
            throw _tokens.Fault($"A variable looks like '$var wire 1 ! D0 $end', not {Quote.Word(string.Join(' ', words))}.");
        }

        Identifiers.Add(id);
        if (type is "real" or "realtime" or "string" or "event" || width > MaxVectorWidth)
        {
            return;
        }

        string name = string.Join(' ', words.Skip(3)).Replace(" [", "[");
        string scope = string.Join('.', _scopes.Take(MaxNameLength));
        if (Channels.Count > MaxChannels || name.Length + scope.Length > MaxNameLength)
        {
            throw _tokens.Fault(FormattableString.Invariant(
                $"The file passes the limit of {MaxChannels:N0} channels, or of {MaxNameLength:N0} characters in a name with its scope."));
        }

        Match range = BitRange().Match(name);
        int right = range.Success ? int.Parse(range.Groups[2].ValueSpan, CultureInfo.InvariantCulture) : 0;
        int step = range.Success && int.Parse(range.Groups[1].ValueSpan, CultureInfo.InvariantCulture) < right ? -1 : 1;
        string stem = range.Success ? name[..range.Index] : name;
        HasVectors |= width > 1;
        for (int bit = 0; bit < width; bit++)
        {
            Channels.Add(new Channel(width == 1 ? stem : FormattableString.Invariant($"{stem}[{right + (bit * step)}]"), scope));
            Sources.Add((id, bit));
        }
    }

    [GeneratedRegex(@"\A([1-9][0-9]{0,9}(?:\.[0-9]+)?)(\p{L}+)\z")]
    private static partial Regex Timescale();

    [GeneratedRegex(@"channels at ([0-9.]{1,20} ?[kMG]?Hz)")]
    private static partial Regex Acquisition();

    [GeneratedRegex(@"\[(-?[0-9]{1,6}) ?: ?(-?[0-9]{1,6})\]\z")]
    private static partial Regex BitRange();
}
