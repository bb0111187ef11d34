using System.Globalization;
using System.Text.RegularExpressions;
using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Charsets;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Text;

namespace LcdBake.Assets.Fonts.Bitmaps;

/// <summary>Reads GNU Unifont's .hex format: a line for each glyph, with its code point, a colon and its rows.</summary>
internal static class HexReader
{
    private const int UnifontHeight = 16;

    /// <summary>The digits of a glyph of 8 by 8 dots, which Unscii has. With Unifont's height it would be half a byte wide.</summary>
    private const int DigitsOfSmallGlyph = 16;

    private static readonly Regex GlyphLine = new(@"\A[0-9A-Fa-f]{2,8}:[0-9A-Fa-f]{8}", RegexOptions.CultureInvariant);

    /// <summary>The comments in which FreeBSD's console fonts state another cell.</summary>
    private static readonly Regex SideComment = new(
        @"\A#\s*(?:(?<height>Height)|Width):\s*(?<dots>[1-9][0-9]{0,5})\s*\z", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    public static bool Recognises(string text)
    {
        var lines = new BdfLines(text);
        while (lines.MoveNext() && lines.Keyword[0] == '#')
        {
        }

        return GlyphLine.IsMatch(lines.Keyword[..Math.Min(lines.Keyword.Length, 32)].ToString());
    }

    public static BitmapFont Read(string text, Charset? charset, CancellationToken cancellation)
    {
        (int? cellWidth, int height) = ReadCell(text, cancellation);
        FontLimits.CheckLine(height, 0, null);

        // Unifont's own converter puts the baseline two rows up.
        int ascent = height - (height / 8);
        var glyphs = new GlyphIndex(charset ?? Charset.Unicode);
        for (var lines = new BdfLines(text); lines.MoveNext();)
        {
            cancellation.ThrowIfCancellationRequested();
            if (lines.Keyword[0] == '#')
            {
                continue;
            }

            (int code, byte[] rows) = ReadLine(lines, height);
            int rowBits = 8 * rows.Length / height;
            int width = Width(rowBits, cellWidth);
            FontLimits.CheckGlyph(width, 0, ascent, width, height);
            glyphs.Add(code, () => new Glyph(width, 0, ascent, PackedRows.Read(rows, width, height, rowBits)));
        }

        return glyphs.ToFont(ascent, height - ascent);
    }

    private static (int? Width, int Height) ReadCell(string text, CancellationToken cancellation)
    {
        (int? width, int? height) = (null, null);
        for (var lines = new BdfLines(text); lines.MoveNext();)
        {
            cancellation.ThrowIfCancellationRequested();
            if (lines.Keyword[0] != '#')
            {
                // The first glyph decides, so that a line which is cut does not change the others.
                int digits = lines.Keyword.Length - lines.Keyword.IndexOf(':') - 1;
                return (width, height ?? (digits == DigitsOfSmallGlyph ? 8 : UnifontHeight));
            }

            if (SideComment.Match($"{lines.Keyword.ToString()} {lines.Rest.ToString()}") is { Success: true } side)
            {
                int dots = int.Parse(side.Groups["dots"].Value, CultureInfo.InvariantCulture);
                if (side.Groups["height"].Success)
                {
                    height = dots;
                }
                else
                {
                    width = dots;
                }
            }
        }

        return (width, height ?? UnifontHeight);
    }

    /// <summary>Rows are whole bytes. A glyph of a stated cell is one cell wide or two, and the rest is padding.</summary>
    private static int Width(int rowBits, int? cell)
    {
        if (cell is not { } single || single > rowBits)
        {
            return rowBits;
        }

        return rowBits - single < 8 ? single : Math.Min(2 * single, rowBits);
    }

    private static (int Code, byte[] Rows) ReadLine(BdfLines lines, int height)
    {
        ReadOnlySpan<char> line = lines.Keyword;
        int colon = line.IndexOf(':');
        if (colon < 0 || lines.Rest is not ([] or ['#', ..])
            || !int.TryParse(line[..colon].ToString(), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int code)
            || code is < 0 or > CodePoints.Max)
        {
            throw lines.Fault($"expected a code point, a colon and hexadecimal digits, and found {Quote.Word(line)}");
        }

        ReadOnlySpan<char> digits = line[(colon + 1)..];
        if (digits.IsEmpty || digits.Length % (2 * height) != 0)
        {
            const string Advice = "if the font has another height, start the file with a line such as '# Height: 24'";
            throw lines.Fault($"the glyph has {digits.Length} digits, and {height} rows need a multiple of {2 * height}; {Advice}");
        }

        byte[] rows = new byte[digits.Length / 2];
        for (int index = 0; index < digits.Length; index++)
        {
            int nibble = TextCursor.HexDigit(digits[index]);
            rows[index / 2] = nibble >= 0
                ? (byte)((rows[index / 2] << 4) | nibble)
                : throw lines.Fault($"expected hexadecimal digits, and found {Quote.Word(digits[index..])}");
        }

        return (code, rows);
    }
}
