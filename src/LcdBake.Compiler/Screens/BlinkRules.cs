using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.CompilerServices;
using LcdBake.Drawing;
using static System.FormattableString;

namespace LcdBake.Compiler.Screens;

/// <summary>The chip blinks whole cells, so nothing steady may share one with something that blinks (LCD205).</summary>
internal static class BlinkRules
{
    public static IEnumerable<Fault> Check(IReadOnlyList<PlacedElement> elements, BuildContext context)
    {
        if (!elements.Any(element => element.Style.Blink))
        {
            return [];
        }

        return Backdrops.Cultures(elements)
            .SelectMany(culture => Check([.. elements.Select(element => element.In(culture))], context))
            .GroupBy(fault => fault.Site, (_, faults) => faults.First());
    }

    private static IEnumerable<Fault> Check(List<PlacedElement> elements, BuildContext context)
    {
        Scene steady = Backdrops.Paint(elements.Where(element => !element.Style.Blink), context);
        foreach (PlacedElement live in elements.Where(element => element.Declaration.IsLive && !element.Style.Blink))
        {
            steady.Pen(live.Area).Fill(live.Area);
        }

        foreach (PlacedElement element in elements.Where(element => element.Style.Blink))
        {
            Rect area = element.Declaration is LabelDeclaration && element.ToRuntime(context.Panel) is Element label
                ? label.BlinkArea(context.Paint)
                : element.Area;
            foreach (int cell in steady.CellsOf(area))
            {
                if (steady.DotsAt(cell) != 0)
                {
                    string shared = Invariant($"column {cell % steady.Columns}, row {cell / steady.Columns}");
                    yield return new Fault(
                        FaultCode.CannotBlink,
                        element.Declaration.Site.At(nameof(TextStyle.Blink)),
                        $"{element.Declaration.Subject} cannot blink: the chip blinks whole cells, and it shares {shared} "
                            + "with something steady; give it cells of its own");
                    break;
                }
            }
        }
    }
}
