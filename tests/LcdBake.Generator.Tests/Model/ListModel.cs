using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Model;

/// <summary>A list, perhaps with a second column, pictures and a marquee.</summary>
internal sealed class ListModel(Slot slot, Func<long> now) : RowsModel(slot)
{
    private static readonly ItemModel s_item = new("");

    private string[] _items = [];
    private int[] _pictures = [];
    private bool _wasMoved;
    private long _since;

    public MarqueeModel? Marquee { get; init; }

    /// <summary>Gets the cell at which a second column starts, and its alignment.</summary>
    public (int Column, TextAlign Align)? Second { get; init; }

    public (string Name, string Art)[] Pictures { get; init; } = [];

    public string Arguments =>
        (Marquee is null ? "" : $", {Marquee.Arguments}")
        + (Second is var (column, align) ? $", TabStops = [{column * Slot.CellWidth}], ColumnAlign = [0, TextAlign.{align}]" : "")
        + (Pictures.Length == 0 ? "" : $", Pictures = [{string.Join(", ", Pictures.Select(picture => $"nameof({picture.Name})"))}]");

    public override IEnumerable<ItemModel> Items => [];

    public override ItemModel? Item => Selected < First ? ItemModel.Back : Count > 0 ? s_item : null;

    public override bool CanGoBack
    {
        get => base.CanGoBack;
        set
        {
            int item = Math.Max(0, Selected - First);
            if (value != base.CanGoBack)
            {
                base.CanGoBack = value;
                MoveTo(item + First);
            }
        }
    }

    protected override int Count => _items.Length + First;

    private int First => CanGoBack ? 1 : 0;

    /// <summary>Gets the cells before the text. A picture starts two dots in.</summary>
    private int Indent => Pictures.Length == 0
        ? 0
        : (2 + Pictures.Max(picture => picture.Art.IndexOf('\n', StringComparison.Ordinal)) + Slot.CellWidth - 1) / Slot.CellWidth;

    public Change Change(string name, Random dice)
    {
        if (Pictures.Length > 0 && dice.Next(3) == 0)
        {
            _pictures = [.. _items.Select(_ => dice.Next(-1, 3))];
            return new SetPictures(name, _pictures);
        }

        if (_items.Length > 0 && dice.Next(2) == 0)
        {
            int row = dice.Next(-2, Count + 2);
            MoveTo(Math.Max(0, row) + First);
            _wasMoved = false;
            return new SelectRow(name, row);
        }

        int before = Count;
        _items = [.. Enumerable.Range(0, dice.Next((3 * Slot.Rows) + 2)).Select(_ => NewItem(dice))];
        _since = Count == before ? _since : now();
        MoveTo(before > First ? Selected : First);
        return new SetItems(name, _items);
    }

    public override int Move(int rows)
    {
        int wanted = Selected + rows;
        MoveTo(wanted);
        _wasMoved |= rows != 0;
        return wanted - Selected;
    }

    public override void Restart()
    {
        if (_wasMoved)
        {
            (Top, _wasMoved) = (0, false);
            MoveTo(First);
        }
    }

    protected override void DrawRow(ExpectedPicture sketch, int index, int row)
    {
        bool hasBar = HasFocus && index == Selected;
        if (index < First)
        {
            string back = Slot.Columns > ItemModel.Back.Caption.Length ? ItemModel.Back.Caption : Slot.Columns > 4 ? "Back" : "<";
            _ = hasBar ? sketch.Highlight(Slot.Column, row, back.PadRight(Columns)) : sketch.Text(Slot.Column, row, back);
            return;
        }

        index -= First;
        string[] cells = [.. _items[index].Split('\t'), ""];
        string text = new string(' ', Indent) + Fit(cells[0], (Second?.Column - 1 ?? Columns) - Indent, TextAlign.Left, index);
        if (Second is var (column, align))
        {
            text = text.PadRight(column) + Fit(cells[1], (align == TextAlign.Left ? Columns : Slot.Columns - 2) - column, align, index);
        }

        _ = hasBar ? sketch.Highlight(Slot.Column, row, text.PadRight(Columns)) : sketch.Text(Slot.Column, row, text);
        if (index < _pictures.Length && Pictures.ElementAtOrDefault(_pictures[index]).Art?.Split('\n') is { } art)
        {
            int top = (8 * row) + ((9 - art.Length) / 2);
            sketch.Paint(Slot.Area.X + 2, top, art[0].Length, art.Length, (x, y) => art[y][x] == '#' != hasBar);
        }
    }

    private string NewItem(Random dice) =>
        Widgets.Letters(dice, Slot.Columns + 2) + (Second is not null && dice.Next(5) > 0 ? "\t" + Widgets.Letters(dice, 7) : "");

    private string Fit(string text, int columns, TextAlign align, int index)
    {
        text = index == Selected && Marquee is not null ? Marquee.Window(text, columns, now() - _since) : Widgets.Cut(text, columns);
        return new string(' ', (columns - text.Length) * (int)align / 2) + text;
    }

    private void MoveTo(int row)
    {
        int before = Selected;
        Select(row);
        _since = Selected == before ? _since : now();
    }
}
