using LcdBake.Drawing;
using LcdBake.Elements.Focus;
using LcdBake.Painting;
using LcdBake.Text;
using LcdBake.Threading;

namespace LcdBake.Elements.Rows;

internal sealed class ListElement : ValueElement<LcdList>, IRowsTarget, IControl, IInputCallback
{
    private readonly Row[] _rows;
    private RowSelection _selection;
    private long _marqueeStart;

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
        _rows = [.. Enumerable.Repeat(new Row("", "", -1, IsBack: false), layout.VisibleRows)];
    }

    public override string Kind => "List";

    public RowLayout Layout { get; }

    public BackRow? Back { get; init; }

    /// <summary>Gets its columns and pictures, if it has any.</summary>
    public ListTable? Table { get; init; }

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
        bool restarts = Layout.Region.Scrolls && _marqueeStart != Shown.SelectedSince;
        _marqueeStart = Shown.SelectedSince;
        Rect changed = before.Count == _selection.Count && before.Top == _selection.Top ? default : Area;
        for (int slot = 0; slot < _rows.Length; slot++)
        {
            int row = _selection.Top + slot;
            string item = row < _selection.Count ? TextOf(row, context) : "";
            int picture = Shown.PictureAt(row - Shown.FirstItem);
            bool isBack = row < Shown.FirstItem;
            if ((item, picture, isBack) != (_rows[slot].Item, _rows[slot].Picture, _rows[slot].IsBack)
                || (row == wasHighlighted) != (row == _highlighted) || (restarts && row == _highlighted))
            {
                _rows[slot] = new Row(item, CodePoints.Compose(item), picture, isBack);
                changed = changed.Union(Layout.Row(slot, _selection.Count));
            }
        }

        return changed;
    }

    public override void Paint(Scene scene, PaintContext context)
    {
        MarqueePace pace = Layout.Region.Pace;
        long steps = (context.Now - _marqueeStart) / pace.StepTicks;
        Due = Never;
        for (int slot = 0; slot < Math.Min(_rows.Length, _selection.Count); slot++)
        {
            Rect box = Layout.Row(slot, _selection.Count);
            bool isSelected = _selection.Top + slot == _highlighted;
            bool mayScroll = isSelected && Layout.Region.Scrolls;

            // A marquee is painted even outside the clip, since that tells whether it is still due.
            if ((mayScroll || box.Overlaps(scene.Clip)) && PaintRow(scene, context, _rows[slot], box, isSelected, mayScroll ? steps : null))
            {
                Due = _marqueeStart + ((steps + 1) * pace.StepTicks);
            }
        }

        Layout.PaintScrollBar(scene, _selection);
    }

    public override void ReadText(VisibleText lines, PaintContext context)
    {
        for (int slot = 0; slot < _rows.Length; slot++)
        {
            lines.Add(Layout.Row(slot, _selection.Count), _rows[slot].Text.Replace('\t', ' ').AsSpan());
        }
    }

    public long Move(long rows) => Shown.Move(rows);

    public void Restart() => Shown.Restart();

    public void OfferBack(bool canGoBack) => Shown.SetFirstItem(canGoBack && Back is not null ? 1 : 0);

    public void Activate(IInputHost host) => host.Call(this, Shown.SelectedIndex);

    public void Invoke(int argument) => Shown.RaiseActivated(argument);

    private string TextOf(int row, PaintContext context) =>
        row < Shown.FirstItem ? Back!.Caption.For(context.Culture)[0] : LcdList.TextAt(Shown.Items, row - Shown.FirstItem);

    /// <summary>Returns whether any of the row's text scrolls.</summary>
    private bool PaintRow(Scene scene, PaintContext context, Row row, Rect box, bool isSelected, long? marqueeSteps)
    {
        if (isSelected)
        {
            scene.Cover(box, ink: true);
        }

        ReadOnlySpan<char> text = row.Text.AsSpan();
        if (Table is null || row.IsBack)
        {
            return Layout.PaintText(scene, context, Layout.TextBox(box), text, TextAlign.Left, isSelected, marqueeSteps);
        }

        if ((uint)row.Picture < (uint)Table.Pictures.Length)
        {
            Rect place = ListTable.PictureBox(box, Table.Pictures[row.Picture]);
            PictureElement.Paint(scene, place, Table.Pictures[row.Picture]);
            if (isSelected)
            {
                scene.Invert(place);
            }
        }

        bool scrolls = false;
        for (int index = 0; index < Table.Columns.Length; index++)
        {
            ListColumn column = Table.Columns[index];
            ReadOnlySpan<char> cell = ListTable.TakeCell(ref text, isLast: index == Table.Columns.Length - 1);
            scrolls |= Layout.PaintText(scene, context, column.In(box), cell, column.Align, isSelected, marqueeSteps);
        }

        return scrolls;
    }

    /// <summary>A visible row. Its text is its item with the accents composed.</summary>
    private readonly record struct Row(string Item, string Text, int Picture, bool IsBack);
}
