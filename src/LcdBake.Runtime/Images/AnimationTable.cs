using System.Buffers.Binary;

namespace LcdBake.Images;

/// <summary>
/// The table of a baked animation: a version byte; the number of frames and the length of one picture; for each frame, the index of
/// its picture and its delay in milliseconds; then the distinct pictures, each an <see cref="ImageTable"/>. Numbers are little-endian,
/// of 32 bits. Tables live on in users' assemblies, so a change of layout needs a new version.
/// </summary>
internal readonly ref struct AnimationTable(ReadOnlySpan<byte> table)
{
    public const byte Version = 1;

    private const int FrameCountAt = 1;
    private const int PictureLengthAt = 5;
    private const int HeaderLength = 9;
    private const int FrameLength = 8;
    private const int DelayAt = 4;

    private readonly ReadOnlySpan<byte> _table = table;

    public int FrameCount => Read(FrameCountAt);

    public int PictureCount => (_table.Length - FrameAt(FrameCount)) / PictureLength;

    private int PictureLength => Read(PictureLengthAt);

    /// <summary>Packs frames, each an index into <paramref name="pictures"/>, which all have one size.</summary>
    public static byte[] Write(IReadOnlyList<(int Picture, int Milliseconds)> frames, IReadOnlyList<byte[]> pictures)
    {
        int length = pictures[0].Length;
        byte[] table = new byte[FrameAt(frames.Count) + (pictures.Count * length)];
        table[0] = Version;
        Put(FrameCountAt, frames.Count);
        Put(PictureLengthAt, length);
        for (int frame = 0; frame < frames.Count; frame++)
        {
            Put(FrameAt(frame), frames[frame].Picture);
            Put(FrameAt(frame) + DelayAt, frames[frame].Milliseconds);
        }

        for (int picture = 0; picture < pictures.Count; picture++)
        {
            pictures[picture].CopyTo(table, FrameAt(frames.Count) + (picture * length));
        }

        return table;

        void Put(int at, int value) => BinaryPrimitives.WriteInt32LittleEndian(table.AsSpan(at), value);
    }

    /// <summary>Checks a table's version and length.</summary>
    public static AnimationTable Open(ReadOnlySpan<byte> table)
    {
        if (table is [not Version and byte version, ..])
        {
            throw new NotSupportedException(
                $"The animation was baked in table format {version}, but this LcdBake.Runtime reads format {Version}. " +
                "Use the same version of every LcdBake package, and rebuild.");
        }

        var opened = new AnimationTable(table);
        bool isWhole = table.Length >= HeaderLength && opened is { FrameCount: > 0, PictureLength: > 0 }
            && table.Length - HeaderLength - ((long)opened.FrameCount * FrameLength) is > 0 and long rest
            && rest % opened.PictureLength == 0;
        for (int frame = 0; isWhole && frame < opened.FrameCount; frame++)
        {
            isWhole = (uint)opened.PictureOf(frame) < opened.PictureCount;
        }

        return isWhole
            ? opened
            : throw new ArgumentException("The length of the animation's table does not match its header.", nameof(table));
    }

    public int PictureOf(int frame) => Read(FrameAt(frame));

    public int MillisecondsOf(int frame) => Read(FrameAt(frame) + DelayAt);

    public ReadOnlySpan<byte> Picture(int index) => _table.Slice(FrameAt(FrameCount) + (index * PictureLength), PictureLength);

    private static int FrameAt(int frame) => HeaderLength + (frame * FrameLength);

    private int Read(int at) => BinaryPrimitives.ReadInt32LittleEndian(_table[at..]);
}
