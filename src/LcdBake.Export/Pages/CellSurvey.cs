using LcdBake.Export.Elements;
using LcdBake.Export.Model;
using LcdBake.Export.Tables;

namespace LcdBake.Export.Pages;

/// <summary>Lists all that each cell of a screen can ever show. Null stands for too many patterns to list.</summary>
internal sealed class CellSurvey(Display display, ElementSet elements)
{
    private readonly Dictionary<(Layer, bool), CellEffect[]?[]> _layers = [];

    /// <summary>For each cell, its patterns with no pop-up open.</summary>
    /// <param name="screen">The screen.</param>
    /// <param name="takesLetters">Whether to list only the usual looks of an element that has <see cref="Element.Letters"/>.</param>
    public ulong[]?[] Of(Layer screen, bool takesLetters) =>
        [.. EffectsOf(screen, takesLetters).Select(effects => effects?.Select(effect => effect.Apply(0)).Distinct().ToArray())];

    /// <summary>The same cells with any pop-ups open, in any order.</summary>
    public ulong[]?[] UnderPopups(ulong[]?[] screen)
    {
        ulong[]?[] cells = [.. screen];
        ILookup<int, CellEffect[]?> covers = display.Popups
            .SelectMany(popup => display.CellNumbersOf(popup.Area).Select(cell => (Cell: cell, Effects: EffectsOf(popup, false)[cell])))
            .ToLookup(cover => cover.Cell, cover => cover.Effects);
        foreach (IGrouping<int, CellEffect[]?> cover in covers)
        {
            // Each round lays one more pop-up on top.
            for (int round = 0; round < cover.Count() && cells[cover.Key] is { } below; round++)
            {
                cells[cover.Key] = cover.Contains(null)
                    ? null
                    : Bounded(below.Concat(cover.SelectMany(effects => effects!).SelectMany(effect => below.Select(effect.Apply))));
            }
        }

        return cells;
    }

    /// <summary>A list that is longer than the text layer has codes could not be tiles anyway.</summary>
    private static T[]? Bounded<T>(IEnumerable<T> items) =>
        items.Distinct().Take(TileLayout.Codes + 1).ToArray() is { Length: <= TileLayout.Codes } few ? few : null;

    private CellEffect[]?[] EffectsOf(Layer layer, bool takesLetters)
    {
        if (_layers.TryGetValue((layer, takesLetters), out CellEffect[]?[]? known))
        {
            return known;
        }

        CellEffect[]?[] cells = [.. Enumerable.Repeat<CellEffect[]>([CellEffect.None], display.Panel.Columns * display.Panel.Rows)];
        foreach (Element element in elements.Stacks[layer])
        {
            Stencil[]? looks = element.AllLooks(takesLetters)?.Select(look => new Stencil(display.Viewport, element.Reach, look)).ToArray();
            foreach (int cell in display.CellNumbersOf(looks is null ? element.InkArea : element.Reach))
            {
                CellEffect[]? own = looks?.Select(look => look.EffectOn(cell)).Distinct().ToArray();
                cells[cell] = own is null || cells[cell] is not { } below
                    ? null
                    : Bounded(below.SelectMany(first => own.Select(first.Then)));
            }
        }

        return _layers[(layer, takesLetters)] = cells;
    }
}
