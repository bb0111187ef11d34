using LcdBake.Assets.Files;
using LcdBake.Assets.Images.Model;
using LcdBake.Drawing;

namespace LcdBake.Assets.Images.Gif;

/// <summary>The canvas and the frames of a GIF.</summary>
internal sealed record GifFile(int Width, int Height, IReadOnlyList<GifFrame> Frames)
{
    private const byte Padding = 0;
    private const byte Extension = 0x21;
    private const byte Frame = 0x2C;
    private const byte Trailer = 0x3B;
    private const byte GraphicControl = 0xF9;

    private static readonly ImageFormat Format = ImageFormat.Gif;

    /// <summary>Parses a file. Without <paramref name="allFrames"/>, the frames after the first are walked only to notice a cut.</summary>
    public static GifFile Parse(byte[] bytes, bool allFrames)
    {
        ByteReader reader = Format.Reader(bytes);
        reader.Skip("GIF89a".Length);
        (int width, int height) = (reader.UInt16(), reader.UInt16());
        GreyImage.CheckSize(Math.Max(width, 1), Math.Max(height, 1));
        byte[]? colours = ReadColours(reader, reader.Bytes(3)[0]);

        List<GifFrame> frames = [];
        GifControl control = default;
        double pixels = 0;
        while (frames.Count == 0 || HasMore(reader.Rest, allFrames))
        {
            int block = reader.Byte();
            if (block == Extension)
            {
                if ((reader.Byte(), ReadBlocks(reader)) is (GraphicControl, { Length: >= 4 } data))
                {
                    control = Control(data);
                }
            }
            else if (block == Frame)
            {
                var area = new Rect(reader.UInt16(), reader.UInt16(), reader.UInt16(), reader.UInt16());
                if (frames.Count == 0)
                {
                    // Some writers leave the canvas too small, or at zero.
                    GreyImage.CheckSize(area.Width, area.Height);
                    GreyImage.CheckSize(width = Math.Max(width, area.Right), height = Math.Max(height, area.Bottom));
                }

                int flags = reader.Byte();
                var frame = new GifFrame(
                    area, (flags & 0x40) != 0, ReadColours(reader, flags) ?? colours, control, reader.Byte(), ReadBlocks(reader));
                control = default;
                if (allFrames || frames.Count == 0)
                {
                    GreyImage.CheckSize(Math.Max(area.Width, 1), Math.Max(area.Height, 1));
                    frames.Add(frame);
                    ImageFrames.CheckSize(frames.Count, pixels += Math.Max(width * height, area.Width * area.Height));
                }
            }
            else if (block != Padding)
            {
                string which = frames.Count == 0 ? "first" : "next";
                throw Format.Corrupt($"a block of type 0x{block:X2} stands where its {which} frame should");
            }
        }

        return new GifFile(width, height, frames);
    }

    /// <summary>A missing trailer is common, and loses nothing.</summary>
    private static bool HasMore(ReadOnlySpan<byte> rest, bool allFrames) =>
        allFrames ? rest is [not Trailer, ..] : rest is [Extension or Frame, ..];

    /// <summary>Some writers give 4 for the disposal method 3, and browsers follow them.</summary>
    private static GifControl Control(byte[] data) => new(
        (data[0] & 1) != 0 ? data[3] : null,
        10 * (data[1] | (data[2] << 8)),
        ((data[0] >> 2) & 7) switch { 2 => Disposal.Clear, 3 or 4 => Disposal.Restore, _ => Disposal.Keep });

    private static byte[]? ReadColours(ByteReader reader, int flags)
    {
        if ((flags & 0x80) == 0)
        {
            return null;
        }

        byte[] levels = new byte[2 << (flags & 7)];
        foreach (ref byte level in levels.AsSpan())
        {
            level = Luma.Of(reader.Byte(), reader.Byte(), reader.Byte());
        }

        return levels;
    }

    private static byte[] ReadBlocks(ByteReader reader)
    {
        var joined = new List<byte>();
        for (int length; (length = reader.Byte()) > 0;)
        {
            joined.AddRange(reader.Bytes(length).ToArray());
        }

        return [.. joined];
    }
}
