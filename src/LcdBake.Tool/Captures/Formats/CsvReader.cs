using System.Globalization;
using LcdBake.Emulator.Traces;

namespace LcdBake.Tool.Captures.Formats;

/// <summary>The CSV exports of Saleae Logic, DSView and sigrok: a row for each change or for each sample.</summary>
internal sealed class CsvReader : CaptureReader
{
    /// <summary>The channels of Saleae's largest analyser.</summary>
    private const int PackedChannels = 16;

    private readonly LineReader _lines;
    private readonly CsvHeader _header;
    private readonly CsvClock _clock;

    // The column of each channel, and the selected channels that each column feeds.
    private readonly int[] _columns;
    private readonly uint[] _masks;
    private IReadOnlyList<int> _selected = [];
    private long _rows;
    private Sample _last;

    public CsvReader(Stream file)
    {
        _lines = new LineReader(file);
        _header = new CsvHeader(_lines);
        _clock = new CsvClock(_header.TimeUnit ?? 1);
        _columns = [.. Enumerable.Range(0, _header.Names.Length).Where(column => _header.Names[column].Length > 0)];
        _masks = new uint[_header.Names.Length];
        Channels = _header.IsPacked
            ? [.. Enumerable.Range(0, PackedChannels).Select(bit => new Channel(bit.ToString(CultureInfo.InvariantCulture)))]
            : [.. _columns.Select(column => new Channel(_header.Names[column]))];
        SampleRate = _header.SampleRate;
    }

    public override IReadOnlyList<Channel> Channels { get; }

    public override bool HasTimes => _header.TimeUnit is not null || SampleRate is not null;

    public override IEnumerable<Sample> Read(IReadOnlyList<int> selected)
    {
        _selected = selected;
        for (int i = 0; i < selected.Count && !_header.IsPacked; i++)
        {
            if (selected[i] >= 0)
            {
                _masks[_columns[selected[i]]] |= 1u << i;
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
            if (!CsvHeader.IsBlank(line) && line[0] != '#' && (line[0] != ';' || _header.Delimiter == ';'))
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
                time = _clock.Parse(field)
                    ?? throw Fault($"A time looks like 0.00125 or 2024-05-01T12:00:00.00125Z, not {Quote.Word(field)}.");
                time = _header.TimeUnit is null ? TimeOfSample(time) : time;
            }
            else if (column >= _masks.Length)
            {
                // A decimal comma in a comma-separated file would otherwise shift every channel by one column.
                _ = field.IsEmpty ? 0 : throw Fault($"The row has more than the header's {_masks.Length} columns.");
            }
            else if (_header.IsPacked)
            {
                high = Unpack(field);
            }
            else if (_masks[column] != 0)
            {
                bool? level = CsvFields.TryParseLevel(field, out bool? parsed)
                    ? parsed
                    : throw Fault($"The level of {Quote.Word(_header.Names[column])} is 0, 1 or X, not {Quote.Word(field)}.");
                high |= level == true ? _masks[column] : 0;
                unknown |= level is null ? _masks[column] : 0;
            }

            column++;
        }

        if (column < _masks.Length)
        {
            throw Fault($"The row is cut short: it has {column} of the header's {_masks.Length} columns.");
        }

        _last = _rows++ == 0 || time >= _last.Time
            ? new Sample(time, high, unknown)
            : throw Fault("The time is earlier than in the row before. The rows must be in the order of their times.");
    }

    private uint Unpack(ReadOnlySpan<char> field)
    {
        ReadOnlySpan<char> digits = field is ['0', 'x' or 'X', .. var rest] ? rest : field;
        if (!ushort.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out ushort levels))
        {
            throw Fault($"A sample is a hexadecimal number up to FFFF, not {Quote.Word(field)}.");
        }

        uint high = 0;
        for (int i = 0; i < _selected.Count; i++)
        {
            high |= _selected[i] >= 0 && ((levels >> _selected[i]) & 1) != 0 ? 1u << i : 0;
        }

        return high;
    }

    private LineFormatException Fault(string message) => new(_lines.Number, message);
}
