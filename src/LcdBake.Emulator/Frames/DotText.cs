using System.Text;
using LcdBake.Drawing;

namespace LcdBake.Emulator.Frames;

/// <summary>Dots as characters.</summary>
internal static class DotText
{
    private const char Dark = '#';
    private const char Light = '.';

    public static char Symbol(bool dark) => dark ? Dark : Light;

    public static string Art(Bitmap dots) => Draw(dots, 1, [0], bits => Symbol(bits != 0)).TrimEnd('\n');

    public static string HalfBlocks(Bitmap dots) => Draw(dots, 1, [0, 1], bits => " ▀▄█"[bits]);

    // Unicode numbers the first three rows down each column, and then the fourth row.
    public static string Braille(Bitmap dots) => Draw(dots, 2, [0, 3, 1, 4, 2, 5, 6, 7], bits => (char)(0x2800 + bits));

    public static Bitmap Parse(string art)
    {
        string[] rows = art.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var dots = new Bitmap(rows.Length > 0 ? rows[0].Length : throw new FormatException("The art has no rows."), rows.Length);
        for (int y = 0; y < rows.Length; y++)
        {
            if (rows[y].Length != dots.Width || rows[y].AsSpan().ContainsAnyExcept(Dark, Light))
            {
                throw new FormatException($"Row {y + 1} of the art must be {dots.Width} characters, each '{Dark}' or '{Light}'.");
            }

            for (int x = 0; x < dots.Width; x++)
            {
                dots[x, y] = rows[y][x] == Dark;
            }
        }

        return dots;
    }

    /// <summary>Gives a character for each block of dots. <paramref name="bitOfDot"/> numbers a block's dots, row by row.</summary>
    private static string Draw(Bitmap dots, int blockWidth, ReadOnlySpan<byte> bitOfDot, Func<int, char> symbol)
    {
        var text = new StringBuilder();
        for (int top = 0; top < dots.Height; top += bitOfDot.Length / blockWidth)
        {
            for (int left = 0; left < dots.Width; left += blockWidth)
            {
                int bits = 0;
                for (int i = 0; i < bitOfDot.Length; i++)
                {
                    (int x, int y) = (left + (i % blockWidth), top + (i / blockWidth));
                    if (x < dots.Width && y < dots.Height && dots[x, y])
                    {
                        bits |= 1 << bitOfDot[i];
                    }
                }

                text.Append(symbol(bits));
            }

            text.Append('\n');
        }

        return text.ToString();
    }
}
