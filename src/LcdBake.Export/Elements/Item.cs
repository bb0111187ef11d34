using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Export.Model;
using LcdBake.Export.Values;
using LcdBake.Screens;

namespace LcdBake.Export.Elements;

/// <summary>What Enter acts on: a row of a menu, the action or the link of a button, or the value of an editable field.</summary>
/// <param name="Origin">Its element.</param>
/// <param name="Property">Its value.</param>
/// <param name="Note">The text at the right of a row that has no value.</param>
internal sealed record Item(Origin Origin, Property? Property = null, string Note = "")
{
    public bool IsEditable => Property?.Editor is { IsReadOnly: false };

    public bool IsImmediate => Property?.Editor is { Immediate: true };

    public bool IsSaved => Property?.Editor?.Setting is not null;

    public string Caption(Locale locale) => Origin.Declaration is MenuItemDeclaration row ? locale.Texts(row.Captions)[0] : "";

    /// <summary>The function that sets its callback, if it has one, and the statement that calls that or follows its link.</summary>
    public (Symbol? Setter, Code Run) PlanCallback(PlanContext context)
    {
        if (Origin.Declaration is MenuItemDeclaration { Destination: { } link } && Origin.Display.LayerOf(link) is var layer)
        {
            return (null, layer.Kind == LayerKind.Popup
                ? (Code)$"lb_open_popup(lcd, {context.ConstantOf(layer)});"
                : Feature.Links.In($"lb_follow_link(lcd, {context.ConstantOf(layer)});"));
        }

        if (Property is not { Value: var value })
        {
            return context.State.Callback(Origin, "", null, $"{CText.InComment(Origin.Subject)}: what Enter runs.");
        }

        return IsEditable
            ? context.State.Callback(Origin, "changed", (CText.Before(value.Type) + "value", value.Read(Property.Stored)))
            : (null, Code.Empty);
    }
}
