using LcdBake.CompilerServices;
using LcdBake.Drawing;

namespace LcdBake.Painting;

/// <summary>Lays a canvas's dark dots over the screen, so that fixed labels and axes show through it.</summary>
internal sealed class CanvasElement(Rect area) : LiveElement<LcdCanvas>(area, new LcdCanvas(area.Width, area.Height))
{
    internal override bool CoversText => false;

    internal override bool RepeatsCells(LcdPanel panel) => false;

    internal override Rect TakeChanges() =>
        Value.TakeChanges() is var part && part.IsEmpty ? default : part with { X = Area.X + part.X, Y = Area.Y + part.Y };

    internal override void Paint(Scene scene, PaintContext context, Rect part) => Value.CopyTo(scene.Pen(part), Area.X, Area.Y);
}
