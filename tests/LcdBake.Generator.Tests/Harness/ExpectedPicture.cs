using LcdBake.Text;

namespace LcdBake.Generator.Tests.Harness;

/// <summary>An expected picture, drawn dot by dot with none of the screen engine's code.</summary>
internal sealed class ExpectedPicture(LcdPanel panel)
{
    private readonly bool[,] _dots = new bool[panel.Width, panel.Height];

    public LcdPanel Panel => panel;

    public bool this[int x, int y] => _dots[x, y];

    /// <summary>Sets each dot of an area for which <paramref name="ink"/> gives a value.</summary>
    public ExpectedPicture Paint(int x, int y, int width, int height, Func<int, int, bool?> ink)
    {
        for (int row = 0; row < height && y + row < panel.Height; row++)
        {
            for (int column = 0; column < width && x + column < panel.Width; column++)
            {
                _dots[x + column, y + row] = ink(column, row) ?? _dots[x + column, y + row];
            }
        }

        return this;
    }

    public ExpectedPicture Fill(int x, int y, int width, int height, bool ink = true) => Paint(x, y, width, height, (_, _) => ink);

    /// <summary>Draws rows of <c>#</c> and <c>.</c>, light dots too.</summary>
    public ExpectedPicture Art(int x, int y, string art)
    {
        string[] rows = art.Split(['\r', '\n', ' '], StringSplitOptions.RemoveEmptyEntries);
        return Paint(x, y, rows[0].Length, rows.Length, (column, row) => rows[row][column] == '#');
    }

    /// <summary>Draws lines of text in the built-in font, one character a cell.</summary>
    public ExpectedPicture Text(int column, int row, string text, bool ink = true)
    {
        int width = panel.CellWidth;
        foreach ((int line, string characters) in text.Split('\n').Index())
        {
            foreach ((int index, System.Text.Rune character) in characters.EnumerateRunes().Index())
            {
                Assert.True(BuiltInFont.TryGetCell(character.Value, width, out ulong cell), $"No glyph for {character}");
                Paint((column + index) * width, (row + line) * 8, width, 8, Dot);

                bool? Dot(int x, int y) => ((cell >> ((8 * y) + width - 1 - x)) & 1) != 0 ? ink : null;
            }
        }

        return this;
    }

    /// <summary>Draws a row of a list's highlight: light text on a dark bar, with each letter kept off the top row of its cell.</summary>
    public ExpectedPicture Highlight(int column, int row, string text)
    {
        int width = panel.CellWidth;
        foreach ((int index, System.Text.Rune character) in text.EnumerateRunes().Index())
        {
            Assert.True(BuiltInFont.TryGetCell(character.Value, width, out ulong cell), $"No glyph for {character}");
            List<byte> rows = [.. BitConverter.GetBytes(cell)];
            if (rows[0] != 0)
            {
                // The two most similar neighbouring rows above the baseline become one.
                int upper = Enumerable.Range(0, 6).MinBy(y => int.PopCount(rows[y] ^ rows[y + 1]));
                rows[upper + 1] |= rows[upper];
                rows.RemoveAt(upper);
                rows.Insert(0, 0);
            }

            Paint((column + index) * width, row * 8, width, 8, (x, y) => ((rows[y] >> (width - 1 - x)) & 1) == 0);
        }

        return this;
    }

    /// <summary>The picture turned clockwise, as rows of <c>#</c> and <c>.</c>.</summary>
    public string Rotated(LcdRotation rotation)
    {
        (int width, int height, Func<int, int, bool> dot) = (panel.Width, panel.Height, (x, y) => _dots[x, y]);
        for (int quarter = 0; quarter < (int)rotation; quarter++)
        {
            (Func<int, int, bool> before, int oldHeight) = (dot, height);
            (width, height, dot) = (height, width, (x, y) => before(y, oldHeight - 1 - x));
        }

        return Dots.Art(width, height, dot);
    }

    /// <summary>Draws text in a baked font, clipped to a size.</summary>
    public ExpectedPicture Text(BakedFont font, string text, int x, int y, int? width = null, bool ink = true, int? height = null)
    {
        var canvas = new LcdCanvas(width ?? panel.Width, height ?? (font.Ascent + font.Descent));
        canvas.DrawText(font, text, 0, 0);
        return Paint(x, y, canvas.Width, canvas.Height, (column, row) => canvas[column, row] ? ink : null);
    }

    public override string ToString() => Dots.Art(panel.Width, panel.Height, (x, y) => _dots[x, y]);
}
