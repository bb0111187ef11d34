using LcdBake.Compiler.Code;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Translations;
using LcdBake.Drawing;
using LcdBake.Painting;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements.Kinds;

internal sealed record FieldDeclaration(
    Site Site, Place Place, TextOptions Options, DataType Type, string? Format = null, string? Key = null)
    : TextDeclaration(Site, Place, Options)
{
    public static ElementKind Kind { get; } = new(typeof(FieldAttribute), IsOnMember: true, source => new FieldDeclaration(
        source.Site, Place.Read(source), TextOptions.Read(source), source.Type!, source.Text(nameof(Format)), source.String(nameof(Key))));

    public override DataType ValueType => Type;

    public override PlacedElement? Finish(PlacedElement placed, IReadOnlyList<PlacedElement> neighbours, LayoutContext context)
    {
        placed = Place.HasWidth ? placed : StopAtNeighbour(placed, neighbours, context);
        string remedy = !Place.HasWidth && placed.Area.Right < context.Places.Width
            ? Invariant($"with no Width it stops before x = {placed.Area.Right} for the next element on its line, so move one of them")
            : "shorten it, or give it more width or height";
        if (!Fits(placed, context, remedy))
        {
            return null;
        }

        return !Options.Invert && Ink(placed, context) is { } ink ? ink.WithOverhang(placed, Options.Padding) : placed;
    }

    public override TileNeed Tiles(PlacedElement placed, TileProbe probe) => ShowsCellText(placed)
        ? probe.CellText(Type.IsNumber || Type.IsChoice ? placed : placed with { Repertoire = null }, followsCulture: Type.IsNumber)
        : probe.EveryCell;

    public override ElementCall Emit(PlacedElement placed, Viewport viewport) => Type switch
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
}
