using System.Globalization;
using LcdBake.Emulator.Traces;

namespace LcdBake.Tool.Captures.Formats;

/// <summary>What the first rows of a CSV capture show about the columns, where the header is silent.</summary>
internal sealed class CsvSurvey
{
    private readonly Column[] _columns;
    private long? _lastTime;
    private long _shortestStep = long.MaxValue;
    private bool _hasOtherTimes;

    /// <param name="header">The header.</param>
    /// <param name="rows">The lines after its first row. The last may be cut.</param>
    public CsvSurvey(CsvHeader header, LineReader rows)
    {
        _columns = [.. header.Names.Select(_ => new Column())];
        Add(header, header.FirstRow);
        while (rows.TryRead(out ReadOnlySpan<char> line))
        {
            if (header.IsData(line))
            {
                Add(header, line);
            }
        }
    }

    /// <summary>Gets the shortest step between two times if all are whole numbers, and so count something other than seconds.</summary>
    public long? WholeStep => _hasOtherTimes || _shortestStep == long.MaxValue ? null : _shortestStep;

    /// <summary>Whether a column holds several channels. One odd value is more likely a damaged level.</summary>
    public bool IsBus(int column) => _columns[column].HasTwoLargeValues;

    /// <summary>The base of a column. Commands have a letter or a leading zero in hexadecimal, and eight digits in binary.</summary>
    public int Radix(int column) => _columns[column] switch
    {
        { IsBinary: true, Longest: >= 8 } => 2,
        { HasLetter: true } or { HasLeadingZero: true, Longest: 2 or 4 or 8 } => 16,
        _ => 10,
    };

    private void Add(CsvHeader header, ReadOnlySpan<char> line)
    {
        int column = 0;
        foreach (ReadOnlySpan<char> field in new CsvFields(line, header.Delimiter))
        {
            if (column == header.TimeColumn)
            {
                AddTime(field);
            }
            else if (column < _columns.Length)
            {
                _columns[column].Add(field);
            }

            column++;
        }
    }

    private void AddTime(ReadOnlySpan<char> field)
    {
        _hasOtherTimes |= !long.TryParse(field, NumberStyles.None, CultureInfo.InvariantCulture, out long time) && !field.IsEmpty;
        if (time - _lastTime is > 0 and long step)
        {
            _shortestStep = Math.Min(_shortestStep, step);
        }

        _lastTime = time;
    }

    private sealed class Column
    {
        private string? _largeValue;

        public bool HasTwoLargeValues { get; private set; }

        public bool HasLetter { get; private set; }

        public bool HasLeadingZero { get; private set; }

        public bool IsBinary { get; private set; } = true;

        public int Longest { get; private set; }

        public void Add(ReadOnlySpan<char> field)
        {
            ReadOnlySpan<char> digits = CsvNumber.Digits(field, out int? shown);
            if (CsvFields.TryParseLevel(field, out _)
                || !(CsvNumber.TryParse(field, 16, out uint? value) || CsvNumber.TryParse(field, 2, out value))
                || value is null)
            {
                return;
            }

            _largeValue ??= field.ToString();
            HasTwoLargeValues |= !field.SequenceEqual(_largeValue);
            if (shown is null)
            {
                HasLetter |= digits.ContainsAnyInRange('A', 'f');
                HasLeadingZero |= digits is ['0', _, ..];
                IsBinary &= !digits.ContainsAnyExcept('0', '1');
                Longest = Math.Max(Longest, digits.Length);
            }
        }
    }
}
