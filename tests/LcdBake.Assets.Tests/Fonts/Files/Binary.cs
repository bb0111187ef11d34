using System.IO.Compression;

namespace LcdBake.Assets.Tests.Fonts.Files;

/// <summary>The numbers and wrappings of binary fonts.</summary>
internal static class Binary
{
    public static byte[] Bytes(params IEnumerable<int> values) => Numbers(1, bigEndian: true, values);

    public static byte[] Words(params IEnumerable<int> values) => Numbers(2, bigEndian: true, values);

    public static byte[] Longs(params IEnumerable<int> values) => Numbers(4, bigEndian: true, values);

    public static byte[] Numbers(int size, bool bigEndian, params IEnumerable<int> values) =>
        [.. values.SelectMany(value => Enumerable.Range(0, size).Select(at => (byte)(value >> (8 * (bigEndian ? size - 1 - at : at)))))];

    public static byte[] Join(IEnumerable<byte[]> parts) => [.. parts.SelectMany(part => part)];

    public static byte[] Pad(byte[] bytes, int unit) => [.. bytes, .. new byte[-bytes.Length & (unit - 1)]];

    /// <summary>Where each part starts when they are laid end to end, and then where the last one ends.</summary>
    public static int[] Offsets(int start, IEnumerable<byte[]> parts) => [start, .. parts.Select(part => start += part.Length)];

    public static byte[] Gzipped(byte[] bytes) => Compress(bytes, output => new GZipStream(output, CompressionLevel.Optimal));

    public static byte[] Zlib(byte[] bytes) => Compress(bytes, output => new ZLibStream(output, CompressionLevel.Optimal));

    public static byte[] Brotlied(byte[] bytes, int quality, int window)
    {
        byte[] packed = new byte[BrotliEncoder.GetMaxCompressedLength(bytes.Length) + 1024];
        Assert.True(BrotliEncoder.TryCompress(bytes, packed, out int length, quality, window));
        return packed[..length];
    }

    private static byte[] Compress(byte[] bytes, Func<Stream, Stream> open)
    {
        using var output = new MemoryStream();
        using (Stream stream = open(output))
        {
            stream.Write(bytes);
        }

        return output.ToArray();
    }
}
