using LcdBake.Drawing;

namespace LcdBake.Fonts;

/// <summary>Draws a glyph straight from its code, keeping only the latest rows, on the stack.</summary>
internal static class GlyphDecoder
{
    /// <summary>Draws a glyph.</summary>
    /// <param name="table">The font table.</param>
    /// <param name="code">The position of the glyph's code.</param>
    /// <param name="model">The position of the odds.</param>
    /// <param name="context">The neighbours that select the odds.</param>
    /// <param name="pen">Where to draw.</param>
    /// <param name="box">The box that the enlarged glyph fills.</param>
    /// <param name="scale">How many times each dot is enlarged.</param>
    public static void Draw(TableBytes table, int code, int model, DotContext context, in Pen pen, Rect box, int scale)
    {
        int width = box.Width / scale;
        Span<byte> history = stackalloc byte[width + context.Reach];
        var decoder = new RangeDecoder(table, code);
        int bottom = Math.Min(box.Bottom, pen.Clip.Bottom);
        for (int y = box.Y; y < bottom;)
        {
            DotContext.Window window = context.Start(history);
            ReadOnlySpan<byte> ahead = history.Slice(context.Reach);
            for (int x = 0, dot = 0; x < ahead.Length; x++)
            {
                dot = decoder.Read(table[model + window.Next(ahead[x], dot)]);
                history[x] = (byte)((history[x] << 1) | dot);
            }

            int times = 1;
            while (y + (times * scale) < bottom && decoder.Read(table[model + context.Repeat(times)]) == 1)
            {
                times++;
            }

            DrawRow(history.Slice(0, width), pen, new Rect(box.X, y, scale, times * scale));
            y += times * scale;
        }
    }

    private static void DrawRow(ReadOnlySpan<byte> history, in Pen pen, Rect firstDot)
    {
        for (int x = 0; x < history.Length; x++)
        {
            int start = x;
            while (x < history.Length && (history[x] & 1) != 0)
            {
                x++;
            }

            if (x > start)
            {
                pen.Fill(firstDot with { X = firstDot.X + (start * firstDot.Width), Width = (x - start) * firstDot.Width });
            }
        }
    }
}
