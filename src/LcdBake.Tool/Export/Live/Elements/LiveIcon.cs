using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Tool.Export.Live.Tables;
using LcdBake.Tool.Export.Live.Values;

namespace LcdBake.Tool.Export.Live.Elements;

internal sealed class LiveIcon(LiveContext context, ValueElement model, IIconElement icon, Rect clip)
    : ImageElement(context, model, clip, icon.Images)
{
    private readonly byte[] _values = EnumValue.ValueTable(icon.Values);

    protected override string Index => (Property.HasValue is { } hasValue ? $"!{hasValue} ? -1 : " : "")
        + $"lcdbake_index_of({Context.Text.Table(_values, Context.PartsOf(Model, "values"))}, {Property.Stored})";

    public override void WriteFunctions() => Property.WriteAccessors([], [MarkIfVisible]);
}
