using LcdBake.Assets.Files;

namespace LcdBake.Assets.Fonts.Model;

/// <summary>Bounds that follow from the largest font size. They are checked before a bitmap is allocated.</summary>
internal static class FontLimits
{
    /// <summary>The largest side, bearing or advance of a glyph. Long dashes and ligatures span a few em.</summary>
    public const int Extent = 4 * Limits.FontSize;

    public const int Scale = 32;

    public static void CheckGlyph(long advance, long left, long top, long width, long height)
    {
        if (Excess(advance, left, top, width, height) is { } excess)
        {
            throw FontFaults.PastLimit(excess);
        }
    }

    /// <summary>Which limit a glyph passes, or null.</summary>
    public static FormattableString? Excess(long advance, long left, long top, long width, long height)
    {
        long distance = Math.Max(Math.Abs(advance), Math.Max(Math.Abs(left), Math.Abs(top)));
        if (width > Extent || height > Extent)
        {
            return $"a glyph is {width} x {height} dots, and the limit is {Extent} x {Extent}";
        }

        if (distance > Extent)
        {
            return $"a glyph has an advance or bearing of {distance} dots, and the limit is {Extent}";
        }

        return null;
    }

    /// <summary>Checks a line's height, which may pass the limit on size when the font states a size within it.</summary>
    public static void CheckLine(long ascent, long descent, int? size)
    {
        long height = ascent + descent;
        if (height <= 0)
        {
            throw FontFaults.Unreadable($"the font's ascent of {ascent} and descent of {descent} leave no room for a line");
        }

        if ((height > Limits.FontSize && size is not <= Limits.FontSize) || Math.Abs(ascent) > Extent || Math.Abs(descent) > Extent)
        {
            throw FontFaults.PastLimit($"the font is {Math.Max(height, ascent)} dots high, and the limit is a size of {Limits.FontSize}");
        }
    }
}
