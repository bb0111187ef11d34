using LcdBake.Drawing;
using LcdBake.Frames;
using LcdBake.Painting;

namespace LcdBake.Elements;

/// <summary>The opaque background of a pop-up. It is the pop-up's first element.</summary>
internal sealed class WindowElement(Rect area) : ScreenElement(area)
{
    public override string Kind => "Popup";

    public override CellUse Use(Viewport viewport) => CellUse.Repeating;

    public override void Paint(Scene scene, PaintContext context) => scene.Cover(Area, ink: false);
}
