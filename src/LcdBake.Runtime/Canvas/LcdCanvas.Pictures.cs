using System.Buffers;
using LcdBake.Drawing;
using LcdBake.Images;

namespace LcdBake;

public sealed partial class LcdCanvas
{
    /// <summary>Draws a picture. Its light dots cover what was there, too.</summary>
    /// <param name="image">The picture.</param>
    /// <param name="x">The left edge.</param>
    /// <param name="y">The top edge.</param>
    /// <exception cref="ArgumentNullException"><paramref name="image"/> is null.</exception>
    public void DrawImage(BakedImage image, int x, int y) => Draw((image ?? throw new ArgumentNullException(nameof(image))).Dots, x, y);

    /// <summary>Draws a whole canvas. Its light dots cover what was there, too. A canvas may be drawn on itself, to scroll.</summary>
    /// <param name="source">The canvas to copy from.</param>
    /// <param name="x">The left edge.</param>
    /// <param name="y">The top edge.</param>
    /// <exception cref="ArgumentNullException"><paramref name="source"/> is null.</exception>
    public void DrawCanvas(LcdCanvas source, int x, int y)
    {
        byte[] bits = (source ?? throw new ArgumentNullException(nameof(source)))._surface.Dots.Bits;
        byte[] copy = ArrayPool<byte>.Shared.Rent(bits.Length);
        var picture = new PackedPicture(copy, source.Width, source.Height);

        // Two different locks are never held together, so two threads can draw two canvases on each other. Where both
        // have one lock, it is kept throughout, so that scrolling loses nothing that another thread draws.
        bool drawn;
        lock (source._changes.Gate)
        {
            bits.CopyTo(copy, 0);
            drawn = source._changes.Gate == _changes.Gate;
            if (drawn)
            {
                Draw(picture, x, y);
            }
        }

        if (!drawn)
        {
            Draw(picture, x, y);
        }

        ArrayPool<byte>.Shared.Return(copy);
    }

    /// <summary>Draws a grey picture, with the same dots that <see cref="ImageAttribute"/> would bake. Its light dots cover, too.</summary>
    /// <param name="pixels">One byte a pixel, from 0 for black to 255 for white, row by row from the top with no padding.</param>
    /// <param name="x">The left edge.</param>
    /// <param name="y">The top edge.</param>
    /// <param name="width">The picture's width in pixels. It is not resized.</param>
    /// <param name="height">The picture's height in pixels.</param>
    /// <param name="dither">How grey becomes black and white.</param>
    /// <param name="threshold">The level, 0 to 256, below which a pixel is dark; with a dither, the level that is half dark.</param>
    /// <exception cref="ArgumentException"><paramref name="pixels"/> does not have <c>width * height</c> bytes.</exception>
    /// <exception cref="ArgumentOutOfRangeException">A size is negative, or the dither or the threshold is out of range.</exception>
    public void DrawGrayscale(
        ReadOnlySpan<byte> pixels, int x, int y, int width, int height, Dither dither = Dither.FloydSteinberg, int threshold = 128)
    {
        CheckSize(width, height);
        if (dither is < Dither.None or > Dither.Ordered)
        {
            throw new ArgumentOutOfRangeException(nameof(dither), dither, "Use Dither.None, FloydSteinberg, Atkinson or Ordered.");
        }

        if (threshold is < 0 or > Halftone.MaxThreshold)
        {
            throw new ArgumentOutOfRangeException(nameof(threshold), threshold, "Use 0 to 256.");
        }

        if (pixels.Length != (long)width * height)
        {
            throw new ArgumentException($"{width} x {height} pixels need one byte each, but there are {pixels.Length}.", nameof(pixels));
        }

        if (!pixels.IsEmpty)
        {
            // Dithering is the slow part, so it is done outside the lock.
            int length = (width + 7) / 8 * height;
            byte[] rows = ArrayPool<byte>.Shared.Rent(length);
            new Halftone(dither, threshold).Apply(pixels, width, rows.AsSpan(0, length));
            Draw(new PackedPicture(rows, width, height), x, y);
            ArrayPool<byte>.Shared.Return(rows);
        }
    }

    private void Draw(PackedPicture picture, int x, int y)
    {
        lock (_changes.Gate)
        {
            Finish(picture.Draw(_surface.Target, _surface.Clip, x, y));
        }
    }
}
