using System.Globalization;
using System.IO.Compression;
using System.IO.Hashing;

namespace LcdBake.Tool.Captures.Formats;

/// <summary>The zip of a sigrok session: its metadata, and its chunks of samples as one run of bytes.</summary>
internal sealed class SigrokArchive : IDisposable
{
    /// <summary>The most sample data, in bytes. The sizes that the zip declares are checked before anything is inflated.</summary>
    public const long MaxExpandedSize = 16L << 30;

    private const int MaxMetadataSize = 1 << 16;

    private readonly FileStream? _copy;
    private readonly ZipArchive _zip;
    private readonly Queue<ZipArchiveEntry> _chunks;
    private readonly Crc32 _crc = new();
    private Stream? _open;
    private long _openLength;

    public SigrokArchive(Stream file)
    {
        try
        {
            // A zip's directory is at its end, and ZipArchive would buffer a pipe in memory.
            if (!file.CanSeek)
            {
                file.CopyTo(_copy = TemporaryFile.Create());
            }

            _zip = new ZipArchive(_copy ?? file, ZipArchiveMode.Read, leaveOpen: true);
            Metadata = ReadMetadata();
            _chunks = new Queue<ZipArchiveEntry>(FindChunks());
        }
        catch (Exception fault) when (fault is FormatException || IsDamage(fault))
        {
            _copy?.Dispose();
            throw fault is FormatException ? new FormatException(fault.Message, fault) : Damaged(fault.Message);
        }
    }

    public SigrokMetadata Metadata { get; }

    /// <summary>Reads on through the chunks, and gives 0 after the last. Each chunk's checksum is verified at its end.</summary>
    public int Read(Span<byte> buffer)
    {
        try
        {
            while (_chunks.TryPeek(out ZipArchiveEntry? chunk))
            {
                int read = (_open ??= chunk.Open()).Read(buffer);
                _crc.Append(buffer[..read]);
                _openLength += read;
                if (read > 0 && _openLength <= chunk.Length)
                {
                    return read;
                }

                Verify(_chunks.Dequeue(), _openLength, _crc.GetCurrentHashAsUInt32());
                _open.Dispose();
                _crc.Reset();
                (_open, _openLength) = (null, 0);
            }

            return 0;
        }
        catch (Exception fault) when (IsDamage(fault))
        {
            throw Damaged(fault.Message);
        }
    }

    public void Dispose()
    {
        _open?.Dispose();
        _zip.Dispose();
        _copy?.Dispose();
    }

    private static bool IsDamage(Exception fault) => fault is InvalidDataException or EndOfStreamException or NotSupportedException;

    private static FormatException Damaged(string detail) => new($"The zip is cut short or damaged: {detail}");

    private static void Verify(ZipArchiveEntry entry, long length, uint crc)
    {
        if (length != entry.Length || crc != entry.Crc32)
        {
            throw Damaged($"{Quote.Word(entry.FullName)} does not match its size and checksum.");
        }
    }

    private SigrokMetadata ReadMetadata()
    {
        ZipArchiveEntry entry = _zip.GetEntry("metadata") ?? throw new FormatException(
            "The zip has no 'metadata', so it is not a sigrok session. Export a Saleae .sal or a DSView .dsl capture as CSV or VCD.");
        if (entry.Length is < 0 or > MaxMetadataSize)
        {
            throw new FormatException($"The session's metadata expands past the limit of {MaxMetadataSize >> 10} KiB.");
        }

        using Stream stream = entry.Open();
        byte[] ini = new byte[entry.Length];
        Verify(entry, stream.ReadAtLeast(ini, ini.Length, throwOnEndOfStream: false), Crc32.HashToUInt32(ini));
        return SigrokMetadata.Parse(new MemoryStream(ini));
    }

    private List<ZipArchiveEntry> FindChunks()
    {
        string prefix = Metadata.CaptureFile + "-";
        List<ZipArchiveEntry> chunks = _zip.GetEntry(Metadata.CaptureFile) is { } whole
            ? [whole]
            : [.. _zip.Entries.Where(entry => Number(entry) > 0).OrderBy(Number)];
        if (chunks.Sum(chunk => (double)(ulong)chunk.Length) > MaxExpandedSize)
        {
            throw new FormatException($"The samples expand past the limit of {MaxExpandedSize >> 30} GiB. Save a shorter range of them.");
        }

        int inOrder = chunks.TakeWhile((chunk, index) => chunk.FullName == Metadata.CaptureFile || Number(chunk) == index + 1).Count();
        return inOrder == chunks.Count && inOrder > 0
            ? chunks
            : throw Damaged($"{Quote.Word($"{prefix}{inOrder + 1}")} is missing.");

        int Number(ZipArchiveEntry entry) => entry.FullName.StartsWith(prefix, StringComparison.Ordinal)
            && int.TryParse(entry.FullName.AsSpan(prefix.Length), NumberStyles.None, CultureInfo.InvariantCulture, out int number)
                ? number : 0;
    }
}
