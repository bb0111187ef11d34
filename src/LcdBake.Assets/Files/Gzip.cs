using System.Buffers.Binary;
using System.IO.Compression;
using LcdBake.Assets.Faults;
using LcdBake.Tables;

namespace LcdBake.Assets.Files;

/// <summary>Unpacks gzipped files, the form in which Linux ships its bitmap fonts.</summary>
internal static class Gzip
{
    private const int HeaderLength = 10;
    private const int TrailerLength = 8;

    /// <summary>The content of a gzipped file, or the same array for any other file.</summary>
    public static byte[] Unwrap(byte[] file)
    {
        if (file is not [0x1F, 0x8B, ..])
        {
            return file;
        }

        try
        {
            byte[] content = new byte[Measure(file)];
            using GZipStream stream = Open(file);
            for (int filled = 0, read = 1; filled < content.Length && read > 0; filled += read)
            {
                read = stream.Read(content, filled, content.Length - filled);
            }

            return HasTrailer(file, content) ? content : throw Damaged();
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException)
        {
            throw Damaged();
        }
    }

    /// <summary>Counts the content without keeping it. The size in the trailer will not do: in a cut file it is noise.</summary>
    private static int Measure(byte[] file)
    {
        using GZipStream stream = Open(file);
        byte[] scratch = new byte[32 * 1024];
        int length = 0;
        for (int read; (read = stream.Read(scratch, 0, scratch.Length)) > 0;)
        {
            length += read;
            if (length > Limits.FileBytes)
            {
                throw Limits.UnpacksTooLarge();
            }
        }

        return length;
    }

    /// <summary><see cref="GZipStream"/> takes the end of a cut file for the end of the data, so the trailer is checked here.</summary>
    private static bool HasTrailer(ReadOnlySpan<byte> file, ReadOnlySpan<byte> content)
    {
        if (file.Length < HeaderLength + TrailerLength)
        {
            return false;
        }

        // Where several members were joined, the last trailer describes only the end of the content.
        uint lastLength = BinaryPrimitives.ReadUInt32LittleEndian(file[^4..]);
        if (lastLength > 0 && lastLength <= content.Length
            && BinaryPrimitives.ReadUInt32LittleEndian(file[^TrailerLength..]) == Crc32.Of(content[^(int)lastLength..]))
        {
            return true;
        }

        // Some transfers pad a file after its trailer.
        Span<byte> trailer = stackalloc byte[TrailerLength];
        BinaryPrimitives.WriteUInt32LittleEndian(trailer, Crc32.Of(content));
        BinaryPrimitives.WriteInt32LittleEndian(trailer[4..], content.Length);
        return file[HeaderLength..].IndexOf(trailer) >= 0;
    }

    private static GZipStream Open(byte[] file) => new(new MemoryStream(file, writable: false), CompressionMode.Decompress);

    private static AssetException Damaged() => new(FaultCode.FileUnreadable, "the gzip data is truncated or corrupt");
}
