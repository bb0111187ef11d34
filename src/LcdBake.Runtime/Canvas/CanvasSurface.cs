using LcdBake.Drawing;

namespace LcdBake.Canvas;

/// <summary>The dots of an <see cref="LcdCanvas"/>, with its clip, its XOR mode and its changed area. The caller holds the lock.</summary>
internal sealed class CanvasSurface(int width, int height)
{
    private Rect _changed;

    public Bitmap Dots { get; } = new(width, height);

    public Rect Clip { get; set; } = new(0, 0, width, height);

    public bool Xor { get; set; }

    /// <summary>
    /// Gets a bitmap that is blank between calls. A shape is built here if its parts erase each other, or if it is drawn in XOR mode,
    /// where a dot that two of its parts share must still be inverted once.
    /// </summary>
    public Bitmap Stencil => field ??= new Bitmap(Dots.Width, Dots.Height);

    /// <summary>Gets the bitmap to draw on before <see cref="Finish"/>.</summary>
    public Bitmap Target => Xor ? Stencil : Dots;

    /// <summary>A pen for <see cref="Target"/>.</summary>
    public Pen Pen(Rect area, bool ink) => new(Target, area.Intersect(Clip), ink || Xor);

    /// <summary>Completes what was drawn on <see cref="Target"/> inside an area.</summary>
    public void Finish(Rect area)
    {
        if (Xor)
        {
            ApplyStencil(area, ink: true);
        }
        else
        {
            Touch(area);
        }
    }

    /// <summary>Moves what was drawn on <see cref="Stencil"/> inside an area onto the dots.</summary>
    public void ApplyStencil(Rect area, bool ink)
    {
        for (int y = area.Y; y < area.Bottom; y++)
        {
            Span<byte> shape = Stencil.Row(y);
            Span<byte> row = Dots.Row(y);
            for (int index = area.X >> 3; index * 8 < area.Right; index++)
            {
                row[index] = (byte)(Xor ? row[index] ^ shape[index] : ink ? row[index] | shape[index] : row[index] & ~shape[index]);
                shape[index] = 0;
            }
        }

        Touch(area);
    }

    /// <summary>Sets or clears the part of an area that is inside the clip, in XOR mode too.</summary>
    public void Overwrite(Rect area, bool ink)
    {
        area = area.Intersect(Clip);
        Dots.Fill(area, ink);
        Touch(area);
    }

    /// <summary>The part of the clip between two corners, both included, which may lie anywhere.</summary>
    public Rect Between(long left, long top, long right, long bottom)
    {
        (int x, int y) = (Limit(left, Dots.Width), Limit(top, Dots.Height));
        return new Rect(x, y, Limit(right + 1, Dots.Width) - x, Limit(bottom + 1, Dots.Height) - y).Intersect(Clip);

        static int Limit(long value, int max) => (int)Math.Max(0, Math.Min(value, max));
    }

    /// <summary>The part of the clip that the bounding box of some points covers.</summary>
    public Rect Around(ReadOnlySpan<(int X, int Y)> points)
    {
        (int left, int top, int right, int bottom) = (int.MaxValue, int.MaxValue, int.MinValue, int.MinValue);
        foreach ((int x, int y) in points)
        {
            (left, top, right, bottom) = (Math.Min(left, x), Math.Min(top, y), Math.Max(right, x), Math.Max(bottom, y));
        }

        return Between(left, top, right, bottom);
    }

    /// <summary>The part of the clip that the bounding box of a circle covers.</summary>
    public Rect Around(long x, long y, int radius) => Between(x - radius, y - radius, x + radius, y + radius);

    /// <summary>Returns the area drawn on since the last call.</summary>
    public Rect TakeChanges()
    {
        (Rect changed, _changed) = (_changed, default);
        return changed;
    }

    private void Touch(Rect area) => _changed = _changed.Union(area);
}
