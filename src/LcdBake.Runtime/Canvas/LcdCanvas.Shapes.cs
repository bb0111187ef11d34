using LcdBake.Drawing;

namespace LcdBake;

public sealed partial class LcdCanvas
{
    /// <summary>Draws a straight line, both ends included.</summary>
    /// <param name="x1">The x of one end.</param>
    /// <param name="y1">The y of that end.</param>
    /// <param name="x2">The x of the other end.</param>
    /// <param name="y2">The y of the other end.</param>
    /// <param name="ink">False to draw light dots.</param>
    public void DrawLine(int x1, int y1, int x2, int y2, bool ink = true) =>
        Lines(stackalloc (int, int)[] { (x1, y1), (x2, y2) }, close: false, ink);

    /// <summary>Draws a line from each point to the next.</summary>
    /// <param name="points">The points, such as <c>[(0, 8), (5, 0), (10, 8)]</c>.</param>
    /// <param name="ink">False to draw light dots.</param>
    public void DrawPolyline(ReadOnlySpan<(int X, int Y)> points, bool ink = true) => Lines(points, close: false, ink);

    /// <summary>Draws a line from each point to the next, and from the last to the first.</summary>
    /// <inheritdoc cref="DrawPolyline"/>
    public void DrawPolygon(ReadOnlySpan<(int X, int Y)> points, bool ink = true) => Lines(points, close: true, ink);

    /// <summary>Draws a solid polygon, outline included. Where it crosses itself, the even-odd rule decides what is inside.</summary>
    /// <inheritdoc cref="DrawPolyline"/>
    public void FillPolygon(ReadOnlySpan<(int X, int Y)> points, bool ink = true)
    {
        lock (_changes.Gate)
        {
            Rect area = _surface.Around(points);
            Polygons.Fill(_surface.Stencil, area, points);
            FinishStencil(area, ink);
        }
    }

    /// <summary>Draws the outline of a box.</summary>
    /// <param name="x">The left edge.</param>
    /// <param name="y">The top edge.</param>
    /// <param name="width">The width, outline included.</param>
    /// <param name="height">The height, outline included.</param>
    /// <param name="radius">The radius of the corners.</param>
    /// <param name="ink">False to draw light dots.</param>
    public void DrawBox(int x, int y, int width, int height, int radius = 0, bool ink = true) =>
        Box(new Rect(x, y, width, height), radius, fill: false, ink);

    /// <summary>Draws a solid box.</summary>
    /// <inheritdoc cref="DrawBox"/>
    public void FillBox(int x, int y, int width, int height, int radius = 0, bool ink = true) =>
        Box(new Rect(x, y, width, height), radius, fill: true, ink);

    /// <summary>Draws the outline of a circle.</summary>
    /// <param name="x">The x of the centre.</param>
    /// <param name="y">The y of the centre.</param>
    /// <param name="radius">The distance from the centre to the outline.</param>
    /// <param name="ink">False to draw light dots.</param>
    public void DrawCircle(int x, int y, int radius, bool ink = true) => Circle(x, y, radius, fill: false, ink);

    /// <summary>Draws a solid circle.</summary>
    /// <inheritdoc cref="DrawCircle"/>
    public void FillCircle(int x, int y, int radius, bool ink = true) => Circle(x, y, radius, fill: true, ink);

    /// <summary>Draws a part of a circle's outline, both ends included.</summary>
    /// <param name="x">The x of the centre.</param>
    /// <param name="y">The y of the centre.</param>
    /// <param name="radius">The distance from the centre to the outer edge.</param>
    /// <param name="startAngle">Where it starts, in degrees clockwise from the right: 270 is the top.</param>
    /// <param name="sweepAngle">The degrees that it spans, anticlockwise if negative. With 0 or NaN, nothing is drawn.</param>
    /// <param name="thickness">The width of the line, which grows towards the centre.</param>
    /// <param name="ink">False to draw light dots.</param>
    public void DrawArc(int x, int y, int radius, double startAngle, double sweepAngle, int thickness = 1, bool ink = true) =>
        Arc((x, y, radius), thickness, startAngle, sweepAngle, ink);

    /// <summary>Draws a solid slice of a circle.</summary>
    /// <inheritdoc cref="DrawArc"/>
    public void FillPie(int x, int y, int radius, double startAngle, double sweepAngle, bool ink = true) =>
        Arc((x, y, radius), radius + 1L, startAngle, sweepAngle, ink);

    private void Lines(ReadOnlySpan<(int X, int Y)> points, bool close, bool ink)
    {
        lock (_changes.Gate)
        {
            Pen pen = _surface.Pen(_surface.Around(points), ink);
            Polygons.Outline(pen, points, close);
            Finish(pen.Clip);
        }
    }

    private void Box(Rect box, int radius, bool fill, bool ink)
    {
        lock (_changes.Gate)
        {
            Pen pen = _surface.Pen(box, ink);
            Shapes.Box(pen, box.X, box.Y, box.Width, box.Height, radius, fill);
            Finish(pen.Clip);
        }
    }

    private void Circle(int x, int y, int radius, bool fill, bool ink)
    {
        lock (_changes.Gate)
        {
            Pen pen = _surface.Pen(_surface.Around(x, y, radius), ink);
            Shapes.Circle(pen, x, y, radius, fill);
            Finish(pen.Clip);
        }
    }

    private void Arc((int X, int Y, int Radius) circle, long thickness, double start, double sweep, bool ink)
    {
        lock (_changes.Gate)
        {
            Rect area = _surface.Around(circle.X, circle.Y, circle.Radius);
            Arcs.Draw(_surface.Stencil, area, circle, thickness, start, sweep);
            FinishStencil(area, ink);
        }
    }
}
