using LcdBake.Drawing;
using LcdBake.Text;
using LcdBake.Threading;

namespace LcdBake;

/// <summary>A one-bit surface to draw on. Whatever falls outside it is ignored.</summary>
/// <remarks>
/// Drawing never touches the bus, and may be done from any thread. A flush shows each call whole or not at all; to show several calls
/// together, make them inside <see cref="LcdDisplay.BeginUpdate"/>.
/// </remarks>
public sealed class LcdCanvas
{
    private readonly ChangeFlag _changes;
    private readonly Bitmap _dots;
    private Rect _changed;

    /// <summary>Creates a blank canvas.</summary>
    /// <param name="width">The width in dots.</param>
    /// <param name="height">The height in dots.</param>
    /// <exception cref="ArgumentOutOfRangeException">The width or the height is negative.</exception>
    public LcdCanvas(int width, int height)
        : this(width, height, new ChangeFlag())
    {
    }

    internal LcdCanvas(int width, int height, ChangeFlag changes)
    {
        _changes = changes;
        _dots = new Bitmap(
            width >= 0 ? width : throw new ArgumentOutOfRangeException(nameof(width), width, "A width cannot be negative."),
            height >= 0 ? height : throw new ArgumentOutOfRangeException(nameof(height), height, "A height cannot be negative."));
    }

    /// <summary>Gets the width in dots.</summary>
    public int Width => _dots.Width;

    /// <summary>Gets the height in dots.</summary>
    public int Height => _dots.Height;

    /// <summary>Gets or sets whether a dot is dark. Outside the canvas every dot is light.</summary>
    /// <param name="x">The column, from the left.</param>
    /// <param name="y">The row, from the top.</param>
    public bool this[int x, int y]
    {
        get => _dots.Bounds.Contains(x, y) && _dots[x, y];
        set
        {
            lock (_changes.Gate)
            {
                PenFor(new Rect(x, y, 1, 1), value).Dot(x, y);
            }
        }
    }

    /// <summary>Makes every dot light.</summary>
    public void Clear() => FillBox(0, 0, Width, Height, ink: false);

    /// <summary>Draws text, with the top left of its first line at a point.</summary>
    /// <param name="font">The font. A character that it lacks shows as a replacement glyph.</param>
    /// <param name="text">The text, which may have line breaks. Words in right-to-left or shaped scripts show as replacement
    /// glyphs.</param>
    /// <param name="x">The left edge.</param>
    /// <param name="y">The top edge. The baseline is <see cref="BakedFont.Ascent"/> below it.</param>
    /// <param name="ink">False to draw light dots.</param>
    public void DrawText(BakedFont font, string text, int x, int y, bool ink = true)
    {
        _ = font ?? throw new ArgumentNullException(nameof(font));
        text = Scripts.Drawable(text ?? throw new ArgumentNullException(nameof(text)));
        lock (_changes.Gate)
        {
            Touch(font.Draw(new Pen(_dots, _dots.Bounds, ink), text.AsSpan(), x, y));
        }
    }

    /// <summary>Draws a picture. Its light dots cover what was there, too.</summary>
    /// <param name="image">The picture.</param>
    /// <param name="x">The left edge.</param>
    /// <param name="y">The top edge.</param>
    public void DrawImage(BakedImage image, int x, int y)
    {
        _ = image ?? throw new ArgumentNullException(nameof(image));
        lock (_changes.Gate)
        {
            image.Draw(_dots, _dots.Bounds, x, y);
            Touch(new Rect(x, y, image.Width, image.Height));
        }
    }

    /// <summary>Draws a straight line, both ends included.</summary>
    /// <param name="x1">The x of one end.</param>
    /// <param name="y1">The y of that end.</param>
    /// <param name="x2">The x of the other end.</param>
    /// <param name="y2">The y of the other end.</param>
    /// <param name="ink">False to draw light dots.</param>
    public void DrawLine(int x1, int y1, int x2, int y2, bool ink = true)
    {
        lock (_changes.Gate)
        {
            Shapes.Line(PenFor(Nearest(x1, y1).Union(Nearest(x2, y2)), ink), x1, y1, x2, y2);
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

    /// <summary>Copies the area drawn on since the last call to a bitmap of the same size, and returns it. The caller holds the lock.</summary>
    internal Rect CopyChanges(Bitmap target)
    {
        (Rect changed, _changed) = (_changed, default);
        target.CopyFrom(_dots, changed);
        return changed;
    }

    private void Box(Rect box, int radius, bool fill, bool ink)
    {
        lock (_changes.Gate)
        {
            Shapes.Box(PenFor(box, ink), box.X, box.Y, box.Width, box.Height, radius, fill);
        }
    }

    private void Circle(int x, int y, int radius, bool fill, bool ink)
    {
        lock (_changes.Gate)
        {
            Rect square = Nearest((long)x - radius, (long)y - radius).Union(Nearest((long)x + radius, (long)y + radius));
            Shapes.Circle(PenFor(square, ink), x, y, radius, fill);
        }
    }

    private Rect Nearest(long x, long y) => new((int)Math.Max(0, Math.Min(x, Width)), (int)Math.Max(0, Math.Min(y, Height)), 1, 1);

    private Pen PenFor(Rect area, bool ink)
    {
        Touch(area);
        return new Pen(_dots, area, ink);
    }

    private void Touch(Rect area)
    {
        _changed = _changed.Union(area.Intersect(_dots.Bounds));
        _changes.Set();
    }
}
