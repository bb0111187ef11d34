using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Painting;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Elements;

internal sealed class LiveBar(LiveContext context, ValueElement model, IBarElement bar, Rect clip) : LiveElement(context, model, clip)
{
    private readonly GaugeScale _scale =
        new(context, model, bar.Scale, Nullable.GetUnderlyingType(model.ValueType) ?? model.ValueType, LengthOf(model, bar));

    private readonly bool _isNullable = Nullable.GetUnderlyingType(model.ValueType) is not null;
    private string _gauge = "";

    private string Length => $"lcd->{Context.MemberOf(Model)}";

    public override void Declare()
    {
        _gauge = _scale.Write(Model.Area.Width, 0, bar.IsVertical ? "LCDBAKE_VERTICAL" : "0");
        Context.Text.Member($"int {Context.MemberOf(Model)}");
        if (!_isNullable && bar.Scale.ToDots(0, LengthOf(Model, bar)) is > 0 and var length)
        {
            Context.Initializers.Add($"{Length} = {Code.Of(length)};");
        }
    }

    public override void WriteFunctions()
    {
        string set = Context.FunctionOf(Model, "set");
        Context.Examples[Model] = value => value is null ? [] : [$"{set}(&lcd, {_scale.Literal(value)});"];
        Context.Text.Public(
            $"{CText.InComment(Context.Describe(Model))}: {_scale.Description}.",
            $"void {set}({Context.Self}, int32_t value)",
            $"{Length} = lcdbake_set_bar({Dirty}, {Context.Geometry}, {_gauge}, 0, {Length}, value);");
        if (_isNullable)
        {
            Context.Text.Public(null, $"void {Context.FunctionOf(Model, "clear")}({Context.Self})", $"{set}(lcd, INT32_MIN);");
        }
    }

    protected override IEnumerable<Action<Scene>> PlainLooks() =>
        from length in Enumerable.Range(0, LengthOf(Model, bar) + 1)
        let area = Model.Area
        let filled = bar.IsVertical ? area with { Y = area.Bottom - length, Height = length } : area with { Width = length }
        select (Action<Scene>)(scene => scene.Pen(area).Fill(filled));

    protected override string[] PaintPlain() => [$"lcdbake_paint_bar(band, {_gauge}, 0, {Length});"];

    private static int LengthOf(ScreenElement element, IBarElement bar) => bar.IsVertical ? element.Area.Height : element.Area.Width;
}
