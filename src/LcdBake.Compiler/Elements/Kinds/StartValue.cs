using System.Globalization;
using LcdBake.Compiler.Declarations;
using LcdBake.Formatting;
using LcdBake.Text;

namespace LcdBake.Compiler.Elements.Kinds;

/// <summary>What a property starts as, and what a reset gives it.</summary>
/// <param name="Number">
/// A number, 1 or 0 for a bool, the number of an enum, the seconds of a duration, the ticks of a date or a time, or the index of a choice.
/// </param>
/// <param name="Text">A string.</param>
internal sealed record StartValue(decimal Number, string? Text = null)
{
    private static readonly string[] s_times = ["H:mm", "H:mm:ss"];
    private static readonly string[] s_dates = ["yyyy-MM-dd"];
    private static readonly string[] s_moments = ["yyyy-MM-dd", "yyyy-MM-dd H:mm", "yyyy-MM-dd H:mm:ss", "yyyy-MM-ddTHH:mm", "s"];

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <summary>What a setting with no <c>Default</c> starts as; null if the type's own default is within its limits.</summary>
    public static StartValue? NearestToZero(DataType type, EditorOptions editor) => type switch
    {
        { IsNullable: true } => null,
        { HasLimits: true } when editor.Range.Clamp(0) is not 0 and var limit => new StartValue(limit),
        { Kind: DataKind.Enum } when type.Constants.All(member => member.Number != 0) => new StartValue(type.Constants[0].Number),
        _ => null,
    };

    /// <summary>Reads a <c>Default</c>. Returns null, and what it should be like, if it does not suit the property.</summary>
    public static StartValue? Parse(DataType type, EditorOptions editor, out string expected)
    {
        string text = editor.Default!;
        if (type.Kind == DataKind.String)
        {
            expected = FormattableString.Invariant($"a string of at most {editor.MaxLength} letters, which is its MaxLength");
            text = CodePoints.Compose(text);
            bool suits = editor.DefaultType?.Kind == DataKind.String && CodePoints.Enumerate(text).Count() <= editor.MaxLength;
            return suits ? new StartValue(0, text) : null;
        }

        decimal? number = type switch
        {
            { Kind: DataKind.Bool } => ParseBool(text, out expected),
            { IsChoice: true } => ParseMember(text, type, editor.DefaultType, out expected),
            { IsMoment: true } => ParseMoment(text, type, out expected),
            _ => ParseNumber(text, type, editor, out expected),
        };
        return number is { } value ? new StartValue(value) : null;
    }

    private static decimal? ParseBool(string text, out string expected)
    {
        expected = "true or false";
        return bool.TryParse(text, out bool value) ? Convert.ToDecimal(value) : null;
    }

    private static decimal? ParseMember(string text, DataType type, DataType? written, out string expected)
    {
        expected = $"a member of {type}, such as {type.Members[0]}";
        if (written?.Kind == DataKind.String)
        {
            return type.Constants.Where(member => member.Name == text).Select(member => (decimal?)member.Number).FirstOrDefault();
        }

        if (written?.Name != type.Name)
        {
            return null;
        }

        decimal number = decimal.Parse(text, Invariant);
        ulong flags = type.Constants.Select(member => Bits(member.Number)).Where(flag => (Bits(number) & flag) == flag)
            .Aggregate(0UL, (all, flag) => all | flag);
        bool isNamed = type.Kind == DataKind.Flags ? flags == Bits(number) : type.Constants.Any(member => member.Number == number);
        return isNamed ? number : null;

        static ulong Bits(decimal value) => value < 0 ? (ulong)(long)value : (ulong)value;
    }

    private static decimal? ParseMoment(string text, DataType type, out string expected)
    {
        (string[] formats, expected) = type.Kind switch
        {
            DataKind.TimeOnly => (s_times, "a time such as \"18:42\""),
            DataKind.DateOnly => (s_dates, "a date such as \"2027-03-01\""),
            _ => (s_moments, "a date and time such as \"2027-03-01 18:42\""),
        };
        return DateTime.TryParseExact(text, formats, Invariant, DateTimeStyles.NoCurrentDateDefault, out DateTime moment)
            ? moment.Ticks
            : null;
    }

    private static decimal? ParseNumber(string text, DataType type, EditorOptions editor, out string expected)
    {
        bool isDuration = type.Kind == DataKind.TimeSpan;
        int? decimals = type.Kind is DataKind.Float or DataKind.Decimal ? NumberFormats.Decimals(editor.Format) : 0;
        string kind = (isDuration, decimals) switch
        {
            (true, _) => "a time such as \"0:01:30\", or whole seconds,",
            (_, 0) => "a whole number",
            (_, null) => "a number",
            _ => FormattableString.Invariant($"a number with the {decimals} decimals of its format,"),
        };
        expected = FormattableString.Invariant($"{kind} from {editor.Range.Min} to {editor.Range.Max}");

        decimal number;
        if (isDuration && text.Contains(':') && TimeSpan.TryParse(text, Invariant, out TimeSpan duration))
        {
            number = (decimal)duration.Ticks / TimeSpan.TicksPerSecond;
        }
        else if (editor.DefaultType is { IsChoice: true } || !decimal.TryParse(text, NumberStyles.Float, Invariant, out number))
        {
            return null;
        }

        return number == editor.Range.Clamp(number) && (decimals is not { } shown || number == Math.Round(number, shown)) ? number : null;
    }
}
