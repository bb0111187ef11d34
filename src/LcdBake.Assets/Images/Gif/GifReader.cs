namespace LcdBake.Assets.Images.Gif;

/// <summary>Reads the first frame of a GIF, in its place on the canvas. What it leaves bare is transparent, as in a browser.</summary>
internal static class GifReader
{
    private const byte Extension = 0x21;
    private const byte Frame = 0x2C;
    private const byte GraphicControl = 0xF9;

    private static readonly ImageFormat Format = ImageFormat.Gif;

    private static readonly (int First, int Step)[] InOrder = [(0, 1)];
    private static readonly (int First, int Step)[] Interlaced = [(0, 8), (4, 8), (2, 4), (1, 2)];

    public static GreyImage Read(ReadOnlySpan<byte> bytes, CancellationToken cancellation)
    {
        var cursor = new ByteCursor(bytes, Format);
        cursor.Skip("GIF89a".Length);
        (int Width, int Height) canvas = (cursor.Little16(), cursor.Little16());
        GreyImage.CheckSize(Math.Max(canvas.Width, 1), Math.Max(canvas.Height, 1));
        byte[]? colours = ReadColours(ref cursor, cursor.Take(3)[0]);

        int? transparent = null;
        for (byte block; (block = cursor.Byte()) != Frame;)
        {
            if (block == Extension)
            {
                if ((cursor.Byte(), ReadBlocks(ref cursor)) is (GraphicControl, [byte flags, _, _, byte index, ..]))
                {
                    transparent = (flags & 1) != 0 ? index : null;
                }
            }
            else if (block != 0)
            {
                throw Format.Corrupt($"a block of type 0x{block:X2} stands where its first frame should");
            }
        }

        GreyImage picture = ReadFrame(ref cursor, canvas, colours, transparent, cancellation);
        SkipLaterFrames(ref cursor);
        return picture;
    }

    private static GreyImage ReadFrame(
        ref ByteCursor cursor, (int Width, int Height) canvas, byte[]? colours, int? transparent, CancellationToken cancellation)
    {
        (int left, int top, int width, int height) = (cursor.Little16(), cursor.Little16(), cursor.Little16(), cursor.Little16());
        GreyImage.CheckSize(width, height);

        // Some writers leave the canvas too small, or at zero.
        canvas = (Math.Max(canvas.Width, left + width), Math.Max(canvas.Height, top + height));
        GreyImage.CheckSize(canvas.Width, canvas.Height);
        byte flags = cursor.Byte();
        var palette = new Palette(ReadColours(ref cursor, flags) ?? colours ?? throw Format.Corrupt($"it has no palette"), Format);
        byte[] indices = Lzw.Expand(cursor.Byte(), ReadBlocks(ref cursor), width * height, cancellation);

        var picture = new GreyImage(canvas.Width, canvas.Height);
        int at = 0;
        foreach ((int first, int step) in (flags & 0x40) != 0 ? Interlaced : InOrder)
        {
            for (int y = first; y < height; y += step)
            {
                cancellation.ThrowIfCancellationRequested();
                foreach (ref byte pixel in picture.Row(top + y).Slice(left, width))
                {
                    byte index = indices[at++];
                    pixel = index == transparent ? GreyImage.White : palette[index];
                }
            }
        }

        return picture;
    }

    /// <summary>Walks the rest of the file only to notice a cut. A missing trailer is common, and loses nothing.</summary>
    private static void SkipLaterFrames(ref ByteCursor cursor)
    {
        while (cursor.Rest is [Extension or Frame, ..])
        {
            if (cursor.Byte() == Frame)
            {
                ReadColours(ref cursor, cursor.Take(9)[^1]);
            }

            cursor.Skip(1);
            ReadBlocks(ref cursor);
        }
    }

    private static byte[]? ReadColours(ref ByteCursor cursor, byte flags)
    {
        if ((flags & 0x80) == 0)
        {
            return null;
        }

        byte[] levels = new byte[2 << (flags & 7)];
        foreach (ref byte level in levels.AsSpan())
        {
            level = Luma.Of(cursor.Byte(), cursor.Byte(), cursor.Byte());
        }

        return levels;
    }

    private static byte[] ReadBlocks(ref ByteCursor cursor)
    {
        var joined = new List<byte>();
        for (int length; (length = cursor.Byte()) > 0;)
        {
            joined.AddRange(cursor.Take(length).ToArray());
        }

        return [.. joined];
    }
}
