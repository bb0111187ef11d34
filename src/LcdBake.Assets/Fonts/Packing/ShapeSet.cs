using LcdBake.Assets.Fonts.Model;
using LcdBake.Drawing;

namespace LcdBake.Assets.Fonts.Packing;

/// <summary>Bitmaps cropped to their ink, each kept once: Latin A, Greek Α and Cyrillic А are one shape.</summary>
internal sealed class ShapeSet
{
    private readonly Dictionary<Bitmap, int> _numbers = new(new SameDots());

    public List<Bitmap> Shapes { get; } = [];

    /// <summary>Returns the shape's number, and the blank margins that were cut off.</summary>
    public int Add(Bitmap dots, out int marginLeft, out int marginTop)
    {
        Rect ink = Glyph.InkBounds(dots);
        (marginLeft, marginTop) = (ink.X, ink.Y);
        Bitmap shape = Crop(dots, ink);
        if (!_numbers.TryGetValue(shape, out int number))
        {
            _numbers.Add(shape, number = Shapes.Count);
            Shapes.Add(shape);
        }

        return number;
    }

    /// <summary>Everything to the right of the ink is blank, so the padding bits come out clear.</summary>
    private static Bitmap Crop(Bitmap dots, Rect ink)
    {
        var shape = new Bitmap(ink.Width, ink.Height);
        for (int y = 0; y < ink.Height; y++)
        {
            Span<byte> from = dots.Row(ink.Y + y).Slice(ink.X >> 3);
            Span<byte> to = shape.Row(y);
            for (int index = 0; index < to.Length; index++)
            {
                int pair = (from[index] << 8) | (index + 1 < from.Length ? from[index + 1] : 0);
                to[index] = (byte)(pair >> (8 - (ink.X & 7)));
            }
        }

        return shape;
    }

    private sealed class SameDots : IEqualityComparer<Bitmap>
    {
        public bool Equals(Bitmap x, Bitmap y) => x.Width == y.Width && x.Bits.AsSpan().SequenceEqual(y.Bits);

        public int GetHashCode(Bitmap shape)
        {
            int hash = shape.Width;
            foreach (byte bits in shape.Bits)
            {
                hash = unchecked((hash ^ bits) * 16777619);
            }

            return hash;
        }
    }
}
