using LcdBake.Assets.Faults;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Drawing;

namespace LcdBake.Assets.Fonts.Bitmaps;

/// <summary>Reads Adobe's Glyph Bitmap Distribution Format.</summary>
internal static class BdfReader
{
    public static bool Recognises(string text)
    {
        var lines = new BdfLines(text);
        return lines.MoveNext() && lines.Is("STARTFONT");
    }

    public static BitmapFont Read(string text, CancellationToken cancellation)
    {
        var lines = new BdfLines(text);
        BdfHeader header = BdfHeader.Read(lines);
        var glyphs = new GlyphMap(header.Charset);
        int count = 0;
        do
        {
            cancellation.ThrowIfCancellationRequested();
            if (!lines.Is("STARTCHAR"))
            {
                throw lines.Fault($"expected STARTCHAR or ENDFONT, and found {Quote.Word(lines.Keyword)}");
            }

            Glyph glyph = ReadGlyph(lines, header, out int code);
            glyphs.Add(code, glyph);
            count++;
        }
        while (lines.MoveNext() && !lines.Is("ENDFONT"));

        // Fonts that were edited by hand often have a wrong count, so it matters only as a sign of a lost end.
        if (!lines.Is("ENDFONT") && count != header.GlyphCount)
        {
            throw lines.Fault($"the file is cut short: it ends after {count} glyphs, with no ENDFONT");
        }

        return new BitmapFont(header.Ascent, header.Descent, header.Size, glyphs.Find);
    }

    private static Glyph ReadGlyph(BdfLines lines, BdfHeader header, out int code)
    {
        int? encoding = null;
        int? advance = header.Advance;
        BdfBox? stated = null;
        for (Next(lines); !lines.Is("BITMAP") && !lines.Is("ENDCHAR"); Next(lines))
        {
            if (lines.Is("ENCODING"))
            {
                encoding = lines.ReadInteger();
            }
            else if (lines.Is("DWIDTH"))
            {
                advance = lines.ReadAdvance();
            }
            else if (lines.Is("BBX"))
            {
                stated = lines.ReadBox();
            }
            else if (lines.Is("STARTCHAR") || lines.Is("ENDFONT"))
            {
                throw lines.Fault($"the glyph before this line has no BITMAP and no ENDCHAR");
            }
        }

        code = encoding ?? throw lines.Fault($"the glyph has no ENCODING");
        BdfBox box = stated ?? throw lines.Fault($"the glyph has no BBX");
        return new Glyph(advance ?? box.Width, box.Left, box.Bottom + box.Height, ReadRows(lines, box));
    }

    private static Bitmap ReadRows(BdfLines lines, BdfBox box)
    {
        if (lines.Is("BITMAP"))
        {
            Next(lines);
        }

        // Some editors give a space a box, but no rows.
        if (lines.Is("ENDCHAR"))
        {
            return new Bitmap(0, 0);
        }

        var dots = new Bitmap(box.Width, box.Height);
        int rows = 0;
        for (; !lines.Is("ENDCHAR"); Next(lines), rows++)
        {
            ReadRow(lines, dots, rows);
        }

        return rows >= box.Height || box.Width == 0 ? dots : throw lines.Fault($"the glyph has {rows} rows, and its BBX says {box.Height}");
    }

    private static void ReadRow(BdfLines lines, Bitmap dots, int y)
    {
        ReadOnlySpan<char> digits = lines.Keyword;
        Span<byte> row = y < dots.Height ? dots.Row(y) : default;
        for (int index = 0; index < digits.Length; index++)
        {
            int nibble = digits[index] switch
            {
                >= '0' and <= '9' => digits[index] - '0',
                (>= 'A' and <= 'F') or (>= 'a' and <= 'f') => (digits[index] & 7) + 9,
                _ => throw lines.Fault($"expected a row of hexadecimal digits or ENDCHAR, and found {Quote.Word(digits)}"),
            };

            if (y >= dots.Height && nibble != 0)
            {
                throw lines.Fault($"the glyph has more rows than the {dots.Height} that its BBX says");
            }

            // Rows may be wider than the box. What lies outside it is padding, even where it is set.
            if (index < 2 * row.Length)
            {
                int inside = 0xF & ~(0xF >> Math.Min(Math.Max(dots.Width - (4 * index), 0), 4));
                row[index >> 1] |= (byte)((nibble & inside) << ((index & 1) == 0 ? 4 : 0));
            }
        }

        if (y < dots.Height && (digits.Length * 4 < dots.Width || !lines.Rest.IsEmpty))
        {
            throw lines.Fault($"a row of {dots.Width} dots must be one word of at least {(dots.Width + 3) / 4} hexadecimal digits");
        }
    }

    private static void Next(BdfLines lines)
    {
        if (!lines.MoveNext())
        {
            throw lines.Fault($"the file is cut short inside a glyph");
        }
    }
}
