using System.Globalization;

namespace LcdBake.Tool.Captures.Formats;

/// <summary>Reads the time column of a CSV capture. Dates and Unix times are counted from the first row.</summary>
/// <param name="unit">The picoseconds in one unit of the column.</param>
internal sealed class CsvClock(double unit)
{
    private const int MaxLength = 64;

    private decimal? _origin;

    // The last date without its fraction, which thousands of rows share.
    private (string Text, long Seconds)? _date;

    /// <summary>Gives the picoseconds, or null if the field is not a time.</summary>
    public long? Parse(ReadOnlySpan<char> field)
    {
        if (field.Length > MaxLength)
        {
            return null;
        }

        Span<char> text = stackalloc char[field.Length];
        field.Replace(text, ',', '.');
        text.Replace('\u2212', '-');
        bool isNumber = decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal time);
        if (!(isNumber || TryParseDate(text, out time)) || Math.Abs(time) > long.MaxValue)
        {
            return null;
        }

        double scale = isNumber ? unit : Units.Second;
        _origin ??= isNumber && Math.Abs((double)time * scale) < Units.MaxTime / 2 ? 0 : time;
        return Units.ToPicoseconds((double)(time - _origin.Value) * scale);
    }

    /// <summary>ISO 8601. The fraction is read separately, because a <see cref="DateTimeOffset"/> would round it to 100 ns.</summary>
    private bool TryParseDate(Span<char> text, out decimal seconds)
    {
        seconds = 0;
        if (text.IndexOf('.') is >= 0 and int point)
        {
            Span<char> digits = text[(point + 1)..];
            digits = digits[..^((ReadOnlySpan<char>)digits).TrimStart("0123456789").Length];
            _ = decimal.TryParse(text.Slice(point, digits.Length + 1), NumberStyles.Float, CultureInfo.InvariantCulture, out seconds);
            digits.Fill('0');
        }

        if (_date is not { } last || !text.SequenceEqual(last.Text))
        {
            _date = text is [_, _, _, _, '-', _, _, '-', _, _, 'T' or ' ', ..]
                && DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset date)
                ? (text.ToString(), date.ToUnixTimeSeconds())
                : null;
        }

        seconds += _date?.Seconds ?? 0;
        return _date is not null;
    }
}
