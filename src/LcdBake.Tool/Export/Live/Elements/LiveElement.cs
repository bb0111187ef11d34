using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Painting;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Elements;

/// <summary>An element as the C player has it: its members of the state, its functions, and the statements that paint it.</summary>
/// <param name="context">The display.</param>
/// <param name="model">The runtime's element.</param>
/// <param name="clip">The area of the screen or pop-up.</param>
internal abstract class LiveElement(LiveContext context, ScreenElement model, Rect clip)
{
    public ScreenElement Model => model;

    /// <summary>Gets how many dirty rectangles it has.</summary>
    public virtual int Slots => 1;

    /// <summary>Gets or sets the number of the first.</summary>
    public int Slot { get; set; }

    /// <summary>Gets the area that its dots can reach.</summary>
    public virtual Rect Reach => model.Reach(context.Paint).Intersect(clip);

    /// <summary>Gets the part of its reach that any value can change.</summary>
    public virtual Rect InkArea => Reach;

    public virtual bool DependsOnLanguage => false;

    /// <summary>Gets the function that takes its keys, once it is written, if it is a list or a menu.</summary>
    public string? InputFunction { get; protected set; }

    /// <summary>Gets the statements that end an edit, with a variable <c>player</c>.</summary>
    public virtual string[] CancelEdit => [];

    /// <summary>Gets the statements that mark it as the clock goes from <c>before</c> to <c>lcd->now</c>.</summary>
    public virtual string[] Advance => [];

    public bool CanBlink => model.AlwaysBlinks || model.BlinkWhen is not null;

    /// <summary>Gets the condition under which it blinks; null if it always does.</summary>
    public string? Blinks => model.AlwaysBlinks ? null : context.ValueOf(model.BlinkWhen);

    public string? IsVisible => context.ValueOf(model.VisibleWhen);

    /// <summary>Gets the statement that marks all of it.</summary>
    public string MarkAll => Mark($"&lcd->dirty[{Code.Of(Slot)}]");

    protected LiveContext Context => context;

    protected Rect Clip => clip;

    /// <summary>Gets whether its box is cleared before it is painted.</summary>
    protected virtual bool IsOpaque => model.IsOpaque;

    /// <summary>Gets the address of its dirty rectangles. While it is hidden, changes go where no flush looks.</summary>
    protected string Dirty
    {
        get
        {
            string own = $"&lcd->dirty[{Code.Of(Slot)}]";
            if (IsVisible is null)
            {
                return own;
            }

            context.Text.Member("lcdbake_cells unseen[2]");
            return $"{IsVisible} ? {own} : lcd->unseen";
        }
    }

    /// <summary>Gets the statement that marks all of it, unless it is hidden.</summary>
    protected string MarkIfVisible => Mark(Dirty);

    /// <summary>Adds its members and tables. All characters of the fonts are known by now.</summary>
    public virtual void Declare()
    {
    }

    /// <summary>Writes its functions.</summary>
    public virtual void WriteFunctions()
    {
    }

    /// <summary>Each way in which it can be painted, or null if there are too many to list.</summary>
    public IEnumerable<Action<Scene>>? AllLooks()
    {
        IEnumerable<Action<Scene>>? looks = Looks(inverted: false);
        looks = model.InvertWhen is null || looks is null ? looks : Looks(inverted: true)?.Concat(looks);
        looks = IsOpaque ? looks?.Select(look => (scene => scene.Cover(model.Area, ink: false)) + look) : looks;
        return model.VisibleWhen is not null || CanBlink ? looks?.Append(_ => { }) : looks;
    }

    /// <summary>The statements that paint it into <c>band</c>.</summary>
    /// <param name="blinksByChip">Whether attributes do its blinking.</param>
    /// <param name="isRepainted">Whether the player ever repaints an area.</param>
    public virtual string[] Paint(bool blinksByChip, Func<Rect, bool> isRepainted)
    {
        string enter = $"lcdbake_enter(band, {context.RectTable(Reach, context.PartsOf(model, "reach"))})";
        return Code.If(Code.And(IsShown(blinksByChip), enter), [.. IsOpaque ? [Cover("LIGHT")] : Array.Empty<string>(), .. PaintContent()]);
    }

    /// <summary>The looks of the element itself. By default, inverting flips its box.</summary>
    protected virtual IEnumerable<Action<Scene>>? Looks(bool inverted) =>
        inverted ? PlainLooks()?.Select(look => look + (scene => scene.Invert(model.Area))) : PlainLooks();

    protected virtual IEnumerable<Action<Scene>>? PlainLooks() => null;

    /// <summary>Paints the element itself. By default, inverting flips its box.</summary>
    protected virtual string[] PaintContent() =>
        [.. PaintPlain(), .. model.InvertWhen is null ? [] : Code.If(context.ValueOf(model.InvertWhen), Cover("FLIP"))];

    protected virtual string[] PaintPlain() => [];

    /// <summary>The condition under which it is painted; null if it always is.</summary>
    protected string? IsShown(bool blinksByChip) =>
        Code.And(IsVisible, !CanBlink || blinksByChip ? null : Blinks is null ? "!lcd->is_blink_off" : $"!({Blinks} && lcd->is_blink_off)");

    private string Cover(string ink) =>
        $"lcdbake_cover(band, {context.RectTable(model.Area, context.PartsOf(model, "box"))}, LCDBAKE_INK_{ink});";

    private string Mark(string dirty) => $"lcdbake_dirty_cells({dirty}, {LiveContext.Edges(context.CellsOf(InkArea))});";
}
