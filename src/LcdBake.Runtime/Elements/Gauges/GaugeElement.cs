using LcdBake.Drawing;
using LcdBake.Frames;
using LcdBake.Painting;

namespace LcdBake.Elements.Gauges;

/// <summary>A gauge, for tools that do not know the type of its value.</summary>
internal interface IGaugeElement
{
    ValueScale Scale { get; }
}

/// <summary>Draws a dial over what is beneath it. Null and NaN have no needle.</summary>
internal sealed class GaugeElement<T>(Dial dial, Func<T, double?> toDouble) : ValueElement<T>(dial.Area, default!), IGaugeElement
{
    private readonly DialFaceElement _face = new(dial);
    private int? _position;

    public override string Kind => "Gauge";

    public ValueScale Scale => dial.Scale;

    private Rect NeedleBox => _position is { } position ? dial.NeedleBox(position) : default;

    public override CellUse Use(Viewport viewport) => CellUse.Unique;

    public override Rect Commit(PaintContext context)
    {
        base.Commit(context);
        Rect before = NeedleBox;
        _position = toDouble(Shown) is { } value && !double.IsNaN(value) ? dial.PositionOf(value) : null;
        return before.Union(NeedleBox);
    }

    public override void Paint(Scene scene, PaintContext context)
    {
        _face.Paint(scene, context);
        if (_position is { } position)
        {
            dial.DrawNeedle(scene.Pen(Area), position);
        }
    }
}
