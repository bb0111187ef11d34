using LcdBake.Drawing;
using LcdBake.Elements.Focus;
using LcdBake.Elements.Menus;
using LcdBake.Frames;
using LcdBake.Painting;

namespace LcdBake.Elements.Controls;

/// <summary>A menu's action or link in a box of its own, with a caption or a picture.</summary>
/// <param name="face">How it looks.</param>
/// <param name="shortcut">The key that pushes it wherever the focus is.</param>
/// <param name="row">The action or the link, which is an <see cref="IMenuRow"/>.</param>
internal sealed class ButtonElement(ButtonFace face, LcdKey? shortcut, ScreenElement row) : ScreenElement(face.Area), IFocusTarget
{
    private readonly ScreenElement[] _children = [row];
    private (bool HasFocus, bool IsEnabled) _shown;

    public override string Kind => "Button";

    public LcdKey? Shortcut => shortcut;

    public IControl Control => ((IMenuRow)row).Control;

    public bool HasFocus { get; set; }

    public override TextRegion? Region => new TextRegion(Area, face.Font);

    public override IReadOnlyList<ScreenElement> Children => _children;

    public override bool IsPolled => _shown != State;

    private (bool, bool) State => (HasFocus, EnabledWhen?.Value != false);

    public override CellUse Use(Viewport viewport) => CellUse.Repeating;

    public override Rect Commit(PaintContext context)
    {
        _shown = State;
        return Area;
    }

    public override void ReadText(VisibleText lines, PaintContext context) => lines.Add(Area, Caption(context).AsSpan());

    public override void Paint(Scene scene, PaintContext context)
    {
        face.Paint(scene, context, Caption(context), _shown.HasFocus);
        if (!_shown.IsEnabled)
        {
            FocusLook.Fade(scene, Area);
        }
    }

    private string Caption(PaintContext context) => ((IMenuRow)row).Caption.For(context.Culture)[0];
}
