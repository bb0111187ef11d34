using System.Globalization;
using System.Text.RegularExpressions;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Text;

namespace LcdBake.Assets.Fonts;

/// <summary>Reads the <c>Ranges</c> option: <c>20-7E,400-4FF</c>, also as <c>0x20-0x7E</c> or <c>U+0400–U+04FF</c>.</summary>
internal static class CodeRanges
{
    private const string Number = @"\s*(?:0[xX]|[uU]\+)?([0-9A-Fa-f]{1,8})\s*";

    private static readonly Regex Range = new($@"\A{Number}(?:(?:[-–]|\.\.){Number})?\z");

    /// <summary>Checks the text at once, and then yields each code point once, in ascending order.</summary>
    public static IEnumerable<int> Parse(string? text)
    {
        IEnumerable<string> parts = (text ?? "").Split(',').Where(part => !string.IsNullOrWhiteSpace(part));
        return Expand([.. parts.Select(ParseRange).OrderBy(range => range.First)]);
    }

    private static (int First, int Last) ParseRange(string part)
    {
        string shown = Regex.Replace(part, @"[\s\p{Cc}]+", " ").Trim();
        Match match = Range.Match(part);
        if (!match.Success)
        {
            throw FontFaults.BadOption(
                nameof(FontRequest.Ranges), $"'{shown}' is not a range; write hexadecimal code points, such as \"20-7E,B0,400-4FF\"");
        }

        long first = Hexadecimal(match.Groups[1]);
        long last = match.Groups[2].Success ? Hexadecimal(match.Groups[2]) : first;
        if (Math.Max(first, last) > CodePoints.Max)
        {
            throw FontFaults.BadOption(nameof(FontRequest.Ranges), $"the range '{shown}' passes 10FFFF, the last code point");
        }

        return first <= last
            ? ((int)first, (int)last)
            : throw FontFaults.BadOption(nameof(FontRequest.Ranges), $"the range '{shown}' runs backwards; write {last:X}-{first:X}");
    }

    private static long Hexadecimal(Group digits) => long.Parse(digits.Value, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);

    private static IEnumerable<int> Expand(List<(int First, int Last)> ranges)
    {
        int next = 0;
        foreach ((int first, int last) in ranges)
        {
            for (next = Math.Max(next, first); next <= last; next++)
            {
                yield return next;
            }
        }
    }
}
