namespace LcdBake.Drawing;

/// <summary>One bit a dot, rows padded to whole bytes, the leftmost dot in the top bit. A set bit is dark.</summary>
internal sealed class Bitmap
{
    public Bitmap(int width, int height)
    {
        Width = width;
        Height = height;
        Stride = (width + 7) / 8;
        Bits = new byte[checked(Stride * height)];
    }

    public int Width { get; }

    public int Height { get; }

    public int Stride { get; }

    public byte[] Bits { get; }

    public Rect Bounds => new(0, 0, Width, Height);

    /// <summary>A dot, which must be inside the bitmap.</summary>
    public bool this[int x, int y]
    {
        get => (Bits[(y * Stride) + (x >> 3)] & (0x80 >> (x & 7))) != 0;
        set => Paint((y * Stride) + (x >> 3), 0x80 >> (x & 7), value);
    }

    public Span<byte> Row(int y) => Bits.AsSpan(y * Stride, Stride);

    /// <summary>Sets or clears the part of <paramref name="area"/> that is inside the bitmap.</summary>
    public void Fill(Rect area, bool ink)
    {
        area = area.Intersect(Bounds);
        for (int index = area.X >> 3; index * 8 < area.Right; index++)
        {
            int mask = Mask(area, index);
            for (int y = area.Y; y < area.Bottom; y++)
            {
                Paint((y * Stride) + index, mask, ink);
            }
        }
    }

    /// <summary>Swaps dark and light in the part of <paramref name="area"/> that is inside the bitmap.</summary>
    public void Invert(Rect area)
    {
        area = area.Intersect(Bounds);
        for (int index = area.X >> 3; index * 8 < area.Right; index++)
        {
            byte mask = (byte)Mask(area, index);
            for (int at = (area.Y * Stride) + index; at < area.Bottom * Stride; at += Stride)
            {
                Bits[at] ^= mask;
            }
        }
    }

    /// <summary>Copies <paramref name="area"/> from a bitmap of the same size.</summary>
    public void CopyFrom(Bitmap source, Rect area)
    {
        area = area.Intersect(Bounds);
        for (int index = area.X >> 3; index * 8 < area.Right; index++)
        {
            int mask = Mask(area, index);
            for (int at = (area.Y * Stride) + index; at < area.Bottom * Stride; at += Stride)
            {
                Bits[at] = (byte)((Bits[at] & ~mask) | (source.Bits[at] & mask));
            }
        }
    }

    /// <summary>The bits of a row's byte <paramref name="index"/> that <paramref name="area"/> covers.</summary>
    private static int Mask(Rect area, int index) =>
        (0xFF >> Math.Max(area.X - (index * 8), 0)) & ~(0xFF >> Math.Min(area.Right - (index * 8), 8));

    private void Paint(int index, int mask, bool ink) => Bits[index] = (byte)(ink ? Bits[index] | mask : Bits[index] & ~mask);
}
