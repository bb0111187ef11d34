using LcdBake.Assets.Faults;
using LcdBake.Assets.Images.Vectors;

namespace LcdBake.Assets.Images.Svg;

/// <summary>Gives the outlines of SVG's paths and basic shapes.</summary>
internal sealed class ShapeReader(SvgDocument document)
{
    private readonly Dictionary<SvgElement, VectorPath> _paths = [];

    public static bool IsShape(SvgElement element) =>
        element.Name is "path" or "rect" or "circle" or "ellipse" or "line" or "polyline" or "polygon";

    /// <summary>The outline, or null for a shape of no size.</summary>
    public VectorPath? Read(SvgElement element, Box viewport)
    {
        switch (element.Name)
        {
            case "rect":
                return Rounded(new Box(X("x") ?? 0, Y("y") ?? 0, X("width") ?? 0, Y("height") ?? 0), Radii());
            case "circle":
                double radius = document.Length(element, "r", Lengths.Diagonal(viewport)) ?? 0;
                return Ellipse(At("cx", "cy"), new Point(radius, radius));
            case "ellipse":
                return Ellipse(At("cx", "cy"), Radii());
            case "line":
                return new VectorPath().MoveTo(At("x1", "y1")).LineTo(At("x2", "y2"));
            default:
                return _paths.TryGetValue(element, out VectorPath? path) ? path : _paths[element] = Parse(element);
        }

        double? X(string name) => document.Length(element, name, viewport.Width);
        double? Y(string name) => document.Length(element, name, viewport.Height);
        Point At(string x, string y) => new(X(x) ?? 0, Y(y) ?? 0);
        Point Radii() => new(X("rx") ?? Y("ry") ?? 0, Y("ry") ?? X("rx") ?? 0);
    }

    private static VectorPath? Ellipse(Point centre, Point radii)
    {
        var across = new Point(radii.X, 0);
        return radii is not { X: > 0, Y: > 0 } ? null : new VectorPath()
            .MoveTo(centre + across)
            .ArcTo(radii, 0, large: false, clockwise: true, centre - across)
            .ArcTo(radii, 0, large: false, clockwise: true, centre + across)
            .Close();
    }

    private static VectorPath? Rounded(Box box, Point radii)
    {
        if (box.IsEmpty || radii is not { X: > 0, Y: > 0 })
        {
            return box.IsEmpty ? null : VectorPath.Rectangle(box);
        }

        (double rx, double ry) = radii = new Point(Math.Min(radii.X, box.Width / 2), Math.Min(radii.Y, box.Height / 2));
        (double left, double top, double right, double bottom) = (box.X, box.Y, box.X + box.Width, box.Y + box.Height);
        VectorPath path = new VectorPath().MoveTo(new Point(left + rx, top));
        Side(new Point(right - rx, top), new Point(right, top + ry));
        Side(new Point(right, bottom - ry), new Point(right - rx, bottom));
        Side(new Point(left + rx, bottom), new Point(left, bottom - ry));
        Side(new Point(left, top + ry), new Point(left + rx, top));
        return path.Close();

        void Side(Point end, Point cornerEnd) => path.LineTo(end).ArcTo(radii, 0, large: false, clockwise: true, cornerEnd);
    }

    /// <summary>A list of points is path data without its first command.</summary>
    private VectorPath Parse(SvgElement element)
    {
        string data = element.Name == "path" ? element["d"] ?? "" : element["points"] is { } points ? "M" + points : "";
        (VectorPath path, string? unread) = PathParser.Parse(data == "none" ? "" : data, document.Budget);
        if (unread is not null)
        {
            string place = unread.Length == 0 ? "its end, where numbers are missing" : Quote.Of(unread[..Math.Min(unread.Length, 20)]);
            document.Omissions.Add(element.Line, "path data", $"the <{element.Name}> is drawn only as far as a mistake at {place}");
        }

        return element.Name == "polygon" && data.Length > 0 ? path.Close() : path;
    }
}
