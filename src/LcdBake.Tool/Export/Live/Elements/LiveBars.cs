using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Elements;

internal sealed class LiveBars(LiveContext context, BarsElement model, Rect clip) : LiveElement(context, model, clip)
{
    private const int MostSlots = 8;

    private readonly GaugeScale _scale = new(context, model, model.Scale, typeof(double), model.Area.Height);
    private readonly int _count = model.Value.Count;
    private readonly (int Pitch, int Gap) _spacing = (model.Pitch, model.Gap);
    private string _gauge = "";

    /// <summary>Gets a dirty rectangle for each few bars.</summary>
    public override int Slots => (_count + BarsEach - 1) / BarsEach;

    private int BarsEach => (_count + MostSlots - 1) / MostSlots;

    private string LengthType => Model.Area.Height <= byte.MaxValue ? "uint8_t" : "int";

    private string Length => $"lcd->{Context.MemberOf(Model)}[index]";

    public override void Declare()
    {
        _gauge = _scale.Write(_spacing.Pitch, _spacing.Gap, "LCDBAKE_VERTICAL");
        Context.Text.Member(
            $"{LengthType} {Context.MemberOf(Model)}[{Context.Text.Constant(Code.Of(_count), Context.PartsOf(Model, "count"))}]");
    }

    public override void WriteFunctions()
    {
        string set = Context.FunctionOf(Model, "set");
        Context.Examples[Model] = bars =>
            [.. Enumerable.Range(0, _count).Select(index => $"{set}(&lcd, {Code.Of(index)}, {_scale.Literal(((LcdBars)bars!)[index])});")];
        string dirty = $"&lcd->dirty[{Code.Of(Slot)} + index / {Code.Of(BarsEach)}]";
        Context.Text.Public(
            $"{CText.InComment(Context.Describe(Model))}: one bar, counted from 0 at the left; {_scale.Description}.",
            $"void {set}({Context.Self}, int index, int32_t value)",
            Code.If(
                $"index >= 0 && index < {Code.Of(_count)}",
                $"{Length} = ({LengthType})lcdbake_set_bar({dirty}, {Context.Geometry}, {_gauge}, index, {Length}, value);"));
    }

    protected override string[] PaintPlain() =>
        Code.Block($"for (int index = 0; index < {Code.Of(_count)}; index++)", [$"lcdbake_paint_bar(band, {_gauge}, index, {Length});"]);
}
