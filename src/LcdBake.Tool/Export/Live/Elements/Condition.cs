using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Tool.Export.Live.Tables;
using LcdBake.Tool.Export.Live.Values;

namespace LcdBake.Tool.Export.Live.Elements;

/// <summary>A bool that draws nothing.</summary>
internal sealed class Condition(LiveContext context, ConditionElement<bool> model) : LiveElement(context, model, default)
{
    private readonly StoredProperty _property = new(context, model);

    public override int Slots => 0;

    public override void Declare() => _property.Declare();

    public override void WriteFunctions() => _property.WriteAccessors([], []);

    public override string[] Paint(bool blinksByChip, Func<Rect, bool> isRepainted) => [];
}
