using LcdBake.Drawing;
using LcdBake.Painting;

namespace LcdBake.Elements;

internal sealed class LineElement(int x1, int y1, int x2, int y2) : ScreenElement(new Rect(x1, y1, 1, 1).Union(new Rect(x2, y2, 1, 1)))
{
    public override string Kind => "Line";

    public override void Paint(Scene scene, PaintContext context) => Shapes.Line(scene.Pen(Area), x1, y1, x2, y2);
}

internal sealed class BoxElement(Rect area, int radius, bool fill) : ScreenElement(area)
{
    public override string Kind => "Box";

    public override void Paint(Scene scene, PaintContext context) =>
        Shapes.Box(scene.Pen(Area), Area.X, Area.Y, Area.Width, Area.Height, radius, fill);
}
