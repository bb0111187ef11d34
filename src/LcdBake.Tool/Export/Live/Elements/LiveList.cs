using LcdBake.Drawing;
using LcdBake.Elements.Rows;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Elements;

internal sealed class LiveList : RowsElement
{
    private string _table = "";

    public LiveList(LiveContext context, ListElement model, Rect clip)
        : base(context, model, model.Layout, clip) => context.Typeface(Layout.Region.Font).RequireAnyText();

    public override void Declare()
    {
        Context.Text.Member($"lcdbake_list {Member}");
        _table = "&" + Context.Text.Object("lcdbake_rows @", Rows, Context.PartsOf(Model, "rows"));
    }

    public override void WriteFunctions()
    {
        LiveText text = Context.Text;
        string list = $"&lcd->player, {_table}, &lcd->{Member}";
        string selection = $"lcd->{Member}.selection";
        string set = Context.FunctionOf(Model, "set");
        Context.Examples[Model] = value => ((LcdList)value!).Items is not [_, ..] rows ? [] :
        [
            $"static const char *const {Member}[] = {{ {string.Join(", ", rows.Select(CText.Literal))} }};",
            $"{set}(&lcd, {Member}, {Code.Of(rows.Count)});",
        ];
        text.Public(
            $"{CText.InComment(Context.Describe(Model))}: rows of UTF-8, which are not copied. Set them again after changing them.",
            $"void {set}({Context.Self}, const char *const *rows, int count)",
            $"lcdbake_set_list({list}, rows != NULL ? lcdbake_array_row : NULL, rows, count);");
        text.Public(
            null,
            $"void {Context.FunctionOf(Model, "set", "source")}({Context.Self}, lcdbake_row_source source, const void *context, int count)",
            $"lcdbake_set_list({list}, source, context, count);");
        text.Public(
            null,
            $"void {Context.FunctionOf(Model, "set", "index")}({Context.Self}, int index)",
            $"lcdbake_list_input({list}, LCDBAKE_TURN, lcdbake_max(index, 0) - {selection}.selected);");
        text.Public(
            null,
            $"int {Context.FunctionOf(Model, "get", "index")}(const {Context.Self})",
            $"return {selection}.count > 0 ? {selection}.selected : -1;");
        WriteInput(
            $"lcdbake_list_input({list}, key, detents)", Code.If("row >= 0", WriteCallback(Model, "activated", ("int index", "row"))));
    }

    protected override string[] PaintPlain() => [$"lcdbake_paint_list(band, {_table}, &lcd->{Member});"];
}
