using LcdBake.Assets.CSource;
using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Bitmaps;
using LcdBake.Assets.Fonts.Charsets;
using LcdBake.Assets.Fonts.Containers;
using LcdBake.Assets.Fonts.Firmware;
using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Assets.Fonts;

/// <summary>Opens a font file, whose format is told from its content and never from its name.</summary>
internal static class FontReader
{
    private const string Formats = "BDF, PCF, PSF, .hex, TTF, OTF, TTC, WOFF, WOFF2, and C for Adafruit GFX, u8g2 or GLCD Font Creator";

    /// <param name="file">The file, plain or gzipped.</param>
    /// <param name="options">Which font of the file to read, and how.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="AssetException">The file is unreadable or past a limit, or an option does not suit it.</exception>
    public static FontSource Read(byte[] file, FontOptions options, CancellationToken cancellation)
    {
        file = Gzip.Unwrap(file);
        if (FontContainer.Recognises(file))
        {
            return OpenTypeReader.Read(file, options, cancellation);
        }

        Charset? charset = options.Charset is null ? null : Charset.Chosen(options.Charset);
        if (ReadBitmapFont(file, charset, cancellation) is { } font)
        {
            return font.Check(options);
        }

        string? kind = ForeignFiles.Describe(file);
        if (kind is not (null or ForeignFiles.Xbm) || !CTokens.LooksLikeSource(new TextCursor(file)))
        {
            throw Refusal(kind ?? "of no known kind");
        }

        BitmapFont chosen = CFontReader.Read(file, options.Face, charset, other => Refusal(kind ?? other), cancellation);
        return chosen.Check(options with { Face = null });
    }

    private static BitmapFont? ReadBitmapFont(byte[] file, Charset? charset, CancellationToken cancellation)
    {
        if (PcfReader.Recognises(file))
        {
            return PcfReader.Read(file, charset, cancellation);
        }

        if (PsfReader.Recognises(file))
        {
            return PsfReader.Read(file, charset, cancellation);
        }

        string text = TextFile.Decode(file);
        if (BdfReader.Recognises(text))
        {
            return BdfReader.Read(text, charset, cancellation);
        }

        return HexReader.Recognises(text) ? HexReader.Read(text, charset, cancellation) : null;
    }

    private static AssetException Refusal(string kind)
    {
        string advice = kind switch
        {
            _ when Has(".fon") => ". To convert a .fon, open it in FontForge or Fony and save it as BDF",
            ForeignFiles.HeadlessBdf => ". Add 'STARTFONT 2.1' as its first line",
            _ when Has("yaff") => ". Convert it with monobit's 'monobit-convert in.yaff to out.bdf'",
            _ when Has("FIGlet") || Has("GRUB") || Has("FONTX") || Has("BMFont") =>
                ". Convert it with monobit's 'monobit-convert FILE to out.bdf'",
            _ when Has("GLCD") => ". Open it there, choose Export for GLCD, and save the mikroC code as a .c file",
            _ when Has(" in C") => ". Use the BDF or TrueType file that it was made from",
            _ when Has("C source") => ". Use the file that the font was made from, or the one that has its values",
            _ when Has("Type 1") || Has("FontForge") || Has("resource fork") =>
                ". To convert it, open it in FontForge and choose File > Generate Fonts > TrueType",
            _ when Has("EOT") => ". Use the .woff2 or .ttf that comes with it, or convert it with libeot's eot2ttf",
            _ when Has("no known kind") => ". If it is a font, convert it to BDF or TrueType, for example with FontForge",
            _ when Has("archive") => ". Unpack it, and name the font file that is inside",
            _ when Has("HTML") => ". The download may have saved the font's web page; fetch the raw file",
            _ when Has("SVG") => ". For one icon use [Image]; to convert an SVG font, open it in FontForge and generate a TrueType font",
            _ when Has("picture") => ". For a picture use [Image]; to convert a sheet of glyphs, import it into a BDF editor",
            _ => "",
        };
        return FontFaults.Unreadable($"the file is {kind}; fonts are read from {Formats}{advice}");

        bool Has(string part) => kind.Contains(part);
    }
}
