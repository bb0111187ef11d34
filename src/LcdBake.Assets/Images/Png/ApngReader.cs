using LcdBake.Assets.Images.Model;

namespace LcdBake.Assets.Images.Png;

/// <summary>Reads the frames of an animated PNG. Any other PNG is one frame.</summary>
internal static class ApngReader
{
    public static ImageFrames Read(byte[] bytes, ImageRequest request)
    {
        var chunks = new ApngChunks();
        var file = PngFile.Parse(bytes, request.Cancellation, chunks);
        return chunks.Frames is { Count: > 0 } frames
            ? new ImageFrames(file.Width, file.Height, frames.Count, Decode(file, frames, request))
            : ImageFrames.Still(PngReader.Read(bytes, request));
    }

    private static IEnumerable<ImageFrame> Decode(PngFile file, IReadOnlyList<ApngFrame> frames, ImageRequest request)
    {
        AnimationCanvas? canvas = null;
        foreach (ApngFrame frame in frames)
        {
            GreyImage levels = Pixels(request.Ink);
            GreyImage? transparency = !frame.Blends ? null : request.Ink == ImageInk.Opaque ? levels : Pixels(ImageInk.Opaque);
            canvas ??= new AnimationCanvas(file.Width, file.Height);
            canvas.StartFrame(frame.Area, frame.Disposal);
            for (int y = 0; y < levels.Height; y++)
            {
                Lay(levels.Row(y), transparency is null ? [] : transparency.Row(y), canvas.Picture.Row(frame.Area.Y + y)[frame.Area.X..]);
            }

            yield return new ImageFrame(canvas.Picture, frame.Milliseconds);

            GreyImage Pixels(ImageInk ink) =>
                PngReader.Decode(file, frame.Area.Width, frame.Area.Height, [.. frame.Data], ink, request.Cancellation);
        }
    }

    /// <summary>The levels are those over white, so the darkness that shows through from below is taken off them.</summary>
    private static void Lay(ReadOnlySpan<byte> levels, ReadOnlySpan<byte> transparency, Span<byte> below)
    {
        for (int x = 0; x < levels.Length; x++)
        {
            int through = transparency.IsEmpty ? 0 : (((GreyImage.White - below[x]) * transparency[x]) + 127) / 255;
            below[x] = (byte)Math.Max(levels[x] - through, GreyImage.Black);
        }
    }
}
