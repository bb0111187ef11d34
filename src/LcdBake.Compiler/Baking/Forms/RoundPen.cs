using LcdBake.Drawing;

namespace LcdBake.Compiler.Baking.Forms;

/// <summary>Draws a glyph's strokes at a scale, with a round pen that is one of its dots wide.</summary>
internal static class RoundPen
{
    private const int PiecesOfACurve = 4;

    /// <param name="strokes">The pen's path.</param>
    /// <param name="plain">The glyph's own dots, which give the size and the solid areas.</param>
    /// <param name="scale">The size of each.</param>
    public static Bitmap Draw(IEnumerable<Stroke> strokes, Bitmap plain, int scale)
    {
        var dots = new Bitmap(plain.Width * scale, plain.Height * scale);
        foreach (Stroke stroke in strokes)
        {
            int pieces = stroke == Stroke.Straight(stroke.From, stroke.To) ? 1 : PiecesOfACurve;
            for (int piece = 0; piece < pieces; piece++)
            {
                Line(dots, Enlarge(stroke.At((double)piece / pieces)), Enlarge(stroke.At((piece + 1.0) / pieces)), scale / 2.0);
            }
        }

        // Between four dots the pen leaves a hole.
        for (int y = 1; y < plain.Height; y++)
        {
            for (int x = 1; x < plain.Width; x++)
            {
                if (plain[x, y] && plain[x - 1, y] && plain[x, y - 1] && plain[x - 1, y - 1])
                {
                    dots.Fill(new Rect((x * scale) - (scale / 2), (y * scale) - (scale / 2), scale, scale), ink: true);
                }
            }
        }

        return dots;

        (double, double) Enlarge((double X, double Y) point) => (((point.X + 0.5) * scale) - 0.5, ((point.Y + 0.5) * scale) - 0.5);
    }

    /// <summary>Sets the dots whose centres are within a radius of a line.</summary>
    private static void Line(Bitmap dots, (double X, double Y) from, (double X, double Y) to, double radius)
    {
        (double run, double rise) = (to.X - from.X, to.Y - from.Y);
        double squaredLength = (run * run) + (rise * rise);
        int right = Math.Min(dots.Width - 1, (int)(Math.Max(from.X, to.X) + radius));
        int bottom = Math.Min(dots.Height - 1, (int)(Math.Max(from.Y, to.Y) + radius));
        for (int y = Math.Max(0, (int)(Math.Min(from.Y, to.Y) - radius)); y <= bottom; y++)
        {
            for (int x = Math.Max(0, (int)(Math.Min(from.X, to.X) - radius)); x <= right; x++)
            {
                double along = squaredLength == 0 ? 0 : (((x - from.X) * run) + ((y - from.Y) * rise)) / squaredLength;
                along = Math.Max(0, Math.Min(along, 1));
                (double across, double down) = (x - from.X - (along * run), y - from.Y - (along * rise));
                if ((across * across) + (down * down) < radius * radius)
                {
                    dots[x, y] = true;
                }
            }
        }
    }
}
