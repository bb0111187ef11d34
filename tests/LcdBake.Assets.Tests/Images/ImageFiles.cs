using System.IO.Compression;
using LcdBake.Tables;
using static LcdBake.Assets.Tests.Images.Pictures;

namespace LcdBake.Assets.Tests.Images;

/// <summary>Builds picture files field by field, for the forms and faults that no program at hand writes.</summary>
internal static class ImageFiles
{
    /// <summary>A PNG of rows that already start with their filter byte.</summary>
    public static byte[] Png(int width, int height, byte depth, byte colour, byte[] rows, params (string Type, byte[] Content)[] chunks) =>
        Chunks([("IHDR", [.. Big(width), .. Big(height), depth, colour, 0, 0, 0]), .. chunks, ("IDAT", Zlib(rows)), ("IEND", [])]);

    public static byte[] Chunks(params (string Type, byte[] Content)[] chunks) =>
    [
        .. Bytes("\x89PNG\r\n\x1A\n"),
        .. chunks.SelectMany(chunk =>
        {
            byte[] body = [.. Bytes(chunk.Type), .. chunk.Content];
            return (byte[])[.. Big(chunk.Content.Length), .. body, .. Big((int)Crc32.Of(body))];
        }),
    ];

    /// <summary>A BMP with the 40-byte header. <paramref name="table"/> is its palette or its bit fields.</summary>
    public static byte[] Bmp(int width, int height, int depth, int method, uint[] table, byte[] pixels)
    {
        int start = 54 + (4 * table.Length);
        int[] fields = [start + pixels.Length, 0, start, 40, width, height, 1 | (depth << 16), method, pixels.Length, 0, 0, 0, 0];
        return [.. "BM"u8, .. fields.Concat(table.Select(entry => (int)entry)).SelectMany(Little), .. pixels];
    }

    /// <summary>A GIF of one frame, in black (0) and white (1). Each code takes a byte: 0x80 clears, and 0x81 ends.</summary>
    public static byte[] Gif((int Width, int Height) canvas, (int X, int Y, int Width, int Height) frame, params byte[] codes) =>
    [
        .. "GIF89a"u8, .. Little(canvas.Width | (canvas.Height << 16)), 0x80, 0, 0, 0, 0, 0, 255, 255, 255,
        0x2C, .. Little(frame.X | (frame.Y << 16)), .. Little(frame.Width | (frame.Height << 16)), 0,
        7, (byte)codes.Length, .. codes, 0, 0x3B,
    ];

    /// <summary>A GIF whose frames are rows of <c>#</c> for black, <c>.</c> for white and <c>_</c> for transparent.</summary>
    public static byte[] AnimatedGif(int width, int height, params Frame[] frames) =>
    [
        .. "GIF89a"u8, .. Little(width | (height << 16)), 0x81, 0, 0, 0, 0, 0, 255, 255, 255, 0, 0, 0, 0, 0, 0,
        .. frames.SelectMany(frame => (byte[])
        [
            0x21, 0xF9, 4, (byte)(((frame.Disposal + 1) << 2) | 1), .. Little(frame.Milliseconds / 10)[..2], 2, 0,
            0x2C, .. Little(frame.X | (frame.Y << 16)), .. Little(frame.Rows[0].Length | (frame.Rows.Length << 16)), 0,
            7, (byte)frame.Rows.Sum(row => row.Length), .. string.Concat(frame.Rows).Select(dot => (byte)"#._".IndexOf(dot)), 0,
        ]),
        0x3B,
    ];

    /// <summary>The chunks of an APNG, with frames as for <see cref="AnimatedGif"/>, and <c>%</c> for half-transparent black.</summary>
    public static List<(string Type, byte[] Content)> ApngChunks(int width, int height, params Frame[] frames)
    {
        List<(string Type, byte[] Content)> chunks =
            [("IHDR", [.. Big(width), .. Big(height), 8, 4, 0, 0, 0]), ("acTL", [.. Big(frames.Length), .. Big(0)])];
        int sequence = 0;
        foreach (Frame frame in frames)
        {
            int[] fields = [sequence++, frame.Rows[0].Length, frame.Rows.Length, frame.X, frame.Y, (frame.Milliseconds << 16) | 1000];
            chunks.Add(("fcTL", [.. fields.SelectMany(Big), (byte)frame.Disposal, (byte)(frame.Blends ? 1 : 0)]));
            byte[] data = Zlib([.. frame.Rows.SelectMany(row => row.SelectMany(Pixel).Prepend((byte)0))]);
            chunks.Add(sequence == 1 ? ("IDAT", data) : ("fdAT", [.. Big(sequence++), .. data]));
        }

        return [.. chunks, ("IEND", [])];

        static byte[] Pixel(char dot) => dot switch { '#' => [0, 255], '.' => [255, 255], '%' => [0, 128], _ => [0, 0] };
    }

    /// <summary>The JPEG with an EXIF segment that holds only an orientation.</summary>
    public static byte[] Turned(byte[] jpeg, byte orientation, bool bigEndian)
    {
        byte[] tiff = bigEndian
            ? [.. "MM\0*"u8, 0, 0, 0, 8, 0, 1, 0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0, 0, 0, 0, 0]
            : [.. "II*\0"u8, 8, 0, 0, 0, 1, 0, 0x12, 0x01, 3, 0, 1, 0, 0, 0, orientation, 0, 0, 0, 0, 0, 0, 0];
        return [.. jpeg[..2], 0xFF, 0xE1, 0, (byte)(8 + tiff.Length), .. "Exif\0\0"u8, .. tiff, .. jpeg[2..]];
    }

    public static int MarkerAt(this byte[] jpeg, byte marker) => jpeg.AsSpan().IndexOf([(byte)0xFF, marker]);

    public static byte[] Zlib(byte[] content) => Packed(content, stream => new ZLibStream(stream, CompressionLevel.Optimal));

    public static byte[] Gzipped(byte[] content) => Packed(content, stream => new GZipStream(stream, CompressionLevel.Fastest));

    public static byte[] Big(int value) => [.. Little(value).Reverse()];

    private static byte[] Little(int value) => [(byte)value, (byte)(value >> 8), (byte)(value >> 16), (byte)(value >> 24)];

    private static byte[] Packed(byte[] content, Func<Stream, Stream> packer)
    {
        using var packed = new MemoryStream();
        using (Stream stream = packer(packed))
        {
            stream.Write(content);
        }

        return packed.ToArray();
    }

    /// <summary>A frame of an animation. Its disposal is numbered as in APNG: 0 keeps, 1 clears and 2 restores.</summary>
    public sealed record Frame(string Art, int X = 0, int Y = 0, int Milliseconds = 50, int Disposal = 0, bool Blends = true)
    {
        public string[] Rows => Art.Split(' ');
    }
}
