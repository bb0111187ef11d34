using System.Globalization;
using System.Text;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Fonts;
using LcdBake.Drawing;

namespace LcdBake.Compiler.Tests.Fonts;

/// <summary>The path from a font file to dots, as the generator and the runtime walk it.</summary>
internal static class Baking
{
    public static byte[] Corpus(string name) => File.ReadAllBytes(Repository.Shared($"corpus/fonts/{name}"));

    public static FontSource Read(byte[] file, int? size = null) => FontReader.Read(file, size, CancellationToken.None);

    public static FontSource Read(string bdf, int? size = null) => Read(Encoding.UTF8.GetBytes(bdf), size);

    public static BakedFont Bake(this FontSource source, FontRequest request)
    {
        byte[] table = FontPacker.Pack(source, request, CancellationToken.None);
        return new BakedFont(() => table);
    }

    public static BakedFont BakeAll(this FontSource source) => source.Bake(new FontRequest(Ranges: "0-1FFFF"));

    /// <summary>The text on a canvas of its advance by one line.</summary>
    public static string Picture(this BakedFont font, string text) => font.Picture(text, font.Measure(text), font.Ascent + font.Descent);

    public static string Picture(this BakedFont font, string text, int width, int height, int x = 0, int top = 0)
    {
        var canvas = new Bitmap(width, height);
        font.Draw(new Pen(canvas), text, x, top);
        return canvas.Art();
    }

    public static string Picture(this FontSource source, string text) => source.Bake(new FontRequest(text)).Picture(text);

    public static string Art(this Bitmap dots) => Dots.Art(dots.Width, dots.Height, (x, y) => dots[x, y]);

    public static Bitmap FromArt(string art)
    {
        string[] rows = art.Split(['\n', ' '], StringSplitOptions.RemoveEmptyEntries);
        var dots = new Bitmap(rows[0].Length, rows.Length);
        for (int index = 0; index < dots.Width * dots.Height; index++)
        {
            dots[index % dots.Width, index / dots.Width] = rows[index / dots.Width][index % dots.Width] == '#';
        }

        return dots;
    }

    /// <summary>Compares with rows that are separated by spaces or line breaks.</summary>
    public static void AssertPicture(string expected, string actual) => Dots.AssertEqual(FromArt(expected).Art(), actual);

    public static AssetException AssertFault(FaultCode code, string part, Action action, string? argument = null)
    {
        AssetException fault = Assert.Throws<AssetException>(action);
        Assert.Contains(part, fault.Message, StringComparison.Ordinal);
        Assert.Equal((code, argument), (fault.Code, fault.Argument));
        return fault;
    }

    /// <summary>A BDF font with an ascent of 3 and a descent of 1. Each glyph stands on the baseline, with a gap of one dot.</summary>
    public static string Bdf(string registry, string encoding, params (int Code, string Art)[] glyphs)
    {
        var text = new StringBuilder();
        text.Append(CultureInfo.InvariantCulture, $"""
            STARTFONT 2.1
            FONT test
            SIZE 4 75 75
            FONTBOUNDINGBOX 3 4 0 -1
            STARTPROPERTIES 4
            FONT_ASCENT 3
            FONT_DESCENT 1
            CHARSET_REGISTRY "{registry}"
            CHARSET_ENCODING "{encoding}"
            ENDPROPERTIES
            CHARS {glyphs.Length}

            """);
        foreach ((int code, string art) in glyphs)
        {
            Bitmap dots = FromArt(art);
            text.Append(CultureInfo.InvariantCulture, $"STARTCHAR c{code}\nENCODING {code}\nSWIDTH 500 0\nDWIDTH {dots.Width + 1} 0\n");
            text.Append(CultureInfo.InvariantCulture, $"BBX {dots.Width} {dots.Height} 0 0\nBITMAP\n");
            text.AppendJoin('\n', dots.Bits.Chunk(dots.Stride).Select(Convert.ToHexString)).Append("\nENDCHAR\n");
        }

        return text.Append("ENDFONT\n").ToString();
    }

    public static string Bdf(params (int Code, string Art)[] glyphs) => Bdf("ISO10646", "1", glyphs);
}
