using LcdBake.Export.Model;
using LcdBake.Export.Pages;
using LcdBake.Export.Tables;
using LcdBake.Export.Values;

namespace LcdBake.Export.Elements;

/// <summary>A highlight that the text layer draws.</summary>
/// <param name="Table">Its <c>lb_xor_bar</c>.</param>
/// <param name="Right">The x at which it ends.</param>
internal sealed record XorBar(Symbol Table, int Right);

/// <summary>What has been decided about a display as a whole by the time that its elements are planned.</summary>
/// <param name="State">Its state.</param>
/// <param name="Conditions">Its conditions.</param>
/// <param name="FontOf">The <c>lb_font</c> of an element.</param>
/// <param name="ConstantOf">The constant of a screen or a pop-up.</param>
/// <param name="Patterns">The patterns of its pictures.</param>
/// <param name="Pictures">The pictures of each element that has any.</param>
/// <param name="XorBars">The lists and menus whose highlight the text layer draws.</param>
internal sealed record PlanContext(
    State State,
    ConditionTable Conditions,
    Func<Element, Symbol> FontOf,
    Func<Layer, Code> ConstantOf,
    Patterns Patterns,
    IReadOnlyDictionary<PaintedElement, FixedPictures> Pictures,
    IReadOnlyDictionary<Element, XorBar> XorBars)
{
    public required IReadOnlyList<Page> Pages { get; init; }

    public required Func<Element, ScreenFont> ScreenFontOf { get; init; }
}
