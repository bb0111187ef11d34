namespace LcdBake.Elements.Menus;

/// <summary>The units of a time as they are typed. They are kept apart, since 31 may be typed before its month.</summary>
internal sealed class TypedTime(TimeKind kind)
{
    private const int Century = 2000;

    private readonly int[] _units = new int[(int)TimeUnit.Year + 1];
    private bool _isNegative;

    /// <summary>Gets or sets how many digits the current unit has.</summary>
    public int Digits { get; set; }

    /// <summary>Gets the nearest time that exists.</summary>
    public long Ticks
    {
        get
        {
            var clock = new TimeSpan(
                Math.Min(this[TimeUnit.Hour], 23), Math.Min(this[TimeUnit.Minute], 59), Math.Min(this[TimeUnit.Second], 59));
            if (kind != TimeKind.Date)
            {
                long ticks = clock.Ticks + (this[TimeUnit.Day] * TimeSpan.TicksPerDay);
                return _isNegative ? -ticks : ticks;
            }

            int year = this[TimeUnit.Year] + (this[TimeUnit.Year] < 100 ? Century : 0);
            int month = Math.Max(1, Math.Min(this[TimeUnit.Month], 12));
            int day = Math.Max(1, Math.Min(this[TimeUnit.Day], DateTime.DaysInMonth(year, month)));
            return new DateTime(year, month, day).Ticks + clock.Ticks;
        }
    }

    private ref int this[TimeUnit unit] => ref _units[(int)unit];

    /// <summary>Starts from a time, whose units are kept where the format does not show them. A duration starts from zero.</summary>
    public void Start(long ticks)
    {
        var time = new DateTime(kind == TimeKind.Duration ? 0 : ticks);
        (this[TimeUnit.Hour], this[TimeUnit.Minute], this[TimeUnit.Second]) = (time.Hour, time.Minute, time.Second);
        (this[TimeUnit.Year], this[TimeUnit.Month], this[TimeUnit.Day]) = (time.Year, time.Month, kind == TimeKind.Date ? time.Day : 0);
        (_isNegative, Digits) = (false, 0);
    }

    public void Clear(TimeUnit unit) => this[unit] = 0;

    public void Negate() => _isNegative = !_isNegative;

    public void Append(TimeUnit unit, int digit)
    {
        this[unit] = (10 * this[unit]) + digit;
        Digits++;
    }
}
