using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Model;

/// <summary>A menu of random items.</summary>
internal sealed class MenuModel(Slot slot, ItemModel[] items) : RowsModel(slot)
{
    /// <summary>A caption of three letters, a space, a value of six, a spare cell and the scroll bar.</summary>
    public const int NarrowestColumns = 12;

    private readonly ItemModel[] _rows = [ItemModel.Back, .. items];

    /// <summary>The row that input has last chosen, and the top of the menu then.</summary>
    private (ItemModel Row, int Top) _chosen = (items[0], 0);

    public string Source => string.Join('\n', items.Select(item =>
        $"[MenuItem(\"{item.Caption}\"{item.Arguments}{Flag.Argument("VisibleWhen", item.VisibleWhen)}"
        + $"{Flag.Argument("EnabledWhen", item.EnabledWhen)})] {item.Member}"));

    public override IEnumerable<ItemModel> Items => items;

    public override ItemModel? Item => _rows.SkipWhile(row => row != _chosen.Row).FirstOrDefault(Usable.Contains) ?? Usable.LastOrDefault();

    protected override int Count => Shown.Count;

    private List<ItemModel> Shown => [.. _rows.Where(row => row == ItemModel.Back ? CanGoBack : row.VisibleWhen?.Value != false)];

    private List<ItemModel> Usable => Shown.FindAll(row => row.EnabledWhen?.Value != false);

    public Change? Change(Random dice) => (items[dice.Next(items.Length)] as ValueModel)?.Change(dice);

    public override int Move(int rows)
    {
        Scroll();
        int wanted = Usable.IndexOf(Item!) + rows;
        int reached = Math.Clamp(wanted, 0, Usable.Count - 1);
        _chosen = (Usable[reached], wanted == reached ? Top : Math.Max(0, Math.Sign(rows)) * Count);
        Scroll();
        _chosen.Top = Top;
        return wanted - reached;
    }

    public override void Restart() => _chosen = (items[0], 0);

    public override void Draw(ExpectedPicture sketch)
    {
        Scroll();
        base.Draw(sketch);
    }

    protected override void DrawRow(ExpectedPicture sketch, int index, int row)
    {
        ItemModel item = Shown[index];
        var edit = item is ValueModel { IsEditing: true } ? (ValueModel)item : null;
        bool hasBar = HasFocus && item == Item && edit?.IsKnob != false;
        string text = item.Caption + (edit is null ? item.Text : "").PadLeft(Columns - item.Caption.Length - 1) + " ";
        _ = hasBar ? sketch.Highlight(Slot.Column, row, text) : sketch.Text(Slot.Column, row, text);

        Slot line = Slot with { Row = row, Columns = Columns, Rows = 1 };
        edit?.DrawEdit(sketch, Slot.Column + Columns - 1, row, endsThere: true, hasBar ? line.Area : null);
        line.FadeUnless(item.EnabledWhen, sketch);
    }

    private void Scroll()
    {
        Top = _chosen.Top;
        Select(Item is null ? 0 : Shown.IndexOf(Item));
    }
}
