using LcdBake.Drawing;
using LcdBake.Painting;
using LcdBake.Text;
using LcdBake.Threading;

namespace LcdBake.Elements.Rows;

internal sealed class ListElement : ValueElement<LcdList>, IInputTarget, IInputCallback
{
    /// <summary>For each visible row, its item and that item with its accents composed.</summary>
    private readonly (string Item, string Text)[] _rows;
    private RowSelection _selection;

    public ListElement(RowLayout layout)
        : this(layout, new ChangeFlag())
    {
    }

    private ListElement(RowLayout layout, ChangeFlag changes)
        : base(layout.Area, new LcdList(layout.VisibleRows, changes))
    {
        (Layout, Changes) = (layout, changes);
        _rows = [.. Enumerable.Repeat(("", ""), layout.VisibleRows)];
    }

    public override string Kind => "List";

    public RowLayout Layout { get; }

    public override TextRegion? Region => Layout.Region;

    public override bool IsPolled => true;

    public override long Scrolled => (long)_selection.Top * Layout.RowHeight;

    public override bool HasHiddenRows => _selection.Count > _rows.Length;

    public override bool ScrollsPanel(Viewport viewport) => Layout.ScrollsPanel(viewport);

    public override Rect Commit(PaintContext context)
    {
        (RowSelection before, _selection) = (_selection, Shown.Synchronize());
        Rect changed = before.Count == _selection.Count && before.Top == _selection.Top ? default : Area;
        for (int slot = 0; slot < _rows.Length; slot++)
        {
            int row = _selection.Top + slot;
            string item = row < _selection.Count ? Shown.TextAt(row) : "";
            if (item != _rows[slot].Item || (row == before.Selected) != (row == _selection.Selected))
            {
                _rows[slot] = (item, CodePoints.Compose(item));
                changed = changed.Union(Layout.Row(slot, _selection.Count));
            }
        }

        return changed;
    }

    public override void Paint(Scene scene, PaintContext context)
    {
        for (int slot = 0; slot < Math.Min(_rows.Length, _selection.Count); slot++)
        {
            Rect row = Layout.Row(slot, _selection.Count);
            bool isSelected = _selection.Top + slot == _selection.Selected;
            if (row.Overlaps(scene.Clip))
            {
                scene.Cover(isSelected ? row : default, ink: true);
                Layout.PaintText(scene, context, Layout.TextBox(row), _rows[slot].Text.AsSpan(), TextAlign.Left, isSelected);
            }
        }

        Layout.PaintScrollBar(scene, _selection);
    }

    public InputResult Press(LcdKey key) => key switch
    {
        LcdKey.Up => new InputResult(Turn(-1)),
        LcdKey.Down => new InputResult(Turn(1)),
        LcdKey.Enter when Shown.SelectedIndex is >= 0 and var row => new InputResult(true, this, row),
        _ => default,
    };

    public bool Turn(int detents)
    {
        RowSelection selection = Shown.Synchronize();
        Shown.Select((long)selection.Selected + detents);
        return selection.Count > 0;
    }

    public void CancelEdit()
    {
    }

    public void Invoke(int row) => Shown.RaiseActivated(row);
}
