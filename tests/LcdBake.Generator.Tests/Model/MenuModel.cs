using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Model;

/// <summary>A menu of random items.</summary>
internal sealed class MenuModel : RowsModel, IKeyModel
{
    /// <summary>A caption of three letters, a space, a value of six, a spare cell and the scroll bar.</summary>
    public const int NarrowestColumns = 12;

    private readonly ItemModel[] _items;
    private bool _isEditing;

    public MenuModel(Slot slot, Random random, IReadOnlyList<string> destinations)
        : base(slot) =>
        _items = [.. Enumerable.Range(0, random.Next(1, 12)).Select(index => ItemModel.Any($"M{index}", random, destinations))];

    public string Source => string.Join('\n', _items.Select(item => item.Source));

    protected override int Count => _items.Length;

    public Change? Change(Random dice) => _items[dice.Next(Count)].Change(dice);

    public (bool Used, string? Destination) Press(LcdKey key)
    {
        ItemModel item = _items[Selected];
        switch (key, _isEditing)
        {
            case (LcdKey.Up or LcdKey.Down, _):
                return (Turn((key == LcdKey.Up) == _isEditing ? 1 : -1), null);
            case (LcdKey.Enter, false):
                _isEditing = item.Begin();
                return (true, item.Destination);
            case (_, false):
                return (false, null);
            case (LcdKey.Left or LcdKey.Right, _):
                item.Move(key == LcdKey.Left ? -1 : 1);
                break;
            default:
                _isEditing = false;
                item.End(confirmed: key == LcdKey.Enter);
                break;
        }

        return (true, null);
    }

    public bool Turn(int detents)
    {
        if (_isEditing)
        {
            _items[Selected].Step(detents);
        }
        else
        {
            Select(Selected + detents);
        }

        return true;
    }

    public void Restart() => Select(0);

    public void CancelEdit() => _isEditing = false;

    protected override void DrawRow(ExpectedPicture sketch, int index, int row)
    {
        ItemModel item = _items[index];
        (string value, int start, int length) = _isEditing && index == Selected ? item.Edited : (item.Text, 0, 0);
        string text = item.Caption + value.PadLeft(Columns - item.Caption.Length - 1) + " ";
        _ = index == Selected && !_isEditing ? sketch.Highlight(Slot.Column, row, text) : sketch.Text(Slot.Column, row, text);
        if (length > 0)
        {
            int column = Slot.Column + Columns - 1 - value.Length + start;
            sketch.Highlight(column, row, value.Substring(start, length)).Fill((column + length) * Slot.CellWidth, row * 8, 1, 8);
        }
    }
}
