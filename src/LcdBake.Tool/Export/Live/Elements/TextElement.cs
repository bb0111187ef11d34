using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Painting;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Elements;

/// <summary>Text that the player lays out in a box.</summary>
internal abstract class TextElement(LiveContext context, ScreenElement model, Rect clip) : LiveElement(context, model, clip)
{
    public override string[] Advance => !Scrolls ? [] : Code.If(
        $"(before - {Start}) / LCDBAKE_STEP_TIME != (lcd->now - {Start}) / LCDBAKE_STEP_TIME",
        [.. Buffer, .. Code.If($"lcdbake_overflows({Field}, {CurrentText})", MarkIfVisible)]);

    protected TextRegion Region => Model.Region!.Value;

    /// <summary>Gets the address of its <c>lcdbake_field</c>.</summary>
    protected string Field { get; private set; } = "";

    protected string IsLeft => Code.Of(Region.Align == TextAlign.Left);

    protected abstract bool Scrolls { get; }

    protected virtual bool IsOneLine => false;

    /// <summary>Gets the time at which it began to scroll.</summary>
    protected abstract string Start { get; }

    /// <summary>Gets the statements that <see cref="CurrentText"/> needs.</summary>
    protected abstract string[] Buffer { get; }

    protected abstract string CurrentText { get; }

    public override void Declare()
    {
        string?[] styles =
        [
            Region.Align switch { TextAlign.Center => "LCDBAKE_ALIGN_CENTER", TextAlign.Right => "LCDBAKE_ALIGN_RIGHT", _ => null },
            Region.NoWrap ? "LCDBAKE_NO_WRAP" : null,
            Region.Scrolls ? "LCDBAKE_SCROLLS" : null,
        ];
        string style = string.Join(" | ", styles.OfType<string>().DefaultIfEmpty("0"));
        string[] members = [$"{{ {LiveContext.Edges(Region.Area)} }}", Context.WriteTypeface(Region.Font), style];
        Field = "&" + Context.Text.Object("lcdbake_field @", members, Context.PartsOf(Model, "field"));
    }

    protected override string[] PaintContent()
    {
        string inverted = Context.ValueOf(Model.InvertWhen) is { } condition
            ? (Region.Invert ? "!" : "") + condition
            : Code.Of(Region.Invert);
        string common = $"band, {Field}, {CurrentText}, {inverted}";
        string call = IsOneLine ? $"lcdbake_paint_line({common}, {IsLeft});"
            : Scrolls ? $"lcdbake_paint_marquee({common}, lcd->now - {Start}, {Code.Of(Context.Viewport.CellWidth)});"
            : $"lcdbake_paint_block({common}, NULL);";
        return [.. Buffer, call];
    }
}
