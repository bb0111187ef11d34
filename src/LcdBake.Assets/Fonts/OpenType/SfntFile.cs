using System.IO.Compression;
using System.Text;
using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Assets.Fonts.OpenType;

/// <summary>The named tables of a TTF, OTF or WOFF file, or of the first font in a collection.</summary>
internal sealed class SfntFile
{
    private const string Directory = "its table directory";

    private readonly Dictionary<string, (ByteReader Stored, long Length)> _tables = [];

    public SfntFile(byte[] bytes)
    {
        var file = new ByteReader(bytes, Directory);
        bool isWoff = bytes.AsSpan().StartsWith("wOFF"u8);
        ByteReader directory = file.At(isWoff ? 12 : 4 + (bytes.AsSpan().StartsWith("ttcf"u8) ? file.At(12).UInt32() : 0));
        int count = directory.UInt16();
        directory.Skip(isWoff ? 30 : 6);
        for (long total = 0; count > 0; count--)
        {
            string tag = Encoding.ASCII.GetString(directory.Bytes(4).ToArray());
            (long first, long second, long third) = (directory.UInt32(), directory.UInt32(), directory.UInt32());
            (long offset, long stored, long length) = isWoff ? (first, second, third) : (second, third, third);
            directory.Skip(isWoff ? 4 : 0);
            total += length;
            if (isWoff && total > Limits.FileBytes)
            {
                throw FontFaults.PastLimit($"the font unpacks to more than {Limits.FileMegabytes} MB, which is the limit");
            }

            // Every table is checked, used or not, because a file that is cut short is not to be trusted.
            _tables[tag] = (file.Slice(stored == 0 ? 0 : offset, stored, $"its {Quote.Word(tag.AsSpan().TrimEnd())} table"), length);
        }
    }

    public static bool Recognises(ReadOnlySpan<byte> file) => file.StartsWith("\0\u0001\0\0\0"u8)
        || file.StartsWith("OTTO"u8) || file.StartsWith("true\0"u8) || file.StartsWith("ttcf"u8) || file.StartsWith("wOFF"u8);

    public bool Has(string tag) => _tables.TryGetValue(tag, out (ByteReader Stored, long Length) table) && table.Length > 0;

    public ByteReader Table(string tag) => Find(tag) ?? throw FontFaults.Unreadable($"the font has no '{tag}' table");

    public ByteReader? Find(string tag)
    {
        if (!Has(tag))
        {
            return null;
        }

        (ByteReader stored, long length) = _tables[tag];
        if (stored.Length != length)
        {
            _tables[tag] = (stored = new ByteReader(Inflate(stored.At(0), (int)length), $"its '{tag.TrimEnd()}' table"), length);
        }

        return stored.At(0);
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
