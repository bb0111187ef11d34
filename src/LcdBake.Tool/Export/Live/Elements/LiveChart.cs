using LcdBake.Drawing;
using LcdBake.Elements.Charts;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Elements;

internal sealed class LiveChart(LiveContext context, ChartElement model, Rect clip) : LiveElement(context, model, clip)
{
    private readonly GaugeScale _scale = model.Area.Height <= byte.MaxValue
        ? new(context, model, model.Layout.Scale, typeof(double), model.Area.Height - 1)
        : throw new NotExportableException("a chart in C is at most 255 dots high");

    private readonly ChartElement _chart = model;
    private string _gauge = "";

    public override int Slots => 2;

    private string Levels => $"lcd->{Context.MemberOf(Model)}";

    private string Next => $"lcd->next_{Context.MemberOf(Model)}";

    public override void Declare()
    {
        string style = $"{(_chart.Layout.Sweeps ? "LCDBAKE_SWEEP" : "0")} | {(_chart.Layout.Style == ChartStyle.Area ? "LCDBAKE_AREA" : "0")}";
        _gauge = _scale.Write(0, _chart.Value.SweepGap, style);
        Context.Text.Member($"uint8_t {Context.MemberOf(Model)}[{Code.Of(Model.Area.Width)}]");
        Context.Text.Member($"int next_{Context.MemberOf(Model)}");
    }

    public override void WriteFunctions()
    {
        LiveText text = Context.Text;
        string add = Context.FunctionOf(Model, "add");
        Context.Examples[Model] = _ => [$"// For each sample: {add}(&lcd, {_scale.Literal(_chart.Layout.Scale.Max)});"];
        text.Public(
            $"{CText.InComment(Context.Describe(Model))}: adds a sample, {_scale.Description}; adds a gap; removes all samples.",
            $"void {add}({Context.Self}, int32_t value)",
            Add("&value"));
        text.Public(null, $"void {Context.FunctionOf(Model, "add", "gap")}({Context.Self})", Add("NULL"));
        text.Public(
            null,
            $"void {Context.FunctionOf(Model, "clear")}({Context.Self})",
            $"lcdbake_zero({Levels}, sizeof {Levels});",
            $"{Next} = 0;",
            MarkIfVisible);

        string Add(string value) => $"{Next} = lcdbake_add_sample({Dirty}, {Context.Geometry}, {_gauge}, {Levels}, {Next}, {value});";
    }

    protected override string[] PaintPlain() => [$"lcdbake_paint_chart(band, {_gauge}, {Levels}, {Next});"];
}
