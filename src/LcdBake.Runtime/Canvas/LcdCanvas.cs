using LcdBake.Canvas;
using LcdBake.Drawing;
using LcdBake.Threading;

namespace LcdBake;

/// <summary>A one-bit surface to draw on. Whatever falls outside it is ignored.</summary>
/// <remarks>
/// Drawing never touches the bus, and may be done from any thread. A flush shows each call whole or not at all; to show several calls
/// together, make them inside <see cref="LcdDisplay.BeginUpdate"/>. The clip and <see cref="Xor"/> belong to the canvas, so they apply
/// to the calls of every thread.
/// </remarks>
public sealed partial class LcdCanvas
{
    private readonly ChangeFlag _changes;
    private readonly CanvasSurface _surface;

    /// <summary>Creates a blank canvas.</summary>
    /// <param name="width">The width in dots.</param>
    /// <param name="height">The height in dots.</param>
    /// <exception cref="ArgumentOutOfRangeException">The width or the height is negative.</exception>
    public LcdCanvas(int width, int height)
        : this(width, height, new ChangeFlag())
    {
    }

    internal LcdCanvas(int width, int height, ChangeFlag changes)
    {
        CheckSize(width, height);
        _changes = changes;
        _surface = new CanvasSurface(width, height);
    }

    /// <summary>Gets the width in dots.</summary>
    public int Width => _surface.Dots.Width;

    /// <summary>Gets the height in dots.</summary>
    public int Height => _surface.Dots.Height;

    /// <summary>
    /// Gets or sets whether drawing inverts the dots that it covers, so that drawing the same thing again removes it. The default is false.
    /// </summary>
    /// <remarks>
    /// A call inverts each dot once, and ignores its <c>ink</c>. A picture inverts where it is dark. <see cref="Clear"/> and the indexer
    /// are not affected.
    /// </remarks>
    public bool Xor
    {
        get => _surface.Xor;
        set
        {
            lock (_changes.Gate)
            {
                _surface.Xor = value;
            }
        }
    }

    /// <summary>Gets or sets whether a dot is dark. Outside the canvas every dot is light, and outside the clip none is set.</summary>
    /// <param name="x">The column, from the left.</param>
    /// <param name="y">The row, from the top.</param>
    public bool this[int x, int y]
    {
        get => _surface.Dots.Bounds.Contains(x, y) && _surface.Dots[x, y];
        set => Overwrite(new Rect(x, y, 1, 1), value);
    }

    /// <summary>Makes every dot inside the clip light.</summary>
    public void Clear() => Overwrite(_surface.Dots.Bounds, ink: false);

    /// <summary>Limits all drawing to a rectangle, in place of any earlier one. Coordinates still count from the canvas's corner.</summary>
    /// <param name="x">The left edge.</param>
    /// <param name="y">The top edge.</param>
    /// <param name="width">The width. With 0 or less, nothing is drawn.</param>
    /// <param name="height">The height.</param>
    public void SetClip(int x, int y, int width, int height)
    {
        lock (_changes.Gate)
        {
            _surface.Clip = new Rect(x, y, width, height).Intersect(_surface.Dots.Bounds);
        }
    }

    /// <summary>Allows drawing on the whole canvas again.</summary>
    public void ResetClip() => SetClip(0, 0, Width, Height);

    /// <summary>Copies what changed since the last call to a bitmap of the same size, and returns its area. The caller locks.</summary>
    internal Rect CopyChanges(Bitmap target)
    {
        Rect changed = _surface.TakeChanges();
        target.CopyFrom(_surface.Dots, changed);
        return changed;
    }

    private static void CheckSize(int width, int height)
    {
        _ = width >= 0 ? width : throw new ArgumentOutOfRangeException(nameof(width), width, "A width cannot be negative.");
        _ = height >= 0 ? height : throw new ArgumentOutOfRangeException(nameof(height), height, "A height cannot be negative.");
    }

    private void Overwrite(Rect area, bool ink)
    {
        lock (_changes.Gate)
        {
            _surface.Overwrite(area, ink);
            _changes.Set();
        }
    }

    private void Finish(Rect area)
    {
        _surface.Finish(area);
        _changes.Set();
    }

    private void FinishStencil(Rect area, bool ink)
    {
        _surface.ApplyStencil(area, ink);
        _changes.Set();
    }
}
