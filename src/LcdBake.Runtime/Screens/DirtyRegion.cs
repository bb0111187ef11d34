using LcdBake.Drawing;
using LcdBake.Painting;

namespace LcdBake.Screens;

/// <summary>The rectangles to repaint. Each is made of whole text cells, and none overlaps another.</summary>
internal sealed class DirtyRegion(Viewport viewport)
{
    private const int Capacity = 32;

    private readonly Rect[] _rectangles = new Rect[Capacity];
    private int _count;

    public ReadOnlySpan<Rect> Rectangles => _rectangles.AsSpan(0, _count);

    public void Add(Rect area)
    {
        if (area.IsEmpty || (area = viewport.ToWholeCells(area)).IsEmpty)
        {
            return;
        }

        for (int index = _count - 1; index >= 0; index--)
        {
            if (_count == Capacity || _rectangles[index].Overlaps(area))
            {
                // The union can overlap rectangles that were already passed.
                area = area.Union(_rectangles[index]);
                _rectangles[index] = _rectangles[--_count];
                index = _count;
            }
        }

        _rectangles[_count++] = area;
    }

    public void Clear() => _count = 0;
}
