using System.ComponentModel;
using LcdBake.Drawing;
using LcdBake.Elements.Controls;
using LcdBake.Elements.Menus;
using LcdBake.Formatting;

namespace LcdBake.CompilerServices;

/// <summary>Gives what <see cref="MenuItems"/> makes a box of its own on a screen. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Controls
{
    /// <summary>A <see cref="FieldAttribute"/> that is edited as a row would be, with the box that shows its focus.</summary>
    public static LiveElement<T> Field<T>(TextBox box, int x, int y, int width, int height, LiveElement<T> row)
    {
        var model = (ValueRow<T>)row.Source;
        var editor = (ValueEditor<T>)model.Control.Editor;
        var bar = new Rect(x, y, width, height);
        return new LiveHandle<T>(new EditableField<T>(box.Region, bar, (ValueText<T>)model.Text, editor, model.Value)
        {
            AlwaysBlinks = box.Blink,
        });
    }

    /// <summary>A <see cref="ButtonAttribute"/> for an action or a link.</summary>
    public static Element Button(TextBox box, BakedImage? picture, LcdKey? shortcut, Element row) =>
        new FixedHandle(new ButtonElement(new ButtonFace(box.Region.Area, box.Font, picture), shortcut, row.Model));
}
