using LcdBake.CompilerServices;
using LcdBake.Drawing;

namespace LcdBake.Text;

/// <summary>The room that a text takes once it is wrapped.</summary>
internal readonly record struct TextExtent(int Width, int Lines, bool BrokeWord);

/// <summary>Wraps, aligns and paints text in a box. Labels, fields and the build-time checks all go through here.</summary>
internal readonly struct TextBlock(TextBox box, Typeface face)
{
    public Typeface Face => face;

    public int MaxLines => Math.Max(1, box.Area.Height / Math.Max(1, face.LineHeight));

    public TextExtent Measure(ReadOnlySpan<char> text)
    {
        int width = 0;
        int count = 0;
        var lines = new LineBreaker(text, face, box.Area.Width);
        for (; lines.MoveNext(); count++)
        {
            width = Math.Max(width, face.Measure(lines.Line));
        }

        return new TextExtent(width, count, lines.BrokeWord);
    }

    public bool Fits(ReadOnlySpan<char> text) => Measure(text) is { BrokeWord: false } extent && extent.Lines <= MaxLines;

    /// <summary>The part of the box that belongs to the text: all of it, unless the box takes its width from the text.</summary>
    public Rect AreaOf(ReadOnlySpan<char> text) =>
        box.HugsText && Measure(text).Width is var width ? box.Area with { X = Left(width), Width = width } : box.Area;

    /// <summary>Paints the text. What does not fit is cut off, and a mark shows it.</summary>
    public void Paint(Scene scene, ReadOnlySpan<char> text, Rect clip)
    {
        if (box.Invert)
        {
            clip = AreaOf(text);
            scene.Flatten(clip);
            scene.Pen(clip).Fill(clip);
        }

        Pen pen = scene.Pen(clip, !box.Invert);
        var lines = new LineBreaker(text, face, box.Area.Width);
        for (int row = 0; row < MaxLines && lines.MoveNext(); row++)
        {
            ReadOnlySpan<char> line = lines.Line;
            ReadOnlySpan<char> mark = default;
            if (row == MaxLines - 1 && !lines.IsLast)
            {
                mark = face.CutMark.AsSpan();
                line = Head(lines.FromLine, box.Area.Width - face.Measure(mark));
            }

            int y = box.Area.Y + (row * face.LineHeight);
            int x = box.Align == TextAlign.Left ? box.Area.X : Left(face.Measure(line) + face.Measure(mark));
            face.Draw(scene, pen, mark, face.Draw(scene, pen, line, x, y), y);
        }
    }

    private int Left(int width)
    {
        int spare = Math.Max(0, box.Area.Width - width) / face.Grid;
        return box.Area.X + (face.Grid * box.Align switch { TextAlign.Center => spare / 2, TextAlign.Right => spare, _ => 0 });
    }

    /// <summary>As much of the first line as fits a width.</summary>
    private ReadOnlySpan<char> Head(ReadOnlySpan<char> text, int width)
    {
        int end = 0;
        for (int index = 0; index < text.Length && CodePoints.Read(text, ref index) != '\n'; end = index)
        {
            width -= face.Measure(text[end..index]);
            if (width < 0)
            {
                break;
            }
        }

        return text[..end];
    }
}
