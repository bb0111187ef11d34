using System.IO.Compression;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Assets.Fonts.Containers;

/// <summary>Reads WOFF 1, in which each table is compressed by itself.</summary>
internal static class WoffReader
{
    public static SfntFile Read(ByteReader file)
    {
        var font = new SfntFile();
        ByteReader directory = file.At(12);
        int count = SfntFile.CheckTableCount(directory.UInt16());
        directory.Skip(30);
        for (long total = 0; count > 0; count--)
        {
            (string tag, long offset, long packed, long length, _) =
                (SfntFile.ReadTag(directory), directory.UInt32(), directory.UInt32(), directory.UInt32(), directory.Int32());
            if ((total += length) > Limits.FileBytes)
            {
                throw FontFaults.PastLimit($"the font unpacks to more than {Limits.FileMegabytes} MB, which is the limit");
            }

            ByteReader stored = file.Slice(packed == 0 ? 0 : offset, packed, SfntFile.Describe(tag));
            font.Add(
                tag, length, () => packed == length ? stored : FontFaults.Reader(Inflate(stored, (int)length), SfntFile.Describe(tag)));
        }

        return font;
    }

    /// <summary>Unpacks zlib data. .NET Standard has only the bare deflate stream, so the frame around it is handled here.</summary>
    private static byte[] Inflate(ByteReader zlib, int length)
    {
        zlib.Skip(2);
        using var stream = new DeflateStream(new MemoryStream(zlib.Bytes(zlib.Remaining - 4).ToArray()), CompressionMode.Decompress);
        byte[] table = new byte[length];
        try
        {
            for (int filled = 0, read; filled < length; filled += read)
            {
                read = stream.Read(table, filled, length - filled) is > 0 and int some ? some : throw zlib.Damaged();
            }
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException)
        {
            throw zlib.Damaged();
        }

        return Adler32(table) == zlib.UInt32() ? table : throw zlib.Damaged();
    }

    private static uint Adler32(byte[] bytes)
    {
        const uint Modulus = 65521;
        (uint low, uint high) = (1, 0);
        foreach (byte next in bytes)
        {
            low = (low + next) % Modulus;
            high = (high + low) % Modulus;
        }

        return (high << 16) | low;
    }
}
