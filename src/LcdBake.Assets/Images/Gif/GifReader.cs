using LcdBake.Assets.Images.Model;
using LcdBake.Drawing;

namespace LcdBake.Assets.Images.Gif;

/// <summary>Reads the frames of a GIF, each in its place on the canvas. What they leave bare is transparent, as in a browser.</summary>
internal static class GifReader
{
    private static readonly (int First, int Step)[] InOrder = [(0, 1)];
    private static readonly (int First, int Step)[] Interlaced = [(0, 8), (4, 8), (2, 4), (1, 2)];

    public static ImageFrames Read(byte[] bytes, ImageRequest request)
    {
        var file = GifFile.Parse(bytes, request.Options.IsAnimation);
        return new ImageFrames(file.Width, file.Height, file.Frames.Count, Decode(file, request));
    }

    private static IEnumerable<ImageFrame> Decode(GifFile file, ImageRequest request)
    {
        AnimationCanvas? canvas = null;
        foreach (GifFrame frame in file.Frames)
        {
            var palette = new Palette(frame.Colours ?? throw ImageFormat.Gif.Corrupt($"it has no palette"), ImageFormat.Gif);
            byte[] indices = Lzw.Expand(frame.RootBits, frame.Data, frame.Area.Width * frame.Area.Height, request.Cancellation);
            canvas ??= new AnimationCanvas(file.Width, file.Height);
            canvas.StartFrame(frame.Area, file.Frames.Count > 1 ? frame.Control.Disposal : Disposal.Keep);
            Draw(frame, indices, palette, canvas.Picture, request);
            yield return new ImageFrame(canvas.Picture, frame.Control.Milliseconds);
        }
    }

    private static void Draw(GifFrame frame, byte[] indices, Palette palette, GreyImage picture, ImageRequest request)
    {
        Rect area = frame.Area;
        Rect visible = area.Intersect(new Rect(0, 0, picture.Width, picture.Height));
        int start = 0;
        foreach ((int first, int step) in frame.IsInterlaced ? Interlaced : InOrder)
        {
            for (int y = first; y < area.Height; y += step, start += area.Width)
            {
                request.Cancellation.ThrowIfCancellationRequested();
                Span<byte> row = y < visible.Height ? picture.Row(area.Y + y).Slice(area.X, visible.Width) : [];
                for (int x = 0; x < row.Length; x++)
                {
                    byte index = indices[start + x];
                    if (index != frame.Control.Transparent)
                    {
                        row[x] = request.Ink.Level(palette[index]);
                    }
                }
            }
        }
    }
}
