using LcdBake.Drawing;

namespace LcdBake.Elements;

/// <summary>Collects the lines of text that elements show, from the bottom up.</summary>
internal sealed class VisibleText
{
    private readonly List<(Rect Area, string Text)> _lines = [];

    /// <summary>Adds a text as one line, unless it is empty.</summary>
    public void Add(Rect area, ReadOnlySpan<char> text)
    {
        if (!text.IsEmpty)
        {
            _lines.Add((area, text.ToString().Replace("\r", "").Replace('\n', ' ')));
        }
    }

    /// <summary>Drops the lines that lie wholly in an area.</summary>
    public void Cover(Rect area) => _lines.RemoveAll(line => line.Area.Intersect(area) == line.Area);

    public override string ToString() => string.Join("\n", _lines.Select(line => line.Text));
}
