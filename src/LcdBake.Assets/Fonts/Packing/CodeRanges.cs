using System.Globalization;
using System.Text.RegularExpressions;
using LcdBake.Assets.Faults;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Text;

namespace LcdBake.Assets.Fonts.Packing;

/// <summary>One item of the <c>Ranges</c> option.</summary>
/// <param name="First">Its first code point.</param>
/// <param name="Last">Its last.</param>
/// <param name="Text">As it was written.</param>
internal sealed record CodeRange(int First, int Last, string Text)
{
    public int Count => Last - First + 1;

    public IEnumerable<int> Members => Enumerable.Range(First, Count);

    /// <summary>Gets the range that the same digits mean in decimal, if they can be read so.</summary>
    public CodeRange? AsDecimal => CodeRanges.ReadDecimal(Text);

    public override string ToString() =>
        First == Last ? FormattableString.Invariant($"{First:X}") : FormattableString.Invariant($"{First:X}-{Last:X}");
}

/// <summary>Reads the <c>Ranges</c> option: <c>20-7E,400-4FF</c>, also as <c>0x20-0x7E</c> or <c>U+0400–U+04FF</c>.</summary>
internal static class CodeRanges
{
    private const string Argument = nameof(FontRequest.Ranges);
    private const string Number = @"\s*(?:0[xX]|[uU]\+)?([0-9A-Fa-f]{1,8})\s*";
    private const string To = @"(?:[-–]|\.\.)";

    private static readonly Regex s_range = new($@"\A{Number}(?:{To}{Number})?\z");
    private static readonly Regex s_decimal = new($@"\A(0|[1-9][0-9]{{0,6}}) ?(?:{To} ?([1-9][0-9]{{0,6}}))?\z");

    public static List<CodeRange> Parse(string? text) =>
        [.. (text ?? "").Split(',').Where(part => !string.IsNullOrWhiteSpace(part)).Select(ParseRange)];

    /// <summary>Each code point once, in ascending order.</summary>
    public static IEnumerable<int> Expand(IEnumerable<CodeRange> ranges)
    {
        int next = 0;
        foreach (CodeRange range in ranges.OrderBy(range => range.First))
        {
            for (next = Math.Max(next, range.First); next <= range.Last; next++)
            {
                yield return next;
            }
        }
    }

    /// <summary>Writes ascending code points in the form that <see cref="Parse"/> reads.</summary>
    public static string Format(IEnumerable<int> codePoints) => string.Join(",", codePoints
        .Select((codePoint, index) => (CodePoint: codePoint, Run: codePoint - index))
        .GroupBy(each => each.Run, each => each.CodePoint)
        .Select(run => new CodeRange(run.First(), run.Last(), "")));

    public static CodeRange? ReadDecimal(string text)
    {
        Match match = s_decimal.Match(text);
        (long first, long last) = match.Success ? Ends(match, NumberStyles.None) : (1, 0);
        return first <= last && last <= CodePoints.Max ? new CodeRange((int)first, (int)last, text) : null;
    }

    private static CodeRange ParseRange(string part)
    {
        string shown = Quote.OneLine(Regex.Replace(part, @"\s+", " ").Trim());
        Match match = s_range.Match(part);
        if (!match.Success)
        {
            throw FontFaults.BadOption(Argument, $"'{shown}' is not a range; write hexadecimal code points, such as \"20-7E,B0,400-4FF\"");
        }

        (long first, long last) = Ends(match, NumberStyles.AllowHexSpecifier);
        if (Math.Max(first, last) > CodePoints.Max)
        {
            string advice = ReadDecimal(shown) is { } meant ? $"; ranges are hexadecimal, so if it is decimal, write {meant}" : "";
            throw FontFaults.BadOption(Argument, $"the range '{shown}' passes 10FFFF, the last code point{advice}");
        }

        return first <= last
            ? new CodeRange((int)first, (int)last, shown)
            : throw FontFaults.BadOption(Argument, $"the range '{shown}' runs backwards; write {last:X}-{first:X}");
    }

    private static (long First, long Last) Ends(Match match, NumberStyles style) => (
        long.Parse(match.Groups[1].Value, style, CultureInfo.InvariantCulture),
        long.Parse(match.Groups[match.Groups[2].Success ? 2 : 1].Value, style, CultureInfo.InvariantCulture));
}
