namespace LcdBake.Drawing;

/// <summary>A picture in memory that it does not own, with its rows as a <see cref="Bitmap"/> holds them.</summary>
internal readonly ref struct PackedPicture(ReadOnlySpan<byte> rows, int width, int height)
{
    private readonly ReadOnlySpan<byte> _rows = rows;

    /// <summary>Copies the picture, light dots too, with its top left at any (x, y). Returns the area that it covered.</summary>
    public Rect Draw(Bitmap target, Rect clip, int x, int y)
    {
        Rect area = new Rect(x, y, width, height).Intersect(clip).Intersect(target.Bounds);
        int stride = (width + 7) / 8;
        int first = area.X >> 3;
        int last = (area.Right - 1) >> 3;
        int firstMask = 0xFF >> (area.X & 7);
        int lastMask = 0xFF << (-area.Right & 7);

        // The picture's column under the first byte's top bit. It may be up to 7 left of the picture, where the mask hides it.
        int column = (first * 8) - x;
        int shift = 8 - (column & 7);
        for (int row = area.Y; row < area.Bottom; row++)
        {
            ReadOnlySpan<byte> source = _rows.Slice((row - y) * stride, stride);
            Span<byte> destination = target.Row(row);
            int at = column >> 3;
            int window = at < 0 ? 0 : source[at];
            for (int index = first, mask = firstMask; index <= last; index++, mask = 0xFF)
            {
                window = (window << 8) | (++at < source.Length ? source[at] : 0);
                mask &= index == last ? lastMask : 0xFF;
                destination[index] = (byte)((destination[index] & ~mask) | ((window >> shift) & mask));
            }
        }

        return area;
    }
}
