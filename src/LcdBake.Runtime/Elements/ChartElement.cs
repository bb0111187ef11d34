using LcdBake.Drawing;
using LcdBake.Frames;
using LcdBake.Painting;
using LcdBake.Threading;

namespace LcdBake.Elements;

/// <summary>Draws a chart's samples over what is beneath it, so that fixed grid lines show through.</summary>
internal sealed class ChartElement : ValueElement<LcdChart>
{
    private readonly short[] _levels;

    public ChartElement(Rect area, ValueScale scale, ChartStyle style, bool sweeps)
        : this(area, scale, style, sweeps, new ChangeFlag())
    {
    }

    private ChartElement(Rect area, ValueScale scale, ChartStyle style, bool sweeps, ChangeFlag changes)
        : base(area, new LcdChart(area.Width, area.Height, scale, sweeps, changes))
    {
        (Changes, Scale, Style, Sweeps) = (changes, scale, style, sweeps);
        _levels = new short[area.Width];
        _levels.AsSpan().Fill(LcdChart.Empty);
    }

    public override string Kind => "Chart";

    public ValueScale Scale { get; }

    public ChartStyle Style { get; }

    public bool Sweeps { get; }

    public override CellUse Use(Viewport viewport) => CellUse.Unique;

    public override Rect Commit(PaintContext context)
    {
        Rect changed = default;
        for (int column = 0; column < _levels.Length; column++)
        {
            if (Shown.LevelAt(column) is var level && level != _levels[column])
            {
                // The next column is joined to this one, so it changes too.
                changed = changed.Union(Area with { X = Area.X + column, Width = 2 });
                _levels[column] = level;
            }
        }

        return changed.Intersect(Area);
    }

    public override void Paint(Scene scene, PaintContext context)
    {
        Pen pen = scene.Pen(Area);
        for (int x = pen.Clip.X; x < pen.Clip.Right; x++)
        {
            int level = _levels[x - Area.X];
            int before = x > Area.X ? _levels[x - Area.X - 1] : LcdChart.Empty;
            if (level != LcdChart.Empty)
            {
                // A line runs from the row next to the last sample's to this one's.
                int from = Style == ChartStyle.Area ? 0 : before == LcdChart.Empty ? level : before + Math.Sign(level - before);
                pen.Fill(new Rect(x, Area.Bottom - 1 - Math.Max(from, level), 1, Math.Abs(level - from) + 1));
            }
        }
    }
}
