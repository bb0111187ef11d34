using System.Buffers.Binary;
using System.IO.Compression;
using LcdBake.Assets.Images.Model;

namespace LcdBake.Assets.Images.Png;

/// <summary>Inflates a PNG's pixel data a row at a time, and checks the zlib header and checksum around it.</summary>
internal sealed class ZlibReader : IDisposable
{
    /// <summary>The most that a byte can inflate to: the longest match is 258 bytes, and takes at least two bits.</summary>
    public const int BestRatio = 258 * 4;

    private const int HeaderLength = 2;
    private const uint AdlerModulus = 65521;

    private static readonly ImageFormat Format = ImageFormat.Png;

    private readonly byte[] _data;
    private readonly DeflateStream _stream;
    private uint _low = 1;
    private uint _high;

    public ZlibReader(byte[] data)
    {
        const int Deflate = 8;
        const int PresetDictionary = 0x20;
        if (data is not [byte method, byte flags, ..]
            || (method & 0x0F) != Deflate || (flags & PresetDictionary) != 0 || ((method << 8) | flags) % 31 != 0)
        {
            throw Format.Corrupt($"its pixel data has no zlib header");
        }

        _data = data;
        _stream = new DeflateStream(new MemoryStream(data, HeaderLength, data.Length - HeaderLength), CompressionMode.Decompress);
    }

    public void Fill(byte[] buffer)
    {
        for (int filled = 0; filled < buffer.Length;)
        {
            int read = Read(buffer, filled);
            filled += read > 0 ? read : throw Format.Corrupt($"its pixel data ends before the last row");
        }

        // The sums cannot overflow between two reductions that are this far apart.
        const int Run = 4096;
        for (int start = 0; start < buffer.Length; start += Run)
        {
            foreach (byte value in buffer.AsSpan(start, Math.Min(Run, buffer.Length - start)))
            {
                _low += value;
                _high += _low;
            }

            _low %= AdlerModulus;
            _high %= AdlerModulus;
        }
    }

    /// <summary>Checks that what was read is all of the data, and is what was written.</summary>
    public void Finish()
    {
        if (Read(new byte[1], 0) > 0)
        {
            throw Format.Corrupt($"it holds more pixels than its header says");
        }

        // The inflater reads ahead and cannot say where it stopped, and padding may follow, so the checksum is searched for.
        Span<byte> checksum = stackalloc byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(checksum, (_high << 16) | _low);
        if (_data.AsSpan().LastIndexOf(checksum) < 0)
        {
            throw Format.Corrupt($"its pixel data fails its checksum");
        }
    }

    public void Dispose() => _stream.Dispose();

    private int Read(byte[] buffer, int start)
    {
        try
        {
            return _stream.Read(buffer, start, buffer.Length - start);
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException)
        {
            throw Format.Corrupt($"its pixel data cannot be decompressed");
        }
    }
}
