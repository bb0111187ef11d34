using LcdBake.Assets.CSource;
using LcdBake.Assets.Fonts.Bitmaps;
using LcdBake.Assets.Fonts.Charsets;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Drawing;

namespace LcdBake.Assets.Fonts.Firmware;

/// <summary>
/// Reads a font that u8g2's bdfconv wrote. After the header come two chains of glyphs, for the codes of one byte and of two. A glyph is
/// its code, its length, and a stream of bits with its metrics and its runs of blank and set dots.
/// </summary>
internal static class U8g2Reader
{
    public const string NamePrefix = "u8g2_font_";

    // The places in the header.
    private const int BlankRunBits = 2;
    private const int InkRunBits = 3;
    private const int WidthBits = 4;
    private const int HeightBits = 5;
    private const int LeftBits = 6;
    private const int BottomBits = 7;
    private const int AdvanceBits = 8;
    private const int BoxHeight = 10;
    private const int BoxBottom = 12;
    private const int WideChainOffset = 21;
    private const int HeaderLength = 23;

    /// <summary>The library reads eight bits at most, but bdfconv gives a ninth to the advances of the largest fonts.</summary>
    private const int MaxFieldBits = 9;

    /// <summary>A font that was renamed and lost its macro is known by its first chain, which must end where the header says.</summary>
    public static bool Recognises(CDefinition definition) => definition is { IsArray: true, References: [] }
        && (definition.IsDeclaredWith("U8G2_FONT_SECTION")
            || definition.Name.StartsWith(NamePrefix, StringComparison.Ordinal)
            || (IsHeader(definition.Values) && Walk(definition.Values, HeaderLength, 1, null) == WideChain(definition.Values)));

    public static BitmapFont Read(CDefinition definition, Charset? charset)
    {
        byte[] font = definition.Bytes();
        List<int> values = [.. font.Select(value => (int)value)];
        if (!IsHeader(values))
        {
            throw definition.Error($"does not start as a u8g2 font does");
        }

        var glyphs = new GlyphIndex(charset ?? Charset.Unicode);
        int wide = WideChain(values);
        if (Walk(values, HeaderLength, 1, Add) != wide || Walk(values, SkipLookupTable(values, wide), 2, Add) is null)
        {
            throw definition.Error($"is damaged or cut short: the lengths of its glyphs do not lead to its end");
        }

        int bottom = (sbyte)font[BoxBottom];
        return glyphs.ToFont(Math.Max(font[BoxHeight] + bottom, 0), Math.Max(-bottom, 0));

        void Add(int code, int start, int end) => glyphs.Add(code, () => Decode(font, new Bits(font, start, end, code)));
    }

    private static bool IsHeader(List<int> font) => font.Count > HeaderLength
        && font[BlankRunBits] > 0 && font[InkRunBits] > 0
        && Enumerable.Range(BlankRunBits, AdvanceBits - BlankRunBits + 1).All(field => font[field] is >= 0 and <= MaxFieldBits);

    private static int WideChain(List<int> font) => HeaderLength + Word(font, WideChainOffset);

    private static int Word(List<int> font, int at) => ((byte)font[at] << 8) | (byte)font[at + 1];

    /// <summary>Newer fonts have a table that speeds up the search. It starts with its length and ends with the code FFFF.</summary>
    private static int SkipLookupTable(List<int> font, int start)
    {
        int length = start + 2 <= font.Count ? Word(font, start) : 0;
        bool isTable = length > 0 && length % 4 == 0 && start + length <= font.Count && Word(font, start + length - 2) == 0xFFFF;
        return isTable ? start + length : start;
    }

    /// <summary>Follows a chain to the two zeros that end it. Gives the place after them, or null if the chain is broken.</summary>
    private static int? Walk(List<int> font, int at, int codeBytes, Action<int, int, int>? onGlyph)
    {
        while (at + 2 <= font.Count)
        {
            if (Word(font, at) == 0)
            {
                return at + 2;
            }

            int length = at + codeBytes < font.Count ? (byte)font[at + codeBytes] : 0;
            if (length <= codeBytes)
            {
                break;
            }

            onGlyph?.Invoke(codeBytes == 1 ? font[at] : Word(font, at), at + codeBytes + 1, at + length);
            at += length;
        }

        return null;
    }

    private static Glyph Decode(byte[] font, Bits bits)
    {
        (int width, int height) = (bits.Unsigned(font[WidthBits]), bits.Unsigned(font[HeightBits]));
        (int left, int bottom, int advance) = (bits.Signed(font[LeftBits]), bits.Signed(font[BottomBits]), bits.Signed(font[AdvanceBits]));
        var dots = new Bitmap(width, height);
        int area = width * height;
        for (int at = 0; at < area;)
        {
            (int blank, int ink) = (bits.Unsigned(font[BlankRunBits]), bits.Unsigned(font[InkRunBits]));
            do
            {
                at += blank;
                for (int end = Math.Min(at + ink, area); at < end; at++)
                {
                    dots[at % width, at / width] = true;
                }
            }
            while (bits.Unsigned(1) == 1);
        }

        return new Glyph(advance, left, bottom + height, dots);
    }

    /// <summary>The fields of one glyph, low bit first.</summary>
    private sealed class Bits(byte[] font, int start, int end, int code)
    {
        private int _position = 8 * start;

        public int Unsigned(int count)
        {
            if (_position + count > 8 * end)
            {
                throw FontFaults.Unreadable($"the font is damaged: the glyph 0x{code:X2} ends before its last dot");
            }

            int value = 0;
            for (int bit = 0; bit < count; bit++, _position++)
            {
                value |= ((font[_position / 8] >> (_position % 8)) & 1) << bit;
            }

            return value;
        }

        public int Signed(int count) => Unsigned(count) - ((1 << count) / 2);
    }
}
