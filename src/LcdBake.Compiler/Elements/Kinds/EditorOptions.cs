using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Elements.Menus;
using LcdBake.Formatting;
using LcdBake.Text;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements.Kinds;

/// <summary>A menu item or a field.</summary>
internal interface IValueDeclaration
{
    /// <summary>Gets how its value is edited and saved; null for a field that only shows it.</summary>
    EditorOptions? Editor { get; }
}

/// <summary>The arguments of a menu item or a field that say how its value is edited and saved. What is null was not written.</summary>
internal sealed record EditorOptions(
    string? Format, string? ValueKey, double? Min, double? Max, double? Step, int? MaxLength, string? Characters)
{
    public const string DefaultCharacters = " ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_./+#";

    /// <summary>The first of these that the font has, and that is not among the characters, ends a string.</summary>
    private const string EndMarks = "↵<|_#";
    private const int DefaultLength = 8;
    private const int DefaultReadOnlyLength = 32;
    private const int LongestString = 256;
    private const decimal DefaultLimit = 999_999_999;
    private const double SmallestStep = 1e-14;

    private static readonly int[] s_secondsPerUnit = [60, 60 * 60, 24 * 60 * 60];

    /// <summary>Gets whether input cannot change the value: a row with <c>ReadOnly</c>, or a field without <c>Editable</c>.</summary>
    public bool IsReadOnly { get; init; }

    public bool Immediate { get; init; }

    public bool Saved { get; init; }

    /// <summary>Gets the <c>Default</c> as it is written, which <see cref="Start"/> is made from.</summary>
    public string? Default { get; init; }

    public DataType? DefaultType { get; init; }

    public bool IsKnob { get; init; }

    /// <summary>Gets the limits and the step, with their defaults filled in.</summary>
    public NumberRange Range { get; init; }

    /// <summary>Gets the letter that ends a string which one knob edits.</summary>
    public char? EndMark { get; init; }

    /// <summary>Gets what the value starts as; null for the type's own default.</summary>
    public StartValue? Start { get; init; }

    /// <summary>Gets how the value is saved, if it is.</summary>
    public SettingDeclaration? Setting { get; init; }

    public static EditorOptions Read(IElementSource source, bool isReadOnly) => new(
        source.Text(nameof(Format)),
        source.String(nameof(ValueKey)),
        source.WrittenNumber(nameof(Min)),
        source.WrittenNumber(nameof(Max)),
        source.WrittenNumber(nameof(Step)),
        source.Int(nameof(MaxLength)),
        source.String(nameof(Characters)))
    {
        IsReadOnly = isReadOnly,
        Immediate = source.Bool(nameof(Immediate)) == true,
        Saved = source.Bool(nameof(Saved)) == true,
        Default = source.Constant(nameof(Default)),
        DefaultType = source.TypeOfConstant(nameof(Default)),
    };

    /// <summary>Checks the options against the type, and fills in the defaults. Returns null after adding a fault.</summary>
    /// <param name="item">The menu item or the field.</param>
    /// <param name="type">The type of the value; null for an action or a link.</param>
    /// <param name="text">Its font.</param>
    /// <param name="context">The display.</param>
    public EditorOptions? Resolve(ElementDeclaration item, DataType? type, TextRules text, LayoutContext context)
    {
        EditorOptions resolved = this;
        (string? Argument, string Message)? problem = type switch
        {
            _ when Unused(type) is { } argument =>
                (argument, $"{argument} has no meaning for {item.Subject}{(type is null ? "" : $", which is {type}")}; remove it"),
            _ when Immediate && IsReadOnly =>
                (nameof(Immediate), $"Immediate has no meaning for {item.Subject}, which is not edited; remove it"),
            { IsChoice: true, Choices.Count: 0 } => (null, $"{item.Subject} is {type}, which has no members to choose from"),
            { Kind: DataKind.String } => ResolveString(item.Subject, text, out resolved),
            { IsFormatted: true } => ResolveRange(item.Subject, type, out resolved),
            _ => null,
        };
        if (problem is var (site, message))
        {
            context.Fail(FaultCode.BadFormat, item.Site.At(site), message);
            return null;
        }

        if (type is { Kind: DataKind.Bool } or { IsItemChoice: true })
        {
            resolved = this with { Range = new NumberRange(0, type.IsItemChoice ? SettingDeclaration.LastIndex : 1, 1) };
        }

        return type is null ? resolved : resolved.ResolveStart(item, type, context);
    }

    /// <summary>What a string can show: its characters, its default, and whatever the program sets.</summary>
    public TextContent Letters(Site site)
    {
        TextContent any = TextContent.AnyText(site);
        string known = Characters + (DefaultType?.Kind == DataKind.String ? Default : "");
        return TextContent.Fixed(site.At(Characters is null ? nameof(Default) : nameof(Characters)), [known]) with
        {
            ShowsAnyText = true,
            Extras = [.. any.Extras, Characters ?? DefaultCharacters, IsKnob && !IsReadOnly ? EndMarks : ""],
        };
    }

    /// <summary>The numbers with the most characters that the written limits allow.</summary>
    public IEnumerable<decimal> WidestNumbers() =>
    [
        .. Min is null ? [] : new[] { Range.Min, Range.Clamp(Range.Min + Range.Step) },
        .. Max is null ? [] : new[] { Range.Max, Range.Clamp(Range.Max - Range.Step) },
    ];

    /// <summary>What a type can hold, within what an edit can compute with.</summary>
    private static (decimal Min, decimal Max) LimitsOf(DataType type) => type.Name switch
    {
        "sbyte" => (sbyte.MinValue, sbyte.MaxValue),
        "byte" => (0, byte.MaxValue),
        "short" => (short.MinValue, short.MaxValue),
        "ushort" => (0, ushort.MaxValue),
        "int" or "nint" => (int.MinValue, int.MaxValue),
        "uint" or "nuint" => (0, uint.MaxValue),
        "ulong" or "global::System.UInt128" => (0, ulong.MaxValue),
        "global::System.Half" => (-65504, 65504),
        "global::System.TimeSpan" => (-DefaultLimit, DefaultLimit),
        _ => (long.MinValue, long.MaxValue),
    };

    /// <summary>The first argument that is written although it means nothing for the type.</summary>
    private string? Unused(DataType? type)
    {
        (bool isValue, bool hasLimits, bool isString) = (type is not null, type is { HasLimits: true }, type is { Kind: DataKind.String });
        bool isFormatted = type is { IsItemChoice: false };
        (string Name, bool IsWritten, bool Suits)[] arguments =
        [
            (nameof(Min), Min is not null, hasLimits),
            (nameof(Max), Max is not null, hasLimits),
            (nameof(Step), Step is not null, type is { IsFormatted: true }),
            (nameof(MaxLength), MaxLength is not null, isString),
            (nameof(Characters), Characters is not null, isString),
            (nameof(Format), Format is not null, isFormatted),
            (nameof(ValueKey), ValueKey is not null, isFormatted),
            (nameof(MenuItemAttribute.ReadOnly), IsReadOnly, isValue),
            (nameof(Immediate), Immediate, isValue),
            (nameof(Saved), Saved, isValue),
            (nameof(Default), Default is not null, isValue),
        ];
        return Array.Find(arguments, argument => argument is { IsWritten: true, Suits: false }).Name;
    }

    private EditorOptions? ResolveStart(ElementDeclaration item, DataType type, LayoutContext context)
    {
        StartValue? start = Saved ? StartValue.NearestToZero(type, this) : null;
        if (Default is not null && (start = StartValue.Parse(type, this, out string expected)) is null)
        {
            string written = DefaultType switch
            {
                { Kind: DataKind.String } => Quote.Of(Default),
                { Kind: DataKind.Enum or DataKind.Flags } => $"({DefaultType}){Default}",
                _ => Default,
            };
            context.Fail(FaultCode.BadDefault, item.Site.At(nameof(Default)),
                $"{item.Subject} has a Default of {written}; it must be {expected}");
            return null;
        }

        SettingDeclaration? setting = Saved ? SettingDeclaration.Of(item, type, this, context) : null;
        return Saved && setting is null ? null : this with { Start = start, Setting = setting };
    }

    private (string?, string)? ResolveString(string subject, TextRules text, out EditorOptions resolved)
    {
        string letters = string.Concat(
            from letter in CharacterSet.CodePointsOf(CodePoints.Compose(Characters ?? DefaultCharacters)).Distinct()
            where text.Face.Shows(letter) && !CodePoints.IsInvisible(letter)
            select char.ConvertFromUtf32(letter));
        char endMark = EndMarks.Where(mark => text.Face.Shows(mark) && !letters.Contains(mark)).DefaultIfEmpty('\uFFFD').First();
        resolved = this with
        {
            MaxLength = MaxLength ?? (IsReadOnly ? DefaultReadOnlyLength : DefaultLength),
            Characters = letters,
            EndMark = IsKnob && !IsReadOnly ? endMark : null,
        };
        if (resolved.MaxLength is < 1 or > LongestString)
        {
            return (nameof(MaxLength), Invariant($"{subject} has a MaxLength of {MaxLength}; it goes from 1 to {LongestString}"));
        }

        return letters.Length == 0 ? (nameof(Characters), $"{subject} has no characters to choose from") : null;
    }

    private (string?, string)? ResolveRange(string subject, DataType type, out EditorOptions resolved)
    {
        resolved = this;
        (decimal lowest, decimal highest) = LimitsOf(type);
        bool isWhole = !type.IsNumber || type.Kind == DataKind.Integer;
        foreach ((string name, double? value) in new[] { (nameof(Min), Min), (nameof(Max), Max), (nameof(Step), Step) })
        {
            (double least, bool mustBeWhole) = name == nameof(Step) ? (isWhole ? 1 : SmallestStep, isWhole) : ((double)lowest, isWhole);
            if (value is { } number && !(number >= least && number <= (double)highest && (!mustBeWhole || number == Math.Floor(number))))
            {
                string kind = mustBeWhole ? "whole number" : "number";
                return (name, Invariant($"{subject} has a {name} of {number}; for {type} it is a {kind} from {least} to {highest}"));
            }
        }

        int? decimals = isWhole ? 0 : NumberFormats.Decimals(Format);
        decimal reach = type.Kind == DataKind.Integer ? decimal.MaxValue : DefaultLimit;
        var range = new NumberRange(
            Math.Max(lowest, (decimal?)Min ?? (type.Kind == DataKind.TimeSpan && !IsReadOnly ? 0 : -reach)),
            Math.Min(highest, (decimal?)Max ?? reach),
            (decimal?)Step ?? new decimal(1, 0, 0, false, (byte)(decimals ?? 0)));
        resolved = this with { Range = range };
        return range.Min >= range.Max
                ? (Max is null ? nameof(Min) : nameof(Max),
                    Invariant($"{subject} goes from {range.Min} to {range.Max}; Max must be above Min"))
            : decimals is { } shown && range.Step != Math.Round(range.Step, shown)
                ? (nameof(Step), Invariant($"{subject} has a Step of {range.Step}, which Format {Quote.Of(Format ?? "")} cannot show; ")
                    + "give the format more decimals")
            : type.Kind == DataKind.TimeSpan ? CheckDuration(subject, new FormatProbe(type, Format))
            : null;
    }

    /// <summary>An edit stops at the longest duration that its format shows, so a limit beyond that would be ignored.</summary>
    private (string?, string)? CheckDuration(string subject, FormatProbe probe)
    {
        // A Max of one hour is accepted for mm:ss, where it means 59:59.
        (string? name, double? seconds) =
            Min is { } min && WrapsRound((decimal)min) ? (nameof(Min), Min)
            : Max is { } max && WrapsRound((decimal)max) && WrapsRound((decimal)max - 1) ? (nameof(Max), Max)
            : default;
        return name is null
            ? null
            : (name, Invariant($"{subject} has a {name} of {seconds} seconds, which Format {Quote.Of(Format ?? "")} cannot show; ")
                + "give the format a larger unit");

        bool WrapsRound(decimal value) =>
            s_secondsPerUnit.Any(unit => Math.Abs(value) >= unit && probe.Print([value, value % unit], "").Count() == 1);
    }
}
