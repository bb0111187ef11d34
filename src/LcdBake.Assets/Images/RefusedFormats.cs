using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;

namespace LcdBake.Assets.Images;

/// <summary>Says what a file is that no picture reader takes, and how to convert it.</summary>
internal static class RefusedFormats
{
    private const string Formats = "PNG, SVG, BMP, GIF, JPEG, PBM, PGM, PPM, XBM or a C array";

    /// <summary>The advice for a kind of file, found by a word of its description. The first match counts.</summary>
    private static readonly (string Word, string Advice)[] Conversions =
    [
        ("WebP", Magick("in.webp") + ", or to out.gif if it is animated"),
        ("TIFF", Magick("\"in.tiff[0]\"")),
        ("AVIF", Magick("in.avif")),
        ("HEIC", Magick("in.heic")),
        ("JPEG 2000", Magick("in.jp2")),
        ("JPEG XL", Magick("in.jxl")),
        ("QOI", Magick("in.qoi")),
        ("DDS", Magick("in.dds")),
        ("TGA", Magick("in.tga")),
        ("PCX", Magick("in.pcx")),
        ("XPM", Magick("in.xpm")),
        ("PAM", Magick("in.pam")),
        ("BMP file header", Magick("dib:in.dib")),
        ("Windows icon", Magick("in.ico") + ", which writes a file for each size"),
        ("macOS icon", "convert it with macOS's 'sips -s format png in.icns --out out.png'"),
        ("Photoshop", "export it from Photoshop as a PNG"),
        ("GIMP", "export it from GIMP as a PNG"),
        ("PDF", "convert it with Poppler's 'pdftocairo -svg in.pdf out.svg'"),
        ("PostScript document", "open it in Inkscape and save it as SVG"),
        ("video", "convert it with 'ffmpeg -i in.mp4 -vf fps=10,scale=-1:64 out.gif'"),
        ("HTML", "download the picture itself, not the page that shows it"),
        ("archive", "unpack it"),
        ("font", "use it with [Font], or name one of its icons with Glyph"),
    ];

    public static AssetException Explain(ReadOnlySpan<byte> file)
    {
        string? kind = ForeignFiles.Describe(file);
        string? advice = Array.Find(Conversions, entry => kind?.Contains(entry.Word) == true).Advice;
        return new AssetException(
            FaultCode.FileUnreadable,
            kind is null ? $"the file is not a picture in a known format ({Formats}), or its first bytes are damaged; save it as a PNG"
            : advice is null ? $"the file is {kind} (a picture must be {Formats})"
            : $"the file is {kind}; {advice} (a picture must be {Formats})");
    }

    private static string Magick(string input) => $"convert it with ImageMagick's 'magick {input} out.png'";
}
