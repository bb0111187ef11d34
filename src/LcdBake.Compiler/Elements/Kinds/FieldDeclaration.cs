using LcdBake.Compiler.Code;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Translations;
using LcdBake.Drawing;
using LcdBake.Elements.Menus;
using LcdBake.Painting;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements.Kinds;

internal sealed record FieldDeclaration(
    Site Site, Place Place, TextOptions Options, DataType Type, string? Format = null, string? Key = null)
    : TextDeclaration(Site, Place, Options), IValueDeclaration
{
    public static ElementKind Kind { get; } = new(typeof(FieldAttribute), IsOnMember: true, source => new FieldDeclaration(
        source.Site, Place.Read(source), TextOptions.Read(source), source.Type!, source.Text(nameof(Format)), source.String(nameof(Key)))
    {
        Editor = ReadEditor(source),
    });

    public EditorOptions? Editor { get; init; }

    public override DataType ValueType => Type;

    public override bool TakesFocus => Editor is { IsReadOnly: false };

    /// <summary>Gets whether its capitals reach the top of their line, so that its focus needs a row of dots above the box.</summary>
    private bool TouchesTop { get; init; }

    public override ElementDeclaration ForKnob(bool canGoBack) =>
        Editor is null ? this : this with { Editor = Editor with { IsKnob = true } };

    public override IEnumerable<TextContent> Contents(StringTable strings) =>
        Type.Kind == DataKind.String && Editor is not null
            ? [.. base.Contents(strings), Editor.Letters(Site)]
            : base.Contents(strings);

    /// <summary>A baked font has no margin of its own, so the bar adds what the padding lacks.</summary>
    public override Rect FocusBar(PlacedElement placed)
    {
        (Rect area, int side) = (placed.Area, Math.Max(0, EditView.Margin - Options.Padding));
        int above = TouchesTop && Options.Padding == 0 ? 1 : 0;
        return TakesFocus && placed.Font is not null
            ? new Rect(area.X - side, area.Y - above, area.Width + (2 * side), area.Height + above)
            : area;
    }

    public override PlacedElement? Finish(PlacedElement placed, IReadOnlyList<PlacedElement> neighbours, LayoutContext context)
    {
        if (!Place.HasWidth)
        {
            placed = StopAtNeighbour(placed, neighbours, context);
        }

        string remedy = !Place.HasWidth && placed.Area.Right < context.Places.Width
            ? Invariant($"with no Width it stops before x = {placed.Area.Right} for the next element on its line, so move one of them")
            : "shorten it, or give it more width or height";
        if (!Fits(placed, context, remedy))
        {
            return null;
        }

        if (!Options.Invert && Ink(placed, context) is { } ink)
        {
            placed = ink.WithOverhang(placed, Options.Padding);
        }

        return ResolveEditor(placed, context, remedy);
    }

    public override TileNeed Tiles(PlacedElement placed, TileProbe probe) => ShowsCellText(placed) && !TakesFocus
        ? probe.CellText(Type.IsNumber || Type.IsChoice ? placed : placed with { Repertoire = null }, followsCulture: Type.IsNumber)
        : probe.EveryCell;

    public override ElementCall Emit(PlacedElement placed, Viewport viewport)
    {
        if (Editor is null)
        {
            return EmitPlain(placed);
        }

        var code = new ValueCode(Type, Editor);
        if (!TakesFocus)
        {
            return code.Complete(EmitPlain(placed));
        }

        ElementCall row = code.Row(TextOptions.Emit([new Rendition("", [])]), placed.Renditions);
        return code.Complete(new("Controls.Field", [Options.Emit(placed), Syntax.Box(FocusBar(placed)), row.ToString()], row.ValueType));
    }

    protected override TextContent? Content(StringTable strings, List<Fault> faults)
    {
        if (Type.Kind != DataKind.Unsupported)
        {
            return TextContent.Value(this, Type, Format, (nameof(Key), Key), strings, faults);
        }

        faults.Add(
            new Fault(FaultCode.BadFormat, Site, $"A field shows a string, number, bool, enum, date or time, and {Subject} is {Type}"));
        return null;
    }

    /// <summary>A left-aligned bool or enum takes the width of its longest name.</summary>
    protected override Rect Narrow(Rect area, TextContent content, Typeface face)
    {
        if (!content.Phrases.Any() || Place.HasWidth || Options.Align != TextAlign.Left || Type.Kind == DataKind.Flags)
        {
            return area;
        }

        int widest = content.Phrases.SelectMany(phrase => phrase.Text.Split('\n')).Max(line => face.Measure(line.AsSpan()));
        return area with { Width = Math.Min(area.Width, Math.Max(widest, face.Advance('0'))) };
    }

    private static EditorOptions? ReadEditor(IElementSource source)
    {
        var editor = EditorOptions.Read(source, isReadOnly: source.Bool(nameof(FieldAttribute.Editable)) != true);
        return editor == new EditorOptions(editor.Format, null, null, null, null, null, null) { IsReadOnly = true } ? null : editor;
    }

    /// <summary>A field with no width ends where the next label, picture, live element or upright line on its lines begins.</summary>
    private static PlacedElement StopAtNeighbour(PlacedElement field, IReadOnlyList<PlacedElement> all, LayoutContext context)
    {
        Rect area = field.Area;
        int cell = context.Viewport.CellWidth;
        IEnumerable<int> neighbours =
            from other in all
            where !other.Declaration.IsShape
            from footprint in other.Declaration.Footprints(other, context.Paint)
            where footprint.X > area.X && footprint.Overlaps(area)
            select footprint.X;

        // A line in the first cell is the frame's left side, and one that only grazes the field is no wall.
        IEnumerable<int> walls =
            from other in all
            where other.Area.Y <= area.Y && other.Area.Bottom >= area.Bottom
            from x in other.Declaration.Walls(other)
            where x >= area.X + cell && x < area.Right
            select x;

        int width = neighbours.Concat(walls).Append(area.Right).Min() - area.X;
        return width == area.Width ? field : field with { Area = area with { Width = field.Font is null ? width / cell * cell : width } };
    }

    private ElementCall EmitPlain(PlacedElement placed) => Type switch
    {
        { Kind: DataKind.String } => new("Elements.Text", [Options.Emit(placed)], "string?"),
        { IsChoice: true } => new(
            $"Elements.Choice<{Type.Code}>",
            [Options.Emit(placed), ValueRules.EmitChoices(Type, Type.Choices.Count), TextOptions.Emit(placed.Renditions)],
            Type.Code),
        _ => new(
            $"Elements.{(Type.IsNullable ? "FormattedOrBlank" : "Formatted")}<{Type.Name}>",
            [Options.Emit(placed), "format: " + Literal.Of(Format)],
            Type.Code),
    };

    /// <summary>Checks the arguments for editing and saving, and that every edit fits the first line.</summary>
    private PlacedElement? ResolveEditor(PlacedElement placed, LayoutContext context, string remedy)
    {
        if (NeedsEditable() is { } argument)
        {
            string message = $"{argument} has no meaning for {Subject}, which is not edited; add Editable = true, or remove it";
            return context.Fail(FaultCode.BadFormat, Site.At(argument), message);
        }

        if (Editor is null)
        {
            return placed;
        }

        var text = new TextRules(placed.Font, context);
        if ((Type.Kind == DataKind.String && !text.HasCharacters(Editor.Letters(Site), this))
            || Editor.Resolve(this, Type, text, context) is not { } editor)
        {
            return null;
        }

        TextContent content = Content(context.Strings, [])!;
        int width = Region(placed).TextArea.Width;
        string? tooWide = context.Strings.Cultures.Prepend("").Distinct()
            .SelectMany(culture => TakesFocus ? ValueWidth.Widest(Type, content, editor, culture, text.Face) : [])
            .FirstOrDefault(value => value.Contains('\n') || text.Face.Measure(value.AsSpan()) > width);
        if (tooWide is not null)
        {
            string why = tooWide.Contains('\n')
                ? "an edit has one line"
                : $"it is {text.Compare(text.Face.Measure(tooWide.AsSpan()), width)}; {remedy}";
            return context.Fail(FaultCode.TextDoesNotFit, Site, $"{Subject} has no room to edit {Quote.Of(tooWide)}: {why}");
        }

        return placed with { Declaration = this with { Editor = editor, TouchesTop = text.TouchesTop } };
    }

    /// <summary>The first argument that is written although only an edit would use it.</summary>
    private string? NeedsEditable() => Editor switch
    {
        _ when TakesFocus => null,
        _ when Conditions.EnabledWhen is not null => nameof(Conditions.EnabledWhen),
        { Immediate: true } => nameof(Editor.Immediate),
        { Step: not null } => nameof(Editor.Step),
        { Characters: not null } => nameof(Editor.Characters),
        { Saved: false, Min: not null } => nameof(Editor.Min),
        { Saved: false, Max: not null } => nameof(Editor.Max),
        { Saved: false, MaxLength: not null } => nameof(Editor.MaxLength),
        _ => null,
    };
}
