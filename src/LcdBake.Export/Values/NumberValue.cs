using System.Globalization;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Export.Model;
using LcdBake.Formatting;
using LcdBake.Painting;

namespace LcdBake.Export.Values;

/// <summary>A number, which C takes as a whole number of the last decimal that its format shows.</summary>
internal sealed class NumberValue : CValue
{
    /// <summary>The decimals of a fractional number whose format does not fix them.</summary>
    public const int DefaultDecimals = 3;

    public const int MostDecimals = 9;

    /// <summary>LB_ZERO_FOLLOWS.</summary>
    private const int ZeroFollows = 0x80;

    private readonly NumberFormat _format;
    private readonly Func<string?, NumberFormat> _formatOf;
    private readonly int _decimals;
    private readonly bool _hasFixedDecimals;
    private readonly bool _isInteger;
    private readonly bool _isSigned;

    /// <summary>The C type that has the sign and the size of the property.</summary>
    private readonly string _plainType;

    /// <summary>Creates it.</summary>
    /// <param name="origin">The element.</param>
    /// <param name="type">Its type.</param>
    /// <param name="format">Its format.</param>
    /// <param name="face">The font that shows it.</param>
    /// <param name="mayBeNegative">Whether a negative <c>Min</c> is written for it.</param>
    public NumberValue(Origin origin, DataType type, string? format, Typeface face, bool mayBeNegative = false)
        : base(origin)
    {
        _isInteger = type.Kind == DataKind.Integer;
        int? shown = _isInteger ? 0 : NumberFormats.Decimals(format);
        (_decimals, _hasFixedDecimals) = (shown ?? DefaultDecimals, shown is not null);
        if (_decimals > MostDecimals)
        {
            throw new NotExportableException(
                Invariant($"its format has {_decimals} decimals, and a 32-bit number has room for {MostDecimals}"));
        }

        // In another radix a setter takes the bits. Those of a type with more than 32 are its low ones, unless it is known to be negative.
        bool showsBits = NumberFormats.Radix(format) != 10;
        int width = type.Name switch { "sbyte" => 8, "short" => 16, "int" => 32, "global::System.Int128" => 128, _ => 64 };
        _plainType = IntegerType(type.Name);
        _isSigned = _plainType[0] != 'u' && (!showsBits || width <= 32 || mayBeNegative);
        Type = showsBits && _plainType[0] != 'u' ? "u" + _plainType : _plainType;
        _formatOf = each => new NumberFormat(each, _decimals, _isInteger, _isSigned ? width : 0, face);
        _format = _formatOf(format);
        LongestText = Locales.Max(locale => _format.LongestText(locale.Culture));
        Constants = _isInteger ? [] : [Symbol.Macro(origin.ConstantName("scale"), Code.Of(Scale(_decimals)))];
    }

    public override Code Kind => Feature.Numbers.In(_format.Radix == 10 ? "LB_NUMBER" : Feature.Radixes.In("LB_NUMBER"));

    public override string Type { get; }

    public override string Bits => _isSigned && Type != _plainType ? $"(uint32_t)({_plainType})value" : base.Bits!;

    public override string Description => Describe(_decimals);

    public override IEnumerable<Symbol> Constants { get; }

    public override long? FloatScale => _isInteger ? null : Scale(_decimals);

    public override IEnumerable<string> Samples => Locales.SelectMany(locale => _format.Samples(locale.Culture));

    public override int LongestText { get; }

    /// <summary>Gets what C can hold. Only bits can show the lowest number, which has no positive twin.</summary>
    private (long Min, long Max) Extremes =>
        _isSigned ? (_format.Radix == 10 ? -int.MaxValue : int.MinValue, int.MaxValue) : (0, uint.MaxValue);

    /// <summary>The C type for a .NET number. None has more than 32 bits.</summary>
    public static string IntegerType(string? name) => name switch
    {
        "sbyte" => "int8_t",
        "byte" => "uint8_t",
        "short" => "int16_t",
        "ushort" => "uint16_t",
        "uint" or "ulong" or "nuint" or "global::System.UInt128" => "uint32_t",
        _ => "int32_t",
    };

    public static long Scale(int decimals) => (long)Math.Pow(10, decimals);

    public static string Describe(int decimals) =>
        decimals == 0 ? "a whole number" : Invariant($"in fixed point, so 1 is {Scale(decimals)}");

    /// <summary>A number in fixed point, as a C literal.</summary>
    public static string Literal(double value, int decimals, bool isUnsigned = false) => Code.Of((long)Math.Max(
        isUnsigned ? 0 : int.MinValue,
        Math.Min(Math.Round(value * Scale(decimals), MidpointRounding.AwayFromZero), isUnsigned ? uint.MaxValue : int.MaxValue)));

    public static double? Parse(string? sample) =>
        double.TryParse(sample ?? "0", NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && !double.IsNaN(value)
            ? value
            : null;

    public override Code? Arguments(string? sample) =>
        Parse(sample) is { } value
            ? (Code)$"{(_isSigned && Type != _plainType ? $"({Type})" : "")}{Literal(value, _decimals, !_isSigned)}"
            : null;

    public override byte[] Format(Locale locale) => _format.Table(locale.Culture);

    public override Code Limits(EditorOptions editor, List<Fault> faults)
    {
        if (!_hasFixedDecimals)
        {
            faults.Add(Origin.NotInC("C edits it in thousandths and drops trailing zeros; give it a Format such as 0.00"));
        }

        if (!_isSigned && editor.Range.Min < 0 && editor.Min is null)
        {
            faults.Add(Origin.NotInC("C has only the low 32 bits of it, so an edit stops at 0; give it a Min"));
        }

        (long min, long max) = Reach(editor, Scale(_decimals), Extremes, faults);
        decimal step = editor.Range.Step * Scale(_decimals);
        if (step != Math.Floor(step) || step > (_isSigned ? int.MaxValue : uint.MaxValue) || min > max)
        {
            throw new NotExportableException(Invariant($"its Step or its limits do not suit a 32-bit number with {_decimals} decimals"));
        }

        int units = _isInteger ? 0 : Math.Max(0, _decimals - (int)Math.Log10(NumberFormats.Multiplier(editor.Format)));
        byte[] zero = NumberFormats.ZeroSection(editor.Format) is { } section ? ZeroFormat(section) : [];
        byte[] limits =
        [
            .. Bytes.U32(min), .. Bytes.U32(max - min), .. Bytes.U32((long)step), Digit((long)step), Digit(Math.Max(-min, max)),
            (byte)(units + (zero.Length > 0 ? ZeroFollows : 0)), .. zero,
        ];
        Code table = Feature.NumberEditors.In(Symbol.Table(Origin.PrivateName("limits"), limits));
        return zero.Length > 0 ? Feature.ZeroSections.In(table) : table;

        // The position of a number's first digit, from 0 at the right.
        byte Digit(long value) => (byte)(value < _format.Radix ? 0 : 1 + Digit(value / _format.Radix));
    }

    public override SavedForm Saved(EditorOptions editor, Code limits) =>
        SavedNumber(_decimals, Reach(editor, Scale(_decimals), Extremes, []), _isSigned, editor.IsReadOnly ? null : limits);

    protected override long NumberOf(decimal value) =>
        (long)Math.Max(Extremes.Min, Math.Min(Math.Round(value * Scale(_decimals), MidpointRounding.AwayFromZero), Extremes.Max));

    /// <summary>The format of a zero with a marked digit. A section such as <c>Off</c> has none to mark.</summary>
    private byte[] ZeroFormat(string section)
    {
        try
        {
            return Origin.Display.InEachLanguage(locale => _formatOf(section).Table(locale.Culture));
        }
        catch (NotExportableException)
        {
            return Origin.Display.InEachLanguage(locale => _format.TableOfZero(locale.Culture));
        }
    }
}
