using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using LcdBake.Assets.Faults;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Text;

namespace LcdBake.Assets.Fonts.Charsets;

/// <summary>Maps the codes of a bitmap font to Unicode.</summary>
internal sealed class Charset
{
    private const string Examples = "such as \"windows-1251\", \"KOI8-R\", \"ISO-8859-2\", \"CP437\" or \"Unicode\"";

    private readonly Func<int, int[]> _map;

    private Charset(Func<int, int[]> map) => _map = map;

    public static Charset Unicode { get; } = new(code => [code]);

    /// <summary>Gets the western code page of Windows, which the fonts of a Windows program are taken to have.</summary>
    public static Charset Windows => SingleByte(1252) ?? Unicode;

    /// <summary>Gets the character set of the IBM PC, which a console font has unless it says otherwise.</summary>
    public static Charset Pc => Named("IBM", "CP437", null);

    /// <summary>Finds a charset by its X11 registry and encoding, or else by the last two fields of the font's X11 name.</summary>
    public static Charset Named(string? registry, string? encoding, string? fontName)
    {
        if (string.IsNullOrEmpty(registry) && fontName?.Split('-') is { Length: 15 } fields)
        {
            (registry, encoding) = (fields[13], fields[14]);
        }

        string name = $"{registry}-{encoding}".Trim('-');
        return Find(Simplify(name)) ?? throw FontFaults.Unreadable(
            $"the charset {Quote.Word(name.AsSpan())} cannot be mapped to Unicode; name the right one with Charset, {Examples}");
    }

    /// <summary>Finds the charset that the <c>Charset</c> option names: by its X11 name, or by a code page's name or number.</summary>
    public static Charset Chosen(string name)
    {
        string simple = Simplify(name);
        bool isNumber = Matches(simple, @"^\d{3,5}$");
        return (simple.Length == 0 ? null : Find(isNumber ? "CP" + simple : simple))
            ?? OfEncoding(Number(simple, @"^(?:CP|WINDOWS)?(\d{3,5})$") is { } page ? CodePages.Find(page) : CodePages.Find(name.Trim()))
            ?? throw FontFaults.BadOption(nameof(FontOptions.Charset), $"{Quote.Of(name)} is not a known charset; give a name {Examples}");
    }

    /// <summary>For a file whose codes are characters of its own text, which an editor may have saved again as Unicode.</summary>
    public static Charset WithUnicodeAboveBytes(Charset bytes) => new(code => code > 0xFF ? [code] : bytes._map(code));

    /// <summary>The code points that a code stands for: usually one, and none for a glyph without a code.</summary>
    public IEnumerable<int> ToUnicode(int code) => code is < 0 or > CodePoints.Max ? [] : _map(code);

    /// <param name="name">Registry and encoding in capitals, with no punctuation but the dot before a year.</param>
    private static Charset? Find(string name) => name switch
    {
        // Latin-1 and ASCII are the start of Unicode, and editors leave those names on fonts that go further.
        "" or "ISO8859" or "ISO88591" or "ISO646.1991IRV" => Unicode,
        _ when Matches(name, "^(ISO10646|UNICODE|UTF8|(US)?ASCII)|FONTSPECIFIC") => Unicode,
        "ISO885910" => EndingWith(CharsetTables.Nordic),
        "ISO885914" => EndingWith(CharsetTables.Celtic),
        "ISO885916" => EndingWith(CharsetTables.SouthEastern),
        "PARATYPEPT154" => EndingWith(CharsetTables.AsianCyrillic),
        _ when Matches(name, "^(ISO885911$|TIS620)") => SingleByte(874),
        _ when Number(name, @"^ISO8859([2-9]|13|15)$") is { } part => SingleByte(28590 + part),
        "KOI8R" or "KOI81" => SingleByte(20866),
        "KOI8RU" => SingleByte(21866),

        // Microsoft's KOI8-U is really KOI8-RU, which has a Belarusian letter in place of two box corners.
        "KOI8U" => SingleByte(21866) is { } ru ? new(code => code switch { 0xAE => ['╝'], 0xBE => ['╬'], _ => ru._map(code) }) : null,
        "APPLEROMAN" or "MACROMAN" => SingleByte(10000),
        "MICROSOFTANSI" => SingleByte(1252),

        // The name that the Cronyx fonts give Windows-1251.
        _ when Matches(name, "^RAWIN") => SingleByte(1251),
        _ when Number(name, @"(?:CP|WIN|WINDOWS|MICROSOFT|ANSI)(125[0-8]|874)[01]?$") is { } page => SingleByte(page),
        _ when Number(name, @"(?:CP|IBM|DOS|OEM)(437|737|775|85[02578]|86[0-3569])[01]?$") is { } page => WithPcPictures(SingleByte(page)),
        _ when Matches(name, "^JISX0201") => new(JisRoman),
        _ when Matches(name, "^(JISX0208|JISC6226)") => DoubleByte(20932, code => code | 0x8080),
        _ when Matches(name, "^JISX0212") => DoubleByte(20932, code => (code | 0x8000) & 0xFF7F),
        _ when Matches(name, "^GB2312") => DoubleByte(936, code => code | 0x8080),
        _ when Matches(name, "^(KSC5601.198|KSC5601[01]$|KSX1001)") => DoubleByte(949, code => code | 0x8080),
        _ when Matches(name, "^GBK") => DoubleByte(936, code => code),
        _ when Matches(name, "^BIG5(?!HKSCS)") => DoubleByte(950, code => code),
        _ => null,
    };

    private static string Simplify(string name) => Regex.Replace(name.ToUpperInvariant(), "[^A-Z0-9.]", "");

    /// <summary>A font's code is taken as the one or two bytes of the encoding.</summary>
    private static Charset? OfEncoding(Encoding? encoding) => encoding switch
    {
        null => null,
        UnicodeEncoding or UTF32Encoding or UTF8Encoding => Unicode,
        _ => new(code => code <= 0xFFFF ? Decode(encoding, code) : []),
    };

    private static bool Matches(string name, string pattern) => Regex.IsMatch(name, pattern);

    private static int? Number(string name, string pattern) =>
        Regex.Match(name, pattern) is { Success: true } match ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : null;

    /// <param name="characters">Those of the last codes, up to FF. The codes before them are Unicode's.</param>
    private static Charset EndingWith(string characters) =>
        new(code => code > 0xFF ? [] : code - (0x100 - characters.Length) is >= 0 and int index ? [characters[index]] : [code]);

    private static Charset? WithPcPictures(Charset? text) => text is null ? null : new(code => code switch
    {
        > 0 and < ' ' => [CharsetTables.PcPictures[code - 1]],
        0x7F => ['⌂'],
        _ => text._map(code),
    });

    private static int[] JisRoman(int code) => code switch
    {
        '\\' => ['¥'],
        '~' => ['‾'],
        < 0x80 => [code],
        >= 0xA1 and <= 0xDF => [0xFF61 + (code - 0xA1)],
        _ => [],
    };

    private static Charset? SingleByte(int page) =>
        CodePages.Find(page) is { } encoding ? new(code => code <= 0xFF ? Decode(encoding, code) : []) : null;

    /// <param name="page">The code page.</param>
    /// <param name="toBytes">Turns a font's code, which is often a bare row and cell, into the two bytes of the code page.</param>
    private static Charset? DoubleByte(int page, Func<int, int> toBytes) => CodePages.Find(page) is { } encoding
        ? new(code => code switch { < 0x80 => [code], > 0xFF and <= 0xFFFF => Decode(encoding, toBytes(code)), _ => [] })
        : null;

    private static int[] Decode(Encoding encoding, int code)
    {
        string text = encoding.GetString(code > 0xFF ? [(byte)(code >> 8), (byte)code] : [(byte)code]);

        // Windows maps unassigned codes to the private use area.
        int[] decoded = text.Length == 1 && text[0] is not ((>= '\uE000' and <= '\uF8FF') or '\uFFFD') ? [text[0]] : [];
        return CharsetTables.StandardReading(encoding.CodePage, code) is >= 0 and int standard ? [.. decoded, standard] : decoded;
    }
}
