using LcdBake.Text;

namespace LcdBake.Runtime.Tests.Text;

/// <summary>The built-in font's cells as the dots that a panel would show.</summary>
internal static class CellArt
{
    public static ulong CellOf(int codePoint, int width)
    {
        Assert.True(BuiltInFont.TryGetCell(codePoint, width, out ulong cell), $"The font lacks U+{codePoint:X4}.");
        return cell;
    }

    public static bool Dot(ulong cell, int width, int x, int y) => ((cell >> ((8 * y) + width - 1 - x)) & 1) != 0;

    public static string Draw(int width, params string[] lines) =>
        Dots.Art(lines[0].Length * width, lines.Length * 8, (x, y) => Dot(CellOf(lines[y / 8][x / width], width), width, x % width, y % 8));
}
