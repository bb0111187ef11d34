using LcdBake.Drawing;
using LcdBake.Formatting;
using LcdBake.Frames;
using LcdBake.Painting;
using LcdBake.Threading;

namespace LcdBake.Elements.Charts;

/// <summary>Draws a chart's axes and samples over what is beneath it, so that fixed lines show through.</summary>
internal sealed class ChartElement : ValueElement<LcdChart>
{
    /// <summary>The level of a column that has no sample.</summary>
    private const short Empty = -1;

    private readonly Rect _plot;
    private readonly ChartFrameElement _frame;
    private readonly FormattedText<double>? _label;

    /// <summary>For each series and column, the dots above the bottom row.</summary>
    private readonly short[][] _levels;
    private ValueScale _range;
    private AxisTicks _ticks;

    public ChartElement(ChartLayout layout)
        : this(layout, new ChangeFlag())
    {
    }

    private ChartElement(ChartLayout layout, ChangeFlag changes)
        : base(layout.Area, new LcdChart(layout, changes))
    {
        (Changes, Layout, _plot) = (changes, layout, layout.Plot);
        (_frame, _label) = (new ChartFrameElement(layout), layout.Labels?.CreateText());
        (_range, _ticks) = (layout.Scale, layout.TicksOf(layout.Scale));
        _levels = [.. Enumerable.Range(0, layout.Series).Select(_ => Enumerable.Repeat(Empty, _plot.Width).ToArray())];
    }

    public override string Kind => "Chart";

    public ChartLayout Layout { get; }

    /// <summary>Gets eight dots of each series' line, from the lowest bit: solid, dotted and dashed.</summary>
    private static ReadOnlySpan<byte> Patterns => [0xFF, 0x55, 0x1F];

    public override CellUse Use(Viewport viewport) => CellUse.Unique;

    public override Rect Commit(PaintContext context)
    {
        Rect changed = default;
        if (Shown.Range != _range)
        {
            (_range, changed) = (Shown.Range, Area);
            _ticks = Layout.TicksOf(_range);
        }

        for (int series = 0; series < _levels.Length; series++)
        {
            for (int column = 0; column < _plot.Width; column++)
            {
                double value = Shown.ValueAt(series, column);
                short level = double.IsNaN(value) ? Empty : (short)LevelOf(value);
                if (level != _levels[series][column])
                {
                    // The next column is joined to this one, so it changes too.
                    changed = changed.Union(_plot with { X = _plot.X + column, Width = 2 });
                    _levels[series][column] = level;
                }
            }
        }

        return changed.Intersect(Area);
    }

    public override void Paint(Scene scene, PaintContext context)
    {
        _frame.Paint(scene, context);
        for (int tick = 0; tick < _ticks.Count; tick++)
        {
            PaintTick(scene, context, _ticks[tick]);
        }

        Pen pen = scene.Pen(_plot);
        for (int x = pen.Clip.X; x < pen.Clip.Right; x++)
        {
            int filled = Layout.Style == ChartStyle.Area ? _levels[0][x - _plot.X] : Empty;
            pen.Fill(new Rect(x, _plot.Bottom - 1 - filled, 1, filled + 1));
            for (int series = Layout.Style == ChartStyle.Area ? 1 : 0; series < _levels.Length; series++)
            {
                PaintLine(scene, series, x - _plot.X, filled);
            }
        }
    }

    private int LevelOf(double value) => _range.ToDots(value, _plot.Height - 1);

    private void PaintTick(Scene scene, PaintContext context, double value)
    {
        int y = _plot.Bottom - 1 - LevelOf(value);
        Pen pen = scene.Pen(Area);
        for (int x = _plot.X; Layout.HasGrid && x < _plot.Right; x += ChartLayout.GridPitch)
        {
            pen.Dot(x, y);
        }

        if (Layout.Labels is { } labels && pen.Clip.X < _plot.X)
        {
            pen.Fill(new Rect(_plot.X - ChartLayout.TickLength, y, ChartLayout.TickLength, 1));
            var box = new Rect(Area.X, y - labels.Middle, Layout.LabelWidth, labels.LineHeight);
            TextBlock block = context.Block(new TextRegion(box, labels.Font, TextAlign.Right, NoWrap: true));
            block.Paint(scene, _label!.Of(value, block, context.Culture), Area with { Width = _plot.X - Area.X });

            // A label that happens to lie on the cell grid must not have the ROM's shapes while the others have ours.
            scene.Flatten(box);
        }
    }

    /// <summary>Paints one column of a line. It is light up to the level that an area fills.</summary>
    private void PaintLine(Scene scene, int series, int column, int filled)
    {
        int level = _levels[series][column];
        int before = column > 0 ? _levels[series][column - 1] : Empty;
        if (level == Empty)
        {
            return;
        }

        // A line runs from the row next to the last sample's to this one's. Its pattern goes by rows where it is steep.
        int from = before == Empty ? level : before + Math.Sign(level - before);
        for (int row = Math.Min(from, level); row <= Math.Max(from, level); row++)
        {
            int phase = from == level ? column : row;
            if (before == Empty || (Patterns[series] & (1 << (phase & 7))) != 0)
            {
                scene.Pen(_plot, ink: row > filled).Dot(_plot.X + column, _plot.Bottom - 1 - row);
            }
        }
    }
}
