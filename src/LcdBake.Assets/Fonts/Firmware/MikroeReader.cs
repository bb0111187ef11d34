using LcdBake.Assets.CSource;
using LcdBake.Assets.Fonts.Bitmaps;
using LcdBake.Assets.Fonts.Charsets;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Drawing;

namespace LcdBake.Assets.Fonts.Firmware;

/// <summary>
/// Reads what GLCD Font Creator exports "for TFT and new GLCD": a header with the first code, the last and the height, then each glyph's
/// width and offset, then the glyphs row by row with the low bit on the left.
/// </summary>
internal static class MikroeReader
{
    private const int HeaderLength = 8;
    private const int EntryLength = 4;

    /// <summary>The first glyph starts right after the table.</summary>
    public static bool Recognises(CDefinition definition) =>
        definition.Values is { Count: >= HeaderLength + EntryLength } values
        && Count(values) > 0
        && Number(values, HeaderLength + 1, 3) == HeaderLength + (Count(values) * EntryLength);

    public static BitmapFont Read(CDefinition definition, Charset? charset)
    {
        byte[] font = definition.Bytes();
        List<int> values = definition.Values;
        (int first, int count, int height) = (Number(values, 2, 2), Count(values), font[6]);
        var glyphs = new GlyphIndex(charset ?? (first + count <= 256 ? Charset.Windows : Charset.Unicode));
        for (int index = 0; index < count; index++)
        {
            int entry = HeaderLength + (index * EntryLength);
            if (entry + EntryLength > font.Length || Number(values, entry + 1, 3) + (Stride(font[entry]) * height) > font.Length)
            {
                throw definition.Error($"is cut short: its {font.Length} bytes end before the glyph 0x{first + index:X2} does");
            }

            (int width, int offset) = (font[entry], Number(values, entry + 1, 3));
            glyphs.Add(first + index, () => new Glyph(width + GlcdReader.Spacing, 0, 0, ReadRows(font, offset, width, height)));
        }

        return glyphs.ToFontOfCells(height);
    }

    private static int Count(List<int> font) => Number(font, 4, 2) - Number(font, 2, 2) + 1;

    private static int Stride(int width) => (width + 7) / 8;

    /// <summary>A number of several bytes, the lowest first.</summary>
    private static int Number(List<int> font, int at, int bytes) =>
        Enumerable.Range(0, bytes).Sum(index => (byte)font[at + index] << (8 * index));

    private static Bitmap ReadRows(byte[] font, int offset, int width, int height)
    {
        var dots = new Bitmap(width, height);
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                dots[x, y] = ((font[offset + (y * Stride(width)) + (x / 8)] >> (x % 8)) & 1) != 0;
            }
        }

        return dots;
    }
}
