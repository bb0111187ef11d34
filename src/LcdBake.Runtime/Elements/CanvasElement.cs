using LcdBake.Drawing;
using LcdBake.Frames;
using LcdBake.Painting;
using LcdBake.Threading;

namespace LcdBake.Elements;

/// <summary>Draws a canvas's dark dots over what is beneath it, so that fixed labels and axes show through.</summary>
internal sealed class CanvasElement : ValueElement<LcdCanvas>
{
    private readonly Bitmap _dots;

    public CanvasElement(Rect area)
        : this(area, new ChangeFlag())
    {
    }

    private CanvasElement(Rect area, ChangeFlag changes)
        : base(area, new LcdCanvas(area.Width, area.Height, changes))
    {
        Changes = changes;
        _dots = new Bitmap(area.Width, area.Height);
    }

    public override string Kind => "Canvas";

    public override CellUse Use(Viewport viewport) => CellUse.Unique;

    public override Rect Commit(PaintContext context) => Shown.CopyChanges(_dots).Offset(Area.X, Area.Y);

    public override void Paint(Scene scene, PaintContext context) => scene.Pen(Area).Stamp(_dots, Area.X, Area.Y);
}
