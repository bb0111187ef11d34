using LcdBake.Drawing;
using LcdBake.Formatting;
using LcdBake.Painting;

namespace LcdBake.Elements.Gauges;

/// <summary>The part of a gauge that never moves: its arc, ticks, labels and hub.</summary>
internal sealed class DialFaceElement(Dial dial) : ScreenElement(dial.Area)
{
    private readonly Bitmap _dots = Draw(new Dial(dial.Area with { X = 0, Y = 0 }, dial.Scale, dial.Angle, dial.Ticks));
    private readonly FormattedText<double>? _label = dial.Labels?.CreateText();

    public override string Kind => "Gauge";

    public override void Paint(Scene scene, PaintContext context)
    {
        Pen pen = scene.Pen(Area);
        pen.Stamp(_dots, Area.X, Area.Y);
        for (int tick = 0; dial.Labels is not null && tick < dial.LabelCount; tick++)
        {
            Typeface face = context.Face(dial.Labels.Font);
            _label!.TryFormat(dial.ValueOfTick(tick), face, context.Culture, out ReadOnlySpan<char> text);
            Rect box = dial.LabelBox(tick, face.Measure(text));
            face.Draw(scene, pen, text, box.X, box.Y);
            scene.Flatten(box);
        }
    }

    private static Bitmap Draw(Dial dial)
    {
        const double Top = 270;
        var dots = new Bitmap(dial.Area.Width, dial.Area.Height);
        (int x, int y) = dial.Centre;
        Arcs.Draw(dots, dots.Bounds, (x, y, dial.Radius), thickness: 1, Top - (dial.Angle / 2.0), dial.Angle);

        var pen = new Pen(dots);
        Shapes.Circle(pen, x, y, dial.HubRadius, fill: true);
        for (int tick = 0; tick < dial.Ticks; tick++)
        {
            dial.DrawTick(pen, tick);
        }

        return dots;
    }
}
