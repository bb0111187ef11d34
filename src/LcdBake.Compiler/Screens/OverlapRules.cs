using LcdBake.Compiler.Elements;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Compiler.Faults;
using LcdBake.Drawing;
using LcdBake.Frames;
using LcdBake.Painting;
using static System.FormattableString;

namespace LcdBake.Compiler.Screens;

/// <summary>Live elements may overlap only if one of them has <c>VisibleWhen</c> (LCD203), and the chip has one cursor (LCD205).</summary>
internal static class OverlapRules
{
    public static bool Check(IReadOnlyList<PlacedElement> stack, LayoutContext context)
    {
        int before = context.Faults.Count;
        PlacedElement[] live = [.. stack.Where(element => element.Declaration is { IsLive: true, Conditions.VisibleWhen: null })];
        for (int index = 1; index < live.Length; index++)
        {
            PlacedElement later = live[index];
            if (live.Take(index).FirstOrDefault(other => Collide(other, later)) is { } earlier)
            {
                Rect both = earlier.Area.Intersect(later.Area);
                string other = earlier.Declaration.Subject.Replace("The ", "the ");
                string message = Invariant($"{later.Declaration.Subject} overlaps {other} at x = {both.X} to {both.Right - 1}, ")
                    + Invariant($"y = {both.Y} to {both.Bottom - 1}; each live element needs a place of its own, and {other} ")
                    + Invariant($"ends before x = {earlier.Area.Right}, y = {earlier.Area.Bottom}");
                context.Faults.Add(new Fault(FaultCode.ElementsOverlap, later.Declaration.Site, message, earlier.Declaration.Site));
            }
            else if (later.Declaration.HasCursor && live.Take(index).FirstOrDefault(other => other.Declaration.HasCursor) is { } owner)
            {
                context.Fail(FaultCode.CannotBlink, later.Declaration.Site.At(nameof(TerminalAttribute.Cursor)),
                    $"The chip has one cursor, and on this screen {owner.Declaration.Subject} has it");
            }
        }

        foreach (PlacedElement rows in context.Faults.Count == before ? live : [])
        {
            CheckLabelsUnderRows(rows, stack, context);
        }

        return context.Faults.Count == before;
    }

    /// <summary>
    /// Whether an element that comes and goes lies on text, a picture or a value, which it then hides so that both stay legible.
    /// Lines and boxes hide nothing and are not hidden, and a chart or a canvas lets fixed content show through.
    /// </summary>
    public static bool HidesOthers(PlacedElement element, IReadOnlyList<PlacedElement> stack, PaintContext paint)
    {
        ElementDeclaration declaration = element.Declaration;
        if (declaration.Conditions.VisibleWhen is null || declaration.IsShape)
        {
            return false;
        }

        bool showsFixedContent = declaration.Use(element, paint.Viewport) == CellUse.Unique;
        Rect[] own = [.. declaration.Footprints(element, paint)];
        return stack.TakeWhile(other => !ReferenceEquals(other, element))
            .Where(other => !other.Declaration.IsShape && (other.Declaration.IsLive || !showsFixedContent))
            .SelectMany(other => other.Declaration.Footprints(other, paint))
            .Any(area => own.Any(area.Overlaps));
    }

    private static bool Collide(PlacedElement first, PlacedElement second) =>
        first.Area.Overlaps(second.Area) && first.Declaration.Changes(first, second.Area) && second.Declaration.Changes(second, first.Area);

    /// <summary>A list or a menu starts at the top by default, where its rows would be printed over a title or a status bar.</summary>
    private static void CheckLabelsUnderRows(PlacedElement element, IReadOnlyList<PlacedElement> stack, LayoutContext context)
    {
        if (element.Declaration is not RowsDeclaration rows)
        {
            return;
        }

        Rect used = rows.UsedArea(element, context.Viewport);
        if (stack.Where(other => other.Declaration is LabelDeclaration { Conditions.VisibleWhen: null })
            .FirstOrDefault(other => other.Declaration.Footprints(other, context.Paint).Any(used.Overlaps)) is { } label)
        {
            Rect both = label.Area.Intersect(used);
            string message = $"{rows.Subject} would be drawn over the label {label.Renditions[0].Phrases[0]} "
                + Invariant($"at y = {both.Y} to {both.Bottom - 1}; give it a place that leaves the label free, with Row or Rows");
            context.Faults.Add(new Fault(FaultCode.ElementsOverlap, rows.Site, message, label.Declaration.Site));
        }
    }
}
