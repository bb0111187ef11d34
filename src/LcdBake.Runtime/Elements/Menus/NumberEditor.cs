using System.Globalization;
using LcdBake.Formatting;
using LcdBake.Painting;

namespace LcdBake.Elements.Menus;

/// <summary>The limits and the step of a number in a menu.</summary>
internal readonly record struct NumberRange(decimal Min, decimal Max, decimal Step)
{
    public decimal Clamp(decimal value) => Math.Max(Min, Math.Min(value, Max));
}

/// <summary>Edits a number of any type as a <see langword="decimal"/>, so that three steps of 0.1 are exactly 0.3.</summary>
/// <remarks>
/// The mark starts on the first digit of the step, where a key adds one step. On a digit further left it adds one of that digit.
/// </remarks>
internal sealed class NumberEditor<T> : ValueEditor<T>
{
    /// <summary>Adding this to a negative number gives its two's complement.</summary>
    private static readonly decimal s_modulus = Type.GetTypeCode(Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T)) switch
    {
        TypeCode.SByte => byte.MaxValue + 1m,
        TypeCode.Int16 => ushort.MaxValue + 1m,
        TypeCode.Int32 => uint.MaxValue + 1m,
        _ => ulong.MaxValue + 1m,
    };

    private readonly Func<T, decimal?> _toDecimal;
    private readonly Func<decimal, T> _fromDecimal;
    private readonly FormattedText<decimal> _text;
    private readonly int? _decimals;
    private readonly int _radix;
    private readonly decimal _lowestPlace = 1;
    private decimal _value;
    private decimal _place;

    public NumberEditor(NumberRange range, string? format, bool isInteger, Func<T, decimal?> toDecimal, Func<decimal, T> fromDecimal)
    {
        (Range, _toDecimal, _fromDecimal) = (range, toDecimal, fromDecimal);
        (_decimals, _radix) = (NumberFormats.Decimals(format), NumberFormats.Radix(format));
        _text = new FormattedText<decimal>(format, isInteger ? AsInteger() : Formatters.Of<decimal>());
        while (_lowestPlace > range.Step)
        {
            _lowestPlace /= _radix;
        }

        while (_lowestPlace * _radix <= range.Step)
        {
            _lowestPlace *= _radix;
        }
    }

    public override NumberRange Range { get; }

    public override T Result => _fromDecimal(_value);

    public override void Move(int direction)
    {
        decimal place = direction < 0 ? _place * _radix : _place / _radix;
        _place = place >= _lowestPlace && place <= Math.Max(Math.Abs(Range.Min), Math.Abs(Range.Max)) ? place : _place;
    }

    /// <summary>Finds the marked digit in any format, by formatting a second number that differs only in that digit.</summary>
    public override void Format(MarkedText into, Typeface face, CultureInfo culture)
    {
        decimal value = _radix != 10 && _value < 0 ? _value + s_modulus : _value;

        // A zero may not be printed at all, so a one stands in for it.
        decimal digit = decimal.Truncate(Math.Abs(value) / _place) % _radix;
        decimal unit = value < 0 ? -_place : _place;
        decimal printed = digit == 0 ? value + unit : value;
        into.Set(Print(printed, face, culture));

        // A bit has no third value to compare with, but a binary format prints nothing except bits.
        int? marked = _radix == 2
            ? into.Text.Length - 1 - (int)Math.Round(Math.Log((double)_place, 2))
            : OnlyDifference(into.Text, Print(digit <= 1 ? printed + unit : printed - unit, face, culture));
        if (marked is >= 0 and int index)
        {
            into.Text[index] = digit == 0 ? '0' : into.Text[index];
            into.Mark(index, 1);
        }
        else
        {
            into.Set(Print(value, face, culture));
        }
    }

    protected override void Load(T value, CultureInfo culture)
    {
        decimal? exact = TryConvert(value);
        _value = Range.Clamp(_decimals is { } decimals ? Math.Round(exact ?? 0, decimals, MidpointRounding.AwayFromZero) : exact ?? 0);
        _place = _lowestPlace;

        // The edit cannot show a value that is missing or out of range, so confirming gives the one that is shown.
        IsModified = exact is not { } number || number != Range.Clamp(number);
    }

    protected override void Add(int count) => _value = Range.Clamp(_value + (count * (_place == _lowestPlace ? Range.Step : _place)));

    private static int? OnlyDifference(ReadOnlySpan<char> left, ReadOnlySpan<char> right)
    {
        (int index, int differences) = (0, 0);
        for (int at = 0; left.Length == right.Length && at < left.Length; at++)
        {
            (index, differences) = left[at] == right[at] ? (index, differences) : (at, differences + 1);
        }

        return differences == 1 ? index : null;
    }

    /// <summary>Formats such as D and X take only integer types.</summary>
    private static Formatter<decimal> AsInteger()
    {
        (Formatter<long> signed, Formatter<ulong> unsigned) = (Formatters.Of<long>(), Formatters.Of<ulong>());
        return (value, buffer, out length, format, culture) => value < 0
            ? signed((long)Math.Max(value, long.MinValue), buffer, out length, format, culture)
            : unsigned((ulong)Math.Min(value, ulong.MaxValue), buffer, out length, format, culture);
    }

    private static bool IsNaN(T value) =>
#if NET
        (value is Half half && Half.IsNaN(half)) ||
#endif
        value is double.NaN or float.NaN;

    private decimal? TryConvert(T value)
    {
        try
        {
            return _toDecimal(value);
        }
        catch (OverflowException)
        {
            // An infinity or a huge number lies beyond one of the limits.
            return IsNaN(value) ? null : Comparer<T>.Default.Compare(value, _fromDecimal(0)) > 0 ? decimal.MaxValue : decimal.MinValue;
        }
    }

    private ReadOnlySpan<char> Print(decimal value, Typeface face, CultureInfo culture) =>
        _text.TryFormat(value, face, culture, out ReadOnlySpan<char> text) ? text : default;
}
