using System.Globalization;
using System.Text;

namespace LcdBake.TestSupport;

/// <summary>Writes BDF fonts from rows of <c>#</c> and <c>.</c> that are separated by spaces.</summary>
public static class BdfFile
{
    /// <summary>A font as tall as its tallest glyph, with a descent of 1. Each glyph stands on the baseline, before a gap of 1.</summary>
    public static string Of(params (int Code, string Art)[] glyphs) => Of("ISO10646", "1", glyphs);

    public static string Of(string registry, string encoding, params (int Code, string Art)[] glyphs)
    {
        int ascent = glyphs.Max(glyph => glyph.Art.Split(' ').Length);
        var text = new StringBuilder();
        text.Append(CultureInfo.InvariantCulture, $"""
            STARTFONT 2.1
            FONT test
            SIZE {ascent + 1} 72 72
            FONTBOUNDINGBOX {ascent} {ascent + 1} 0 -1
            STARTPROPERTIES 4
            FONT_ASCENT {ascent}
            FONT_DESCENT 1
            CHARSET_REGISTRY "{registry}"
            CHARSET_ENCODING "{encoding}"
            ENDPROPERTIES
            CHARS {glyphs.Length}

            """);
        foreach ((int code, string art) in glyphs)
        {
            string[] rows = art.Split(' ');
            text.Append(CultureInfo.InvariantCulture, $"STARTCHAR c{code}\nENCODING {code}\nDWIDTH {rows[0].Length + 1} 0\n");
            text.Append(CultureInfo.InvariantCulture, $"BBX {rows[0].Length} {rows.Length} 0 0\nBITMAP\n");
            text.AppendJoin('\n', rows.Select(row => Convert.ToHexString(Pack(row)))).Append("\nENDCHAR\n");
        }

        return text.Append("ENDFONT\n").ToString();
    }

    /// <summary>A row's bits, with the leftmost dot in the top bit.</summary>
    public static byte[] Pack(string row) =>
        [.. row.Chunk(8).Select(dots => (byte)dots.Select((dot, x) => dot == '#' ? 0x80 >> x : 0).Sum())];
}
