using LcdBake.Compiler.Code;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Translations;
using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Elements.Gauges;
using LcdBake.Frames;
using LcdBake.Painting;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements.Kinds;

/// <summary>A dial with a needle.</summary>
/// <param name="Site">The attribute.</param>
/// <param name="Place">Its place.</param>
/// <param name="Type">The type of its value.</param>
/// <param name="Scale">The values at its ends.</param>
/// <param name="Ticks">The number of ticks.</param>
/// <param name="Angle">The degrees between its ends. Layout fills in the default.</param>
internal sealed record GaugeDeclaration(Site Site, Place Place, DataType Type, (double Min, double Max) Scale, int Ticks, int? Angle)
    : ElementDeclaration(Site)
{
    private const int NarrowestAngle = 30;
    private const int WidestAngle = 360;

    public static ElementKind Kind { get; } = new(typeof(GaugeAttribute), IsOnMember: true, source => new GaugeDeclaration(
        source.Site,
        Place.Read(source),
        source.Type!,
        ValueRules.ReadScale(source),
        source.Int(nameof(Ticks)) ?? 5,
        source.Int(nameof(Angle)))
    {
        LabelFont = source.Asset(nameof(Font)),
        Format = source.Text(nameof(Format)) is { Length: > 0 } format ? format
            : source.String(nameof(Font)) is null ? null
            : ScaleLabels.DefaultFormat,
    });

    public AssetName? LabelFont { get; init; }

    /// <summary>Gets the format of its labels, or null if it has none.</summary>
    public string? Format { get; init; }

    public override DataType ValueType => Type;

    public override AssetName? Font => LabelFont;

    public override IEnumerable<TextContent> Contents(StringTable strings) =>
        Format is not null && TextContent.Scale(Site, Format, strings, []) is { } content ? [content] : [];

    /// <summary>The runtime's description of the gauge, as generated code will make it.</summary>
    public Dial DialOf(PlacedElement placed) => new(placed.Area, new ValueScale(Scale.Min, Scale.Max), Angle!.Value, Ticks)
    {
        Labels = Format is null ? null : new ScaleLabels(placed.Font?.AsFont(), Format),
    };

    public override PlacedElement? Layout(LayoutContext context)
    {
        if (!Type.IsNumber)
        {
            return context.Fail(FaultCode.BadFormat, Site, $"A gauge shows a number, and {Subject} is {Type}");
        }

        if (Angle is < NarrowestAngle or > WidestAngle)
        {
            return context.Fail(FaultCode.BadFormat, Site.At(nameof(Angle)), Invariant(
                $"{Subject} has an angle of {Angle}; give from {NarrowestAngle} to {WidestAngle} degrees"));
        }

        if (!ValueRules.CheckScale(this, Scale, context) || TextRules.Find(this, context) is not { } text
            || context.Places.Resolve(this, Place, null, null) is not { } area)
        {
            return null;
        }

        GaugeDeclaration gauge = this with { Angle = Angle ?? (2 * area.Width >= 3 * area.Height ? 180 : 270) };
        var placed = new PlacedElement(gauge, area) { Font = text.Font };
        Dial dial = (gauge with { Format = null }).DialOf(placed);
        if (dial.Radius < Dial.SmallestRadius)
        {
            return context.Fail(FaultCode.BadPlace, Site, Invariant(
                $"{Subject} has {area.Width} x {area.Height} dots, which gives its dial a radius of {dial.Radius}; ")
                + Invariant($"it needs {Dial.SmallestRadius}"));
        }

        // The inner ends of the ticks need two dots each along their circle.
        int most = Math.Max(5, 1 + (int)((dial.Radius - dial.TickLength) * dial.Angle * Math.PI / 360));
        if (Ticks != 0 && (Ticks < 2 || Ticks > most))
        {
            return context.Fail(FaultCode.BadFormat, Site.At(nameof(Ticks)), Invariant(
                $"{Subject} has Ticks = {Ticks}, counting both ends; give 0 for none, or from 2 to the {most} that it has room for"));
        }

        return Format is null || gauge.CheckLabels(placed, text, context) ? placed : null;
    }

    /// <summary>Only the needle changes, so a reading may stand in the part of the dial that it never reaches.</summary>
    public override bool Changes(PlacedElement placed, Rect area)
    {
        Dial dial = DialOf(placed);
        var dots = new Bitmap(placed.Area.Right, placed.Area.Bottom);
        for (int position = 0; position <= dial.LastPosition; position++)
        {
            dial.DrawNeedle(new Pen(dots, area), position);
        }

        return dots.Bits.Any(bits => bits != 0);
    }

    /// <summary>The dial without its needle.</summary>
    public override ScreenElement CreateModel(PlacedElement placed, Viewport viewport) => new DialFaceElement(DialOf(placed));

    public override CellUse Use(PlacedElement placed, Viewport viewport) => CellUse.Unique;

    public override ElementCall Emit(PlacedElement placed, Viewport viewport) => new(
        $"Elements.Gauge<{Type.Code}>",
        [
            new TextOptions(Font, TextAlign.Left, Invert: false, Blink: false, NoWrap: false, Scrolls: false).Emit(placed),
            Invariant($"{ValueRules.EmitScale(Scale)}, angle: {Angle}, ticks: {Ticks}, format: {Literal.Of(Format)}"),
            "static value => (double?)value",
        ],
        Type.Code);

    private bool CheckLabels(PlacedElement placed, TextRules text, LayoutContext context)
    {
        Site site = Site.At(nameof(Format));
        if (ScaleRules.Find(this, text, site, Format!, context) is not { } labels)
        {
            return false;
        }

        Dial dial = DialOf(placed);
        double[] values = [.. Enumerable.Range(0, dial.LabelCount).Select(dial.ValueOfTick)];
        Rect hub = new Rect(dial.Centre.X, dial.Centre.Y, 1, 1).Inflate(dial.HubRadius);
        Rect[] boxes = [.. values.Select((value, tick) => dial.LabelBox(tick, labels.Width(value)))];
        if (ScaleRules.Collide([hub, .. boxes]) || boxes.Any(box => box.Intersect(placed.Area) != box))
        {
            context.Fail(FaultCode.TextDoesNotFit, site, Invariant(
                $"{Subject} has no room for {Ticks} labels in {text.FontName}; enlarge it, or use fewer Ticks or a shorter Format"));
            return false;
        }

        return labels.CanShow(values, this, site, context);
    }
}
