using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Code;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Translations;
using LcdBake.Elements.Menus;
using LcdBake.Formatting;
using LcdBake.Text;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements.Kinds;

/// <summary>The arguments of a <c>[MenuItem]</c> that say how its value is edited. What is null was not written.</summary>
internal sealed record EditorOptions(
    string? Format, string? ValueKey, double? Min, double? Max, double? Step, int? MaxLength, string? Characters)
{
    public const string DefaultCharacters = " ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_./+#";

    private const int DefaultLength = 8;
    private const int LongestString = 256;
    private const decimal DefaultLimit = 999_999_999;
    private const double SmallestStep = 1e-14;

    private static readonly int[] s_secondsPerUnit = [60, 60 * 60, 24 * 60 * 60];

    /// <summary>Gets the limits and the step, with their defaults filled in.</summary>
    public NumberRange Range { get; init; }

    public static EditorOptions Read(IElementSource source) => new(
        source.Text(nameof(Format)),
        source.String(nameof(ValueKey)),
        source.WrittenNumber(nameof(Min)),
        source.WrittenNumber(nameof(Max)),
        source.WrittenNumber(nameof(Step)),
        source.Int(nameof(MaxLength)),
        source.String(nameof(Characters)));

    /// <summary>Checks the options against the type, and fills in the defaults. Returns null after adding a fault.</summary>
    /// <param name="item">The menu item.</param>
    /// <param name="type">The type to edit; null for an action or a link.</param>
    /// <param name="text">The menu's font.</param>
    /// <param name="context">The display.</param>
    public EditorOptions? Resolve(ElementDeclaration item, DataType? type, TextRules text, LayoutContext context)
    {
        EditorOptions? resolved = null;
        (string? Argument, string Message)? problem = Unused(type) is { } argument
            ? (argument, $"{argument} has no meaning for {item.Subject}{(type is null ? "" : $", which is {type}")}; remove it")
            : type switch
            {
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

        return resolved ?? this;
    }

    /// <summary>The numbers with the most characters that the written limits allow.</summary>
    public IEnumerable<decimal> WidestNumbers(EditorOptions resolved)
    {
        NumberRange range = resolved.Range;
        return [.. Min is null ? [] : new[] { range.Min, range.Clamp(range.Min + range.Step) },
                .. Max is null ? [] : new[] { range.Max, range.Clamp(range.Max - range.Step) }];
    }

    public ElementCall Emit(DataType type, string caption, EquatableArray<Rendition> names)
    {
        string format = $"{Literal.Support}MenuItems.{(type.IsNullable ? "FormatOrBlank" : "Format")}<{type.Name}>({Literal.Of(Format)})";
        string limits = $"min: {Literal.Of(Range.Min)}, max: {Literal.Of(Range.Max)}, ";
        string step = $"step: {Literal.Of(Range.Step)}";
        string value = type.IsNullable ? "value?" : "value";
        string old = type.IsNullable ? "old.GetValueOrDefault()" : "old";
        const string Day = "global::System.TimeSpan.TicksPerDay";
        return type.Kind switch
        {
            DataKind.String => new("MenuItems.Text", [caption, Invariant($"maxLength: {MaxLength}"), Literal.Of(Characters)], "string?"),
            _ when type.IsChoice => Call("Choice", ValueRules.EmitChoices(type, type.Choices.Count), TextOptions.Emit(names)),
            _ when type.IsNumber => Call(
                "Number",
                format,
                $"{limits}{step}, wholeNumbers: {Literal.Of(type.Kind == DataKind.Integer)}",
                "static value => (decimal?)value",
                $"static value => ({type.Name})value"),
            DataKind.TimeOnly => Time("TimeOfDay", step, "Ticks", $"new {type.Name}(ticks)"),
            DataKind.TimeSpan => Time("Duration", limits + step, "Ticks", $"new {type.Name}(ticks)"),
            DataKind.DateOnly => Time("Date", step, $"DayNumber * {Day}", $"{type.Name}.FromDayNumber((int)(ticks / {Day}))"),
            DataKind.DateTime => Time("Date", step, "Ticks", $"new {type.Name}(ticks, {old}.Kind)"),
            DataKind.DateTimeOffset =>
                Time("Date", step, "Ticks", $"new {type.Name}(global::System.Math.Max(ticks, {old}.Offset.Ticks), {old}.Offset)"),
            _ => throw new InvalidOperationException($"A menu cannot edit {type}."),
        };

        ElementCall Call(string method, params string[] arguments) =>
            new($"MenuItems.{method}<{type.Code}>", [caption, .. arguments], type.Code);

        ElementCall Time(string method, string range, string toTicks, string fromTicks) =>
            Call(method, format, range, $"static value => {value}.{toTicks}", $"static (ticks, old) => {fromTicks}");
    }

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
        bool hasLimits = type is { IsNumber: true } or { Kind: DataKind.TimeSpan };
        bool isString = type is { Kind: DataKind.String };
        return Min is not null && !hasLimits ? nameof(Min)
            : Max is not null && !hasLimits ? nameof(Max)
            : Step is not null && type is not { IsFormatted: true } ? nameof(Step)
            : MaxLength is not null && !isString ? nameof(MaxLength)
            : Characters is not null && !isString ? nameof(Characters)
            : Format is not null && type is null ? nameof(Format)
            : ValueKey is not null && type is null ? nameof(ValueKey)
            : null;
    }

    private (string?, string)? ResolveString(string subject, TextRules text, out EditorOptions resolved)
    {
        IEnumerable<int> letters = CharacterSet.CodePointsOf(CodePoints.Compose(Characters ?? DefaultCharacters)).Distinct()
            .Where(letter => text.Face.Shows(letter) && !CodePoints.IsInvisible(letter));
        resolved = this with { MaxLength = MaxLength ?? DefaultLength, Characters = string.Concat(letters.Select(char.ConvertFromUtf32)) };
        return resolved.MaxLength is < 1 or > LongestString
                ? (nameof(MaxLength), Invariant($"{subject} has a MaxLength of {MaxLength}; it goes from 1 to {LongestString}"))
            : resolved.Characters.Length == 0 ? (nameof(Characters), $"{subject} has no characters to choose from")
            : null;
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
            Math.Max(lowest, (decimal?)Min ?? (type.Kind == DataKind.TimeSpan ? 0 : -reach)),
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
