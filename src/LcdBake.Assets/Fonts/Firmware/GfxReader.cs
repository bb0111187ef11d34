using LcdBake.Assets.CSource;
using LcdBake.Assets.Faults;
using LcdBake.Assets.Fonts.Bitmaps;
using LcdBake.Assets.Fonts.Charsets;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Text;

namespace LcdBake.Assets.Fonts.Firmware;

/// <summary>Reads an Adafruit GFX font: a <c>GFXfont</c>, and the arrays of bitmaps and <c>GFXglyph</c> that it names.</summary>
internal static class GfxReader
{
    private const int GlyphFields = 6;

    public static bool Recognises(CDefinition definition) => definition.IsDeclaredWith("GFXfont") && !definition.IsArray;

    public static BitmapFont Read(CDefinition font, IEnumerable<CDefinition> all, Charset? charset)
    {
        if (font.UnreadAt is { } position)
        {
            throw font.Unread(position);
        }

        if (font is not { References: [var bitmapsName, var glyphsName], Values: [>= 0 and var first, var last, var lineAdvance] }
            || last < first)
        {
            throw font.Error($"must list its bitmaps, its glyphs, its first and last code, and its line height, as Adafruit GFX does");
        }

        byte[] bitmaps = Find(bitmapsName).Bytes();
        CDefinition table = Find(glyphsName);
        List<int> fields = table.Numbers();
        if (fields.Count == 0 || fields.Count % GlyphFields != 0)
        {
            throw table.Error($"has {fields.Count} numbers, and each glyph needs {GlyphFields}");
        }

        // A popular web converter leaves the last glyph out, and TomThumb can have more than its range.
        int count = Math.Min(Math.Min(last, CodePoints.Max) - first + 1, fields.Count / GlyphFields);
        var glyphs = new GlyphIndex(charset ?? Charset.Unicode);
        (int ascent, int descent) = (0, 0);
        for (int index = 0; index < count; index++)
        {
            int at = index * GlyphFields;
            (int offset, int width, int height) = (fields[at], fields[at + 1], fields[at + 2]);

            // The library's cursor is on the lowest row of a capital, not under it.
            (int advance, int left, long top) = (fields[at + 3], fields[at + 4], 1L - fields[at + 5]);
            FontLimits.CheckGlyph(advance, left, top, width, height);
            if (width == 0 || height == 0)
            {
                (offset, width, height) = (0, 0, 0);
            }
            else if (offset < 0 || width < 0 || height < 0 || offset > bitmaps.Length - (((width * height) + 7) / 8))
            {
                throw table.Error($"puts the glyph 0x{first + index:X2} outside the {bitmaps.Length} bytes of {Quote.Of(bitmapsName)}");
            }
            else
            {
                (ascent, descent) = (Math.Max(ascent, (int)top), Math.Max(descent, height - (int)top));
            }

            glyphs.Add(
                first + index, () => new Glyph(advance, left, (int)top, PackedRows.Read(bitmaps.AsSpan(offset), width, height, width)));
        }

        // The format has only the distance between lines. What the glyphs leave of it is shared above and below.
        int spare = Math.Max(lineAdvance, ascent + descent) - (ascent + descent);
        return glyphs.ToFont(ascent + (spare / 2), descent + spare - (spare / 2));

        CDefinition Find(string name) => all.FirstOrDefault(definition => definition.Name == name)
            ?? throw font.Error($"needs the array {Quote.Of(name)}, which is not in this file; copy it here");
    }
}
