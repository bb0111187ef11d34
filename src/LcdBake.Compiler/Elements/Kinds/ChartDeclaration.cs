using LcdBake.Compiler.Code;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Translations;
using LcdBake.Elements;
using LcdBake.Elements.Charts;
using LcdBake.Frames;
using LcdBake.Painting;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements.Kinds;

internal sealed record ChartDeclaration(Site Site, Place Place, (double Min, double Max) Scale, ChartStyle Style, bool Sweep)
    : ElementDeclaration(Site)
{
    public static ElementKind Kind { get; } = new(typeof(ChartAttribute), IsOnMember: true, source => new ChartDeclaration(
        source.Site,
        Place.Read(source),
        ValueRules.ReadScale(source),
        (ChartStyle)(source.Int(nameof(Style)) ?? 0),
        source.Bool(nameof(Sweep)) == true)
    {
        Series = source.Int(nameof(Series)),
        Grid = source.Bool(nameof(Grid)) == true,
        AutoRange = source.Bool(nameof(AutoRange)) == true,
        Written = (source.Double(nameof(ChartAttribute.Min)) is not null, source.Double(nameof(ChartAttribute.Max)) is not null),
        Axis = source.Bool(nameof(Axis)) == true,
        Axes = AxisOptions.Read(source),
    })
    {
        PropertyType = typeof(LcdChart),
    };

    /// <summary>Gets the number of its series, if that is written.</summary>
    public int? Series { get; init; }

    public bool Grid { get; init; }

    public bool AutoRange { get; init; }

    /// <summary>Gets which ends of its range are written. An automatic range always includes those.</summary>
    public (bool Min, bool Max) Written { get; init; }

    public bool Axis { get; init; }

    public AxisOptions Axes { get; init; } = new();

    /// <summary>Gets whether it has none of the options. In C its range then never changes, and it takes no curve.</summary>
    public bool IsPlain => Series is null && !Grid && !AutoRange && !Axis;

    public override AssetName? Font => Axis ? Axes.Font : null;

    public override IEnumerable<TextContent> Contents(StringTable strings) => Axis ? Axes.Contents(Site, strings) : [];

    /// <summary>The runtime's description of the chart, as generated code will make it.</summary>
    public ChartLayout LayoutOf(PlacedElement placed)
    {
        BakedFont? font = placed.Font?.AsFont();
        return new ChartLayout(placed.Area, new ValueScale(Scale.Min, Scale.Max) { IsExact = !IsPlain }, Style, Sweep)
        {
            Series = Series ?? 1,
            HasGrid = Grid,
            IsAutoRange = AutoRange,
            Pins = AutoRange ? Written : default,
            Labels = Axis ? new ScaleLabels(font, Axes.Format) : null,
            LabelWidth = Axes.LabelWidth ?? 0,
            Across = Axis && Axes.Across is var (min, max)
                ? new HorizontalAxis(new ValueScale(min, max) { IsExact = true }, new ScaleLabels(font, Axes.XFormat), Axes.XIntervals)
                : null,
        };
    }

    public override PlacedElement? Layout(LayoutContext context)
    {
        if (Style is not (ChartStyle.Line or ChartStyle.Area))
        {
            return context.Fail(FaultCode.BadFormat, Site.At(nameof(Style)), "Style is ChartStyle.Line or ChartStyle.Area");
        }

        if (Series is < 1 or > ChartLayout.MostSeries)
        {
            return context.Fail(FaultCode.BadFormat, Site.At(nameof(Series)), Invariant(
                $"{Subject} has {Series} series; a chart has from 1 to {ChartLayout.MostSeries}, which are solid, dotted and dashed"));
        }

        // An automatic range needs only a place to start from.
        ChartDeclaration chart = (AutoRange, Written, Scale) switch
        {
            (true, (true, false), ( >= 100 and var min, _)) => this with { Scale = (min, 2 * min) },
            (true, (false, true), (_, <= 0 and var max)) => this with { Scale = ((2 * max) - 100, max) },
            _ => this,
        };
        if (!ValueRules.CheckScale(this, chart.Scale, context) || context.Places.Resolve(this, Place, null, null) is not { } area)
        {
            return null;
        }

        if (Axis)
        {
            return AxisRules.Layout(chart, area, context);
        }

        if (Axes.FirstWritten is { } idle)
        {
            context.Fail(FaultCode.IdleArgument, Site.At(idle), $"{idle} has no effect without Axis = true");
        }

        return new PlacedElement(chart, area);
    }

    /// <summary>The part of its axes that no sample or range changes.</summary>
    public override ScreenElement CreateModel(PlacedElement placed, Viewport viewport) => new ChartFrameElement(LayoutOf(placed));

    public override CellUse Use(PlacedElement placed, Viewport viewport) => CellUse.Unique;

    public override ElementCall Emit(PlacedElement placed, Viewport viewport)
    {
        List<string> arguments =
            [Syntax.Box(placed.Area), ValueRules.EmitScale(Scale), Literal.Member(Style), $"sweep: {Literal.Of(Sweep)}"];
        if (!IsPlain)
        {
            arguments.Add(Syntax.Initializer("new()", [.. EmitOptions(placed).OfType<string>()]));
        }

        return new ElementCall("Elements.Chart", arguments, "global::LcdBake.LcdChart");
    }

    private string?[] EmitOptions(PlacedElement placed) =>
    [
        Series is { } series ? $"Series = {Literal.Of(series)}" : null,
        Grid ? "Grid = true" : null,
        AutoRange ? $"AutoRange = (KeepsMin: {Literal.Of(Written.Min)}, KeepsMax: {Literal.Of(Written.Max)})" : null,
        placed.Font is { } font ? $"Font = {font.Id.Expression}" : null,
        Axis ? Invariant($"Labels = (Format: {Literal.Of(Axes.Format)}, Width: {Axes.LabelWidth})") : null,
        Axis && Axes.Across is var (min, max)
            ? Invariant($"Across = ({Literal.Of(min)}, {Literal.Of(max)}, {Literal.Of(Axes.XFormat)}, Intervals: {Axes.XIntervals})")
            : null,
    ];
}
