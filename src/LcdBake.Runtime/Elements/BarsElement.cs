using LcdBake.Drawing;
using LcdBake.Painting;
using LcdBake.Threading;

namespace LcdBake.Elements;

/// <summary>Vertical bars of equal width, side by side.</summary>
internal sealed class BarsElement : ValueElement<LcdBars>
{
    private readonly int[] _heights;

    public BarsElement(Rect area, int count, ValueScale scale, int gap)
        : this(area, count, scale, gap, new ChangeFlag())
    {
    }

    private BarsElement(Rect area, int count, ValueScale scale, int gap, ChangeFlag changes)
        : base(area, new LcdBars(count, scale.Min, changes))
    {
        (Changes, Scale, Gap) = (changes, scale, gap);
        Pitch = (area.Width + gap) / count;
        _heights = new int[count];
    }

    public override string Kind => "Bars";

    public ValueScale Scale { get; }

    public int Gap { get; }

    /// <summary>Gets the dots from the left edge of one bar to that of the next.</summary>
    public int Pitch { get; }

    public override Rect Commit(PaintContext context)
    {
        Rect changed = default;
        for (int index = 0; index < _heights.Length; index++)
        {
            (int before, int height) = (_heights[index], Scale.ToDots(Shown[index], Area.Height));
            if (height != before)
            {
                changed = changed.Union(Bar(index, Math.Max(before, height)));
            }

            _heights[index] = height;
        }

        return changed;
    }

    public override void Paint(Scene scene, PaintContext context)
    {
        scene.Flatten(Area);
        Pen pen = scene.Pen(Area);
        for (int index = 0; index < _heights.Length; index++)
        {
            pen.Fill(Bar(index, _heights[index]));
        }
    }

    private Rect Bar(int index, int height) => new(Area.X + (index * Pitch), Area.Bottom - height, Pitch - Gap, height);
}
