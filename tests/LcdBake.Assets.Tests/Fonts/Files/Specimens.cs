using System.Text;
using LcdBake.Assets.Fonts.TrueType;
using static LcdBake.Assets.Tests.Fonts.Files.TrueTypeFile;

namespace LcdBake.Assets.Tests.Fonts.Files;

/// <summary>One small font in every format.</summary>
internal static class Specimens
{
    public const string Text = "HЖe";

    public const string Picture = """
        #.....#.#..#..#..#####..
        #######..#####..####....
        #.....#.#..#..#..######.
        ........................
        """;

    public static (int Code, string Art)[] Glyphs { get; } =
        [('H', "#.....# ####### #.....#"), ('Ж', "#..#..# .#####. #..#..#"), ('e', ".#####. ####... .######")];

    public static TheoryData<string> Formats { get; } =
    [
        "bdf", "bdf.gz", "pcf", "pcf.gz", "psf1", "psf2", "psf.gz", "ttf", "ttf.gz", "ttc", "woff", "otf", "otf.woff", "otb", "otb.packed",
        "woff2", "woff2.untransformed", "otf.woff2",
    ];

    public static (byte[] File, int? Size) In(string format) => format switch
    {
        "bdf" => (Encoding.ASCII.GetBytes(BdfFile.Of(Glyphs)), null),
        "pcf" => (BitmapFiles.Pcf(0x0E, compressed: true, "ISO10646", Glyphs), null),
        "psf" or "psf1" or "psf2" =>
            (BitmapFiles.Psf(format == "psf1" ? 1 : 2, hasTable: true, [.. Glyphs.Select(g => ($"{(char)g.Code}", g.Art))]), null),
        "ttf" => (Traced(Glyphs).Plain(), Sfnt.NativeSize),
        "ttc" => (Sfnt.Collection(Traced(Glyphs)), Sfnt.NativeSize),
        "woff" => (Traced(Glyphs).Woff(), Sfnt.NativeSize),
        "woff2" => (Woff2File.Transformed(Glyphs), Sfnt.NativeSize),
        "woff2.untransformed" => (Woff2File.Untransformed(Traced(Glyphs)), Sfnt.NativeSize),
        "otf.woff2" => (Woff2File.Untransformed(CffFile.Traced(Glyphs)), Sfnt.NativeSize),
        "otf" => (CffFile.Traced(Glyphs).Plain(), Sfnt.NativeSize),
        "otf.woff" => (CffFile.Traced(Glyphs).Woff(), Sfnt.NativeSize),
        "otb" or "otb.packed" => (OnlyBitmaps(padsRows: format == "otb", 4).Plain(), null),
        "hinted" => (Hinted(), 11),
        _ => In(format[..^".gz".Length]) is var (file, size) ? (Binary.Gzipped(file), size) : default,
    };

    public static Sfnt OnlyBitmaps(bool padsRows, params int[] sizes) =>
        new Sfnt([.. Glyphs.Select(glyph => (glyph.Code, 0))]).WithStrikes(Glyphs.Select(glyph => glyph.Art), padsRows, sizes);

    /// <summary>The same characters in other shapes, with curves, a composite and each kind of program.</summary>
    private static byte[] Hinted()
    {
        byte[] stem = Code(0, Op.MDAP + 1, 3, 0, Op.MIRP + 0x1C, Op.IUP + 1);
        byte[] glyph = Code(0, Op.CALL, Op.SVTCA, 1, 1, Op.MIAP + 1, 0x2F, 1, 1, Op.DELTAP1, 5, Op.IP, 1, Op.SHC, Op.IUP);
        return Of(
            ('H', 600, Glyph(glyph, Box(130, 0, 370, 280), Box(400, 20, 550, 130))),
            ('e', 600, Rounded(Box(50, 0, 550, 300), [130, 80, 470, 80, 470, 220, 130, 220])),
            ('Ж', 900, Composite((1, 0, 0), (2, 330, 40))))
            .With("cvt ", Binary.Words(240, 280))
            .With("fpgm", Code(0, Op.FDEF, stem, Op.ENDF))
            .With("prep", Code(Op.MPPEM, 9, Op.GT, Op.IF, 0, 0, Op.RCVT, Op.ROUND, Op.WCVTP, Op.ELSE, 1, 2, Op.WS, Op.EIF))
            .Plain();
    }
}
