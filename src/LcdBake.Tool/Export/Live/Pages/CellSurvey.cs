using LcdBake.Painting;
using LcdBake.Tool.Export.Live.Elements;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Pages;

/// <summary>Lists all that each cell of a screen can ever show. Null stands for too many patterns to list.</summary>
internal sealed class CellSurvey(LiveContext context)
{
    /// <summary>The codes of the text layer. A longer list could not be tiles anyway.</summary>
    private const int Longest = 256;

    private readonly Dictionary<LiveLayer, CellEffect[]?[]> _layers = [];

    /// <summary>For each cell, its patterns with no pop-up open.</summary>
    public ulong[]?[] Of(LiveLayer screen) =>
        [.. EffectsOf(screen).Select(effects => effects?.Select(effect => effect.Apply(0)).Distinct().ToArray())];

    /// <summary>For each cell, its patterns with any pop-ups open, in any order.</summary>
    public ulong[]?[] Of(LiveLayer screen, IReadOnlyList<LiveLayer> popups)
    {
        ulong[]?[] cells = Of(screen);
        ILookup<int, CellEffect[]?> covers = popups
            .SelectMany(popup => context.CellNumbersOf(popup.Area).Select(cell => (Cell: cell, Effects: EffectsOf(popup)[cell])))
            .ToLookup(cover => cover.Cell, cover => cover.Effects);
        foreach (IGrouping<int, CellEffect[]?> cover in covers)
        {
            // Each round lays one more pop-up on top.
            for (int round = 0; round < cover.Count(); round++)
            {
                cells[cover.Key] = cells[cover.Key] is not { } below || cover.Contains(null) ? null : Bounded(
                    below.Concat(cover.SelectMany(effects => effects!).SelectMany(effect => below.Select(effect.Apply))));
            }
        }

        return cells;
    }

    private static T[]? Bounded<T>(IEnumerable<T> items) =>
        items.Distinct().Take(Longest + 1).ToArray() is { Length: <= Longest } few ? few : null;

    private CellEffect[]?[] EffectsOf(LiveLayer layer)
    {
        if (_layers.TryGetValue(layer, out CellEffect[]?[]? known))
        {
            return known;
        }

        LcdPanel panel = context.Viewport.Panel;
        CellEffect[]?[] cells = [.. Enumerable.Repeat<CellEffect[]>([CellEffect.None], panel.Columns * panel.Rows)];
        foreach (LiveElement element in layer.Stack)
        {
            Stencil[]? looks = element.AllLooks()?.Select(Paint).ToArray();
            foreach (int cell in context.CellNumbersOf(looks is null ? element.InkArea : element.Reach))
            {
                CellEffect[]? own = looks?.Select(look => look.EffectOn(cell)).Distinct().ToArray();
                cells[cell] = own is null || cells[cell] is not { } below
                    ? null
                    : Bounded(below.SelectMany(first => own.Select(first.Then)));
            }

            Stencil Paint(Action<Scene> look) => new(context.Viewport, element.Reach, look);
        }

        return _layers[layer] = cells;
    }
}
