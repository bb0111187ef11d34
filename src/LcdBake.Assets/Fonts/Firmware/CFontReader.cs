using System.Globalization;
using LcdBake.Assets.CSource;
using LcdBake.Assets.Faults;
using LcdBake.Assets.Fonts.Charsets;
using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Assets.Fonts.Firmware;

/// <summary>Reads a font that is C source for another library. <c>Face</c> picks one of several, by its index or its name.</summary>
internal static class CFontReader
{
    private const int MostListed = 12;

    /// <summary>A word that the declarations of other libraries' fonts have, and what it shows.</summary>
    private static readonly (string Word, string Kind)[] OtherLibraries =
    [
        ("U8X8_FONT_SECTION", "a u8x8 font in C"),
        ("u8g_fntpgm_uint8_t", "a U8glib font in C"),
        ("ucg_fntpgm_uint8_t", "a Ucglib font in C"),
        ("lv_font_t", "an LVGL font in C"),
        ("fontdatatype", "a UTFT font in C"),
    ];

    /// <param name="file">The source.</param>
    /// <param name="face">Which font to read; null for the first.</param>
    /// <param name="charset">The character set, in place of the format's usual one.</param>
    /// <param name="refuse">Makes the error for a file that is of the given kind.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public static BitmapFont Read(
        byte[] file, string? face, Charset? charset, Func<string, AssetException> refuse, CancellationToken cancellation)
    {
        IEnumerable<CDefinition> definitions = CDefinitions.Of(file, GlcdReader.NeedsComment, cancellation);
        bool isIndex = int.TryParse(face ?? "0", NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int index);
        List<string> names = [];
        string? otherKind = null;
        foreach (CDefinition definition in definitions)
        {
            otherKind ??= Array.Find(OtherLibraries, other => definition.IsDeclaredWith(other.Word)).Kind;
            if (ReaderOf(definition, definitions, charset) is not { } read)
            {
                continue;
            }

            if (isIndex ? names.Count == index : IsNamed(definition, face!))
            {
                return read();
            }

            names.Add(definition.Name);
        }

        throw names.Count == 0 ? refuse(otherKind ?? "C source with no font of a known form") : NoSuchFace(face!, isIndex, names);
    }

    private static Func<BitmapFont>? ReaderOf(CDefinition definition, IEnumerable<CDefinition> all, Charset? charset) => definition switch
    {
        _ when GfxReader.Recognises(definition) => () => GfxReader.Read(definition, all, charset),
        _ when U8g2Reader.Recognises(definition) => () => U8g2Reader.Read(definition, charset),
        _ when MikroeReader.Recognises(definition) => () => MikroeReader.Read(definition, charset),
        _ when GlcdReader.Recognises(definition) => () => GlcdReader.Read(definition, charset),
        _ => null,
    };

    private static bool IsNamed(CDefinition font, string face) =>
        font.Name.Equals(face, StringComparison.OrdinalIgnoreCase)
        || font.Name.Equals(U8g2Reader.NamePrefix + face, StringComparison.OrdinalIgnoreCase);

    private static AssetException NoSuchFace(string face, bool isIndex, List<string> names)
    {
        IEnumerable<string> listed =
            names.Take(MostListed).Select((name, index) => FormattableString.Invariant($"{index} {Quote.Of(name)}"));
        string more = "";
        if (names.Count > MostListed)
        {
            string nearest = Spelling.Nearest(face, names) is { } name ? $"; did you mean {Quote.Of(name)}?" : "";
            more = FormattableString.Invariant($" and {names.Count - MostListed} more{nearest}");
        }

        return FontFaults.BadOption(
            nameof(FontOptions.Face),
            $"the file has no face {(isIndex ? face : Quote.Of(face))}; it has {string.Join(", ", listed)}{more}");
    }
}
