using LcdBake.Assets.Images.Vectors;

namespace LcdBake.Assets.Images.Svg;

/// <summary>Reads how one shape is filled and stroked.</summary>
internal sealed class PaintReader(SvgDocument document, SvgStyle style, VectorPath path, Box viewport)
{
    private readonly Shape _outline = new(path, null);

    /// <summary>The fill and the stroke, in the order in which they are painted.</summary>
    public Node[] Paint()
    {
        Shape fill = _outline with { Paint = ReadPaint("fill", "black"), EvenOdd = IsEvenOdd("fill-rule") };
        if (ReadPaint("stroke", "none") is not { } paint || ReadStroke() is not { Width: > 0 } stroke)
        {
            return [fill];
        }

        var line = new Shape(path, paint, Stroke: stroke);
        string[] order = style.Inherited("paint-order", CssText.Words) ?? [];
        return Array.Find(order, part => part is "fill" or "stroke") == "stroke" ? [line, fill] : [fill, line];
    }

    /// <summary>The shape as part of a clip, for which only its outline counts.</summary>
    public Node[] Clip() => [new Shape(path, new SolidPaint(Shade.Black), IsEvenOdd("clip-rule"))];

    private bool IsEvenOdd(string property) => style.Keyword(property, "nonzero", "evenodd") == "evenodd";

    private Paint? ReadPaint(string property, string initial)
    {
        string text = style.Inherited(property, value => IsPaint(value) ? value : null) ?? initial;
        double opacity = style.Inherited(property + "-opacity", Lengths.Fraction) ?? 1;
        if (CssText.Url(text) is var (link, fallback))
        {
            SvgElement? server = document.Find(link);
            if (server is not null && GradientReader.IsGradient(server))
            {
                return new GradientReader(document, server).Read(_outline.Bounds(document.Budget), viewport, opacity);
            }

            if (server is { Name: "pattern" })
            {
                document.Omissions.NotDrawn(server, "<pattern>", "fill the shape with a colour, or export the drawing as a PNG");
            }
            else if (fallback.Length == 0)
            {
                document.Omissions.BadLink(style.Element, property, link);
            }

            text = fallback;
        }

        return style.Colour(text) is { } colour ? new SolidPaint(Shade.Of(colour.Level, colour.Opacity * opacity)) : null;
    }

    private bool IsPaint(string text) =>
        text.Equals("none", StringComparison.OrdinalIgnoreCase) || CssText.Url(text) is not null || style.Colour(text) is not null;

    private Stroke ReadStroke()
    {
        double whole = Lengths.Diagonal(viewport);
        double[] dashes = style.Inherited("stroke-dasharray", text => text == "none" ? [] : Lengths.List(text, whole)) ?? [];
        return new Stroke(
            style.Inherited("stroke-width", text => Lengths.Parse(text, whole)) ?? 1,
            style.Keyword("stroke-linecap", "butt", "round", "square") switch
            {
                "round" => LineCap.Round,
                "square" => LineCap.Square,
                _ => LineCap.Butt,
            },
            style.Keyword("stroke-linejoin", "miter", "round", "bevel") switch
            {
                "round" => LineJoin.Round,
                "bevel" => LineJoin.Bevel,
                _ => LineJoin.Miter,
            },
            style.Inherited("stroke-miterlimit", text => Lengths.Parse(text, 1)) ?? 4)
        {
            Dashes = dashes.Any(dash => dash < 0) ? [] : dashes.Length % 2 == 0 ? dashes : [.. dashes, .. dashes],
            DashOffset = style.Inherited("stroke-dashoffset", text => Lengths.Parse(text, whole)) ?? 0,
            PathLength = document.Length(style.Element, "pathLength", whole) is > 0 and double length ? length : null,
            IsNonScaling = style.Own("vector-effect") == "non-scaling-stroke",
        };
    }
}
