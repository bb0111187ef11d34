using LcdBake.Export.Elements;
using LcdBake.Export.Model;

namespace LcdBake.Export.Pages;

/// <summary>The elements that the chip blinks by itself. Any other that can blink does so by the clock.</summary>
internal sealed class Blinkers
{
    private readonly Display _display;
    private readonly ElementSet _elements;
    private readonly HashSet<Element> _byChip = [];

    /// <summary>Sorts them, and warns of each that the chip blinks only in C#.</summary>
    public Blinkers(Display display, ElementSet elements, IReadOnlyList<Page> pages, List<Fault> faults)
    {
        (_display, _elements) = (display, elements);
        foreach (Element element in display.Screens.SelectMany(screen => PagePlanner.ChipBlinkers(screen, elements)).Distinct())
        {
            // An element of a part blinks in the same way wherever it is included.
            Layer? obstacle = elements.Stacks.Keys.FirstOrDefault(layer => elements.Stacks[layer].Contains(element)
                && !pages.Any(page => page.Screen == layer && page.HasAttributes));
            if (obstacle is null)
            {
                _byChip.Add(element);
            }
            else
            {
                faults.Add(element.Origin.NotInC(
                    $"{obstacle.Name} has too many live cells for the chip to blink it in C, "
                        + "so it blinks only while you call the advance function"));
            }
        }
    }

    public bool Contains(Element element) => _byChip.Contains(element);

    /// <summary>The table that <c>lb_attribute</c> reads, or null for a page without attributes.</summary>
    public Symbol? TableOf(Page page, ConditionTable conditions)
    {
        return page.HasAttributes ? Symbol.Table(page.Screen.Name + "_blinkers", _display.InEachLanguage(Entries)) : null;

        IEnumerable<byte> Entries(Locale locale) =>
        [
            .. from element in _elements.Stacks[page.Screen].Where(Contains)
               let own = element.Footprint(locale)
               let all = _display.Locales.Aggregate(own, (area, other) => area.Union(element.Footprint(other)))
               from value in Entry(own, conditions.SteadyNumber(element)).Concat(all == own ? [] : Entry(all, Bytes.None))
               select (byte)value,
            Bytes.None,
        ];

        int[] Entry(Rect area, int steady) =>
            _display.CellsOf(area) is { IsEmpty: false } cells ? [cells.X, cells.Y, cells.Right, cells.Bottom, steady] : [];
    }
}
