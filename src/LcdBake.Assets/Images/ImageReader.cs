using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using LcdBake.Assets.Images.Bmp;
using LcdBake.Assets.Images.Gif;
using LcdBake.Assets.Images.Jpeg;
using LcdBake.Assets.Images.Png;
using LcdBake.Assets.Images.Text;

namespace LcdBake.Assets.Images;

/// <summary>Picks the reader for a picture by the file's content, never by its name.</summary>
internal static class ImageReader
{
    public static GreyImage Read(byte[] file, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (file.Length > Limits.FileBytes)
        {
            throw Limits.FileTooLarge(file.Length);
        }

        file = Gzip.Unwrap(file);
        return file switch
        {
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => PngReader.Read(file, cancellation),
            [(byte)'G', (byte)'I', (byte)'F', (byte)'8', ..] => GifReader.Read(file, cancellation),
            [(byte)'B', (byte)'M', ..] => BmpReader.Read(file, cancellation),
            [0xFF, 0xD8, ..] => JpegReader.Read(file, cancellation),
            _ => ReadText(file, cancellation),
        };
    }

    private static GreyImage ReadText(byte[] file, CancellationToken cancellation)
    {
        var text = new TextCursor(file);
        if (NetpbmReader.Recognises(text))
        {
            return NetpbmReader.Read(text, cancellation);
        }

        if (XbmReader.Recognises(text))
        {
            return XbmReader.Read(text, cancellation);
        }

        const string Formats = "PNG, BMP, GIF, JPEG, PBM, PGM, PPM or XBM";
        throw new AssetException(
            FaultCode.FileUnreadable,
            ForeignFiles.Describe(file) is { } kind
                ? $"the file is {kind} (a picture must be {Formats})"
                : $"the file is not a {Formats} picture, or its first bytes are damaged");
    }
}
