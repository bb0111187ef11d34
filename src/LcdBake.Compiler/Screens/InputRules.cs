using LcdBake.Compiler.Elements;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Compiler.Faults;
using LcdBake.Screens;

namespace LcdBake.Compiler.Screens;

/// <summary>A key pushes one button at a time (LCD212), and one knob can leave each screen (LCD213).</summary>
internal static class InputRules
{
    public static IEnumerable<Fault> Check(IReadOnlyList<PlacedLayer> layers, LcdInput input) =>
        layers.SelectMany(CheckShortcuts).Concat(input == LcdInput.Knob ? CheckWaysOut(layers) : []);

    private static IEnumerable<Fault> CheckShortcuts(PlacedLayer layer)
    {
        PlacedElement[] buttons = [.. layer.Stack.Where(element => ShortcutOf(element) is not null)];
        for (int index = 1; index < buttons.Length; index++)
        {
            PlacedElement later = buttons[index];
            if (buttons.Take(index).FirstOrDefault(other => ShortcutOf(other) == ShortcutOf(later) && CanMeet(other, later)) is { } earlier)
            {
                yield return new Fault(
                    FaultCode.ShortcutTaken,
                    later.Declaration.Site.At(nameof(ButtonAttribute.Shortcut)),
                    $"{later.Declaration.Subject} and {earlier.Declaration.Subject} both have the shortcut {ShortcutOf(later)}; give one "
                        + "another key, or give them opposite conditions, such as VisibleWhen = \"Running\" and \"!Running\"",
                    earlier.Declaration.Site);
            }
        }

        static LcdKey? ShortcutOf(PlacedElement element) => (element.Declaration as ButtonDeclaration)?.Shortcut;

        static bool CanMeet(PlacedElement first, PlacedElement second) =>
            !first.Tests.ForInput.Any(test => second.Tests.ForInput.Any(test.Excludes));
    }

    /// <summary>
    /// A screen that a link leads to can always go back, and one with nothing to focus leaves the knob to the program. Any other needs a
    /// link, an action or a list. Where every screen lacks those, the program must be changing screens by other means.
    /// </summary>
    private static IEnumerable<Fault> CheckWaysOut(IReadOnlyList<PlacedLayer> layers)
    {
        PlacedLayer[] screens = [.. layers.Where(layer => layer.Kind == LayerKind.Screen)];
        PlacedLayer[] closed = [.. screens.Where(screen => screen.FocusOrder.Any() && !LeadsOut(screen, screen, layers, []))];
        HashSet<string> linked = DisplayDeclaration.LinkTargets(layers.Select(layer => layer.Declaration));
        return
            from screen in closed
            where closed.Length < screens.Length && !linked.Contains(screen.Declaration.Site.Type)
            select new Fault(
                FaultCode.NoWayOut,
                screen.Declaration.Site,
                $"One knob cannot leave '{screen.Declaration.Name}': no link leads to it, so there is no way back, and it has no link or "
                    + "action of its own; go to it with a [Button] or [MenuItem] on a property of its type, or give it one that leaves");
    }

    private static bool LeadsOut(PlacedLayer layer, PlacedLayer screen, IReadOnlyList<PlacedLayer> layers, HashSet<string> seen)
    {
        return seen.Add(layer.Declaration.Site.Type) && layer.FocusOrder.Any(element =>
            element.Declaration is ListDeclaration || element.Declaration.Children.OfType<MenuItemDeclaration>().Any(Leaves));

        bool Leaves(MenuItemDeclaration item) =>
            item.Role == ItemRole.Action
            || (layers.FirstOrDefault(each => each.Declaration.Site.Type == item.Destination) is { } next
                && (next.Kind == LayerKind.Screen ? !ReferenceEquals(next, screen) : LeadsOut(next, screen, layers, seen)));
    }
}
