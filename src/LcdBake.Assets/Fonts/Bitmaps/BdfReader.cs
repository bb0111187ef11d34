using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Charsets;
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

    public static BitmapFont Read(string text, Charset? charset, CancellationToken cancellation)
    {
        var lines = new BdfLines(text);
        BdfHeader header = BdfHeader.Read(lines);
        var glyphs = new GlyphMap(charset ?? header.Charset);
        List<(string Name, Glyph Glyph)> named = [];
        do
        {
            cancellation.ThrowIfCancellationRequested();
            if (!lines.Is("STARTCHAR"))
            {
                throw lines.Fault($"expected STARTCHAR or ENDFONT, and found {Quote.Word(lines.Keyword)}");
            }

            string name = lines.Rest.ToString();
            Glyph glyph = ReadGlyph(lines, header, out int code);
            glyphs.Add(code, glyph);
            named.Add((name, glyph));
        }
        while (lines.MoveNext() && !lines.Is("ENDFONT"));

        // Fonts that were edited by hand often have a wrong count, so it matters only as a sign of truncation.
        if (!lines.Is("ENDFONT") && named.Count < header.GlyphCount)
        {
            throw lines.Fault($"the file is cut short: it ends after {named.Count} glyphs, with no ENDFONT");
        }

        return glyphs.ToFont(
            header.Ascent,
            header.Descent,
            header.Size,
            () => named.SelectMany(each => Aliases(each.Name).Select(name => new NamedGlyph(name, () => each.Glyph))));
    }

    /// <summary>u8g2's icon fonts name each glyph by the path of the picture that it was made from, on its author's machine.</summary>
    private static string[] Aliases(string name)
    {
        const string Extension = ".png";
        string file = name[(name.LastIndexOfAny(['/', '\\']) + 1)..];
        return file.EndsWith(Extension, StringComparison.OrdinalIgnoreCase) ? [file[..^Extension.Length], file, name] : [name];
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
        Bitmap dots = ReadRows(lines, box, out bool isClipped);
        return new Glyph(advance ?? box.Width, box.Left, box.Bottom + box.Height, dots) { IsClipped = isClipped };
    }

    private static Bitmap ReadRows(BdfLines lines, BdfBox box, out bool isClipped)
    {
        isClipped = false;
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
            isClipped |= ReadRow(lines, dots, rows);
        }

        return rows >= box.Height || box.Width == 0 ? dots : throw lines.Fault($"the glyph has {rows} rows, and its BBX says {box.Height}");
    }

    /// <returns>Whether the row has dots outside the box.</returns>
    private static bool ReadRow(BdfLines lines, Bitmap dots, int y)
    {
        bool isClipped = false;
        ReadOnlySpan<char> digits = lines.Keyword;
        Span<byte> row = y < dots.Height ? dots.Row(y) : default;
        for (int index = 0; index < digits.Length; index++)
        {
            int nibble = TextCursor.HexDigit(digits[index]);
            if (nibble < 0)
            {
                throw lines.Fault($"expected a row of hexadecimal digits or ENDCHAR, and found {Quote.Word(digits)}");
            }

            if (y >= dots.Height && nibble != 0)
            {
                throw lines.Fault($"the glyph has more rows than the {dots.Height} that its BBX says");
            }

            // Rows may be wider than the box. What lies outside it is padding, even where it is set.
            int inside = 0xF & ~(0xF >> Math.Min(Math.Max(dots.Width - (4 * index), 0), 4));
            isClipped |= (nibble & ~inside) != 0;
            if (index < 2 * row.Length)
            {
                row[index >> 1] |= (byte)((nibble & inside) << ((index & 1) == 0 ? 4 : 0));
            }
        }

        if (y < dots.Height && (digits.Length * 4 < dots.Width || !lines.Rest.IsEmpty))
        {
            throw lines.Fault($"a row of {dots.Width} dots must be one word of at least {(dots.Width + 3) / 4} hexadecimal digits");
        }

        return isClipped;
    }

    private static void Next(BdfLines lines)
    {
        if (!lines.MoveNext())
        {
            throw lines.Fault($"the file is cut short inside a glyph");
        }
    }
}
