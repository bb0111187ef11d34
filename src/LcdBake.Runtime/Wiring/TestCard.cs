using static System.FormattableString;

namespace LcdBake.Wiring;

/// <summary>The two layers of the test pattern, as they lie in RAM.</summary>
internal sealed class TestCard
{
    private readonly LcdPanel _panel;

    // The cells that a caption keeps clear of graphics.
    private readonly bool[] _captioned;

    public TestCard(LcdPanel panel, bool hasGraphics)
    {
        _panel = panel;
        _captioned = new bool[panel.Columns * panel.Rows];
        Text = new byte[_captioned.Length];
        Graphics = new byte[panel.Columns * panel.Height];
        if (!hasGraphics)
        {
            FrameWithCharacters();
        }

        Caption(1, Invariant($"TOP {panel.Width}X{panel.Height}"));
        Caption(panel.Rows - 2, Invariant($"BOTTOM {panel.CellWidth}X8"));
        for (int y = 0; y < panel.Height; y++)
        {
            for (int x = 0; x < panel.Width; x++)
            {
                int column = x / panel.CellWidth;
                if (IsFrame(x, y) || (IsFigure(x, y) && !_captioned[(y / LcdPanel.CellHeight * panel.Columns) + column]))
                {
                    Graphics[(y * panel.Columns) + column] |= (byte)(1 << (panel.CellWidth - 1 - (x % panel.CellWidth)));
                }
            }
        }
    }

    public byte[] Text { get; }

    public byte[] Graphics { get; }

    // Both ROMs have the digits, the capitals and ASCII's first signs here.
    private static byte Code(char character) => (byte)(character - ' ');

    private bool IsFrame(int x, int y) => x == 0 || y == 0 || x == _panel.Width - 1 || y == _panel.Height - 1;

    /// <summary>Whether a dot is within half a dot of a diagonal or of the circle.</summary>
    private bool IsFigure(int x, int y)
    {
        double halfWidth = (_panel.Width - 1) / 2.0;
        double halfHeight = (_panel.Height - 1) / 2.0;
        double across = Math.Abs(x - halfWidth);
        double down = Math.Abs(y - halfHeight);
        double radius = Math.Min(halfWidth, halfHeight) * 2 / 3;
        return Math.Abs((across * halfHeight) - (down * halfWidth)) <= Math.Max(halfWidth, halfHeight) / 2
            || Math.Abs(Math.Sqrt((across * across) + (down * down)) - radius) <= 0.5;
    }

    private void FrameWithCharacters()
    {
        for (int cell = 0; cell < Text.Length; cell++)
        {
            int row = Math.DivRem(cell, _panel.Columns, out int column);
            bool isEdge = row == 0 || column == 0 || row == _panel.Rows - 1 || column == _panel.Columns - 1;
            Text[cell] = Code(isEdge ? '#' : ' ');
        }
    }

    /// <summary>Centres a caption inside the frame, or leaves it out if the panel is too small.</summary>
    private void Caption(int row, string caption)
    {
        if (_panel.Rows < 4 || caption.Length > _panel.Columns - 2)
        {
            return;
        }

        int cell = (row * _panel.Columns) + ((_panel.Columns - caption.Length) / 2);
        foreach (char character in caption)
        {
            _captioned[cell] = true;
            Text[cell++] = Code(character);
        }
    }
}
