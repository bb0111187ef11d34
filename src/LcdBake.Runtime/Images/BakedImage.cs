using System.ComponentModel;
using LcdBake.CompilerServices;
using LcdBake.Drawing;
using LcdBake.Images;

namespace LcdBake;

/// <summary>A one-bit picture, baked at build time by <see cref="ImageAttribute"/> and read in place from static data.</summary>
public sealed class BakedImage
{
    private readonly BakedBytes _table;
    private readonly int _stride;

    /// <summary>Wraps a baked table. For generated code.</summary>
    /// <param name="table">Returns the table.</param>
    /// <exception cref="NotSupportedException">The table was baked in a format that this version does not read.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public BakedImage(BakedBytes table)
    {
        _table = table ?? throw new ArgumentNullException(nameof(table));
        (Width, Height) = ImageTable.ReadHeader(table());
        _stride = (Width + 7) / 8;
    }

    /// <summary>Gets the width in dots.</summary>
    public int Width { get; }

    /// <summary>Gets the height in dots.</summary>
    public int Height { get; }

    internal PackedPicture Dots => new(Rows, Width, Height);

    private ReadOnlySpan<byte> Rows => _table()[ImageTable.HeaderLength..];

    /// <summary>Gets whether a dot is dark.</summary>
    /// <param name="x">The column, from 0 at the left.</param>
    /// <param name="y">The row, from 0 at the top.</param>
    /// <exception cref="ArgumentOutOfRangeException">The dot is outside the picture.</exception>
    public bool this[int x, int y] =>
        (uint)x >= (uint)Width ? throw new ArgumentOutOfRangeException(nameof(x), x, $"The picture is {Width} dots wide.")
        : (uint)y >= (uint)Height ? throw new ArgumentOutOfRangeException(nameof(y), y, $"The picture is {Height} dots high.")
        : (Rows[(y * _stride) + (x >> 3)] & (0x80 >> (x & 7))) != 0;

    /// <summary>Copies the picture, light dots too, with its top left at any (x, y).</summary>
    internal void Draw(Bitmap target, Rect clip, int x, int y) => Dots.Draw(target, clip, x, y);
}
