using LcdBake.Drawing;
using LcdBake.Elements.Focus;
using LcdBake.Elements.Menus;
using LcdBake.Formatting;
using LcdBake.Painting;

namespace LcdBake.Elements.Controls;

/// <summary>A field that takes the focus, and is edited where it stands.</summary>
internal sealed class EditableField<T> : FieldElement<T>, IFocusTarget, IEditable
{
    private readonly EditView _edit = new();
    private readonly Rect _bar;
    private (bool HasFocus, bool IsEnabled) _shown;

    /// <summary>Creates the field.</summary>
    /// <param name="region">Where its text goes.</param>
    /// <param name="bar">The box that shows the focus.</param>
    /// <param name="text">Formats the value.</param>
    /// <param name="editor">Edits the value.</param>
    /// <param name="value">The first value.</param>
    public EditableField(TextRegion region, Rect bar, ValueText<T> text, ValueEditor<T> editor, T value)
        : base(region, text, value) => (_bar, Control) = (bar, new ValueControl<T>(this, editor));

    public ValueControl Control { get; }

    IControl IFocusTarget.Control => Control;

    public bool HasFocus { get; set; }

    /// <summary>Gets whether its look has to be brought up to date, although its value has not changed.</summary>
    public override bool IsPolled => _edit.IsOpen || Control.IsEditing || _shown != State;

    private (bool, bool) State => (HasFocus, EnabledWhen?.Value != false);

    public override Rect Reach(PaintContext context) => base.Reach(context).Union(_bar);

    public override Rect Commit(PaintContext context)
    {
        _shown = State;
        _edit.Commit(Control, context.Face(Region!.Value.Font), context.Culture);
        return base.Commit(context);
    }

    public override void ReadText(VisibleText lines, PaintContext context)
    {
        if (_edit.IsOpen)
        {
            lines.Add(Area, _edit.Text.TrimEnd(' '));
        }
        else
        {
            base.ReadText(lines, context);
        }
    }

    /// <summary>The focus swaps dark and light, so it shows on an inverted field too.</summary>
    protected override void Paint(Scene scene, PaintContext context, TextRegion look)
    {
        Typeface face = context.Face(look.Font);
        Typeface onBar = FocusLook.FaceOnBar(context, look.Font, startsWithLine: look.Padding == 0);
        if (_edit.IsOpen)
        {
            Due = Never;
            scene.Cover(_bar, ink: true);
            _edit.Paint(scene, _bar, look, (face, onBar), inWindow: true);
        }
        else if (_shown.HasFocus)
        {
            scene.Cover(_bar, ink: !look.Invert);
            PaintValue(scene, context, new TextBlock(look with { Invert = !look.Invert }, look.Invert ? face : onBar));
        }
        else
        {
            base.Paint(scene, context, look);
        }

        if (!_shown.IsEnabled)
        {
            FocusLook.Fade(scene, Area);
        }
    }
}
