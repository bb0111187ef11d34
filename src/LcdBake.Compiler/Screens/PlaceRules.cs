using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Drawing;
using static System.FormattableString;

namespace LcdBake.Compiler.Screens;

/// <summary>Turns a place into dots, and checks it against the panel and the cell grid (LCD201).</summary>
internal sealed class PlaceRules(LcdPanel panel, List<Fault> faults)
{
    /// <summary>The area, or null if it is faulty.</summary>
    /// <param name="element">Whose place it is.</param>
    /// <param name="place">The place as written.</param>
    /// <param name="width">The width where none is written; null reaches to the panel's edge.</param>
    /// <param name="height">The height, likewise.</param>
    /// <param name="onGrid">Whether the top left must be a cell's.</param>
    public Rect? Resolve(ElementDeclaration element, Place place, int? width, int? height, bool onGrid = false)
    {
        Axis across = new(
            new("X", place.X, "Column", place.Column), new("Width", place.Width, "Columns", place.Columns),
            panel.CellWidth, panel.Width, 'x');
        Axis down = new(
            new("Y", place.Y, "Row", place.Row), new("Height", place.Height, "Rows", place.Rows),
            LcdPanel.CellHeight, panel.Height, 'y');
        return Resolve(element, across, width, onGrid) is var (x, w) && Resolve(element, down, height, onGrid) is var (y, h)
            ? new Rect(x, y, w, h)
            : null;
    }

    public Rect? Resolve(BoxDeclaration box)
    {
        if (box.Radius < 0)
        {
            Fail(box, nameof(box.Radius), Invariant($"has a radius of {box.Radius}; it cannot be negative"));
            return null;
        }

        return Resolve(box, new Axis(new("x", box.X), new("width", box.Width), 1, panel.Width, 'x'), null, false) is not null
            && Resolve(box, new Axis(new("y", box.Y), new("height", box.Height), 1, panel.Height, 'y'), null, false) is not null
            ? new Rect(box.X, box.Y, box.Width, box.Height)
            : null;
    }

    public Rect? Resolve(LineDeclaration line)
    {
        (string Name, int Value, int Limit)[] ends =
            [("x1", line.X1, panel.Width), ("y1", line.Y1, panel.Height), ("x2", line.X2, panel.Width), ("y2", line.Y2, panel.Height)];
        return ends.All(end => Resolve(line, new Axis(new(end.Name, end.Value), default, 1, end.Limit, end.Name[0]), 1, false) is not null)
            ? new Rect(line.X1, line.Y1, 1, 1).Union(new Rect(line.X2, line.Y2, 1, 1))
            : null;
    }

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
            return Fail(element, axis.Start.Name, Invariant($"is off the panel at {axis.Start}; {axis.Start.Name} goes from 0 to {last}"));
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

        // Counted in cells, an area may take in a last cell that is only partly on the glass.
        if (start + size > (axis.Size.Cells is null ? axis.Limit : (lastCell + 1) * axis.Cell))
        {
            long latest = axis.Limit - size;
            string remedy =
                latest < 0 ? "it is larger than the panel"
                : axis.Start.Cells is not null ? Invariant($"start it at {axis.Start.Name} = {latest / axis.Cell} or less")
                : Invariant($"start it at {axis.Letter} = {(onGrid ? latest - (latest % axis.Cell) : latest)} or less");
            return Fail(element, axis.Size.In(1) is null ? axis.Start.Name : axis.Size.Name, Invariant(
                $"covers {axis.Letter} = {start} to {start + size - 1}, and the panel ends at {axis.Limit - 1}; {remedy}"));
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
