using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Elements.Rows;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Elements;

/// <summary>A list or a menu.</summary>
internal abstract class RowsElement(LiveContext context, ScreenElement model, RowLayout layout, Rect clip)
    : LiveElement(context, model, clip)
{
    public override int Slots => 2;

    protected RowLayout Layout => layout;

    protected string Member => Context.MemberOf(Model);

    /// <summary>Gets the members of its <c>lcdbake_rows</c>.</summary>
    protected string[] Rows =>
    [
        $"{{ {LiveContext.Edges(layout.Area)} }}",
        Context.WriteTypeface(layout.Region.Font),
        Context.WriteTypeface(layout.Region.Font, isCompact: layout.HighlightFace(Context.Paint) == Context.Paint.CompactCellFace),
        Context.Geometry,
        $"{OffsetOf("dirty")} + {Code.Of(Slot)} * sizeof(lcdbake_cells)",
        $"{Code.Of(layout.RowHeight)}, {Code.Of(layout.VisibleRows)}, {Code.Of(layout.TextBox(default).X)}",
    ];

    protected string OffsetOf(string member) => $"offsetof({Context.Text.State}, {member})";

    /// <summary>Adds a callback to the state, writes the function that sets it, and returns the statements that call it.</summary>
    /// <param name="element">What it belongs to.</param>
    /// <param name="ending">The end of the function's name.</param>
    /// <param name="argument">The callback's second parameter and its value, if it has one.</param>
    /// <param name="comment">The comment on the function, if it starts a group.</param>
    protected string[] WriteCallback(
        ScreenElement element, string ending, (string Parameter, string Value)? argument, string? comment = null)
    {
        string member = "on_" + Context.MemberOf(element);
        string parameters = $"({Context.Self}{(argument is null ? "" : ", " + argument.Value.Parameter)})";
        Context.Text.Member($"void (*{member}){parameters}");
        Context.Text.Public(
            comment,
            $"void {Context.FunctionOf(element, "on", ending)}({Context.Self}, void (*callback){parameters})",
            $"lcd->{member} = callback;");
        return Code.If($"lcd->{member} != NULL", $"lcd->{member}(lcd{(argument is null ? "" : ", " + argument.Value.Value)});");
    }

    /// <summary>Writes the function that takes its keys.</summary>
    /// <param name="input">The call that gives the row to act on.</param>
    /// <param name="act">The statements that act on <c>row</c>.</param>
    protected void WriteInput(string input, string[] act)
    {
        InputFunction = Context.Text.Name(Context.PartsOf(Model, "input"));
        Context.Text.Private(
            $"int {InputFunction}({Context.Self}, uint8_t key, int detents)", [$"int row = {input};", .. act, "return row;"]);
    }
}
