using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Model;

/// <summary>A list, perhaps with a second column, pictures and a marquee.</summary>
internal sealed class ListModel(Slot slot, Func<long> now) : RowsModel(slot), IKeyModel
{
    private string[] _items = [];
    private int[] _pictures = [];
    private bool _wasMoved;
    private long _since;

    public MarqueeModel? Marquee { get; init; }

    /// <summary>Gets the cell at which a second column starts, and its alignment.</summary>
    public (int Column, TextAlign Align)? Second { get; init; }

    public (string Name, string Art)[] Pictures { get; init; } = [];

    public string Attribute => $"List({Slot.InCells}"
        + (Marquee is null ? "" : $", {Marquee.Arguments}")
        + (Second is var (column, align) ? $", TabStops = [{column * Slot.CellWidth}], ColumnAlign = [0, TextAlign.{align}]" : "")
        + (Pictures.Length == 0 ? "" : $", Pictures = [{string.Join(", ", Pictures.Select(picture => $"nameof({picture.Name})"))}]");

    protected override int Count => _items.Length;

    /// <summary>Gets the cells before the text. A picture starts two dots in.</summary>
    private int Indent => Pictures.Length == 0
        ? 0
        : (2 + Pictures.Max(picture => picture.Art.IndexOf('\n', StringComparison.Ordinal)) + Slot.CellWidth - 1) / Slot.CellWidth;

    public Change Change(string name, Random dice)
    {
        if (Pictures.Length > 0 && dice.Next(3) == 0)
        {
            _pictures = [.. Enumerable.Range(0, Count).Select(_ => dice.Next(-1, 3))];
            return new SetPictures(name, _pictures);
        }

        if (Count > 0 && dice.Next(2) == 0)
        {
            int row = dice.Next(-2, Count + 2);
            Move(row);
            _wasMoved = false;
            return new SelectRow(name, row);
        }

        int before = Count;
        _items = [.. Enumerable.Range(0, dice.Next((3 * Slot.Rows) + 2)).Select(_ => Item(dice))];
        _since = Count == before ? _since : now();
        Move(Selected);
        return new SetItems(name, _items);
    }

    public (bool Used, string? Destination) Press(LcdKey key) =>
        (key switch { LcdKey.Up => Turn(-1), LcdKey.Down => Turn(1), LcdKey.Enter => Count > 0, _ => false }, null);

    public bool Turn(int detents)
    {
        Move(Selected + detents);
        _wasMoved |= Count > 0;
        return Count > 0;
    }

    public void Restart() => Move(_wasMoved ? 0 : Selected);

    public void CancelEdit()
    {
    }

    protected override void DrawRow(ExpectedPicture sketch, int index, int row)
    {
        string[] cells = [.. _items[index].Split('\t'), ""];
        string text = new string(' ', Indent) + Fit(cells[0], (Second?.Column - 1 ?? Columns) - Indent, TextAlign.Left, index);
        if (Second is var (column, align))
        {
            text = text.PadRight(column) + Fit(cells[1], (align == TextAlign.Left ? Columns : Slot.Columns - 2) - column, align, index);
        }

        _ = index == Selected ? sketch.Highlight(Slot.Column, row, text.PadRight(Columns)) : sketch.Text(Slot.Column, row, text);
        if (index < _pictures.Length && Pictures.ElementAtOrDefault(_pictures[index]).Art?.Split('\n') is { } art)
        {
            int top = (8 * row) + ((9 - art.Length) / 2);
            sketch.Paint(Slot.Area.X + 2, top, art[0].Length, art.Length, (x, y) => art[y][x] == '#' != (index == Selected));
        }
    }

    private string Item(Random dice) =>
        Widgets.Letters(dice, Slot.Columns + 2) + (Second is not null && dice.Next(5) > 0 ? "\t" + Widgets.Letters(dice, 7) : "");

    private string Fit(string text, int columns, TextAlign align, int index)
    {
        text = index == Selected && Marquee is not null ? Marquee.Window(text, columns, now() - _since) : Widgets.Cut(text, columns);
        return new string(' ', (columns - text.Length) * (int)align / 2) + text;
    }

    private void Move(int row)
    {
        int before = Selected;
        Select(row);
        _since = Selected == before ? _since : now();
    }
}
