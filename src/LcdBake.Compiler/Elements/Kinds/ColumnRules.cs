using LcdBake.Compiler.Faults;
using LcdBake.Elements.Rows;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements.Kinds;

/// <summary>Turns a list's tab stops into columns, each with room for a digit.</summary>
internal static class ColumnRules
{
    /// <summary>The dots between two columns in a baked font. The built-in font leaves a cell.</summary>
    private const int BakedFontGap = 6;

    /// <summary>The columns, or null after adding a fault.</summary>
    /// <param name="list">The list.</param>
    /// <param name="width">Its width.</param>
    /// <param name="pictureWidth">The width of its widest picture, or 0.</param>
    /// <param name="text">Its font.</param>
    /// <param name="context">The display.</param>
    public static ListColumn[]? Layout(ListDeclaration list, int width, int pictureWidth, TextRules text, LayoutContext context)
    {
        Site site = list.Site.At(list.TabStops.Count > 0 ? nameof(list.TabStops) : null);
        int grid = text.Face.Grid;
        (int margin, int gap) = text.Font is null ? (0, grid) : (RowLayout.BakedFontMargin, BakedFontGap);
        if (list.ColumnAlign.Count > list.TabStops.Count + 1
            || list.ColumnAlign.Any(align => align is < TextAlign.Left or > TextAlign.Right))
        {
            context.Fail(FaultCode.BadFormat, list.Site.At(nameof(list.ColumnAlign)), Invariant(
                $"ColumnAlign takes Left, Center or Right for each column, and {list.Subject} has {list.TabStops.Count + 1}; ")
                + "each of its TabStops starts another");
            return null;
        }

        if (list.TabStops.FirstOrDefault(stop => stop % grid != 0) is not 0 and var odd)
        {
            context.Fail(FaultCode.BadPlace, site, Invariant(
                $"{list.Subject} has a tab stop at {odd}; the built-in font needs a multiple of {grid}, such as {odd / grid * grid}"));
            return null;
        }

        int indent = pictureWidth == 0 ? margin : (RowLayout.BakedFontMargin + pictureWidth + (2 * margin) + grid - 1) / grid * grid;
        int[] starts = [indent, .. list.TabStops];
        var columns = new ListColumn[starts.Length];
        for (int index = 0; index < starts.Length; index++)
        {
            // A last column that is not at the left ends before the scroll bar even while there is none, so that it never moves.
            TextAlign align = list.ColumnAlign.ElementAtOrDefault(index);
            int beforeBar = width - context.Viewport.CellWidth;
            long end = index + 1 < starts.Length ? (long)starts[index + 1] - gap : align == TextAlign.Left ? width : beforeBar - gap;
            long room = Math.Min(end, beforeBar) - starts[index];
            if (room < text.Face.Advance('0'))
            {
                context.Fail(FaultCode.BadPlace, site, Invariant(
                    $"Column {index + 1} of {list.Subject} starts at {starts[index]} and ends at {Math.Min(end, beforeBar)}, ")
                    + Invariant($"which leaves no room for text; tab stops are rising numbers of dots within its width of {width}"));
                return null;
            }

            columns[index] = new ListColumn(starts[index], (int)(end - starts[index]), align);
        }

        return columns;
    }
}
