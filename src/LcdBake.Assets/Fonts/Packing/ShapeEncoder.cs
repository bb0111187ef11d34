using LcdBake.Drawing;
using LcdBake.Fonts;

namespace LcdBake.Assets.Fonts.Packing;

/// <summary>
/// Writes what <see cref="GlyphDecoder"/> reads. One pass learns how this font's dots follow from their neighbours, and a second codes
/// each shape with those fixed odds, so that any glyph can be decoded alone.
/// </summary>
internal static class ShapeEncoder
{
    public static CodedShapes Encode(List<Bitmap> shapes, CancellationToken cancellation)
    {
        DotContext context = ChooseContext(shapes.Sum(shape => (long)shape.Width * shape.Height));
        int[] decisions = new int[shapes.Select(shape => (shape.Width + 1) * shape.Height).DefaultIfEmpty().Max()];
        long[] counts = new long[2 * context.ModelSize];
        foreach (Bitmap shape in shapes)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (int decision in Decide(shape, context, decisions))
            {
                counts[decision]++;
            }
        }

        byte[] model = new byte[context.ModelSize];
        for (int index = 0; index < model.Length; index++)
        {
            model[index] = Odds(counts[2 * index], counts[(2 * index) + 1]);
        }

        List<byte> code = [];
        int[] offsets = new int[shapes.Count];
        for (int index = 0; index < shapes.Count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            offsets[index] = code.Count;
            if (shapes[index].Width > 0)
            {
                Write(Decide(shapes[index], context, decisions), model, code);
            }
        }

        return new CodedShapes(context, model, code, offsets);
    }

    /// <summary>Each further neighbour doubles the model, so it pays only in a font with enough dots to predict.</summary>
    private static DotContext ChooseContext(long dots) => dots switch
    {
        < 1_000 => new DotContext(1, 1, 1),
        < 6_000 => new DotContext(1, 3, 1),
        < 20_000 => new DotContext(1, 3, 2),
        < 80_000 => new DotContext(2, 3, 1),
        < 300_000 => new DotContext(2, 3, 2),
        _ => new DotContext(2, 4, 2),
    };

    private static byte Odds(long zeros, long ones)
    {
        long total = Math.Max(zeros + ones, 1);
        return (byte)Math.Min(Math.Max(((ones * 256) + (total / 2)) / total, 1), 255);
    }

    private static void Write(ReadOnlySpan<int> decisions, byte[] model, List<byte> code)
    {
        var encoder = new RangeEncoder(code);
        foreach (int decision in decisions)
        {
            encoder.Write(decision & 1, model[decision >> 1]);
        }

        encoder.Finish();
    }

    /// <summary>The bits that the decoder will read, each below the place of its odds in the model.</summary>
    private static ReadOnlySpan<int> Decide(Bitmap shape, DotContext context, int[] decisions)
    {
        Span<byte> history = stackalloc byte[shape.Width + context.Reach];
        int count = 0;
        for (int y = 0; y < shape.Height;)
        {
            ReadOnlySpan<byte> row = shape.Row(y++);
            ReadOnlySpan<byte> ahead = history.Slice(context.Reach);
            DotContext.Window window = context.Start(history);
            for (int x = 0, dot = 0; x < ahead.Length; x++)
            {
                int place = window.Next(ahead[x], dot);
                dot = (row[x >> 3] >> (7 - (x & 7))) & 1;
                decisions[count++] = (place << 1) | dot;
                history[x] = (byte)((history[x] << 1) | dot);
            }

            for (int times = 1; y < shape.Height; times++, y++)
            {
                bool repeats = row.SequenceEqual(shape.Row(y));
                decisions[count++] = (context.Repeat(times) << 1) | (repeats ? 1 : 0);
                if (!repeats)
                {
                    break;
                }
            }
        }

        return decisions.AsSpan(0, count);
    }
}
