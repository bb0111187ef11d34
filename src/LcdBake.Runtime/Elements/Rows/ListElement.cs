using LcdBake.Drawing;
using LcdBake.Elements.Focus;
using LcdBake.Painting;
using LcdBake.Text;
using LcdBake.Threading;

namespace LcdBake.Elements.Rows;

internal sealed class ListElement : ValueElement<LcdList>, IRowsTarget, IControl, IInputCallback
{
    /// <summary>For each visible row, its item and that item with its accents composed.</summary>
    private readonly (string Item, string Text)[] _rows;
    private RowSelection _selection;

    /// <summary>The row that has the bar, or -1 while the focus is elsewhere.</summary>
    private int _highlighted;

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

    public BackRow? Back { get; init; }

    public bool HasFocus { get; set; } = true;

    public IControl? Control => Shown.Synchronize() switch
    {
        { Count: 0 } => null,
        var rows when rows.Selected < Shown.FirstItem => Back,
        _ => this,
    };

    public override TextRegion? Region => Layout.Region;

    public override bool IsPolled => true;

    public override long Scrolled => (long)_selection.Top * Layout.RowHeight;

    public override bool HasHiddenRows => _selection.Count > _rows.Length;

    public override bool ScrollsPanel(Viewport viewport) => Layout.ScrollsPanel(viewport);

    public override Rect Commit(PaintContext context)
    {
        (RowSelection before, _selection) = (_selection, Shown.Synchronize());
        (int wasHighlighted, _highlighted) = (_highlighted, HasFocus ? _selection.Selected : -1);
        Rect changed = before.Count == _selection.Count && before.Top == _selection.Top ? default : Area;
        for (int slot = 0; slot < _rows.Length; slot++)
        {
            int row = _selection.Top + slot;
            string item = row < _selection.Count ? TextOf(row, context) : "";
            if (item != _rows[slot].Item || (row == wasHighlighted) != (row == _highlighted))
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
            bool isSelected = _selection.Top + slot == _highlighted;
            if (row.Overlaps(scene.Clip))
            {
                if (isSelected)
                {
                    scene.Cover(row, ink: true);
                }

                Layout.PaintText(scene, context, Layout.TextBox(row), _rows[slot].Text.AsSpan(), TextAlign.Left, isSelected);
            }
        }

        Layout.PaintScrollBar(scene, _selection);
    }

    public override void ReadText(VisibleText lines, PaintContext context)
    {
        for (int slot = 0; slot < _rows.Length; slot++)
        {
            lines.Add(Layout.Row(slot, _selection.Count), _rows[slot].Text.AsSpan());
        }
    }

    public long Move(long rows) => Shown.Move(rows);

    public void Restart() => Shown.Restart();

    public void OfferBack(bool canGoBack) => Shown.SetFirstItem(canGoBack && Back is not null ? 1 : 0);

    public void Activate(IInputHost host) => host.Call(this, Shown.SelectedIndex);

    public void Invoke(int argument) => Shown.RaiseActivated(argument);

    private string TextOf(int row, PaintContext context) =>
        row < Shown.FirstItem ? Back!.Caption.For(context.Culture)[0] : LcdList.TextAt(Shown.Items, row - Shown.FirstItem);
}
