using System.Globalization;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Export.Model;
using LcdBake.Painting;
using LcdBake.Settings;

namespace LcdBake.Export.Values;

/// <summary>A bool or an enum. C gets a constant for each member of an enum, with the same number.</summary>
internal sealed class ChoiceValue : CValue
{
    private readonly DataType _type;
    private readonly NumberFormat? _unnamed;

    /// <summary>The members that .NET lists for a combination of flags, from the highest down.</summary>
    private readonly (uint Bits, string Name)[] _flags;

    public ChoiceValue(Origin origin, DataType type, Typeface face)
        : base(origin)
    {
        _type = type;
        Type = IsBool ? "bool" : NumberValue.IntegerType(type.Underlying);
        _unnamed = IsBool ? null : new NumberFormat(null, 0, isInteger: true, Type[0] == 'u' ? 0 : 32, face);
        Numbers = IsBool ? [0, 1] : [.. type.Members.Select(NumberOf)];
        _flags =
        [
            .. type.Members.Select(name => (Bits: (uint)NumberOf(name), Name: name))
                .Where(member => type.Kind == DataKind.Flags && member.Bits != 0).OrderByDescending(member => member.Bits),
        ];

        // As .NET lists them: by their bits. Equal constants of one display are merged.
        string enumName = type.Name.Split('.', ':').Last().TrimStart('@');
        Constants =
        [
            .. from member in type.Constants
               orderby member.Number < 0, member.Number
               let name = origin.Display.NameOf($"{enumName}_{member.Name}", origin.Site, $"the member {type}.{member.Name}")
               select Symbol.Macro(name, Code.Of(NumberOf(member.Name))),
        ];
    }

    /// <summary>Gets the number of each value that has a name.</summary>
    public IReadOnlyList<long> Numbers { get; }

    public override Code Kind => IsBool
        ? Feature.Names.In("LB_BOOL")
        : Feature.Names.In(Feature.Numbers.In(_flags.Length > 0 ? Feature.Flags.In("LB_ENUM") : "LB_ENUM"));

    public override string Type { get; }

    public override string Description => IsBool ? "true or false" : $"a member of {CText.InComment(_type.Name.Split('.', ':').Last())}";

    public override IEnumerable<Symbol> Constants { get; }

    public override IEnumerable<string> Samples =>
        [.. Locales.SelectMany(Names), .. _flags.Select(flag => flag.Name + ", "), IsBool ? "" : "-0123456789"];

    public override int LongestText => Math.Max(Samples.Max(Bytes.SizeOf), _flags.Sum(flag => Bytes.SizeOf(flag.Name + ", ")));

    public override bool IsNumber => false;

    public bool IsBool => _type.Kind == DataKind.Bool;

    public override Code Read(Code stored) => IsBool ? (Code)$"{stored} != 0" : base.Read(stored);

    public override Code? Arguments(string? sample)
    {
        if (IsBool)
        {
            return bool.TryParse(sample ?? bool.FalseString, out bool value) ? (Code)$"{value}" : null;
        }

        long? number = _type.Constants.Any(member => member.Name == sample) ? NumberOf(sample!) : (long?)NumberValue.Parse(sample);
        string literal = Code.Of(number ?? 0);
        return number is null ? null : Constants.FirstOrDefault(constant => literal.Equals(constant.Constant.Parts[^1])) ?? (Code)literal;
    }

    public override byte[] Format(Locale locale) =>
    [
        .. Bytes.Values([.. Numbers]),
        .. Names(locale).SelectMany(Bytes.Text),
        .. _unnamed?.Table(CultureInfo.InvariantCulture) ?? [],
        .. _flags.SelectMany(flag => Bytes.U32(flag.Bits).Concat(Enumerable.Reverse(Bytes.Utf8(flag.Name))).Append((byte)0)),
        .. IsBool ? [] : Bytes.U32(0),
    ];

    public override Code Limits(EditorOptions editor, List<Fault> faults) => IsBool ? Code.Null : Feature.EnumEditors.In(Code.Null);

    public override SavedForm Saved(EditorOptions editor, Code limits)
    {
        if (IsBool)
        {
            return SavedNumber(0, (0, 1));
        }

        long[] hashes = [.. _type.Members.Select(member => (long)SettingsFormat.HashOf(member))];
        Symbol table = Symbol.Table(Origin.PrivateName("members"), [.. Bytes.Values([.. Numbers]), .. Bytes.Values(hashes)]);
        return _type.Kind == DataKind.Flags
            ? new(Feature.SavedFlags.In("LB_SAVED_FLAGS"), table, sizeof(uint) * hashes.Length)
            : new(Feature.SavedMembers.In("LB_SAVED_MEMBER"), table, sizeof(uint));
    }

    private string[] Names(Locale locale) => locale.Texts(Origin.Placed.Renditions);

    private long NumberOf(string member)
    {
        decimal number = _type.Constants.First(constant => constant.Name == member).Number;
        return number >= int.MinValue && number <= (Type[0] == 'u' ? uint.MaxValue : int.MaxValue)
            ? (long)number
            : throw new NotExportableException($"its member {member} needs more than 32 bits");
    }
}
