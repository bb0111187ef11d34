using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Code;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Translations;
using LcdBake.Drawing;
using LcdBake.Painting;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements.Kinds;

internal sealed record ListDeclaration(Site Site, Place Place, TextOptions Options, int? RowHeight)
    : RowsDeclaration(Site, Place, Options, RowHeight)
{
    public static ElementKind Kind { get; } = new(typeof(ListAttribute), IsOnMember: true, source =>
        new ListDeclaration(source.Site, Place.Read(source), TextOptions.Read(source), source.Int(nameof(RowHeight)))
        {
            Title = RowsTitle.Read(source),
            TabStops = [.. source.Ints(nameof(TabStops))],
            ColumnAlign = [.. source.Ints(nameof(ColumnAlign)).Select(align => (TextAlign)align)],
            Pictures = [.. source.Assets(nameof(Pictures))],
        })
    {
        PropertyType = typeof(LcdList),
    };

    public EquatableArray<int> TabStops { get; init; }

    public EquatableArray<TextAlign> ColumnAlign { get; init; }

    public EquatableArray<AssetName> Pictures { get; init; }

    public override IEnumerable<AssetName> Images => Pictures;

    /// <summary>Gets the size that holds any of its pictures, once it is laid out.</summary>
    private (int Width, int Height) PictureSize { get; init; }

    public override PlacedElement? Layout(LayoutContext context)
    {
        BakedAsset[] pictures = [.. Pictures.Select(name => context.FindImage(name, Site.At(nameof(Pictures)))).OfType<BakedAsset>()];
        if (TextRules.Find(this, context) is not { } text || pictures.Length < Pictures.Count
            || Options.Scroll.Resolve(this, Options.Scrolls, text.Face, context) is not { } pace)
        {
            return null;
        }

        Rect size = pictures.Select(picture => picture.AsImage())
            .Aggregate(default(Rect), (all, each) => all.Union(new(0, 0, each.Width, each.Height)));
        if (RowHeight < size.Height)
        {
            return context.Fail(FaultCode.BadPlace, Site.At(nameof(RowHeight)), Invariant(
                $"{Subject} has rows of {RowHeight} dots, and its pictures need {size.Height}; raise it, or resize them in [Image]"));
        }

        return (this with { PictureSize = (size.Width, size.Height) }).LayoutRows(text, context, size.Height) is { } placed
            ? placed with { Images = [.. pictures], Pace = pace }
            : null;
    }

    public override TileNeed Tiles(PlacedElement placed, TileProbe probe) =>
        Pictures.Count > 0 ? probe.EveryCell : RowTiles(placed, probe, followsCulture: false);

    public override ElementCall Emit(PlacedElement placed, Viewport viewport)
    {
        const string Type = "global::LcdBake.LcdList";
        List<string> arguments = [.. EmitRows(placed, viewport)];
        if (Columns.Count == 0)
        {
            return new ElementCall("Elements.List", arguments, Type);
        }

        if (!HasBackRow)
        {
            arguments.Add("back: null");
        }

        string[] columns = [.. Columns.Select(each => Invariant($"({each.Left}, {each.Width}, {Literal.Member(each.Align)})"))];
        arguments.Add(Syntax.Initializer("new[]", columns));
        return new ElementCall("Elements.Table", [.. arguments, .. placed.Images.Select(ValueRules.EmitImage)], Type);
    }

    protected override RowsDeclaration? WithColumns(int width, TextRules text, LayoutContext context)
    {
        if (TabStops.Count + ColumnAlign.Count + Pictures.Count == 0)
        {
            return this;
        }

        return ColumnRules.Layout(this, width, PictureSize.Width, text, context) is { } columns
            ? this with { Columns = [.. columns] }
            : null;
    }

    protected override IEnumerable<TextContent> RowContents(StringTable strings) => [TextContent.AnyText(Site)];
}
