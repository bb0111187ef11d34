using System.Globalization;
using LcdBake.Elements.Menus;
using LcdBake.Formatting;
using LcdBake.Painting;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Values;

/// <summary>An enum. C gets a constant for each member, with the same number.</summary>
internal sealed class EnumValue : LiveValue
{
    private readonly Type _type;
    private readonly ValueText? _text;
    private readonly NumberFormat _unnamed;

    /// <summary>The members that .NET lists for a combination of flags, from the highest down.</summary>
    private readonly (uint Bits, string Name)[] _flags;

    public EnumValue(LiveContext context, Type type, ValueText? text, Typeface face)
        : base(context)
    {
        (_type, _text, Type) = (type, text, NumberValue.IntegerType(type));
        _unnamed = new NumberFormat(null, 0, isInteger: true, isSigned: Type[0] != 'u', face);
        IEnumerable<(uint Bits, string Name)> members =
            Enum.GetValues(type).Cast<object>().Select(value => ((uint)NumberOf(value), value.ToString()!));
        _flags = [.. members.Where(member => member.Bits != 0).Distinct().OrderDescending()];
        _flags = type.IsDefined(typeof(FlagsAttribute), inherit: false) ? _flags : [];
    }

    public override string Type { get; }

    public override string Description => $"a member of {CText.InComment(_type.Name)}";

    public override IEnumerable<string> Samples =>
        [.. _text?.Names?.All ?? [], "-0123456789", .. _flags.Select(flag => flag.Name + ", ")];

    public override int LongestText => Math.Max(Samples.Max(Bytes.SizeOf), LongestFlags);

    public override bool IsNumber => false;

    public override string EditFunction => _flags.Length > 0 ? "lcdbake_edit_flags" : "lcdbake_edit_enum";

    private int LongestFlags => _flags.Sum(flag => Bytes.SizeOf(flag.Name + ", "));

    private byte[] Unnamed => _unnamed.Table(CultureInfo.InvariantCulture);

    private byte[] Flags =>
    [
        .. Bytes.U16(LongestFlags),
        .. _flags.SelectMany(flag => Bytes.U32(flag.Bits).Concat(Enumerable.Reverse(Bytes.Text(flag.Name)[..^1])).Append((byte)0)),
        .. Bytes.U32(0),
    ];

    /// <summary>Bools, integers or members of an enum, as <c>lcdbake_index_of</c> searches them.</summary>
    public static byte[] ValueTable(Array values) =>
        [.. Bytes.U16(values.Length), .. values.Cast<object>().SelectMany(value => Bytes.U32(NumberOf(value)))];

    public override void Declare(string member, Func<string, string[]> parts)
    {
        base.Declare(member, parts);
        foreach (string name in Enum.GetNames(_type).Where(name => !Context.EnumConstants.ContainsKey((_type, name))))
        {
            Context.EnumConstants[(_type, name)] = Context.Text.Constant(Code.Of(NumberOf(Enum.Parse(_type, name))), _type.Name, name);
        }
    }

    public override string Arguments(object value) =>
        Context.EnumConstants.GetValueOrDefault((_type, value.ToString()!), Code.Of(NumberOf(value)));

    public override byte[] Format(CultureInfo culture) => [.. (_text?.Names?.For(culture) ?? []).DefaultIfEmpty("").SelectMany(Bytes.Text)];

    public override IEnumerable<string> Text(string stored, string format, Func<string, string> fit)
    {
        LiveText text = Context.Text;
        string values = text.Table(ValueTable(_text!.NamedValues!), _type.Name, "values");
        string number = $"lcdbake_number_text(buffer, {text.Table(Unnamed, "plain_format")}, {stored}, NULL)";
        yield return $"const char *name = lcdbake_name_text(buffer, {format}, lcdbake_index_of({values}, {stored}));";
        if (_flags.Length > 0)
        {
            yield return $"name = name != NULL ? name : lcdbake_flags_text(buffer, {text.Table(Flags, _type.Name, "flags")}, {stored});";
        }

        yield return $"return name != NULL ? name : {fit(number)};";
    }

    public override byte[] Limits(ValueEditor editor) => Bytes.Entries([ValueTable(_text!.NamedValues!), Unnamed, Flags]);

    private static long NumberOf(object value)
    {
        bool isUnsigned = NumberValue.IntegerType(value.GetType())[0] == 'u';
        decimal number = value is IConvertible
            ? Convert.ToDecimal(value, CultureInfo.InvariantCulture)
            : decimal.Parse(value.ToString()!, CultureInfo.InvariantCulture);
        return number >= int.MinValue && number <= (isUnsigned ? uint.MaxValue : int.MaxValue)
            ? (long)number
            : throw new NotExportableException($"its member {value} needs more than 32 bits");
    }
}
