using System.Globalization;
using System.Numerics;
using LcdBake.Elements.Menus;
using LcdBake.Formatting;
using LcdBake.Painting;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Values;

/// <summary>A number, which C takes as a whole number of the last decimal that its format shows.</summary>
internal sealed class NumberValue : LiveValue
{
    /// <summary>The decimals of a fractional number whose format does not fix them.</summary>
    public const int DefaultDecimals = 3;

    private const int MostDecimals = 9;

    private readonly NumberFormat _format;
    private readonly int _decimals;
    private readonly bool _isInteger;

    public NumberValue(LiveContext context, Type type, string? format, Typeface face)
        : base(context)
    {
        _isInteger = IsInteger(type);
        int? shown = _isInteger ? 0 : NumberFormats.Decimals(format);
        (_decimals, HasFixedDecimals) = (shown ?? DefaultDecimals, shown is not null);
        if (_decimals > MostDecimals)
        {
            throw new NotExportableException($"its format has {_decimals} decimals, and a 32-bit number has room for {MostDecimals}");
        }

        // The digits of a negative number in another radix are those of its bits.
        Type = IntegerType(type) is var plain && NumberFormat.RadixOf(format) != 10 && plain[0] != 'u' ? "u" + plain : plain;
        _format = new NumberFormat(format, _decimals, _isInteger, Type[0] != 'u', face);
        LongestText = context.Cultures.Max(culture => Format(culture)[0]);
    }

    public override string Type { get; }

    public bool HasFixedDecimals { get; }

    public override string Description => _decimals == 0 ? "a whole number" : DescribeScale(_decimals);

    public override IEnumerable<string> Samples => Context.Cultures.SelectMany(_format.Samples);

    public override int LongestText { get; }

    public override string EditFunction => "lcdbake_edit_number";

    public static bool IsInteger(Type type) => type == typeof(BigInteger)
        || type.GetInterfaces().Any(each => each.IsGenericType && each.GetGenericTypeDefinition() == typeof(IBinaryInteger<>));

    /// <summary>The C type for a .NET number. None has more than 32 bits.</summary>
    public static string IntegerType(Type type) => System.Type.GetTypeCode(type) switch
    {
        TypeCode.SByte => "int8_t",
        TypeCode.Byte => "uint8_t",
        TypeCode.Int16 => "int16_t",
        TypeCode.UInt16 => "uint16_t",
        TypeCode.UInt32 or TypeCode.UInt64 => "uint32_t",
        _ => type == typeof(nuint) || type == typeof(UInt128) ? "uint32_t" : "int32_t",
    };

    public static long Scale(int decimals) => (long)Math.Pow(10, decimals);

    public static string DescribeScale(int decimals) => FormattableString.Invariant($"in fixed point, so 1 is {Scale(decimals)}");

    /// <summary>A number in fixed point, as a C literal.</summary>
    public static string Literal(object value, int decimals, bool isUnsigned = false)
    {
        double number = double.Parse(((IFormattable)value).ToString(null, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        double scaled = Math.Round(number * Scale(decimals), MidpointRounding.AwayFromZero);
        return Code.Of((long)Math.Clamp(scaled, isUnsigned ? 0 : int.MinValue, isUnsigned ? uint.MaxValue : int.MaxValue));
    }

    public override string Arguments(object value) => Literal(value, _decimals, Type[0] == 'u');

    public override void Declare(string member, Func<string, string[]> parts)
    {
        base.Declare(member, parts);
        if (!_isInteger)
        {
            Context.Text.Constant(Code.Of(Scale(_decimals)), parts("scale"));
        }
    }

    public override byte[] Format(CultureInfo culture) => _format.Table(culture);

    public override IEnumerable<string> Text(string stored, string format, Func<string, string> fit) =>
        [$"return {fit($"lcdbake_number_text(buffer, {format}, {stored}, NULL)")};"];

    public override byte[] Limits(ValueEditor editor)
    {
        (decimal lowest, decimal highest) = Type[0] == 'u' ? (0m, (decimal)uint.MaxValue) : (-int.MaxValue, int.MaxValue);
        (decimal min, decimal max) = (Math.Ceiling(Scaled(editor.Range.Min)), Math.Floor(Scaled(editor.Range.Max)));
        decimal step = editor.Range.Step * Scale(_decimals);
        return step != Math.Floor(step) || step > highest || min > max
            ? throw new NotExportableException($"its Step or its limits do not suit a 32-bit number with {_decimals} decimals")
            : [.. Bytes.U32((long)min), .. Bytes.U32((long)max), .. Bytes.U32((long)step), FirstDigit(step),
                FirstDigit(Math.Max(-min, max))];

        decimal Scaled(decimal value) => Math.Clamp(Math.Clamp(value, lowest, highest) * Scale(_decimals), lowest, highest);

        byte FirstDigit(decimal value) => (byte)(value < _format.Radix ? 0 : 1 + FirstDigit(Math.Floor(value / _format.Radix)));
    }
}
