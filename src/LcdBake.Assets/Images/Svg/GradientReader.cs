using LcdBake.Assets.Images.Vectors;

namespace LcdBake.Assets.Images.Svg;

/// <summary>Reads a linear or radial gradient. What it leaves out comes from the gradients that its <c>href</c> leads to.</summary>
internal sealed class GradientReader
{
    private const int RampLength = 256;

    private readonly SvgDocument _document;
    private readonly List<SvgElement> _chain = [];

    public GradientReader(SvgDocument document, SvgElement gradient)
    {
        _document = document;
        for (SvgElement? link = gradient; link is not null && IsGradient(link); link = document.Find(link["href"]))
        {
            document.Budget.Spend(link.Weight);
            _chain.Add(_chain.Count < SvgLimits.Depth ? link : throw SvgLimits.TooDeep(gradient.Line));
        }
    }

    public static bool IsGradient(SvgElement element) => element.Name is "linearGradient" or "radialGradient";

    /// <summary>The paint for one shape, or null if the gradient paints nothing on it.</summary>
    public Paint? Read(Box bounds, Box viewport, double opacity)
    {
        bool isRelative = Source("gradientUnits")["gradientUnits"] != "userSpaceOnUse";
        if (Ramp(opacity) is not { } ramp || (isRelative && bounds.IsEmpty))
        {
            return null;
        }

        Box space = isRelative ? new Box(0, 0, 1, 1) : viewport;
        Matrix own = _document.Attribute(Source("gradientTransform"), "gradientTransform", TransformParser.Parse) ?? Matrix.Identity;
        return new GradientPaint(
            ramp,
            _chain[0].Name == "linearGradient" ? Linear(space) : Radial(space),
            isRelative ? bounds.FromUnitSquare * own : own,
            Source("spreadMethod")["spreadMethod"] switch { "reflect" => Spread.Reflect, "repeat" => Spread.Repeat, _ => Spread.Pad });
    }

    private Func<Point, double> Linear(Box space)
    {
        Point start = At("x1", "y1", space, default);
        Point along = At("x2", "y2", space, new Point(space.Width, 0)) - start;
        return point => (point - start).Dot(along) / along.Dot(along);
    }

    private Func<Point, double> Radial(Box space)
    {
        Point centre = At("cx", "cy", space, new Point(space.Width / 2, space.Height / 2));
        double radius = _document.Length(Source("r"), "r", Lengths.Diagonal(space)) ?? Lengths.Diagonal(space) / 2;
        Point focus = At("fx", "fy", space, centre) - centre;
        if (focus.Length > 0.999 * radius)
        {
            focus = focus.Unit * (0.999 * radius);
        }

        double room = (radius * radius) - focus.Dot(focus);

        // The offset is how far the point lies along the ray from the focus to the circle.
        return point =>
        {
            Point ray = point - centre - focus;
            double lean = ray.Dot(focus);
            return (lean + Math.Sqrt((lean * lean) + (ray.Dot(ray) * room))) / room;
        };
    }

    private Shade[]? Ramp(double opacity)
    {
        _document.Budget.SpendPoints(20 + _chain.Sum(gradient => 1 + gradient.Children.Count));
        List<(double Offset, SvgColour Colour)> stops = [];
        foreach (SvgElement stop in _chain.Find(gradient => gradient.Children.Exists(IsStop))?.Children.Where(IsStop) ?? [])
        {
            var style = SvgStyle.Of(_document, stop);
            SvgColour colour = style.Own("stop-color", style.Colour) ?? SvgColour.Black;
            stops.Add((
                Math.Max(_document.Attribute(stop, "offset", Lengths.Fraction) ?? 0, stops.Count > 0 ? stops[^1].Offset : 0),
                colour with { Opacity = colour.Opacity * opacity * (style.Own("stop-opacity", Lengths.Fraction) ?? 1) }));
        }

        Shade[]? ramp = stops.Count > 0 ? new Shade[RampLength] : null;
        for (int index = 0, next = 0; index < ramp?.Length; index++)
        {
            double offset = index / (RampLength - 1.0);
            while (next < stops.Count && stops[next].Offset <= offset)
            {
                next++;
            }

            (double start, SvgColour from) = stops[Math.Max(next - 1, 0)];
            (double end, SvgColour to) = stops[Math.Min(next, stops.Count - 1)];
            double part = end > start ? (offset - start) / (end - start) : 0;
            ramp[index] = Shade.Of(from.Level + ((to.Level - from.Level) * part), from.Opacity + ((to.Opacity - from.Opacity) * part));
        }

        return ramp;

        static bool IsStop(SvgElement element) => element.Name == "stop";
    }

    private SvgElement Source(string attribute) => _chain.Find(gradient => gradient[attribute] is not null) ?? _chain[0];

    private Point At(string x, string y, Box space, Point initial) =>
        new(_document.Length(Source(x), x, space.Width) ?? initial.X, _document.Length(Source(y), y, space.Height) ?? initial.Y);
}
