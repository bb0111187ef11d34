using System.ComponentModel;
using LcdBake.CompilerServices;
using LcdBake.Images;

namespace LcdBake;

/// <summary>
/// The frames and delays of a GIF or APNG, baked at build time by <see cref="ImageAttribute"/> and read in place from static data.
/// </summary>
/// <example>
/// <code>
/// [Image("spinner.gif")]
/// public static partial BakedAnimation Spinner { get; }
/// </code>
/// </example>
public sealed class BakedAnimation
{
    private readonly BakedBytes _table;
    private readonly BakedImage?[] _pictures;

    /// <summary>Wraps a baked table. For generated code.</summary>
    /// <param name="table">Returns the table.</param>
    /// <exception cref="NotSupportedException">The table was baked in a format that this version does not read.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public BakedAnimation(BakedBytes table)
    {
        _table = table ?? throw new ArgumentNullException(nameof(table));
        var opened = AnimationTable.Open(table());
        Count = opened.FrameCount;
        (Width, Height) = ImageTable.ReadHeader(opened.Picture(0));
        _pictures = new BakedImage?[opened.PictureCount];
    }

    /// <summary>Gets the width of every frame, in dots.</summary>
    public int Width { get; }

    /// <summary>Gets the height of every frame, in dots.</summary>
    public int Height { get; }

    /// <summary>Gets the number of frames, which is at least 1.</summary>
    public int Count { get; }

    internal int SizeInBytes => _table().Length;

    private AnimationTable Table => new(_table());

    /// <summary>Gets a whole frame. Frames with the same dots are the same object.</summary>
    /// <param name="index">The frame, from 0.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such frame.</exception>
    public BakedImage this[int index]
    {
        get
        {
            int picture = Table.PictureOf(Checked(index));
            return _pictures[picture] ?? Open(picture);
        }
    }

    /// <summary>Gets how long a frame shows, which is always more than zero.</summary>
    /// <param name="index">The frame, from 0.</param>
    /// <returns>The time until the next frame.</returns>
    /// <exception cref="ArgumentOutOfRangeException">There is no such frame.</exception>
    public TimeSpan GetDelay(int index) => TimeSpan.FromTicks(Table.MillisecondsOf(Checked(index)) * TimeSpan.TicksPerMillisecond);

    private BakedImage Open(int picture)
    {
        var image = new BakedImage(() => Table.Picture(picture));
        return Interlocked.CompareExchange(ref _pictures[picture], image, null) ?? image;
    }

    private int Checked(int index) =>
        (uint)index < (uint)Count ? index : throw new ArgumentOutOfRangeException(nameof(index), index, $"There are {Count} frames.");
}
