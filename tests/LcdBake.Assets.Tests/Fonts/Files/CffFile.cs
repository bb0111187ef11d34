using static LcdBake.Assets.Tests.Fonts.Files.Binary;

namespace LcdBake.Assets.Tests.Fonts.Files;

/// <summary>Writes PostScript outlines, from charstrings as text.</summary>
internal static class CffFile
{
    private static readonly string[] Operators =
    [
        "", "hstem", "", "vstem", "vmoveto", "rlineto", "hlineto", "vlineto", "rrcurveto", "", "callsubr", "return", "", "", "endchar", "",
        "", "", "hstemhm", "hintmask", "", "rmoveto", "hmoveto", "", "rcurveline", "rlinecurve", "vvcurveto", "hhcurveto", "", "callgsubr",
        "vhcurveto", "hvcurveto",
    ];

    /// <summary>The one subroutine is both global and local, and is number -107.</summary>
    public static Sfnt Of(string subroutine, params (int Code, int Advance, string Program)[] glyphs)
    {
        byte[] subroutines = Index(Assemble(subroutine));
        byte[] programs = Index([Assemble("endchar"), .. glyphs.Select(glyph => Assemble(glyph.Program))]);
        byte[] privateDictionary = [.. Number(6), 19];
        int start = Head(0).Length;
        return new Sfnt([.. glyphs.Select(glyph => (glyph.Code, glyph.Advance))])
            .With("CFF ", [.. Head(start), .. programs, .. privateDictionary, .. subroutines]);

        byte[] Head(int end) =>
        [
            1, 0, 4, 4, .. Index("Test"u8.ToArray()),
            .. Index(Join([Number(end), [17], Number(privateDictionary.Length), Number(end + programs.Length), [18]])),
            .. Words(0), .. subroutines,
        ];
    }

    /// <summary>A pixel font: each dot is a square that a subroutine draws.</summary>
    public static Sfnt Traced(params (int Code, string Art)[] glyphs) => Of(
        "100 100 -100 -100 hlineto return", [.. glyphs.Select(glyph => (glyph.Code, TrueTypeFile.Advance(glyph.Art), Trace(glyph.Art)))]);

    private static string Trace(string art)
    {
        int[][] corners = [[0, 0], .. TrueTypeFile.Squares(art)];
        IEnumerable<string> squares = corners.Zip(corners[1..], (from, to) =>
            FormattableString.Invariant($"{to[0] - from[0]} {to[1] - from[1]} rmoveto -107 callsubr "));
        return string.Concat(squares) + "endchar";
    }

    /// <summary>A word after <c>#</c> is bytes in hexadecimal.</summary>
    public static byte[] Assemble(string program) => Join(program.Split(' ').Select(word =>
        word is ['#', .. var digits] ? Convert.FromHexString(digits)
        : Array.IndexOf(Operators, word) is >= 0 and int code ? [(byte)code]
        : [28, .. Words(int.Parse(word, System.Globalization.CultureInfo.InvariantCulture))]));

    private static byte[] Number(int value) => [29, .. Longs(value)];

    private static byte[] Index(params byte[][] items) => [.. Words(items.Length), 4, .. Longs(Offsets(1, items)), .. Join(items)];
}
