using LcdBake.Assets.Faults;
using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Assets.Fonts.Packing;

/// <summary>Warns of ranges that hold nothing, or that were written in decimal, as u8g2's and Adafruit's converters take them.</summary>
internal static class RangeCheck
{
    private const string Argument = nameof(FontRequest.Ranges);

    /// <summary>How many code points of a decimal reading are looked up. Each may have to be rasterised.</summary>
    private const int Samples = 64;

    // Where ASCII, its signs, digits and letters, Latin-1, Greek and Cyrillic start and end. Nobody means these digits as hexadecimal.
    private static readonly int[] s_decimalStarts =
        [0, 32, 33, 42, 43, 45, 46, 48, 65, 97, 128, 160, 161, 192, 256, 880, 913, 1024, 1025, 1040];
    private static readonly int[] s_decimalEnds = [57, 58, 90, 95, 122, 126, 127, 128, 176, 255, 383, 969, 1023, 1103, 1105, 1119, 1279];

    /// <param name="ranges">The ranges.</param>
    /// <param name="baked">The code points of the table, in ascending order.</param>
    /// <param name="hasInk">Whether the font draws a code point.</param>
    public static IEnumerable<AssetWarning> Run(List<CodeRange> ranges, List<int> baked, Func<int, bool> hasInk)
    {
        List<CodeRange> decimals = ranges.FindAll(range => range.AsDecimal is { } other && IsLikelier(other, range));
        if (decimals.Count > 0)
        {
            bool allDecimal = ranges.TrueForAll(range => range.AsDecimal is not null);
            string meant =
                string.Join(",", ranges.Select(range => allDecimal || decimals.Contains(range) ? $"{range.AsDecimal}" : range.Text));
            yield return new AssetWarning(
                FaultCode.DoubtfulRange,
                $"the range '{decimals[0].Text}' looks decimal, but ranges are hexadecimal; write Ranges = \"{meant}\", "
                    + "or put 0x before each number if it is meant as it is",
                Argument);
        }
        else if (ranges.FindAll(range => Baked(range) == 0) is [_, ..] empty)
        {
            string listed = string.Join(", ", empty.Select(range => $"'{range.Text}'"));
            yield return new AssetWarning(
                FaultCode.DoubtfulRange, $"the font has no glyph in {listed}; correct or remove that, or add a Fallback", Argument);
        }

        int Baked(CodeRange range) => Position(range.Last + 1) - Position(range.First);

        int Position(int codePoint) => baked.BinarySearch(codePoint) is int index && index < 0 ? ~index : index;

        bool IsLikelier(CodeRange asDecimal, CodeRange asHex)
        {
            if (s_decimalStarts.Contains(asDecimal.First) && s_decimalEnds.Contains(asDecimal.Last))
            {
                return true;
            }

            if (3 * Baked(asHex) > asHex.Count)
            {
                return false;
            }

            int tried = Math.Min(asDecimal.Count, Samples);
            int found = Enumerable.Range(0, tried).Count(step => hasInk(asDecimal.First + (step * asDecimal.Count / tried)));
            return Baked(asHex) == 0 ? 4 * found > tried || (found > 0 && asDecimal.First >= 0xE000) : found == tried;
        }
    }
}
