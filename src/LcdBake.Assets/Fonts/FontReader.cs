using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Bitmaps;
using LcdBake.Assets.Fonts.Charsets;
using LcdBake.Assets.Fonts.Containers;
using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Assets.Fonts;

/// <summary>Opens a font file, whose format is told from its content and never from its name.</summary>
internal static class FontReader
{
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
        BitmapFont font = PcfReader.Recognises(file) ? PcfReader.Read(file, charset, cancellation)
            : PsfReader.Recognises(file) ? PsfReader.Read(file, charset, cancellation)
            : TextFile.Decode(file) is var text && BdfReader.Recognises(text) ? BdfReader.Read(text, charset, cancellation)
            : throw Refusal(ForeignFiles.Describe(file) ?? "of no known kind");
        return font.Check(options);
    }

    private static AssetException Refusal(string kind)
    {
        string advice = kind switch
        {
            _ when Has(".fon") => ". To convert a .fon, open it in FontForge or Fony and save it as BDF",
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
        return FontFaults.Unreadable($"the file is {kind}; fonts are read from BDF, PCF, PSF, TTF, OTF, TTC, WOFF and WOFF2{advice}");

        bool Has(string part) => kind.Contains(part);
    }
}
