using LcdBake.Export.Model;
using LcdBake.Export.Tables;
using LcdBake.Export.Values;

namespace LcdBake.Export.Elements;

/// <summary>A highlight that the text layer draws.</summary>
/// <param name="Table">Its <c>lb_xor_bar</c>.</param>
/// <param name="Right">The x at which it ends.</param>
internal sealed record XorBar(Symbol Table, int Right);

/// <summary>Where a terminal is in the text layer.</summary>
/// <param name="TextHome">The address of its codes.</param>
/// <param name="TileAddress">The address of its tiles.</param>
/// <param name="TileCount">The tiles that it has.</param>
/// <param name="LastHome">The rows by which the text home can move down.</param>
internal sealed record TerminalCodes(int TextHome, int TileAddress, int TileCount, int LastHome);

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
    /// <summary>Gets whether the player ever repaints a cell of a screen, a part or a pop-up.</summary>
    public required Func<Layer, int, bool> Repaints { get; init; }

    /// <summary>Gets the place of a terminal in the text layer, or null if it is in the graphic layer.</summary>
    public required Func<Terminal, TerminalCodes?> CodesOf { get; init; }

    public required Func<Element, ScreenFont> ScreenFontOf { get; init; }
}
