using LcdBake.Drawing;

namespace LcdBake.Assets.Images.Vectors;

/// <summary>A surface of shades, transparent at first.</summary>
internal sealed class Layer(int width, int height)
{
    private readonly Shade[] _pixels = new Shade[width * height];

    /// <summary>Gets the area outside which every pixel is transparent.</summary>
    public Rect Dirty { get; private set; }

    public ReadOnlySpan<Shade> Pixels => _pixels;

    /// <summary>A part of a row, to paint on.</summary>
    public Span<Shade> Edit(int x, int y, int count)
    {
        Dirty = Dirty.Union(new Rect(x, y, count, 1));
        return Row(Dirty with { X = x, Width = count }, y);
    }

    /// <summary>Keeps as much of each pixel as the same pixel of a mask is opaque, or is bright.</summary>
    public void ApplyMask(Layer mask, bool byLuminance)
    {
        for (int y = Dirty.Y; y < Dirty.Bottom; y++)
        {
            Span<Shade> row = Row(Dirty, y);
            Span<Shade> stencil = mask.Row(Dirty, y);
            for (int x = 0; x < row.Length; x++)
            {
                row[x] = row[x].Times(byLuminance ? Math.Max(0, stencil[x].Alpha - stencil[x].Darkness) : stencil[x].Alpha);
            }
        }
    }

    public void DrawOn(Layer target, int opacity)
    {
        for (int y = Dirty.Y; y < Dirty.Bottom; y++)
        {
            Span<Shade> row = Row(Dirty, y);
            Span<Shade> below = target.Edit(Dirty.X, y, Dirty.Width);
            for (int x = 0; x < row.Length; x++)
            {
                below[x] = row[x].Times(opacity).Over(below[x]);
            }
        }
    }

    public void Clear()
    {
        for (int y = Dirty.Y; y < Dirty.Bottom; y++)
        {
            Row(Dirty, y).Clear();
        }

        Dirty = default;
    }

    private Span<Shade> Row(Rect area, int y) => _pixels.AsSpan((y * width) + area.X, area.Width);
}
