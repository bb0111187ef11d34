using System.Text.RegularExpressions;

namespace LcdBake.Assets.Files;

/// <summary>Tells what a file is from its content, so that a reader which cannot use it can say why.</summary>
internal static class ForeignFiles
{
    public const string Xbm = "an XBM picture";

    public const string HeadlessBdf = "a BDF font whose header is missing";

    /// <summary>A property that only yaff has, or a label and under it an indented row of dots.</summary>
    private static readonly Regex Yaff =
        new(@"(?:\A|[\r\n])yaff:|:[ \t]*[\r\n]{1,4}[ \t]+[.@]+[ \t]*[\r\n]", RegexOptions.CultureInvariant);

    private static readonly Regex BdfGlyph = new(@"(?:\A|[\r\n])(?:STARTCHAR|FONTBOUNDINGBOX) ", RegexOptions.CultureInvariant);

    private static readonly Regex IntelHex = new(@"\A:[0-9A-Fa-f]{10}", RegexOptions.CultureInvariant);

    /// <summary>Signatures, one character a byte. A question mark stands for any byte.</summary>
    private static readonly (string Signature, string Kind)[] Binary =
    [
        ("\x89PNG", "a PNG picture"),
        ("GIF8", "a GIF picture"),
        ("\xFF\xD8\xFF", "a JPEG picture"),
        ("BM?????????????\0\0\0", "a BMP picture"),
        ("RIFF????WEBP", "a WebP picture"),
        ("II*\0", "a TIFF picture"),
        ("MM\0*", "a TIFF picture"),
        ("II+\0", "a TIFF picture"),
        ("MM\0+", "a TIFF picture"),
        ("????ftypavi", "an AVIF picture"),
        ("????ftyphe", "a HEIC picture"),
        ("????ftypmif1", "a HEIC picture"),
        ("????ftyp", "a video"),
        ("\0\0\0\fjP  ", "a JPEG 2000 picture"),
        ("\0\0\0\fJXL ", "a JPEG XL picture"),
        ("\xFF\n", "a JPEG XL picture"),
        ("8BPS", "a Photoshop document"),
        ("gimp xcf", "a GIMP document"),
        ("qoif", "a QOI picture"),
        ("DDS ", "a DDS texture"),
        ("icns", "a macOS icon"),
        ("\0\0\x01\0", "a Windows icon"),
        ("\0\0\x02\0\0\0\0\0", "a TGA picture"),
        ("\0\0\n\0\0\0\0\0", "a TGA picture"),
        ("\n\x05\x01", "a PCX picture"),
        ("(\0\0\0????????\x01\0", "a bitmap without its BMP file header"),
        ("|\0\0\0????????\x01\0", "a bitmap without its BMP file header"),
        ("\0\x01\0\0\0", "a TrueType font"),
        ("true\0", "a TrueType font"),
        ("OTTO", "an OpenType font"),
        ("ttcf", "a TrueType font collection"),
        ("wOFF", "a WOFF font"),
        ("wOF2", "a WOFF2 font"),
        ("\u0001fcp", "a PCF font"),
        ("\x36\x04", "a PSF font"),
        ("\x72\xB5\x4A\x86", "a PSF font"),
        ("FILE\0\0\0\u0004PFF2", "a GRUB font"),
        ("FONTX2", "a FONTX2 font"),
        ("BMF\x03", "an AngelCode BMFont font"),
        ("\x80\x01????%!", "a PostScript Type 1 font"),
        ("??????????\x01\0??????????????????????LP", "an Embedded OpenType (EOT) font"),
        ("??????????\x02\0??????????????????????LP", "an Embedded OpenType (EOT) font"),
        ("%PDF-", "a PDF document"),
        ("PK\x03\x04", "a ZIP archive"),
        ("PK\x05\x06", "a ZIP archive"),
        ("7z\xBC\xAF", "a 7-Zip archive"),
        ("Rar!", "a RAR archive"),
        ("\x1F\x8B", "a gzip archive"),
        ("\x1F\x9D", "a Unix compress (.Z) archive"),
        ("BZh", "a bzip2 archive"),
        ("\u00FD7zXZ", "an xz archive"),
        ("\x28\xB5\x2F\xFD", "a Zstandard archive"),
        ("MZ", "a Windows program or .fon font"),
        ("\0\x05\x16\x07", "a macOS resource fork"),
    ];

    private static readonly (string Start, string Kind)[] Text =
    [
        ("version https://git-lfs", "a Git LFS pointer; run git lfs pull"),
        ("STARTFONT", "a BDF font"),
        ("SplineFontDB", "a FontForge source file"),
        ("flf2a", "a FIGlet font"),
        ("info face=", "an AngelCode BMFont font"),
        ("%!PS-AdobeFont", "a PostScript Type 1 font"),
        ("%!FontType1", "a PostScript Type 1 font"),
        ("%!PS", "a PostScript document"),
        ("/* XPM */", "an XPM picture"),
    ];

    /// <summary>What the file is, in words that end the sentence "the file is ...", or null when it is of no known kind.</summary>
    public static string? Describe(ReadOnlySpan<byte> file)
    {
        if (file.IsEmpty)
        {
            return "an empty file";
        }

        foreach ((string signature, string kind) in Binary)
        {
            if (Matches(file, signature))
            {
                return kind;
            }
        }

        return DescribeText(TextFile.DecodeStart(file).TrimStart());
    }

    private static string? DescribeText(string text)
    {
        bool Has(string part) => text.IndexOf(part, StringComparison.OrdinalIgnoreCase) >= 0;

        return text switch
        {
            "" => "a blank file",
            ['<', ..] when Has("<!doctype html") || Has("<html") => "an HTML page",
            ['<', ..] when Has("<svg") => "an SVG drawing",
            ['<', ..] when Has("<FONTNAME") && Has("<FONTSIZE") => "a font project of GLCD Font Creator",
            ['<', ..] when Has("<?xml") => "an XML document",
            ['P', >= '1' and <= '6', ' ' or '\t' or '\r' or '\n', ..] => "a Netpbm picture",
            ['P', '7', '\r' or '\n', ..] => "a PAM picture",
            ['#' or '/', ..] when Has("#define") && Has("_width") => Xbm,
            _ when Array.Find(Text, entry => text.StartsWith(entry.Start, StringComparison.Ordinal)).Kind is { } kind => kind,
            _ when IntelHex.IsMatch(text) => "a program in Intel HEX",

            // The comments of C source may draw its glyphs.
            _ when Has("[] ") || Has("#include") => null,
            _ when BdfGlyph.IsMatch(text) => Has("STARTFONT") ? "a BDF font with other text before its STARTFONT" : HeadlessBdf,
            _ when Yaff.IsMatch(text) => "a yaff font",
            _ => null,
        };
    }

    private static bool Matches(ReadOnlySpan<byte> file, string signature)
    {
        int same = 0;
        while (same < signature.Length && same < file.Length && (signature[same] == '?' || signature[same] == file[same]))
        {
            same++;
        }

        return same == signature.Length;
    }
}
