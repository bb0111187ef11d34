using LcdBake.Drawing;
using LcdBake.Elements.Focus;
using LcdBake.Elements.Rows;
using LcdBake.Frames;
using LcdBake.Painting;

namespace LcdBake.Elements.Menus;

/// <summary>Rows with a caption at the left and a value at the right, which input selects and edits.</summary>
/// <param name="layout">Where the rows go.</param>
/// <param name="padding">The dots to keep free after each value.</param>
/// <param name="rows">The rows. Each is an <see cref="IMenuRow"/>.</param>
/// <param name="back">The row that goes back, if the menu can have one.</param>
internal sealed class MenuElement(RowLayout layout, int padding, ScreenElement[] rows, BackRow? back = null)
    : ScreenElement(layout.Area), IRowsTarget
{
    /// <summary>The text at the right of a row that goes to a screen or a pop-up.</summary>
    public const string LinkArrow = ">";

    private readonly MenuSelection _selection = new(rows, layout.VisibleRows);
    private readonly EditView _edit = new();

    /// <summary>For each slot on the panel, its row and whether that is enabled, as of the last commit.</summary>
    private readonly (int Row, bool IsEnabled)[] _slots = new (int, bool)[layout.VisibleRows];
    private RowSelection _shown = new(rows.Length);

    /// <summary>The slot that has the bar, or -1.</summary>
    private int _highlighted = -1;

    public override string Kind => "Menu";

    public RowLayout Layout => layout;

    public int Padding => padding;

    public bool HasFocus { get; set; } = true;

    public IControl? Control => _selection.Row switch
    {
        null => null,
        MenuSelection.Back => back,
        int row => ((IMenuRow)rows[row]).Control,
    };

    public override TextRegion? Region => layout.Region;

    public override IReadOnlyList<ScreenElement> Children => rows;

    public override bool IsPolled => true;

    public override long Scrolled => (long)_shown.Top * layout.RowHeight;

    public override bool HasHiddenRows => _shown.Count > layout.VisibleRows;

    private int UsedSlots => Math.Min(_slots.Length, _shown.Count);

    public override bool ScrollsPanel(Viewport viewport) =>
        rows.Length + (back is null ? 0 : 1) > layout.VisibleRows && layout.ScrollsPanel(viewport);

    public override CellUse Use(Viewport viewport) => CellUse.Repeating;

    public override Rect Commit(PaintContext context)
    {
        (RowSelection before, _shown) = (_shown, _selection.Position);
        (int wasHighlighted, _highlighted) = (_highlighted, HasFocus && _selection.Row is not null ? _shown.Selected - _shown.Top : -1);
        bool wasEditing = _edit.IsOpen;
        _edit.Commit(Control as ValueControl, context.Face(layout.Region.Font), context.Culture);

        Rect changed = before.Count == _shown.Count && before.Top == _shown.Top ? default : Area;
        for (int slot = 0; slot < UsedSlots; slot++)
        {
            int row = _selection.RowAt(_shown.Top + slot);
            ScreenElement? element = row == MenuSelection.Back ? null : rows[row];
            (int, bool) state = (row, element?.EnabledWhen?.Value != false);
            bool hasNewItem = element is ChoiceRow choice && choice.Poll();
            bool isEdited = slot == _highlighted && (wasEditing || _edit.IsOpen);
            if (state != _slots[slot] || hasNewItem || isEdited || (slot == wasHighlighted) != (slot == _highlighted))
            {
                _slots[slot] = state;
                changed = changed.Union(layout.Row(slot, _shown.Count));
            }
        }

        return changed;
    }

    /// <summary>The box of a row; empty if it is hidden or scrolled out of view.</summary>
    public override Rect AreaOfChild(int index)
    {
        for (int slot = 0; slot < UsedSlots; slot++)
        {
            if (_slots[slot].Row == index)
            {
                return layout.Row(slot, _shown.Count);
            }
        }

        return default;
    }

    public override void Paint(Scene scene, PaintContext context)
    {
        for (int slot = 0; slot < UsedSlots; slot++)
        {
            Rect row = layout.Row(slot, _shown.Count);
            if (row.Overlaps(scene.Clip))
            {
                PaintRow(scene, context, slot, row);
            }
        }

        layout.PaintScrollBar(scene, _shown);
    }

    public override void ReadText(VisibleText lines, PaintContext context)
    {
        for (int slot = 0; slot < UsedSlots; slot++)
        {
            Rect row = layout.Row(slot, _shown.Count);
            string caption = CaptionOf(slot, context);
            ReadOnlySpan<char> value = IsEdited(slot) ? _edit.Text : ValueOf(slot, ValueLine(row, caption, context), context);
            lines.Add(row, $"{caption} {value.ToString()}".AsSpan().TrimEnd(' '));
        }
    }

    public long Move(long rows) => _selection.Move(rows);

    public void Restart() => _selection.Restart();

    public void OfferBack(bool canGoBack) => _selection.HasBackRow = canGoBack && back is not null;

    private bool IsEdited(int slot) => _edit.IsOpen && slot == _highlighted;

    private string CaptionOf(int slot, PaintContext context) =>
        (_slots[slot].Row is var row and not MenuSelection.Back ? ((IMenuRow)rows[row]).Caption : back!.Caption).For(context.Culture)[0];

    private ReadOnlySpan<char> ValueOf(int slot, TextRegion line, PaintContext context) =>
        _slots[slot].Row is var row and not MenuSelection.Back
            ? ((IMenuRow)rows[row]).ValueText(context.Block(line), context.Culture)
            : default;

    /// <summary>The line box that a caption leaves for the value.</summary>
    private TextRegion ValueLine(Rect row, string caption, PaintContext context)
    {
        Typeface face = context.Face(layout.Region.Font);
        int left = layout.TextBox(row).X + face.Measure(caption.AsSpan()) + face.Advance(' ');
        Rect box = row with { X = left, Width = row.Right - padding - left };
        return new TextRegion(layout.Line(box, face), layout.Region.Font, TextAlign.Right, NoWrap: true);
    }

    /// <summary>The selected row has a bar. An edit with keys leaves only the marked digit or letter of it.</summary>
    private void PaintRow(Scene scene, PaintContext context, int slot, Rect row)
    {
        bool hasBar = slot == _highlighted && (!_edit.IsOpen || _edit.IsKnob);
        if (hasBar)
        {
            scene.Cover(row, ink: true);
        }

        string caption = CaptionOf(slot, context);
        TextRegion line = ValueLine(row, caption, context);
        layout.PaintText(scene, context, layout.TextBox(row), caption.AsSpan(), TextAlign.Left, hasBar);
        if (!line.Area.IsEmpty && IsEdited(slot))
        {
            _edit.Paint(scene, row, line, (context.Face(line.Font), layout.HighlightFace(context)), inWindow: hasBar);
        }
        else if (!line.Area.IsEmpty)
        {
            Rect box = row with { X = line.Area.X, Width = line.Area.Width };
            layout.PaintText(scene, context, box, ValueOf(slot, line, context), TextAlign.Right, hasBar);
        }

        if (!_slots[slot].IsEnabled)
        {
            FocusLook.Fade(scene, row);
        }
    }
}
