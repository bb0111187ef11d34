using System.Globalization;
using LcdBake.Drawing;
using LcdBake.Elements.Rows;
using LcdBake.Frames;
using LcdBake.Painting;

namespace LcdBake.Elements.Menus;

/// <summary>Rows with a caption at the left and a value at the right, which keys select and edit.</summary>
/// <param name="layout">Where the rows go.</param>
/// <param name="padding">The dots to keep free after each value.</param>
/// <param name="rows">The rows. Each is an <see cref="IMenuRow"/>.</param>
internal sealed class MenuElement(RowLayout layout, int padding, ScreenElement[] rows) : ScreenElement(layout.Area), IInputTarget
{
    /// <summary>The text at the right of a row that goes to a screen or a pop-up.</summary>
    public const string LinkArrow = ">";

    private readonly MarkedText _edited = new();
    private RowSelection _selection = new(rows.Length);
    private ValueEditor? _editor;
    private RowSelection _shown = new(rows.Length);
    private bool _showsEdit;

    public override string Kind => "Menu";

    public RowLayout Layout => layout;

    public int Padding => padding;

    public override TextRegion? Region => layout.Region;

    public override IReadOnlyList<ScreenElement> Children => rows;

    public override long Scrolled => (long)_shown.Top * layout.RowHeight;

    public override bool HasHiddenRows => rows.Length > layout.VisibleRows;

    private IMenuRow SelectedRow => (IMenuRow)rows[_selection.Selected];

    public override bool ScrollsPanel(Viewport viewport) => HasHiddenRows && layout.ScrollsPanel(viewport);

    public override CellUse Use(Viewport viewport) => CellUse.Repeating;

    public override Rect Commit(PaintContext context)
    {
        (RowSelection before, _shown, _showsEdit) = (_shown, _selection, _editor is not null);
        _editor?.Format(_edited, context.Face(layout.Region.Font), context.Culture);
        return before.Top != _shown.Top ? Area : AreaOfChild(before.Selected).Union(AreaOfChild(_shown.Selected));
    }

    /// <summary>The box of a row; empty if it is scrolled out of view.</summary>
    public override Rect AreaOfChild(int index) =>
        index >= _shown.Top && index < _shown.Top + layout.VisibleRows ? layout.Row(index - _shown.Top, rows.Length) : default;

    public override void Paint(Scene scene, PaintContext context)
    {
        for (int row = _shown.Top; row < Math.Min(rows.Length, _shown.Top + layout.VisibleRows); row++)
        {
            if (AreaOfChild(row).Overlaps(scene.Clip))
            {
                PaintRow(scene, context, row);
            }
        }

        layout.PaintScrollBar(scene, _shown);
    }

    public InputResult Press(LcdKey key)
    {
        Changes.Set();
        return _editor is { } editor ? PressWhileEditing(editor, key) : key switch
        {
            LcdKey.Up => new InputResult(Turn(-1)),
            LcdKey.Down => new InputResult(Turn(1)),
            LcdKey.Enter => SelectedRow.Activate(Changes.Display?.Culture ?? CultureInfo.InvariantCulture, out _editor),
            _ => default,
        };
    }

    public bool Turn(int detents)
    {
        Changes.Set();
        if (_editor is null)
        {
            _selection = _selection.Select((long)_selection.Selected + detents, layout.VisibleRows);
        }

        _editor?.Step(detents);
        return true;
    }

    public void CancelEdit()
    {
        _editor = null;
        Changes.Set();
    }

    private InputResult PressWhileEditing(ValueEditor editor, LcdKey key)
    {
        switch (key)
        {
            case LcdKey.Up or LcdKey.Down:
                editor.Step(key == LcdKey.Up ? 1 : -1);
                return new InputResult(true);
            case LcdKey.Left or LcdKey.Right:
                editor.Move(key == LcdKey.Right ? 1 : -1);
                return new InputResult(true);
            default:
                _editor = null;
                return key == LcdKey.Enter ? SelectedRow.ConfirmEdit() : new InputResult(true);
        }
    }

    /// <summary>The selected row is highlighted. While it is edited, only the digit or letter that the keys change is.</summary>
    private void PaintRow(Scene scene, PaintContext context, int index)
    {
        var item = (IMenuRow)rows[index];
        Rect row = AreaOfChild(index);
        Typeface face = context.Face(layout.Region.Font);
        ReadOnlySpan<char> caption = item.Caption.For(context.Culture)[0].AsSpan();
        int left = layout.TextBox(row).X + face.Measure(caption) + face.Advance(' ');
        Rect valueBox = row with { X = left, Width = row.Right - padding - left };
        bool isEdited = _showsEdit && index == _shown.Selected;
        bool highlighted = !_showsEdit && index == _shown.Selected;

        scene.Cover(highlighted ? row : default, ink: true);
        layout.PaintText(scene, context, layout.TextBox(row), caption, TextAlign.Left, highlighted);
        if (valueBox.IsEmpty)
        {
            return;
        }

        if (isEdited)
        {
            PaintEdit(scene, context, row, valueBox);
        }
        else
        {
            var block = new TextBlock(new TextRegion(layout.Line(valueBox, face), NoWrap: true), face);
            layout.PaintText(scene, context, valueBox, item.ValueText(block, context.Culture), TextAlign.Right, highlighted);
        }
    }

    private void PaintEdit(Scene scene, PaintContext context, Rect row, Rect box)
    {
        Typeface face = context.Face(layout.Region.Font);
        if (face.Measure(_edited.Text) > box.Width)
        {
            _edited.Fill('#', Math.Max(1, box.Width / Math.Max(1, face.Advance('#'))));
        }

        int y = layout.Line(row, face).Y;
        int x = box.X + (Math.Max(0, box.Width - face.Measure(_edited.Text)) / face.Grid * face.Grid);
        face.Draw(scene, scene.Pen(row), _edited.Text, x, y);

        // Built-in glyphs end at the right edge of their cell, so the mark takes one more dot there.
        x += face.Measure(_edited.Text[..(_edited.MarkStart + _edited.Marked.Length)]) - face.Measure(_edited.Marked);
        Rect mark = (row with { X = x, Width = face.Measure(_edited.Marked) + (face.Grid > 1 ? 1 : 0) }).Intersect(row);
        scene.Cover(mark, ink: true);
        layout.HighlightFace(context).Draw(scene, scene.Pen(mark, ink: false), _edited.Marked, x, y);
    }
}
