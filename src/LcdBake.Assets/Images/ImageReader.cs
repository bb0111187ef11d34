using LcdBake.Assets.Files;
using LcdBake.Assets.Images.Bmp;
using LcdBake.Assets.Images.Gif;
using LcdBake.Assets.Images.Jpeg;
using LcdBake.Assets.Images.Model;
using LcdBake.Assets.Images.Png;
using LcdBake.Assets.Images.Svg;
using LcdBake.Assets.Images.Text;

namespace LcdBake.Assets.Images;

/// <summary>Picks the reader for a picture by the file's content, never by its name.</summary>
internal static class ImageReader
{
    /// <summary>Decodes a picture at its own size, with the default options.</summary>
    public static GreyImage Read(byte[] file, CancellationToken cancellation) =>
        Open(file, new ImageRequest(new ImageOptions(), cancellation)).Frames.First().Picture;

    /// <summary>Opens a file. It gives one frame, unless the request is for an animation.</summary>
    public static ImageFrames Open(byte[] file, ImageRequest request)
    {
        request.Cancellation.ThrowIfCancellationRequested();
        if (file.Length > Limits.FileBytes)
        {
            throw Limits.FileTooLarge(file.Length);
        }

        file = Gzip.Unwrap(file);
        return file switch
        {
            _ when request.Options.Glyph is { } glyph => ImageFrames.Still(GlyphReader.Read(file, glyph, request)),
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] when request.Options.IsAnimation => ApngReader.Read(file, request),
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => ImageFrames.Still(PngReader.Read(file, request)),
            [(byte)'G', (byte)'I', (byte)'F', (byte)'8', ..] => GifReader.Read(file, request),
            [(byte)'B', (byte)'M', ..] => ImageFrames.Still(BmpReader.Read(file, request)),
            [0xFF, 0xD8, ..] => ImageFrames.Still(request.Ink.Levels(JpegReader.Read(file, request.Cancellation))),
            _ when SvgReader.Recognises(file) => ImageFrames.Still(SvgReader.Read(file, request)),
            _ => ImageFrames.Still(request.Ink.Levels(ReadText(file, request))),
        };
    }

    private static GreyImage ReadText(byte[] file, ImageRequest request)
    {
        var text = new TextCursor(file);
        if (NetpbmReader.Recognises(text))
        {
            return NetpbmReader.Read(text, request.Cancellation);
        }

        return CArrayReader.Recognises(file, text)
            ? CArrayReader.Read(text, request)
            : throw RefusedFormats.Explain(file);
    }
}
