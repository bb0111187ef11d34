using LcdBake.Compiler.Elements;
using LcdBake.Export.Model;
using LcdBake.Export.Tables;
using LcdBake.Export.Values;
using LcdBake.Painting;

namespace LcdBake.Export.Elements;

/// <summary>
/// What an element adds to its display in C. Statements have the variable <c>lcd</c>, and those that paint have <c>painter</c> too.
/// </summary>
internal sealed record ElementPlan
{
    /// <summary>Gets its constants and functions, in the order of the header.</summary>
    public IReadOnlyList<Symbol> Api { get; init; } = [];

    /// <summary>Gets the address of its <c>lb_place</c>, if anything can change it.</summary>
    public Code? Place { get; init; }

    public Code Paint { get; init; } = Code.Empty;

    /// <summary>Gets the statements that give the state its first values, where those are not zero.</summary>
    public Code Initialize { get; init; } = Code.Empty;

    /// <summary>Gets the statements that mark it after <c>lcd->now</c> has moved on by <c>milliseconds</c>.</summary>
    public Code Advance { get; init; } = Code.Empty;

    /// <summary>Gets the statements that take <c>key</c> and <c>detents</c>, and set <c>row</c> to what became of them.</summary>
    public Code Input { get; init; } = Code.Empty;

    /// <summary>Gets its member of the state, if that starts with a selection.</summary>
    public Symbol? State { get; init; }

    /// <summary>Gets its <c>lb_menu</c>, if it has a value to edit.</summary>
    public Symbol? EditedMenu { get; init; }

    public Code CancelEdit { get; init; } = Code.Empty;

    /// <summary>Gets the statements that end an edit of a setting which is about to be replaced.</summary>
    public Code DropSavedEdit { get; init; } = Code.Empty;

    /// <summary>Gets the statements that select its first row.</summary>
    public Code Restart { get; init; } = Code.Empty;

    /// <summary>Gets the statements that show or hide its row that goes back.</summary>
    public Code OfferBack { get; init; } = Code.Empty;

    /// <summary>Gets the statements that follow each check of the conditions.</summary>
    public Code Settle { get; init; } = Code.Empty;

    /// <summary>Gets the statements of an example that give it its samples.</summary>
    public Code Example { get; init; } = Code.Empty;

    /// <summary>Gets the bytes of the longest text that it makes in the painter.</summary>
    public int LongestText { get; init; }
}

/// <summary>An element as the C player has it. What it can look like decides the pages, and then it is asked for its plan.</summary>
internal abstract class Element(Origin origin)
{
    public Origin Origin => origin;

    /// <summary>Gets the screen, pop-up or part in which its changes are marked.</summary>
    public virtual Layer Layer => origin.Owner;

    /// <summary>Gets the area that its dots can reach.</summary>
    public virtual Rect Reach => origin.Area.Intersect(origin.Owner.Area);

    /// <summary>Gets the part of its reach that anything can change.</summary>
    public virtual Rect InkArea => Reach;

    public virtual bool DependsOnLanguage => false;

    /// <summary>Gets the values that conditions can name.</summary>
    public virtual IEnumerable<Property> Properties => [];

    /// <summary>Gets the conditions of each row of a menu.</summary>
    public virtual IEnumerable<ConditionTests> RowTests => [];

    /// <summary>Gets whether the focus can be elsewhere on its screen or pop-up.</summary>
    public bool HasMovingFocus => origin.Declaration.TakesFocus && Display.Layers.Any(
        layer => layer.Placed.HasMovingFocus && Display.StackOf(layer).Any(each => each.Site == origin.Site));

    /// <summary>Gets what it needs of its font, if it draws text at run time.</summary>
    public virtual FontNeed? Font => null;

    /// <summary>Gets how many rows of cells can show other patterns than its <see cref="Letters"/> at one time.</summary>
    public virtual int RowsBeyondLetters => 0;

    /// <summary>Gets its usual looks, if it is rows of letters on the chip's own grid, which can borrow tiles for any others.</summary>
    public virtual IEnumerable<Action<Scene>>? Letters => null;

    public bool CanBlink => origin.Declaration.Blinks || origin.Declaration.Conditions.BlinkWhen is not null;

    protected Display Display => origin.Display;

    protected bool CanInvert => origin.Declaration.Conditions.InvertWhen is not null;

    /// <summary>Gets whether its box is cleared before it is painted.</summary>
    protected virtual bool IsOpaque => origin.Placed.IsOpaque;

    /// <summary>Each way in which it can be painted, or null if there are too many to list.</summary>
    /// <param name="takesLetters">Whether its <see cref="Letters"/> will do.</param>
    public IEnumerable<Action<Scene>>? AllLooks(bool takesLetters)
    {
        IEnumerable<Action<Scene>>? looks = (takesLetters ? Letters : null) ?? Looks(inverted: false);
        if (CanInvert && looks is not null)
        {
            looks = Looks(inverted: true)?.Concat(looks);
        }

        if (IsOpaque)
        {
            looks = looks?.Select(look => (scene => scene.Cover(origin.Area, ink: false)) + look);
        }

        return origin.Declaration.Conditions.VisibleWhen is not null || CanBlink ? looks?.Append(_ => { }) : looks;
    }

    /// <summary>The area that the chip blinks for it.</summary>
    public virtual Rect Footprint(Locale locale) => origin.Area;

    public ElementPlan PlanIn(PlanContext context)
    {
        ElementPlan plan = Plan(context);
        plan = plan with { Initialize = Code.Lines([.. Properties.Select(property => property.Initialize), plan.Initialize]) };
        if (plan.Paint.IsEmpty)
        {
            return plan;
        }

        Code? inverted = InvertsItself ? null : context.Conditions.Inverted(this);
        Code? flip = inverted is null ? null : Code.If(inverted, Cover("FLIP"));
        return plan with { Paint = Code.Lines(IsOpaque ? Cover("LIGHT") : null, plan.Paint, flip) };

        Code Cover(string ink) => Feature.Covers.In($"lb_cover(painter, &{PlaceTable(context, origin.Area)}, LB_INK_{ink});");
    }

    /// <summary>Gets whether its plan paints it inverted. Otherwise inverting flips its box.</summary>
    protected virtual bool InvertsItself => false;

    protected abstract ElementPlan Plan(PlanContext context);

    /// <summary>The looks of the element itself.</summary>
    protected virtual IEnumerable<Action<Scene>>? Looks(bool inverted) =>
        inverted ? PlainLooks()?.Select(look => look + (scene => scene.Invert(origin.Area))) : PlainLooks();

    protected virtual IEnumerable<Action<Scene>>? PlainLooks() => null;

    /// <summary>The initializer of an <c>lb_place</c>.</summary>
    protected Code Place(PlanContext context, Rect area)
    {
        Code hidden = Code.When(Feature.Conditions, $"{context.Conditions.HiddenNumber(this)}");
        return $"{{ {area.Intersect(origin.Owner.Area)}, {Layer.Number}{hidden} }}";
    }

    protected Symbol PlaceTable(PlanContext context, Rect area) =>
        Symbol.Object(origin.PrivateName("place"), "lb_place", Place(context, area));

    /// <summary>The statement that makes a place grey while the element is disabled.</summary>
    protected Code? Fade(PlanContext context, Code place) => context.Conditions.Disabled(this) is { } disabled
        ? Code.If($"{disabled} && lb_enter(painter, {place})", Feature.Fades.In("lb_fade(painter);"))
        : null;

    /// <summary>The statement that marks all of a place, unless it is hidden.</summary>
    public static Code Mark(Code place) => Feature.PlaceMarks.In($"lb_mark_place(lcd, {place}, false);");
}
