using System.Text;
using LcdBake.Drawing;

namespace LcdBake.Emulator.Frames;

/// <summary>Puts the difference between two unequal frames into words and a drawing.</summary>
internal static class FrameDifference
{
    // The dots drawn around the differences, so that the reader can tell what they belong to.
    private const int Context = 3;

    public static string Describe(Bitmap expected, Bitmap actual)
    {
        if (expected.Bounds != actual.Bounds)
        {
            return $"The frame is {actual.Width}x{actual.Height} dots, but {expected.Width}x{expected.Height} was expected.";
        }

        (int X, int Y)[] wrong = [..
            from y in Enumerable.Range(0, actual.Height)
            from x in Enumerable.Range(0, actual.Width)
            where expected[x, y] != actual[x, y]
            select (x, y)];
        (int left, int right) = (wrong.Min(dot => dot.X), wrong.Max(dot => dot.X));
        (int top, int bottom) = (wrong[0].Y, wrong[^1].Y);
        int firstX = Math.Max(left - Context, 0);

        var text = new StringBuilder(wrong.Length == 1 ? "1 dot differs" : $"{wrong.Length} dots differ");
        string place = $" in x {left}-{right}, y {top}-{bottom} (+ is surplus, - is missing). From x {firstX}:";
        text.Append(place);
        for (int y = Math.Max(top - Context, 0); y <= Math.Min(bottom + Context, actual.Height - 1); y++)
        {
            string label = $"\n{y,3} ";
            text.Append(label);
            for (int x = firstX; x <= Math.Min(right + Context, actual.Width - 1); x++)
            {
                text.Append(expected[x, y] == actual[x, y] ? DotText.Symbol(actual[x, y]) : actual[x, y] ? '+' : '-');
            }
        }

        return text.ToString();
    }
}
