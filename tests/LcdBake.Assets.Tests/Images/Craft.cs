using System.IO.Compression;
using LcdBake.Assets.Files;
using static LcdBake.Assets.Tests.Images.Pictures;

namespace LcdBake.Assets.Tests.Images;

/// <summary>Builds picture files field by field, for the forms and faults that no program at hand writes.</summary>
internal static class Craft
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
}
