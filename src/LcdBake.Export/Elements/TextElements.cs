using LcdBake.Compiler.Elements;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Export.Model;
using LcdBake.Export.Tables;
using LcdBake.Export.Values;
using LcdBake.Painting;

namespace LcdBake.Export.Elements;

/// <summary>Text that the player lays out in a box.</summary>
internal abstract class TextElement(Origin origin) : Element(origin)
{
    protected TextRegion Region { get; } = RegionOf(origin);

    public bool IsPadded => Region.Padding > 0;

    protected override bool InvertsItself => true;

    /// <summary>Gets whether any text of it can scroll.</summary>
    protected abstract bool Scrolls { get; }

    /// <summary>Gets whether each text is one line that fits, or else a number.</summary>
    protected virtual bool IsOneLine => false;

    /// <summary>The bit of a style for an alignment, if it has one.</summary>
    public static Code? StyleOf(TextAlign align) =>
        align == TextAlign.Left ? null : Feature.Alignment.In(align == TextAlign.Center ? "LB_ALIGN_CENTER" : "LB_ALIGN_RIGHT");

    /// <summary>The <c>lb_pace</c> of an element, with the comma before it, in a player that has those.</summary>
    public static Code PaceOf(Origin origin)
    {
        (int dots, int milliseconds, int rest) = origin.Placed.Pace;
        return Code.When(Feature.Paces, $"{{ {milliseconds}, {rest}, {(dots > 0 ? dots : origin.Display.Viewport.CellWidth)} }}");
    }

    /// <summary>What the player needs for an element to scroll.</summary>
    public static Feature MarqueeFeature(Origin origin) => origin.Placed.Pace == MarqueePace.Default ? Feature.Marquees : Feature.Paces;

    protected static TextRegion RegionOf(Origin origin) => ((TextDeclaration)origin.Declaration).Options.ToRegion(origin.Placed);

    /// <summary>Gets the area that its text can change.</summary>
    protected virtual Rect TextReach => InkArea;

    /// <summary>The expression for whether it is light on dark now.</summary>
    protected Code Inverted(PlanContext context) =>
        context.Conditions.Inverted(this) is { } condition ? (Code)$"{(Region.Invert ? "!" : "")}{condition}" : $"{Region.Invert}";

    /// <summary>Its <c>lb_field</c>.</summary>
    /// <param name="context">The display.</param>
    /// <param name="value">Its <c>lb_value</c>.</param>
    /// <param name="since">The member with the time at which it began to scroll, if that is not when the clock began.</param>
    /// <param name="moreStyle">A further bit of its style.</param>
    protected Symbol TextTable(PlanContext context, Code value, Symbol? since, string moreStyle = "")
    {
        Code style = Code.Join(
            " | ",
            StyleOf(Region.Align),
            Region.NoWrap || Region.Scrolls ? "LB_NO_WRAP" : "",
            Scrolls ? MarqueeFeature(Origin).In("LB_SCROLLS") : null,
            moreStyle);
        Code members = Code.Join(
            ", ", Place(context, TextReach), $"{Region.TextArea}", style.IsEmpty ? "0" : style, $"&{context.FontOf(this)}", value);
        members = $"{members}{Code.When(Feature.Marquees, State.OffsetOf(since))}{PaceOf(Origin)}";
        members = $"{members}{Code.When(Feature.Padding, $"{Region.Padding}")}";
        members = members.Using(Feature.Fields, Region.Padding > 0 ? Feature.Padding : Feature.Fields);
        if (!IsOneLine)
        {
            members = members.Using(new TextBlock(Region, Origin.Face).MaxLines > 1 ? Feature.Wrapping : Feature.Cutting);
        }

        return Symbol.Object(Origin.PrivateName("field"), "lb_field", Code.Braces(members));
    }

    /// <summary>The parts of its plan that do not depend on its value.</summary>
    protected ElementPlan PlanText(PlanContext context, Symbol table)
    {
        Code paint = $"lb_paint_field(painter, &{table}, {Inverted(context)});";
        return new ElementPlan
        {
            Place = $"&{table}.place",
            Paint = Region.Invert || CanInvert ? Feature.InvertedText.In(paint) : paint,
            Advance = Scrolls ? (Code)$"lb_advance_field(lcd, &{table}, milliseconds);" : Code.Empty,
        };
    }
}

/// <summary>A label in the languages in which it is too long for its box, and scrolls. In the others it is a picture.</summary>
internal sealed class ScrollingLabel : TextElement
{
    public ScrollingLabel(Origin origin, List<Fault> faults)
        : base(origin) =>
            Font = new FontNeed(origin, [.. Display.Locales.Select(TextIn), origin.Face.Ellipsis], ShowsAnyText: false).Checked(faults);

    public override FontNeed Font { get; }

    public override Rect Reach => Origin.Placed.CreateModel(Display.Viewport).Reach(Display.Paint).Intersect(Origin.Owner.Area);

    public override bool DependsOnLanguage => Display.Locales.Select(TextIn).Distinct().Count() > 1;

    protected override bool IsOpaque => false;

    protected override bool Scrolls => true;

    public static bool ScrollsIn(Origin origin, Locale locale) =>
        origin.Declaration is LabelDeclaration { Options.Scrolls: true }
        && new TextBlock(RegionOf(origin), origin.Face) is var block
        && block.Measure(locale.Texts(origin.Placed.Renditions)[0].AsSpan()).Width > block.Area.Width;

    protected override ElementPlan Plan(PlanContext context)
    {
        Symbol table = TextTable(context, Property.FixedText(Origin, TextIn), null);
        return PlanText(context, table) with { LongestText = Display.Locales.Select(TextIn).Max(Bytes.SizeOf) };
    }

    private string TextIn(Locale locale) => ScrollsIn(Origin, locale) ? locale.Texts(Origin.Placed.Renditions)[0] : "";
}

/// <summary>A value shown as text.</summary>
internal class Field : TextElement
{
    /// <summary>Listing the looks of a cell pays only for a few characters.</summary>
    private const int FewCharacters = 96;

    private readonly Symbol? _since;

    public Field(Origin origin, FieldDeclaration field, State state, List<Fault> faults)
        : base(origin)
    {
        Property = new Property(origin, state, faults, (origin, Region, field.Format));
        CValue value = Property.Value;
        IsOneLine = value switch
        {
            ChoiceValue { IsBool: true } => value.Samples!.All(FitsOneLine),
            { IsNumber: true } =>
                (Region.NoWrap || new TextBlock(Region, origin.Face).MaxLines == 1) && value.Samples!.All(HasNoBreak) && FitsOneLine("#"),
            _ => false,
        };
        string marks = (value is ChoiceValue { IsBool: true } or StringValue ? "" : "#") + (IsOneLine ? "" : origin.Face.Ellipsis);
        Font = new FontNeed(origin, [.. value.Samples ?? ["\uFFFD"], marks], value.Samples is null).Checked(faults);
        _since = Scrolls ? Symbol.Field(origin.PrivateName("since"), $"uint32_t {Symbol.Self}", sizeof(uint)) : null;

        bool FitsOneLine(string text) => HasNoBreak(text) && origin.Face.Measure(text.AsSpan()) <= Region.TextArea.Width;

        static bool HasNoBreak(string text) => !text.Contains('\n') && text is not [.., ' ' or '\r'];
    }

    public override FontNeed Font { get; }

    public override IEnumerable<Property> Properties => [Property];

    public override bool DependsOnLanguage => Property.DependsOnLanguage;

    public override Rect Reach => Region.Reach.Intersect(Origin.Owner.Area);

    /// <summary>Gets only the rows that its characters have ink in, unless its whole box can change.</summary>
    public override Rect InkArea =>
        !IsOneLine || Region.Invert || IsOpaque || CanInvert || CanBlink || Font.Ink is not { IsEmpty: false } ink
        ? Reach
        : (Reach with { Y = Region.TextArea.Y + ink.Y, Height = ink.Height }).Intersect(Reach);

    protected Property Property { get; }

    protected sealed override bool IsOneLine { get; }

    protected sealed override bool Scrolls => Region.Scrolls && !IsOneLine && !Property.Value.IsNumber;

    protected override ElementPlan Plan(PlanContext context)
    {
        Symbol table = FieldTable(context);
        ElementPlan plan = PlanText(context, table);
        (IReadOnlyList<Symbol> api, Code example) = Property.Plan(new Storing(
            bits => Restart(Feature.NumberFields.In($"lb_set_number_field(lcd, {bits}, &{table})")),
            (data, size) => Restart($"lb_set_field(lcd, &{table}, {data}, {size})")));
        return plan with { Api = api, Example = example, LongestText = Property.Value.LongestText };

        Code Restart(Code changes) => _since is null ? (Code)$"{changes};" : Code.If(changes, $"lcd->{_since} = lcd->now;");
    }

    protected Symbol FieldTable(PlanContext context, string moreStyle = "") => TextTable(context, Property.Descriptor, _since, moreStyle);

    /// <summary>In the built-in font on the chip's own grid, each cell shows one of the characters.</summary>
    protected override IEnumerable<Action<Scene>>? Looks(bool inverted)
    {
        int[] characters = [.. Font.Known.Append(' ')];
        return Font.ShowsAnyText || characters.Length > FewCharacters || !CellGrid.Holds(Origin) || Region.Padding > 0
            ? null
            : characters.Select(code => CellGrid.Filled(Origin, Origin.Area, code, isLight: inverted != Region.Invert)).Append(_ => { });
    }
}

/// <summary>Text whose characters are cells of the chip.</summary>
internal static class CellGrid
{
    public static bool Holds(Origin origin) =>
        origin is { Placed.Font: null, Display.Viewport: { MatchesChipCells: true, CellWidth: var width }, Area: var area }
        && (area.X % width, area.Width % width, area.Y % LcdPanel.CellHeight) == (0, 0, 0);

    /// <summary>Paints one character in every cell of an area.</summary>
    public static Action<Scene> Filled(Origin origin, Rect area, int code, bool isLight = false) => scene =>
    {
        if (isLight)
        {
            scene.Cover(area, ink: true);
        }

        for (int y = area.Y; y < area.Bottom; y += LcdPanel.CellHeight)
        {
            for (int x = area.X; x < area.Right; x += scene.Viewport.CellWidth)
            {
                origin.Face.Draw(scene, scene.Pen(area, !isLight), code, x, y);
            }
        }
    };
}
