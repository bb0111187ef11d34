using LcdBake.Assets.Faults;
using LcdBake.Assets.Images.Model;

namespace LcdBake.Assets.Images.Gif;

/// <summary>Expands the LZW data of a GIF frame.</summary>
internal static class Lzw
{
    private const int MaxCodeBits = 12;

    /// <summary>Room for the clear and end codes that may follow the last pixel.</summary>
    private const int ClosingBytes = 4;

    private static readonly ImageFormat Format = ImageFormat.Gif;

    /// <summary>GIF has no checksum. Damage shows only as an impossible code, or as too many or too few pixels.</summary>
    public static byte[] Expand(int rootBits, byte[] data, int count, CancellationToken cancellation)
    {
        if (rootBits is < 1 or > 8)
        {
            throw Format.Corrupt($"its pixels are {rootBits} bits deep");
        }

        // A code takes at least two bits, and stands for fewer pixels than the dictionary has entries.
        if (count > (4L * data.Length) << MaxCodeBits)
        {
            throw Format.Corrupt($"its pixel data is too short for {count} pixels");
        }

        // Every string of the dictionary has been written before, so an entry is just a stretch of the output.
        var entries = new (int Start, int Length)[1 << MaxCodeBits];
        byte[] output = new byte[count];
        int clear = 1 << rootBits;
        int end = clear + 1;
        (int next, int codeBits, int previousLength) = (end + 1, rootBits + 1, 0);
        (int read, int buffer, int buffered) = (0, 0, 0);
        for (int written = 0; written < count;)
        {
            cancellation.ThrowIfCancellationRequested();
            for (; buffered < codeBits && read < data.Length; buffered += 8)
            {
                buffer |= data[read++] << buffered;
            }

            int code = buffered < codeBits ? end : buffer & ((1 << codeBits) - 1);
            buffer >>= codeBits;
            buffered -= codeBits;
            if (code == clear)
            {
                (next, codeBits, previousLength) = (end + 1, rootBits + 1, 0);
                continue;
            }

            if (previousLength > 0 && next < entries.Length)
            {
                entries[next++] = (written - previousLength, previousLength + 1);
            }

            if (code == end || code >= next)
            {
                throw Format.Corrupt($"its pixel data breaks off after {written} of {count} pixels");
            }

            (int start, int length) = code < clear ? (0, 1) : entries[code];
            if (length > count - written)
            {
                throw Surplus();
            }

            // Byte by byte, because the newest entry ends with its own first byte.
            for (int index = 0; index < length; index++)
            {
                output[written++] = code < clear ? (byte)code : output[start + index];
            }

            previousLength = length;
            if (next >= 1 << codeBits && codeBits < MaxCodeBits)
            {
                codeBits++;
            }
        }

        return data.Skip(read + ClosingBytes).All(padding => padding == 0) ? output : throw Surplus();
    }

    private static AssetException Surplus() => Format.Corrupt($"it holds more pixels than its header says");
}
