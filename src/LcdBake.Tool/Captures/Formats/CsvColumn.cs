using System.Globalization;
using System.Text.RegularExpressions;

namespace LcdBake.Tool.Captures.Formats;

/// <summary>A column of a CSV capture: one channel, or a bus whose value is a number.</summary>
/// <param name="Name">Its name, without its range and radix.</param>
/// <param name="Radix">The base of its numbers, or null for a single channel.</param>
/// <param name="Channels">Its channels, from the lowest bit.</param>
internal sealed partial record CsvColumn(string Name, int? Radix, IReadOnlyList<Channel> Channels)
{
    /// <summary>The bits of a bus with no stated range. A column may hold all channels of a large analyser.</summary>
    private const int MaxWidth = 32;

    /// <summary>D0 to D7, C/D and a strobe.</summary>
    private const int ColumnsOfSingleLines = 10;

    public static bool IsNamedAsBus(string label) =>
        Label().Match(label) is var match && (match.Groups["left"].Success || BusName().IsMatch(match.Groups["name"].Value));

    public static CsvColumn Of(int column, CsvHeader header, CsvSurvey survey)
    {
        string label = header.Names[column];
        Match match = Label().Match(label);
        string path = match.Groups["name"].Value;

        // An analyser inside an FPGA names a signal by its path. Elsewhere a slash is part of a name, such as C/D.
        int slash = header.HasPaths ? path.LastIndexOf('/') : -1;
        (string scope, string name) = (path[..Math.Max(slash, 0)].Replace('/', '.'), path[(slash + 1)..]);
        (int? left, int? right) = (Number(match.Groups["left"]), Number(match.Groups["right"]));
        int columns = header.Names.Count(other => other.Length > 0);
        bool isPacked = columns == 1;

        // Beside eight data lines, a column of that name with only levels is some serial line.
        bool isNamedBus = BusName().IsMatch(name) && columns < ColumnsOfSingleLines;
        bool isBus = left is null ? isPacked || isNamedBus || survey.IsBus(column) : left != right;
        if (name.Length == 0 || !isBus)
        {
            return new CsvColumn(name, null, name.Length == 0 ? [] : [new Channel(name, scope)]);
        }

        int width = left is null ? MaxWidth : Math.Min(Math.Abs(left.Value - right!.Value) + 1, MaxWidth);
        IEnumerable<int> bits = Enumerable.Range(0, width).Select(bit => (right ?? 0) + (left < right ? -bit : bit));
        return new CsvColumn(
            name,
            CsvNumber.RadixOf(match.Groups["radix"].Value) ?? header.Radixes.ElementAtOrDefault(column) ?? survey.Radix(column),
            [.. bits.Select(bit => new Channel(isPacked ? Text(bit) : $"{name}[{Text(bit)}]", scope))]);
    }

    private static int? Number(Group digits) => digits.Success ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : null;

    private static string Text(int bit) => bit.ToString(CultureInfo.InvariantCulture);

    [GeneratedRegex(
        @"\A(?<name>.*?)(?: ?[\[(<](?<left>[0-9]{1,3})(?::|\.\.|-)(?<right>[0-9]{1,3})[\])>])?"
            + @"(?: ?[\[(](?<radix>hex|hexadecimal|dec|decimal|unsigned|signed|oct|octal|bin|binary)[\])])?\z",
        RegexOptions.IgnoreCase | RegexOptions.Singleline,
        "")]
    private static partial Regex Label();

    [GeneratedRegex(@"(?:\A|[\W_])(?:DATA|DB)(?:[ _]?BUS)?\z", RegexOptions.IgnoreCase, "")]
    private static partial Regex BusName();
}
