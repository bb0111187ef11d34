using LcdBake.Compiler.Elements;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Screens;

namespace LcdBake.Compiler.Screens;

/// <summary>A screen, a part or a pop-up that has passed its checks.</summary>
/// <param name="Declaration">What the user wrote.</param>
/// <param name="Elements">Its own elements, from the bottom up. The first of a pop-up is its window.</param>
/// <param name="Stack">What is painted: the elements that have a box, with those of each included part in its place.</param>
internal sealed record PlacedLayer(
    LayerDeclaration Declaration, EquatableArray<PlacedElement> Elements, EquatableArray<PlacedElement> Stack)
{
    public LayerKind Kind => Declaration.Kind;

    /// <summary>Gets its editable fields, buttons, lists and menus, in the order in which the focus goes through them.</summary>
    public IEnumerable<PlacedElement> FocusOrder => Stack.Where(element => element.Declaration.TakesFocus);

    /// <summary>
    /// Gets whether the focus moves. With only lists and menus it does not, and the topmost that is visible takes the input.
    /// </summary>
    public bool HasMovingFocus => FocusOrder.Any(element => element.Declaration is not RowsDeclaration);
}
