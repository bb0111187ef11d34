using LcdBake.Compiler.Faults;
using LcdBake.Drawing;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements;

/// <summary>Turns a place into dots, and checks it against its container and the cell grid (LCD201).</summary>
/// <param name="container">What messages call the container: the panel or the pop-up.</param>
/// <param name="containerWidth">Its width in dots.</param>
/// <param name="containerHeight">Its height in dots.</param>
/// <param name="cellWidth">The width of a column.</param>
/// <param name="faults">The faults so far.</param>
internal sealed class PlaceRules(string container, int containerWidth, int containerHeight, int cellWidth, List<Fault> faults)
{
    public int Width => containerWidth;

    public int Height => containerHeight;

    /// <summary>The area, or null if it is faulty.</summary>
    /// <param name="element">Whose place it is.</param>
    /// <param name="place">The place as written.</param>
    /// <param name="width">The width where none is written; null reaches to the container's edge.</param>
    /// <param name="height">The height, likewise.</param>
    /// <param name="onGrid">Whether the top left must be a cell's.</param>
    public Rect? Resolve(ElementDeclaration element, Place place, int? width, int? height, bool onGrid = false)
    {
        Axis across = new(
            new("X", place.X, "Column", place.Column), new("Width", place.Width, "Columns", place.Columns),
            cellWidth, Width, 'x');
        Axis down = new(
            new("Y", place.Y, "Row", place.Row), new("Height", place.Height, "Rows", place.Rows),
            LcdPanel.CellHeight, Height, 'y');
        return Resolve(element, across, width, onGrid) is var (x, w) && Resolve(element, down, height, onGrid) is var (y, h)
            ? new Rect(x, y, w, h)
            : null;
    }

    /// <summary>Whether a box that is given as the arguments x, y, width and height is inside the container.</summary>
    public bool HasBox(ElementDeclaration element, Rect box) =>
        Resolve(element, new Axis(new("x", box.X), new("width", box.Width), 1, Width, 'x'), null, false) is not null
        && Resolve(element, new Axis(new("y", box.Y), new("height", box.Height), 1, Height, 'y'), null, false) is not null;

    /// <summary>Whether a point is inside the container.</summary>
    public bool HasPoint(ElementDeclaration element, (string Argument, int Value) x, (string Argument, int Value) y) =>
        Resolve(element, new Axis(new(x.Argument, x.Value), default, 1, Width, 'x'), 1, false) is not null
        && Resolve(element, new Axis(new(y.Argument, y.Value), default, 1, Height, 'y'), 1, false) is not null;

    private (int Start, int Size)? Resolve(ElementDeclaration element, Axis axis, int? naturalSize, bool onGrid)
    {
        foreach (Length twice in new[] { axis.Start, axis.Size }.Where(length => length is { Dots: not null, Cells: not null }))
        {
            return Fail(element, twice.CellName, $"has both {twice.DotName} and {twice.CellName}, which say the same; keep one");
        }

        long start = axis.Start.In(axis.Cell) ?? 0;
        long size = axis.Size.In(axis.Cell) ?? naturalSize ?? axis.Limit - start;
        int lastCell = (axis.Limit - 1) / axis.Cell;
        if (start < 0 || start >= axis.Limit)
        {
            int last = axis.Start.Cells is null ? axis.Limit - 1 : lastCell;
            return Fail(
                element, axis.Start.Name, Invariant($"is off the {container} at {axis.Start}; {axis.Start.Name} goes from 0 to {last}"));
        }

        if (onGrid && start % axis.Cell != 0)
        {
            long below = start / axis.Cell * axis.Cell;
            return Fail(element, axis.Start.Name, Invariant(
                $"is off the cell grid at {axis.Start}; the built-in font needs a multiple of {axis.Cell}, such as {below}, ")
                + $"or use {axis.Start.CellName}");
        }

        if (size <= 0)
        {
            return Fail(element, axis.Size.Name, $"has no size with {axis.Size}; it must be at least 1");
        }

        // Counted in cells, an area may take in a last cell that is only partly visible.
        if (start + size > (axis.Size.Cells is null ? axis.Limit : (lastCell + 1) * axis.Cell))
        {
            long latest = axis.Limit - size;
            string remedy =
                latest < 0 ? $"it is larger than the {container}"
                : axis.Start.Cells is not null ? Invariant($"start it at {axis.Start.Name} = {latest / axis.Cell} or less")
                : Invariant($"start it at {axis.Letter} = {(onGrid ? latest - (latest % axis.Cell) : latest)} or less");
            return Fail(element, axis.Size.In(1) is null ? axis.Start.Name : axis.Size.Name, Invariant(
                $"covers {axis.Letter} = {start} to {start + size - 1}, and the {container} ends at {axis.Limit - 1}; {remedy}"));
        }

        return ((int)start, (int)Math.Min(size, axis.Limit - start));
    }

    private (int, int)? Fail(ElementDeclaration element, string? argument, string predicate)
    {
        faults.Add(new Fault(FaultCode.BadPlace, element.Site.At(argument), $"{element.Subject} {predicate}"));
        return null;
    }

    private sealed record Axis(Length Start, Length Size, int Cell, int Limit, char Letter);

    /// <summary>One number of a place, which the user may give in dots or in cells.</summary>
    private readonly record struct Length(string DotName, int? Dots, string? CellName = null, int? Cells = null)
    {
        public string? Name => Cells is null ? DotName : CellName;

        public long? In(int cell) => Dots ?? (long?)Cells * cell;

        public override string ToString() => Invariant($"{Name} = {Dots ?? Cells}");
    }
}
