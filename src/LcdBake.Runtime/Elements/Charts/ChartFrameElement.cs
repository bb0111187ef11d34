using LcdBake.Drawing;
using LcdBake.Formatting;
using LcdBake.Painting;

namespace LcdBake.Elements.Charts;

/// <summary>The part of a chart that no sample or range changes: the lines of its axes, and all of the horizontal one.</summary>
internal sealed class ChartFrameElement(ChartLayout layout) : ScreenElement(layout.Area)
{
    private readonly Rect _plot = layout.Plot;
    private readonly double[] _ticks = [.. layout.Across?.Ticks.Values() ?? []];
    private readonly FormattedText<double>? _label = layout.Across?.Labels.CreateText();

    public override string Kind => "Chart";

    public override void Paint(Scene scene, PaintContext context)
    {
        if (layout.Labels is null)
        {
            return;
        }

        Pen pen = scene.Pen(Area);
        pen.Fill(_plot with { Width = 1 });
        pen.Fill(_plot with { Y = _plot.Bottom - 1, Height = 1 });
        foreach (double value in _ticks)
        {
            int x = ColumnOf(value);
            pen.Fill(new Rect(x, _plot.Bottom, 1, ChartLayout.TickLength));
            for (int y = _plot.Bottom - 1; layout.HasGrid && y >= _plot.Y; y -= ChartLayout.GridPitch)
            {
                pen.Dot(x, y);
            }

            if (pen.Clip.Bottom > _plot.Bottom + layout.AcrossDepth)
            {
                Typeface face = context.Face(layout.Labels.Font);
                _label!.TryFormat(value, face, context.Culture, out ReadOnlySpan<char> text);
                Rect box = LabelBox(value, face.Measure(text));
                face.Draw(scene, pen, text, box.X, box.Y);
                scene.Flatten(box);
            }
        }
    }

    /// <summary>Where the label of a tick goes: centred under it, as far as the chart's box allows.</summary>
    public Rect LabelBox(double value, int width) => new(
        Math.Max(Area.X, Math.Min(ColumnOf(value) - (width / 2), Area.Right - width)),
        _plot.Bottom + layout.AcrossDepth,
        width,
        layout.Labels!.LineHeight);

    private int ColumnOf(double value) => _plot.X + layout.Across!.Scale.ToDots(value, _plot.Width - 1);
}
