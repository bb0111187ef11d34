using System.Text;

namespace LcdBake.Text;

/// <summary>The scripts that cannot be drawn as one glyph after another from the left.</summary>
internal static class Scripts
{
    public static bool IsRightToLeft(int codePoint) =>
        codePoint is (>= 0x0590 and <= 0x08FF) or (>= 0xFB1D and <= 0xFDFF) or (>= 0xFE70 and <= 0xFEFC)
            or (>= 0x10800 and <= 0x10FFF) or (>= 0x1E800 and <= 0x1EFFF);

    /// <summary>The scripts of India and South-East Asia, and Mongolian, whose letters join, stack or change places.</summary>
    public static bool IsShaped(int codePoint) =>
        codePoint is ((>= 0x0900 and <= 0x109F) or (>= 0x1700 and <= 0x18AF) or (>= 0x1900 and <= 0x1AAF) or (>= 0x1B00 and <= 0x1C4F)
            or (>= 0xA800 and <= 0xAAFF) or (>= 0x11000 and <= 0x11FFF))
            and not ('৳' or '฿' or '៛');

    /// <summary>The character to draw on a screen: a replacement glyph is better than a word spelt backwards.</summary>
    public static int Drawable(int codePoint) =>
        !IsRightToLeft(codePoint) && !IsShaped(codePoint) ? codePoint
        : CodePoints.StandIn(codePoint) is var standIn && standIn != codePoint ? standIn
        : CodePoints.Replacement;

    /// <summary>The text to draw on a canvas. One such character has no order to get wrong, and may be placed by hand.</summary>
    public static string Drawable(string text)
    {
        int count = 0;
        for (int index = 0; index < text.Length;)
        {
            count += CodePoints.Read(text.AsSpan(), ref index) is var codePoint && Drawable(codePoint) == codePoint ? 0 : 1;
        }

        if (count < 2)
        {
            return text;
        }

        var drawable = new StringBuilder(text.Length);
        for (int index = 0; index < text.Length;)
        {
            drawable.Append(char.ConvertFromUtf32(Drawable(CodePoints.Read(text.AsSpan(), ref index))));
        }

        return drawable.ToString();
    }
}
