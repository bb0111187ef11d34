using LcdBake.Drawing;
using LcdBake.Text;

namespace LcdBake.Painting;

/// <summary>The room that a text takes once it is wrapped.</summary>
internal readonly record struct TextExtent(int Width, int Lines, bool BrokeWord);

/// <summary>Wraps, aligns and paints text in a box. Labels, fields, rows and the build-time checks all go through here.</summary>
internal readonly struct TextBlock(TextRegion region, Typeface face)
{
    public Typeface Face => face;

    /// <summary>Gets the part of the box that holds text.</summary>
    public Rect Area => region.TextArea;

    public int MaxLines => Math.Max(1, Area.Height / Math.Max(1, face.LineHeight));

    private int WrapWidth => region.NoWrap || region.Scrolls ? int.MaxValue : Area.Width;

    public LineBreaker Lines(ReadOnlySpan<char> text) => new(text, face, WrapWidth);

    public TextExtent Measure(ReadOnlySpan<char> text)
    {
        int width = 0;
        int count = 0;
        LineBreaker lines = Lines(text);
        for (; lines.MoveNext(); count++)
        {
            width = Math.Max(width, face.Measure(lines.Line));
        }

        return new TextExtent(width, count, lines.BrokeWord || (WrapWidth > Area.Width && width > Area.Width));
    }

    /// <summary>Whether the whole text can be seen at once.</summary>
    public bool Fits(ReadOnlySpan<char> text) => Measure(text) is { BrokeWord: false } extent && extent.Lines <= MaxLines;

    /// <summary>The part of the box that belongs to the text: all of it, unless the box takes its width from the text.</summary>
    public Rect AreaOf(ReadOnlySpan<char> text) =>
        region.HugsText && Math.Min(Measure(text).Width, Area.Width) is var width
            ? (Area with { X = Left(width), Width = width }).Inflate(region.Padding)
            : region.Area;

    /// <summary>Where a line of some width starts. Padded text is off the cell grid anyway, so it is aligned to the dot.</summary>
    public int Left(int width)
    {
        int grid = region.Padding > 0 ? 1 : face.Grid;
        int spare = Math.Max(0, Area.Width - width) / grid;
        return Area.X + (grid * region.Align switch { TextAlign.Center => spare / 2, TextAlign.Right => spare, _ => 0 });
    }

    /// <summary>Paints the text. What does not fit ends in an ellipsis, or scrolls.</summary>
    /// <param name="scene">Where to paint.</param>
    /// <param name="text">The text.</param>
    /// <param name="clip">The area that the glyphs may reach.</param>
    /// <param name="marqueeSteps">How many steps a line that scrolls has made.</param>
    /// <returns>Whether any line scrolls.</returns>
    public bool Paint(Scene scene, ReadOnlySpan<char> text, Rect clip, long marqueeSteps = 0)
    {
        if (region.Invert)
        {
            clip = AreaOf(text);
            scene.Cover(clip, ink: true);
        }

        Pen pen = scene.Pen(clip, !region.Invert);
        bool scrolls = false;
        LineBreaker lines = Lines(text);
        for (int row = 0; row < MaxLines && lines.MoveNext(); row++)
        {
            int y = Area.Y + (row * face.LineHeight);
            bool isTooLong = WrapWidth > Area.Width && face.Measure(lines.Line) > Area.Width;
            if (isTooLong && region.Scrolls)
            {
                scrolls = true;
                Pen window = scene.Pen(clip with { X = Area.X, Width = Area.Width }, !region.Invert);
                PaintMarquee(scene, window, lines.Line, y, marqueeSteps);
            }
            else if (isTooLong || (row == MaxLines - 1 && !lines.IsLast))
            {
                ReadOnlySpan<char> ellipsis = face.Ellipsis.AsSpan();
                PaintLine(scene, pen, Head(lines.FromLine, Area.Width - face.Measure(ellipsis)), ellipsis, y);
            }
            else
            {
                PaintLine(scene, pen, lines.Line, default, y);
            }
        }

        return scrolls;
    }

    private void PaintLine(Scene scene, in Pen pen, ReadOnlySpan<char> line, ReadOnlySpan<char> ending, int y)
    {
        int x = region.Align == TextAlign.Left ? Area.X : Left(face.Measure(line) + face.Measure(ending));
        face.Draw(scene, pen, ending, face.Draw(scene, pen, line, x, y), y);
    }

    private void PaintMarquee(Scene scene, in Pen pen, ReadOnlySpan<char> line, int y, long steps)
    {
        int period = Marquee.Period(face.Measure(line), scene.Viewport.CellWidth);
        int x = Area.X - region.Pace.Offset(steps, period, scene.Viewport.CellWidth);
        face.Draw(scene, pen, line, x, y);
        face.Draw(scene, pen, line, x + period, y);
    }

    /// <summary>As much of the first line as fits a width.</summary>
    public ReadOnlySpan<char> Head(ReadOnlySpan<char> text, int width)
    {
        int end = 0;
        for (int index = 0, previous = Typeface.None; index < text.Length; end = index)
        {
            int codePoint = CodePoints.Read(text, ref index);
            if (codePoint == '\n' || (width -= face.Step(ref previous, codePoint)) < 0)
            {
                break;
            }
        }

        return text[..end];
    }
}
