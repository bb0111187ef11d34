using System.Globalization;

namespace LcdBake.Generator.Tests.Screens;

internal static class Bdf
{
    /// <summary>A font of 8 x 8 cells in which each character is its own low byte as a row of dots, over a bar.</summary>
    public static string WithBars(params int[] codePoints) => string.Create(CultureInfo.InvariantCulture, $"""
        STARTFONT 2.1
        FONT bars
        SIZE 8 72 72
        FONTBOUNDINGBOX 8 8 0 -1
        STARTPROPERTIES 4
        CHARSET_REGISTRY "ISO10646"
        CHARSET_ENCODING "1"
        FONT_ASCENT 7
        FONT_DESCENT 1
        ENDPROPERTIES
        CHARS {codePoints.Length}
        {string.Concat(codePoints.Select(Glyph))}ENDFONT
        """);

    private static string Glyph(int code) =>
        $"STARTCHAR c\nENCODING {code}\nDWIDTH 8 0\nBBX 8 2 0 0\nBITMAP\n{code & 0xFF:X2}\n7E\nENDCHAR\n";
}
