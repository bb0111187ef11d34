using System.Globalization;
using LcdBake.Text;

namespace LcdBake.Assets.Faults;

/// <summary>Names characters in messages.</summary>
internal static class CharacterNames
{
    /// <summary>Gives <c>'ö' (U+00F6)</c>, or the number alone for a character that would break or reorder the message.</summary>
    public static string Describe(int codePoint)
    {
        string number = "U+" + codePoint.ToString("X4", CultureInfo.InvariantCulture);
        bool isUnprintable = codePoint is < 0x20 or (>= 0x7F and < 0xA0) or 0x2028 or 0x2029 or (>= 0xD800 and <= 0xDFFF)
            || codePoint > CodePoints.Max
            || (codePoint & 0xFFFE) == 0xFFFE
            || CodePoints.IsInvisible(codePoint)
            || CharUnicodeInfo.GetUnicodeCategory(char.ConvertFromUtf32(codePoint), 0)
                is UnicodeCategory.PrivateUse or UnicodeCategory.Format;
        return isUnprintable ? number : $"'{char.ConvertFromUtf32(codePoint)}' ({number})";
    }

    /// <summary>Describes the first few characters, and counts the rest.</summary>
    public static string List(IReadOnlyList<int> codePoints)
    {
        const int Most = 8;
        string more = codePoints.Count > Most ? FormattableString.Invariant($" and {codePoints.Count - Most:N0} more") : "";
        return string.Join(", ", codePoints.Take(Most).Select(Describe)) + more;
    }
}
