using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Tool.Export.Live.Tables;
using LcdBake.Tool.Export.Live.Values;

namespace LcdBake.Tool.Export.Live.Elements;

/// <summary>The box of an element that C cannot show. The program may draw in it, and is told when a flush has erased that.</summary>
internal sealed class FreeBox(LiveContext context, ScreenElement model, Rect clip) : LiveElement(context, model, clip)
{
    /// <summary>Other elements may name a bool as their condition, whatever shows it.</summary>
    private readonly List<StoredProperty> _conditions =
        [.. model.Children.Prepend(model).OfType<ValueElement<bool>>().Select(flag => new StoredProperty(context, flag))];

    public override void Declare()
    {
        Context.Text.Member("bool needs_drawing");
        _conditions.ForEach(condition => condition.Declare());
    }

    public override void WriteFunctions() => _conditions.ForEach(condition => condition.WriteAccessors([], []));

    protected override string[] PaintPlain() => ["lcd->needs_drawing = true;"];
}
