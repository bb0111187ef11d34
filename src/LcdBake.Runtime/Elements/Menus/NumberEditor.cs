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
    private const int MostTypedDecimals = 9;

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
    private readonly FormattedText<decimal>? _zeroText;
    private readonly decimal _typedUnit;
    private readonly decimal _smallestTyped;
    private readonly int? _decimals;
    private readonly int _radix;
    private readonly decimal _lowestPlace = 1;
    private decimal _value;
    private decimal _place;

    /// <summary>What the last typed decimal was worth; null before the point.</summary>
    private decimal? _typedPlace;
    private bool _typedMinus;

    public NumberEditor(NumberRange range, string? format, bool isInteger, Func<T, decimal?> toDecimal, Func<decimal, T> fromDecimal)
    {
        (Range, _toDecimal, _fromDecimal) = (range, toDecimal, fromDecimal);
        (_decimals, _radix) = (NumberFormats.Decimals(format), NumberFormats.Radix(format));
        _text = new FormattedText<decimal>(format, isInteger ? AsInteger() : Formatters.Of<decimal>());
        _zeroText = NumberFormats.ZeroSection(format) is { } zero ? new FormattedText<decimal>(zero, Formatters.Of<decimal>()) : null;
        _typedUnit = isInteger ? 1 : 1m / NumberFormats.Multiplier(format);
        _smallestTyped = new decimal(1, 0, 0, false, (byte)(isInteger ? 0 : _decimals ?? MostTypedDecimals));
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

    public override ulong StepsInRange =>
        (Range.Max - Range.Min) / ulong.MaxValue >= Amount ? ulong.MaxValue : (ulong)((Range.Max - Range.Min) / Amount);

    public override T Result => _fromDecimal(Range.Clamp(_value));

    /// <summary>Gets what one step adds at the mark.</summary>
    private decimal Amount => _place == _lowestPlace ? Range.Step : _place;

    private decimal LargestMagnitude => Math.Max(Math.Abs(Range.Min), Math.Abs(Range.Max));

    public override bool Accepts(char character) => character switch
    {
        '-' => Range.Min < 0,
        '.' or ',' => _smallestTyped < _typedUnit,
        _ => DigitOf(character) < _radix,
    };

    /// <summary>Finds the marked digit in any format, by formatting a second number that differs only in that digit.</summary>
    public override void Format(MarkedText into, Typeface face, CultureInfo culture)
    {
        decimal value = _radix != 10 && _value < 0 ? _value + s_modulus : _value;
        FormattedText<decimal> text = value == 0 ? _zeroText ?? _text : _text;
        if (!IsTyping && !(IsKnob && _place == _lowestPlace))
        {
            // A zero may not be printed at all, so a one stands in for it.
            decimal digit = decimal.Truncate(Math.Abs(value) / _place) % _radix;
            decimal unit = value < 0 ? -_place : _place;
            decimal printed = digit == 0 ? value + unit : value;
            into.Set(Print(text, printed, face, culture));

            // A bit has no third value to compare with, but a binary format prints nothing except bits.
            int? marked = _radix == 2
                ? into.Text.Length - 1 - (int)Math.Round(Math.Log((double)_place, 2))
                : OnlyDifference(into.Text, Print(text, digit <= 1 ? printed + unit : printed - unit, face, culture));
            if (marked is >= 0 and int index)
            {
                if (digit == 0)
                {
                    into.Text[index] = '0';
                }

                into.Mark(index, 1);
                return;
            }
        }

        into.Set(Print(_text, value, face, culture));
    }

    protected override void Load(T value, CultureInfo culture)
    {
        decimal? exact = Decimals.From(value, _toDecimal, _fromDecimal);
        _value = Range.Clamp(_decimals is { } decimals ? Math.Round(exact ?? 0, decimals, MidpointRounding.AwayFromZero) : exact ?? 0);
        _place = _lowestPlace;

        // The edit cannot show a value that is missing or out of range, so confirming gives the one that is shown.
        IsModified = exact is not { } number || number != Range.Clamp(number);
    }

    protected override void Add(decimal count)
    {
        // More steps than the range has could overflow.
        decimal most = StepsInRange + 1m;
        _value = Range.Clamp(Range.Clamp(_value) + (Math.Max(-most, Math.Min(count, most)) * Amount));
    }

    protected override void MoveMark(int direction)
    {
        decimal place = direction < 0 ? _place * _radix : _place / _radix;
        if (place >= _lowestPlace && place <= LargestMagnitude)
        {
            _place = place;
        }
    }

    /// <summary>A typed number is brought within the limits only when it is used, since 2 comes before 250.</summary>
    protected override void Append(char character, bool isFirst)
    {
        if (isFirst)
        {
            (_value, _typedPlace, _typedMinus) = (0, null, false);
        }

        decimal magnitude = Math.Abs(_value);
        if (character == '-')
        {
            _typedMinus = !_typedMinus;
        }
        else if (character is '.' or ',')
        {
            _typedPlace ??= _typedUnit;
        }
        else if (_typedPlace is null)
        {
            magnitude = (magnitude * _radix) + (DigitOf(character) * _typedUnit);
        }
        else if (_typedPlace > _smallestTyped)
        {
            _typedPlace /= _radix;
            magnitude += DigitOf(character) * _typedPlace.Value;
        }

        magnitude = Math.Min(magnitude, LargestMagnitude);
        _value = _typedMinus && magnitude != 0 ? -magnitude : magnitude;
    }

    private static int DigitOf(char character) => character switch
    {
        >= '0' and <= '9' => character - '0',
        >= 'A' and <= 'F' => character - 'A' + 10,
        >= 'a' and <= 'f' => character - 'a' + 10,
        _ => int.MaxValue,
    };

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

    private static ReadOnlySpan<char> Print(FormattedText<decimal> text, decimal value, Typeface face, CultureInfo culture) =>
        text.TryFormat(value, face, culture, out ReadOnlySpan<char> printed) ? printed : default;
}
