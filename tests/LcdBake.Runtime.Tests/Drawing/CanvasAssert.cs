namespace LcdBake.Runtime.Tests.Drawing;

internal static class CanvasAssert
{
    /// <summary>Draws on a blank canvas of the art's size. Its rows are separated by spaces or line breaks.</summary>
    public static void AssertDraws(string art, Action<LcdCanvas> draw, string? context = null)
    {
        string[] rows = art.Split(' ', '\n');
        var canvas = new LcdCanvas(rows[0].Length, rows.Length);
        draw(canvas);
        Dots.AssertEqual(string.Join('\n', rows), canvas.Art(), context);
    }

    public static string Art(this LcdCanvas canvas) => Dots.Art(canvas.Width, canvas.Height, (x, y) => canvas[x, y]);
}
