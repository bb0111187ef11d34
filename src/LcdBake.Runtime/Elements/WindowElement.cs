using LcdBake.Drawing;
using LcdBake.Frames;
using LcdBake.Painting;

namespace LcdBake.Elements;

/// <summary>The opaque background of a pop-up. It is the pop-up's first element.</summary>
/// <param name="area">Its box.</param>
/// <param name="radius">The radius of its frame's corners; null for no frame.</param>
/// <param name="timeout">The milliseconds after which it closes; null if it stays.</param>
internal sealed class WindowElement(Rect area, int? radius = null, int? timeout = null) : ScreenElement(area)
{
    public override string Kind => "Popup";

    public int? Timeout => timeout;

    public override CellUse Use(Viewport viewport) => CellUse.Repeating;

    public override void ReadText(VisibleText lines, PaintContext context) => lines.Cover(Area);

    public override void Paint(Scene scene, PaintContext context)
    {
        if (radius is not { } corners)
        {
            scene.Cover(Area, ink: false);
            return;
        }

        scene.Flatten(Area);
        Shapes.Box(scene.Pen(Area, ink: false), Area.X, Area.Y, Area.Width, Area.Height, corners, fill: true);
        Shapes.Box(scene.Pen(Area), Area.X, Area.Y, Area.Width, Area.Height, corners, fill: false);
    }
}
