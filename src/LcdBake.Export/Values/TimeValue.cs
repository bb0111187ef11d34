using System.Globalization;
using LcdBake.Elements.Menus;
using LcdBake.Export.Model;
using LcdBake.Painting;

namespace LcdBake.Export.Values;

/// <summary>What dates, times of day and durations share: a template for each language that prints some samples as .NET does.</summary>
internal abstract class TimeValue(Origin origin, string? format, Typeface face) : CValue(origin)
{
    private const int UnitBytes = 8;

    private static readonly int[] s_unitSeconds = [1, 60, 3600, 86400];

    private readonly Dictionary<Locale, TimeToken[]> _tokens = [];

    public override IEnumerable<string> Samples =>
        Locales.SelectMany(locale => Probes.Select(probe => Print(probe.Value, locale))).Append("0123456789");

    public override int LongestText => Locales.Max(locale => Tokens(locale).Sum(token => token.Size));

    protected string? FormatString => format;

    /// <summary>Gets values that show each name, and their parts.</summary>
    protected abstract IEnumerable<(IFormattable Value, Func<TimePart, int> Parts)> Probes { get; }

    public override byte[] Format(Locale locale) => [.. Tokens(locale).SelectMany(token => token.Encode()), 0];

    protected static long SecondsIn(TimeUnit unit) => s_unitSeconds[(int)unit];

    protected abstract IEnumerable<TimeToken[]> Candidates(CultureInfo culture);

    protected virtual string Print(IFormattable value, CultureInfo culture) => value.ToString(format, culture);

    /// <summary>The units that the format shows, from left to right.</summary>
    protected TimeUnit[] Units(Locale locale) =>
        [.. Tokens(locale).Select(token => token.Unit).OfType<TimeUnit>().Reverse().Distinct().Reverse()];

    /// <summary>The table that time_editors.h describes.</summary>
    protected Symbol Limits(long min, long max, decimal step, long unitsASecond)
    {
        // A turn of the most detents must not overflow the days or the months.
        const int MostMonths = 10_000;
        TimeUnit smallest = Locales.Max(locale => Units(locale).DefaultIfEmpty().Min());
        if (smallest >= TimeUnit.Month ? step > MostMonths : step * SecondsIn(smallest) * unitsASecond > int.MaxValue)
        {
            throw new NotExportableException("its Step needs more than 32 bits");
        }

        IEnumerable<byte> entries =
            from locale in Locales
            let units = Units(locale)
            let year = Tokens(locale).Any(token => token is TimeToken.Number { Part: TimePart.Year }) ? 4 : 2
            let entry = (int[])[units.Length, Math.Max(0, Array.IndexOf(units, units.DefaultIfEmpty().Min())), .. units.Cast<int>()]
            from index in Enumerable.Range(0, UnitBytes + 1)
            select (byte)(index < UnitBytes ? entry.ElementAtOrDefault(index) : year);
        return Symbol.Table(
            Origin.PrivateName("limits"), [.. Bytes.U32(min), .. Bytes.U32(max - min), .. Bytes.U32((long)step), .. entries]);
    }

    private TimeToken[] Tokens(Locale locale) => _tokens.TryGetValue(locale, out TimeToken[]? known) ? known : _tokens[locale] =
        Candidates(locale.Culture).Concat(Candidates(CultureInfo.InvariantCulture)).FirstOrDefault(
            tokens => Probes.All(probe => string.Concat(tokens.Select(token => token.Print(probe.Parts))) == Print(probe.Value, locale)))
        ?? throw new NotExportableException(
            $"the player cannot print Format {Quote.Of(format ?? "")}{(locale.Name.Length > 0 ? $" as culture {locale.Name} does" : "")}; "
            + "it has only the Gregorian calendar, and no F");

    /// <summary>As the runtime prints it: in the invariant culture if the font lacks a character.</summary>
    private string Print(IFormattable value, Locale locale) =>
        Print(value, locale.Culture) is var text && face.Shows(text.AsSpan()) ? text : Print(value, CultureInfo.InvariantCulture);
}
