using LcdBake.Emulator.Traces;

namespace LcdBake.Tool.Captures.Formats;

/// <summary>The CSV exports of logic analysers: a row for each change or each sample, and a column for each channel or bus.</summary>
internal sealed class CsvReader : CaptureReader
{
    /// <summary>The start of the file, which is read twice.</summary>
    private const int SurveyedBytes = 1 << 20;

    private readonly LineReader _lines;
    private readonly CsvHeader _header;
    private readonly CsvClock _clock;
    private readonly CsvColumn[] _columns;

    /// <summary>What the time column grows by in one sample, if it has no unit.</summary>
    private readonly long? _sampleStep;

    /// <summary>For each column, the selected channels that its bits feed.</summary>
    private readonly (int Bit, uint Mask)[][] _targets;
    private long _rows;
    private Sample _last;

    public CsvReader(Stream file)
    {
        var start = new MemoryStream();
        byte[] block = new byte[0x4000];
        while (start.Length < SurveyedBytes && file.Read(block) is > 0 and int count)
        {
            start.Write(block, 0, count);
        }

        _lines = new LineReader(new PrefixedStream(start.ToArray(), file));
        _header = new CsvHeader(_lines);
        start.Position = 0;
        var surveyed = new LineReader(start);
        while (surveyed.Number < _lines.Number && surveyed.TryRead(out _))
        {
        }

        var survey = new CsvSurvey(_header, surveyed);
        _sampleStep = _header.TimeUnit is null ? 1 : null;
        if (_header.IsUnitAssumed)
        {
            _sampleStep = survey.WholeStep;
        }

        _clock = new CsvClock(_sampleStep is null ? _header.TimeUnit!.Value : 1);
        _columns = [.. Enumerable.Range(0, _header.Names.Length).Select(column => CsvColumn.Of(column, _header, survey))];
        _targets = [.. _columns.Select(_ => Array.Empty<(int, uint)>())];
        Channels = [.. _columns.SelectMany(column => column.Channels)];
        SampleRate = _header.SampleRate;
    }

    public override IReadOnlyList<Channel> Channels { get; }

    public override bool HasTimes => _sampleStep is null || SampleRate is not null;

    public override IEnumerable<Sample> Read(IReadOnlyList<int> selected)
    {
        (int Column, int Bit)[] sources = [.. _columns.SelectMany((each, column) => each.Channels.Select((_, bit) => (column, bit)))];
        for (int i = 0; i < selected.Count; i++)
        {
            if (selected[i] >= 0)
            {
                (int column, int bit) = sources[selected[i]];
                _targets[column] = [.. _targets[column], (bit, 1u << i)];
            }
        }

        ReadRow(_header.FirstRow);
        do
        {
            yield return _last;
        }
        while (ReadChange());
    }

    private bool ReadChange()
    {
        (uint, uint) before = (_last.High, _last.Unknown);
        while (_lines.TryRead(out ReadOnlySpan<char> line))
        {
            if (_header.IsData(line))
            {
                ReadRow(line);
                if ((_last.High, _last.Unknown) != before)
                {
                    return true;
                }
            }
        }

        return false;
    }

    private void ReadRow(ReadOnlySpan<char> line)
    {
        (long time, uint high, uint unknown) = (_header.TimeColumn < 0 ? TimeOfSample(_rows) : 0, 0, 0);
        int column = 0;
        foreach (ReadOnlySpan<char> field in new CsvFields(line, _header.Delimiter))
        {
            if (column == _header.TimeColumn)
            {
                time = ReadTime(field);
            }
            else if (column >= _columns.Length)
            {
                // A decimal comma in a comma-separated file would otherwise shift every channel by one column.
                if (!field.IsEmpty)
                {
                    throw Fault($"The row has more than the header's {_columns.Length} columns.");
                }
            }
            else if (_targets[column].Length > 0)
            {
                uint? value = ReadValue(_columns[column], field);
                foreach ((int bit, uint mask) in _targets[column])
                {
                    if (value is null)
                    {
                        unknown |= mask;
                    }
                    else if (((value.Value >> bit) & 1) != 0)
                    {
                        high |= mask;
                    }
                }
            }

            column++;
        }

        if (column < _columns.Length)
        {
            throw Fault($"The row is cut short: it has {column} of the header's {_columns.Length} columns.");
        }

        _last = _rows++ == 0 || time >= _last.Time
            ? new Sample(time, high, unknown)
            : throw Fault("The time is earlier than in the row before. The rows must be in the order of their times.");
    }

    private long ReadTime(ReadOnlySpan<char> field)
    {
        long time = _clock.Parse(field)
            ?? throw Fault($"A time looks like 0.00125 or 2024-05-01T12:00:00.00125Z, not {Quote.Word(field)}.");
        return _sampleStep is { } step ? TimeOfSample(time / step) : time;
    }

    /// <summary>The bits of a field, or null if they are X or Z.</summary>
    private uint? ReadValue(CsvColumn column, ReadOnlySpan<char> field)
    {
        if (CsvFields.TryParseLevel(field, out bool? level))
        {
            return level is { } isHigh ? Convert.ToUInt32(isHigh) : null;
        }

        if (column.Radix is not { } radix)
        {
            throw Fault($"The level of {Quote.Word(column.Name)} is 0, 1 or X, not {Quote.Word(field)}.");
        }

        return CsvNumber.TryParse(field, radix, out uint? value) ? value : throw Fault(
            $"The value of {Quote.Word(column.Name)} is a number of up to 32 bits in base {radix}, not {Quote.Word(field)}. "
                + "To give another base, end the column's name with [Hex], [Dec] or [Bin].");
    }

    private LineFormatException Fault(string message) => new(_lines.Number, message);
}
