using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Model;

/// <summary>How a list or a menu should answer keys.</summary>
internal interface IKeyModel
{
    /// <summary>Returns whether the key is used, and the class of the screen or pop-up that it goes to.</summary>
    (bool Used, string? Destination) Press(LcdKey key);

    bool Turn(int detents);

    void CancelEdit();

    void Restart();
}

/// <summary>The selection and the scroll bar of a list or a menu in the built-in font.</summary>
internal abstract class RowsModel(Slot slot)
{
    private int _top;

    protected abstract int Count { get; }

    protected int Selected { get; private set; }

    /// <summary>Gets the columns that are left beside the scroll bar.</summary>
    protected int Columns => slot.Columns - (Count > slot.Rows ? 1 : 0);

    protected Slot Slot => slot;

    public void Draw(ExpectedPicture sketch)
    {
        for (int row = _top; row < Math.Min(Count, _top + slot.Rows); row++)
        {
            DrawRow(sketch, row, slot.Row + row - _top);
        }

        if (Count > slot.Rows)
        {
            (int x, int y, int width, int height) = slot.Area;
            int thumb = Math.Max(4, height * slot.Rows / Count);
            sketch.Fill(x + width - 2, y, 1, height).Fill(x + width - 3, y + ((height - thumb) * _top / (Count - slot.Rows)), 3, thumb);
        }
    }

    protected abstract void DrawRow(ExpectedPicture sketch, int index, int row);

    protected void Select(int row)
    {
        Selected = Math.Clamp(row, 0, Math.Max(0, Count - 1));
        while (_top > Selected || (_top > 0 && _top + slot.Rows > Count))
        {
            _top--;
        }

        while (_top + slot.Rows <= Selected)
        {
            _top++;
        }
    }
}
