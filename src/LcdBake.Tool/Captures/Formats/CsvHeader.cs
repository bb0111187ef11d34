using System.Globalization;
using System.Text.RegularExpressions;
using LcdBake.Emulator.Traces;

namespace LcdBake.Tool.Captures.Formats;

/// <summary>What comes before the first row of a CSV capture: comments, a title, and the names of the columns.</summary>
internal sealed partial class CsvHeader
{
    private const int MaxLines = 1000;
    private const int MaxColumns = 1024;

    private readonly string[]? _labels;
    private string[]? _commentNames;

    public CsvHeader(LineReader lines)
    {
        while (lines.Number < MaxLines && lines.TryRead(out ReadOnlySpan<char> text))
        {
            string line = text.ToString();
            if (line.TrimStart('"') is [';' or '#', ..])
            {
                ReadComment(line);
            }
            else if (!IsBlank(line))
            {
                Delimiter = ",;\t|".MaxBy(delimiter => CsvFields.Split(line, delimiter).Length);
                string[] fields = CsvFields.Split(line, Delimiter);
                fields = fields[..(Array.FindLastIndex(fields, field => field.Length > 0) + 1)];
                if (fields.Length > MaxColumns)
                {
                    throw new LineFormatException(lines.Number, $"The row passes the limit of {MaxColumns} columns.");
                }

                if (IsRow(fields))
                {
                    FirstRow = line;
                    NameColumns(fields);
                    return;
                }

                // A title may come before the names, and a row of radixes or units after them.
                int?[] radixes = [.. fields.Select(field => CsvNumber.RadixOf(field.Replace("Radix - ", "")))];
                if (_labels is not null && radixes.Any(radix => radix is not null))
                {
                    Radixes = radixes;
                }
                else if (fields.Length > 1 && !(HasTimeLabel && _labels?.Length >= fields.Length))
                {
                    _labels = fields;
                }
            }
        }

        throw new LineFormatException(
            lines.Number, "The file has no rows of 0 and 1. Export the raw digital data, with a column for each channel.");
    }

    public char Delimiter { get; }

    public string FirstRow { get; }

    /// <summary>Gets the name of each column, which is empty if it has none.</summary>
    public string[] Names { get; private set; } = [];

    /// <summary>Gets the column of times or sample numbers, or -1 if each row is one sample.</summary>
    public int TimeColumn { get; private set; }

    /// <summary>Gets the picoseconds in one unit of the time column, or null if it counts samples.</summary>
    public double? TimeUnit { get; private set; }

    public double? SampleRate { get; private set; }

    /// <summary>Gets whether the file does not say what its times count, and <see cref="TimeUnit"/> only assumes seconds.</summary>
    public bool IsUnitAssumed { get; private set; }

    /// <summary>Gets the base of each column's numbers, if a row states them.</summary>
    public int?[] Radixes { get; } = [];

    /// <summary>Gets whether this is the export of Vivado's or ChipScope's analyser, whose names are paths through the design.</summary>
    public bool HasPaths => _labels is ["Sample in Buffer", ..];

    private bool HasTimeLabel => _labels?.Any(label => TimeLabel().IsMatch(label)) == true;

    /// <summary>Whether a line after the header is a row, and not a comment.</summary>
    public bool IsData(ReadOnlySpan<char> line) => !IsBlank(line) && line[0] != '#' && (line[0] != ';' || Delimiter == ';');

    /// <summary>Whether a line is empty, or a spreadsheet's empty row.</summary>
    private static bool IsBlank(ReadOnlySpan<char> line) => line.TrimStart(",;\t| \"").IsEmpty;

    private static bool IsLevel(string field) => CsvFields.TryParseLevel(field, out _);

    private bool IsRow(string[] fields) =>
        fields.Length > 1 && !fields.Any(field => TimeLabel().IsMatch(field)) && !NamesLikeZeroOneTwo(fields)
        && (2 * fields.Count(IsLevel) >= fields.Length
            || (fields.Length == _labels?.Length && (fields.Any(IsLevel) || IsPackedRow(fields))));

    private bool IsPackedRow(string[] fields) => HasTimeLabel && fields is [_, var sample] && CsvNumber.TryParse(sample, 16, out _);

    /// <summary>sigrok and DSView number their channels, so a header can look like a row.</summary>
    private bool NamesLikeZeroOneTwo(string[] fields) => _labels is null && fields is ["0", "1", "2", ..];

    private void ReadComment(string line)
    {
        if (ChannelsComment().Match(line) is { Success: true } channels)
        {
            _commentNames = channels.Groups[1].Value.TrimEnd(',', ';', '"', '\t').Split([',', ';', '\t'], StringSplitOptions.TrimEntries);
        }

        SampleRate ??= Units.ParseFrequency(RateComment().Match(line).Groups[1].Value);
    }

    private void NameColumns(string[] row)
    {
        string[] labels = _labels is { } header && 2 * header.Length > row.Length ? header : [.. row.Select(_ => "logic")];
        TimeColumn = Array.FindIndex(labels, label => TimeLabel().IsMatch(label));
        bool startsWithTime = !IsLevel(row[0]) || row[0].Length > 1 || _commentNames?.Length == row.Length - 1;
        if (TimeColumn < 0 && startsWithTime && !CsvColumn.IsNamedAsBus(labels[0]))
        {
            TimeColumn = 0;
        }

        // sigrok labels each column "logic", and names the channels in a comment. Without that, they are numbered.
        int first = TimeColumn == 0 ? 1 : 0;
        Names =
        [
            .. labels.Select((label, column) => label switch
            {
                _ when column == TimeColumn => "",
                "logic" => _commentNames?.ElementAtOrDefault(column - first) ?? (column - first).ToString(CultureInfo.InvariantCulture),
                _ => label,
            }),
        ];
        TimeUnit = TimeColumn < 0 ? null : UnitOf(labels[TimeColumn], row.ElementAtOrDefault(TimeColumn));
    }

    private double? UnitOf(string label, string? firstTime)
    {
        Match match = TimeLabel().Match(label);
        if (match.Groups["samples"].Success)
        {
            return null;
        }

        string word = match.Groups["unit"].Value;
        double? unit = Units.TimeUnit(word);
        if (unit is null && word.Length > 0)
        {
            throw new FormatException($"The unit of the time column is s, ms, us, ns or ps, not {Quote.Word(word)}.");
        }

        if (_commentNames is null || SampleRate is not { } rate)
        {
            IsUnitAssumed = unit is null;
            return unit ?? Units.Second;
        }

        // sigrok counts in the largest unit that fits a sample. Version 0.5 starts at one period and rounds the period down.
        double period = Units.Second / rate;
        unit ??= new double[] { Units.Second, Units.Millisecond, Units.Microsecond, Units.Nanosecond, 1 }.First(each => each <= period);
        double rounded = Math.Floor(period / unit.Value);
        return rounded > 0 && firstTime == rounded.ToString(CultureInfo.InvariantCulture) ? period / rounded : unit;
    }

    [GeneratedRegex(
        @"\A(?:time(?:stamp)?[\s_]*(?:[\[(]\s*(?<unit>\p{L}+)\s*[\])]|(?<unit>[munp]?s))?|(?<unit>(?:milli|micro|nano|pico)?seconds)"
            + @"|(?<samples>samples?|sample in buffer))\z",
        RegexOptions.IgnoreCase,
        "")]
    private static partial Regex TimeLabel();

    [GeneratedRegex(@"\A""?[;#] Channels \([0-9]+/[0-9]+\): (.+)")]
    private static partial Regex ChannelsComment();

    [GeneratedRegex(@"\A""?[;#] ?Sample ?rate: ([0-9.]+(?:e\+?[0-9]+)? ?[kKMG]?Hz)")]
    private static partial Regex RateComment();
}
