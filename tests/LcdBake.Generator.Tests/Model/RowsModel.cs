using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Model;

/// <summary>A widget that the focus can rest on.</summary>
internal abstract class FocusModel
{
    /// <summary>Gets what Enter acts on; null if there is nothing.</summary>
    public abstract ItemModel? Item { get; }

    public abstract IEnumerable<ItemModel> Items { get; }

    public bool HasFocus { get; set; }
}

/// <summary>A button or an editable field.</summary>
internal sealed class ControlModel(ItemModel item) : FocusModel
{
    public override ItemModel Item => item;

    public override IEnumerable<ItemModel> Items => [item];
}

/// <summary>The selection and the scroll bar of a list or a menu in the built-in font.</summary>
internal abstract class RowsModel(Slot slot) : FocusModel
{
    public virtual bool CanGoBack { get; set; }

    public Slot Slot => slot;

    protected int Top { get; set; }

    protected abstract int Count { get; }

    protected int Selected { get; private set; }

    /// <summary>Gets the columns that are left beside the scroll bar.</summary>
    protected int Columns => slot.Columns - (Count > slot.Rows ? 1 : 0);

    /// <summary>Returns the rows that are left over at an end.</summary>
    public abstract int Move(int rows);

    public abstract void Restart();

    public virtual void Draw(ExpectedPicture sketch)
    {
        for (int row = Top; row < Math.Min(Count, Top + slot.Rows); row++)
        {
            DrawRow(sketch, row, slot.Row + row - Top);
        }

        if (Count > slot.Rows)
        {
            (int x, int y, int width, int height) = slot.Area;
            int thumb = Math.Max(4, height * slot.Rows / Count);
            sketch.Fill(x + width - 2, y, 1, height).Fill(x + width - 3, y + ((height - thumb) * Top / (Count - slot.Rows)), 3, thumb);
        }
    }

    protected abstract void DrawRow(ExpectedPicture sketch, int index, int row);

    protected void Select(int row)
    {
        Selected = Math.Clamp(row, 0, Math.Max(0, Count - 1));
        while (Top > Selected || (Top > 0 && Top + slot.Rows > Count))
        {
            Top--;
        }

        while (Top + slot.Rows <= Selected)
        {
            Top++;
        }
    }
}
