using System.Globalization;
using LcdBake.Formatting;
using LcdBake.Painting;

namespace LcdBake.Elements.Menus;

internal enum TimeKind
{
    /// <summary>A time of day, which wraps at midnight.</summary>
    TimeOfDay,
    Duration,

    /// <summary>A date, with or without a time.</summary>
    Date,
}

internal enum TimeUnit
{
    Second,
    Minute,
    Hour,
    Day,
    Month,
    Year,
}

/// <summary>Edits a time, a duration or a date one unit at a time. The units are those that the format shows.</summary>
/// <param name="kind">What the ticks mean.</param>
/// <param name="range">The limits of a duration in seconds, and the step in the smallest unit.</param>
/// <param name="text">Formats the value.</param>
/// <param name="toTicks">Converts a value to ticks.</param>
/// <param name="fromTicks">Converts ticks to a value. It takes the rest, such as a time zone offset, from the original value.</param>
internal sealed class TimeEditor<T>(
    TimeKind kind, NumberRange range, FormattedText<T> text, Func<T, long?> toTicks, Func<long, T, T> fromTicks)
    : ValueEditor<T>
{
    private static readonly long[] s_unitTicks =
        [TimeSpan.TicksPerSecond, TimeSpan.TicksPerMinute, TimeSpan.TicksPerHour, TimeSpan.TicksPerDay];

    /// <summary>A month after this date is the same day of the week, and no unit is about to carry.</summary>
    private static readonly long s_probeDate = new DateTime(2001, 2, 11, 10, 11, 11).Ticks;

    /// <summary>The units that the format shows, from left to right, and where each is in the text.</summary>
    private readonly List<(int Place, TimeUnit Unit)> _units = new(6);
    private readonly MarkedText _probe = new();
    private readonly TypedTime _typed = new(kind);
    private T _original = default!;
    private long _ticks;
    private int _position;
    private TimeUnit _smallest;
    private TimeUnit _largest;

    public TimeKind Kind => kind;

    public override NumberRange Range => range;

    public override T Result => fromTicks(_ticks, _original);

    /// <summary>Gets the steps of the one unit that has very many. The others come round within 60.</summary>
    public override ulong StepsInRange => _units.Count == 0 ? 0 : (kind, _units[_position].Unit) switch
    {
        (TimeKind.Duration, TimeUnit.Day) => (ulong)((range.Max - range.Min) / (24 * 60 * 60) / Amount),
        (_, TimeUnit.Year) => (ulong)(DateTime.MaxValue.Year / Amount),
        _ => 0,
    };

    /// <summary>Gets how many of the marked unit make a step.</summary>
    private decimal Amount => _units[_position].Unit == _smallest ? range.Step : 1;

    public override bool MoveToNextPart()
    {
        int before = _position;
        MoveMark(1);
        return _position != before;
    }

    public override bool Accepts(char character) =>
        character is (>= '0' and <= '9') or '.' or ',' or ':' or '/' || (character == '-' && (kind != TimeKind.Duration || range.Min < 0));

    public override void Format(MarkedText into, Typeface face, CultureInfo culture)
    {
        into.Set(Print(_ticks, face, culture));
        if (_units.Count == 0)
        {
            return;
        }

        // The unit's last character is found by its distance from the end, which a change of width leaves alone.
        TimeUnit unit = _units[_position].Unit;
        (long from, long to) = Neighbours(unit);
        int end = into.Text.Length - CommonEnding(from, to, face, culture);
        if (end > 0)
        {
            bool isNumber = char.IsDigit(into.Text[end - 1]);
            int widest = !isNumber ? end : unit == TimeUnit.Year ? 4 : unit == TimeUnit.Day && kind == TimeKind.Duration ? end : 2;
            int start = end - 1;
            while (start > Math.Max(0, end - widest)
                && (isNumber ? char.IsDigit(into.Text[start - 1]) : char.IsLetter(into.Text[start - 1])))
            {
                start--;
            }

            while (!isNumber && end < into.Text.Length && char.IsLetter(into.Text[end]))
            {
                end++;
            }

            into.Mark(start, end - start);
        }
    }

    protected override void Load(T value, CultureInfo culture)
    {
        _original = value;
        FindUnits(culture);
        if (IsKnob)
        {
            _position = 0;
        }

        long? exact = toTicks(value);
        _ticks = Limit(exact ?? (kind == TimeKind.Date ? new DateTime(2000, 1, 1).Ticks : 0));
        IsModified = exact != _ticks;
    }

    protected override void Add(decimal count)
    {
        if (_units.Count > 0)
        {
            _ticks = Limit(Shift(_ticks, _units[_position].Unit, count * Amount));
        }
    }

    protected override void MoveMark(int direction) => _position = Math.Max(0, Math.Min(_position + direction, _units.Count - 1));

    /// <summary>Digits fill the units from the left. Any other character ends a unit early, or is the sign of a duration.</summary>
    protected override void Append(char character, bool isFirst)
    {
        if (_units.Count == 0)
        {
            return;
        }

        if (isFirst)
        {
            _position = 0;
            _typed.Start(_ticks);
            foreach ((_, TimeUnit unit) in _units)
            {
                _typed.Clear(unit);
            }
        }

        bool isDigit = character is >= '0' and <= '9';
        if (character == '-' && kind == TimeKind.Duration)
        {
            _typed.Negate();
        }
        else if (_typed.Digits >= (isDigit ? DigitsOf(_units[_position].Unit) : 1) && MoveToNextPart())
        {
            _typed.Digits = 0;
        }

        if (isDigit && _typed.Digits < DigitsOf(_units[_position].Unit))
        {
            _typed.Append(_units[_position].Unit, character - '0');
        }

        _ticks = Limit(_typed.Ticks);
    }

    private static decimal Shift(long ticks, TimeUnit unit, decimal count)
    {
        if (unit < TimeUnit.Month)
        {
            return ticks + (count * s_unitTicks[(int)unit]);
        }

        var date = new DateTime(ticks);
        int month = ((date.Year - 1) * 12) + date.Month - 1;
        decimal target = Math.Max(0, Math.Min(month + (count * (unit == TimeUnit.Year ? 12 : 1)), (9999 * 12) - 1));
        return date.AddMonths((int)target - month).Ticks;
    }

    private int DigitsOf(TimeUnit unit)
    {
        const int YearsInACycle = 400;
        if (unit == TimeUnit.Year)
        {
            int ending = CommonEnding(s_probeDate, (long)Shift(s_probeDate, unit, YearsInACycle), null, CultureInfo.InvariantCulture);
            return ending < _probe.Text.Length ? 4 : 2;
        }

        return unit == TimeUnit.Day && kind == TimeKind.Duration ? 4 : 2;
    }

    private void FindUnits(CultureInfo culture)
    {
        const int YearsWithTheSameCalendar = 28;
        long probe = kind == TimeKind.Date ? s_probeDate : s_probeDate % TimeSpan.TicksPerDay;
        TimeUnit last = kind switch { TimeKind.TimeOfDay => TimeUnit.Hour, TimeKind.Duration => TimeUnit.Day, _ => TimeUnit.Year };
        probe += kind == TimeKind.Duration ? TimeSpan.TicksPerDay : 0;
        _units.Clear();
        for (TimeUnit unit = last; unit >= TimeUnit.Second; unit--)
        {
            long changed = (long)Shift(probe, unit, unit == TimeUnit.Year ? YearsWithTheSameCalendar : 1);
            int ending = CommonEnding(probe, changed, null, culture);
            if (ending < _probe.Text.Length)
            {
                if (_units.Count == 0)
                {
                    _largest = unit;
                }

                _smallest = unit;
                for (_position = 0; _position < _units.Count && _units[_position].Place < -ending; _position++)
                {
                }

                _units.Insert(_position, (-ending, unit));
            }
        }
    }

    /// <summary>Two times near the edited one that differ in one unit, with no carry and on the same side of noon.</summary>
    private (long From, long To) Neighbours(TimeUnit unit)
    {
        const int ShortestMonth = 28;
        var time = new DateTime(Math.Abs(_ticks));
        long from = unit >= TimeUnit.Month ? _ticks - (Math.Max(0, time.Day - ShortestMonth) * TimeSpan.TicksPerDay) : _ticks;
        bool isFirst = unit switch
        {
            TimeUnit.Second => time.Second == 0,
            TimeUnit.Minute => time.Minute == 0,
            TimeUnit.Hour => time.Hour % 12 == 0,
            TimeUnit.Day => kind == TimeKind.Duration || time.Day == 1,
            TimeUnit.Month => time.Month == 1,
            _ => time.Year <= 2,
        };
        return (from, (long)Shift(from, unit, isFirst == (_ticks >= 0) ? 1 : -1));
    }

    /// <summary>The number of characters at the end that two times print alike.</summary>
    private int CommonEnding(long first, long second, Typeface? face, CultureInfo culture)
    {
        _probe.Set(Print(first, face, culture));
        ReadOnlySpan<char> other = Print(second, face, culture);
        int length = 0;
        while (length < Math.Min(_probe.Text.Length, other.Length) && _probe.Text[^(length + 1)] == other[^(length + 1)])
        {
            length++;
        }

        return length;
    }

    private long Limit(decimal ticks)
    {
        const long Day = TimeSpan.TicksPerDay;
        if (kind != TimeKind.Duration)
        {
            // Two days are kept free at the end of the calendar, for the probes.
            return (long)(kind == TimeKind.TimeOfDay
                ? ((ticks % Day) + Day) % Day
                : Math.Max(0, Math.Min(ticks, DateTime.MaxValue.Ticks - (2 * Day))));
        }

        // A duration stays below the first unit that its format does not show.
        decimal limited = Math.Max(range.Min * TimeSpan.TicksPerSecond, Math.Min(ticks, range.Max * TimeSpan.TicksPerSecond));
        long longest =
            _units.Count > 0 && _largest < TimeUnit.Day ? s_unitTicks[(int)_largest + 1] - s_unitTicks[(int)_smallest] : long.MaxValue;
        return (long)Math.Max(-longest, Math.Min(limited, longest));
    }

    private ReadOnlySpan<char> Print(long ticks, Typeface? face, CultureInfo culture) =>
        text.TryFormat(fromTicks(ticks, _original), face, culture, out ReadOnlySpan<char> printed) ? printed : default;
}
