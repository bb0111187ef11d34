using System.Globalization;
using LcdBake.Elements.Menus;
using LcdBake.Painting;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Values;

/// <summary>What dates, times of day and durations share: a template for each language that prints some samples as .NET does.</summary>
internal abstract class TemplateValue(LiveContext context, string? format, Typeface face) : LiveValue(context)
{
    private static readonly int[] s_unitSeconds = [1, 60, 3600, 86400];

    private readonly Dictionary<CultureInfo, TimeToken[]> _tokens = [];

    public override IEnumerable<string> Samples =>
        Context.Cultures.SelectMany(culture => Probes.Select(probe => Print(probe.Value, culture))).Append("0123456789");

    public override int LongestText => Context.Cultures.Max(culture => Tokens(culture).Sum(token => token.Size));

    protected string? FormatString => format;

    /// <summary>Gets values that show each name, and their parts.</summary>
    protected abstract IEnumerable<(IFormattable Value, Func<TimePart, int> Parts)> Probes { get; }

    public override byte[] Format(CultureInfo culture) => [.. Tokens(culture).SelectMany(token => token.Encode()), 0];

    protected static long SecondsIn(TimeUnit unit) => s_unitSeconds[(int)unit];

    protected abstract IEnumerable<TimeToken[]> Candidates(CultureInfo culture);

    /// <summary>The units that the format shows, from left to right.</summary>
    protected TimeUnit[] Units(CultureInfo culture) =>
        [.. Tokens(culture).Select(token => token.Unit).OfType<TimeUnit>().Reverse().Distinct().Reverse()];

    /// <summary>The table that time_editors.c describes.</summary>
    protected byte[] Limits(long min, long max, decimal step, long unitsASecond)
    {
        // A turn of the most detents must not overflow the days or the months.
        const int MostMonths = 10_000;
        TimeUnit smallest = Context.Cultures.Max(culture => Units(culture).DefaultIfEmpty().Min());
        IEnumerable<byte[]> entries =
            from culture in Context.Cultures
            let units = Units(culture)
            let position = Array.IndexOf(units, units.DefaultIfEmpty().Min())
            select units.Select(unit => (byte)unit).Prepend((byte)position).Prepend((byte)units.Length).ToArray();
        return (smallest >= TimeUnit.Month ? step <= MostMonths : step * SecondsIn(smallest) * unitsASecond <= int.MaxValue)
            ? [.. Bytes.U32(min), .. Bytes.U32(max), .. Bytes.U32((long)step), .. Bytes.Entries(entries)]
            : throw new NotExportableException("its Step needs more than 32 bits");
    }

    private TimeToken[] Tokens(CultureInfo culture) => _tokens.TryGetValue(culture, out TimeToken[]? known) ? known : _tokens[culture] =
        Candidates(culture).Concat(Candidates(CultureInfo.InvariantCulture)).FirstOrDefault(
            tokens => Probes.All(probe => string.Concat(tokens.Select(token => token.Print(probe.Parts))) == Print(probe.Value, culture)))
        ?? throw new NotExportableException(
            $"the player cannot print Format {Quote.Of(format ?? "")}"
            + $"{(culture.Name.Length > 0 ? $" as culture {culture.Name} does" : "")}; "
            + "it has only the Gregorian calendar, and no F");

    /// <summary>As the runtime prints it: in the invariant culture if the font lacks a character.</summary>
    private string Print(IFormattable value, CultureInfo culture) =>
        value.ToString(format, culture) is var text && face.Shows(text) ? text : value.ToString(format, CultureInfo.InvariantCulture);
}
