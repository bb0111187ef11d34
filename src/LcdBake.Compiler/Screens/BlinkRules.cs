using LcdBake.Compiler.Elements;
using LcdBake.Compiler.Faults;
using LcdBake.Drawing;
using LcdBake.Frames;
using LcdBake.Painting;
using LcdBake.Screens;
using static System.FormattableString;

namespace LcdBake.Compiler.Screens;

/// <summary>
/// The chip blinks whole cells. So nothing steady may share one with a <c>Blink</c> element (LCD205), and a <c>BlinkWhen</c> element that
/// shares one blinks on the display's clock instead. So does everything in a pop-up.
/// </summary>
internal static class BlinkRules
{
    /// <summary>Checks each screen, and returns the layers with <see cref="PlacedElement.OwnsCells"/> decided.</summary>
    public static IReadOnlyList<PlacedLayer> Apply(IReadOnlyList<PlacedLayer> layers, LayoutContext context)
    {
        HashSet<Site> sharing = [];
        foreach (PlacedLayer screen in layers.Where(layer => layer.Kind == LayerKind.Screen && layer.Stack.Any(MayBlink)))
        {
            foreach (string culture in Backdrops.Cultures(screen.Stack))
            {
                Check([.. screen.Stack.Select(element => element.In(culture))], sharing, context);
            }
        }

        return [.. layers.Select(layer => layer with { Elements = Decide(layer.Elements, layer), Stack = Decide(layer.Stack, layer) })];

        EquatableArray<PlacedElement> Decide(EquatableArray<PlacedElement> elements, PlacedLayer layer) =>
        [
            .. elements.Select(element => MayBlink(element) && layer.Kind != LayerKind.Popup
                ? element with { OwnsCells = !sharing.Contains(element.Declaration.Site) }
                : element),
        ];
    }

    private static bool MayBlink(PlacedElement element) => element.Declaration is { Blinks: true } or { Conditions.BlinkWhen: not null };

    private static void Check(PlacedElement[] stack, HashSet<Site> sharing, LayoutContext context)
    {
        Frame? steady = null;
        foreach (PlacedElement element in stack.Where(element => MayBlink(element) && !sharing.Contains(element.Declaration.Site)))
        {
            // Elements that always blink may share cells with each other.
            Frame others = element.Declaration.Blinks
                ? steady ??= Occupied(stack.Where(other => !other.Declaration.Blinks), context.Paint)
                : Occupied(stack.Where(other => !ReferenceEquals(other, element)), context.Paint);
            int[] shared =
            [
                .. element.Declaration.Footprints(element, context.Paint)
                    .SelectMany(area => others.CellsOf(context.Viewport.ToPanel(area)).ToArray())
                    .Where(cell => others.DotsAt(cell) != 0),
            ];
            if (shared is [var cell, ..] && sharing.Add(element.Declaration.Site) && element.Declaration.Blinks)
            {
                LcdPanel panel = others.Panel;
                (int x, int y) =
                    context.Viewport.FromPanel(cell % panel.Columns * panel.CellWidth, cell / panel.Columns * LcdPanel.CellHeight);
                context.Fail(
                    FaultCode.CannotBlink,
                    element.Declaration.Site.At(nameof(TextAttribute.Blink)),
                    $"{element.Declaration.Subject} cannot blink: the chip blinks whole cells, and it shares "
                        + Invariant($"column {x / panel.CellWidth}, row {y / LcdPanel.CellHeight} with something steady; ")
                        + "give it cells of its own");
            }
        }
    }

    /// <summary>A picture with a dot wherever one of the elements can have one.</summary>
    private static Frame Occupied(IEnumerable<PlacedElement> elements, PaintContext paint)
    {
        ILookup<bool, PlacedElement> byPainting = elements.ToLookup(element =>
            element.Declaration.IsConstant || element.Declaration is { IsShape: true, Conditions.InvertWhen: null });
        IEnumerable<Rect> filled = byPainting[false].SelectMany(element => element.Declaration.Footprints(element, paint));
        return Backdrops.Paint(byPainting[true], paint, filled);
    }
}
