using LcdBake.Drawing;

namespace LcdBake.Elements.Rows;

/// <summary>A column of a list.</summary>
/// <param name="Left">The dots from the list's left edge.</param>
/// <param name="Width">The dots that its text may take, less any of the scroll bar's.</param>
/// <param name="Align">Where the text sits in them.</param>
internal readonly record struct ListColumn(int Left, int Width, TextAlign Align)
{
    public Rect In(Rect row) => (row with { X = row.X + Left, Width = Width }).Intersect(row);
}

/// <summary>The columns and pictures of a list that has any.</summary>
/// <param name="Columns">Its columns. The first starts after the pictures.</param>
/// <param name="Pictures">The pictures that its rows choose from.</param>
internal sealed record ListTable(ListColumn[] Columns, BakedImage[] Pictures)
{
    /// <summary>Takes the text of a column off the front of a row's. The last column gets any tabs that are left, as spaces.</summary>
    public static ReadOnlySpan<char> TakeCell(ref ReadOnlySpan<char> text, bool isLast)
    {
        int tab = isLast ? -1 : text.IndexOf('\t');
        ReadOnlySpan<char> cell = tab < 0 ? text : text[..tab];
        text = tab < 0 ? default : text[(tab + 1)..];
        return cell;
    }

    /// <summary>Where a picture goes in a row. An odd spare dot goes above it, as for text.</summary>
    public static Rect PictureBox(Rect row, BakedImage picture) =>
        new(row.X + RowLayout.BakedFontMargin, row.Y + ((row.Height - picture.Height + 1) / 2), picture.Width, picture.Height);
}
