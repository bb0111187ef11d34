namespace LcdBake.Drawing;

/// <summary>A rectangle of dots or cells. <see cref="Right"/> and <see cref="Bottom"/> are just outside it.</summary>
internal readonly record struct Rect(int X, int Y, int Width, int Height)
{
    public int Right => X + Width;

    public int Bottom => Y + Height;

    public bool IsEmpty => Width <= 0 || Height <= 0;

    /// <summary>The common part. Safe for any coordinates, however far away.</summary>
    public Rect Intersect(Rect other)
    {
        int x = Math.Max(X, other.X);
        int y = Math.Max(Y, other.Y);
        long width = Math.Min((long)X + Width, (long)other.X + other.Width) - x;
        long height = Math.Min((long)Y + Height, (long)other.Y + other.Height) - y;
        return width > 0 && height > 0 ? new Rect(x, y, (int)width, (int)height) : default;
    }

    public Rect Union(Rect other)
    {
        if (IsEmpty || other.IsEmpty)
        {
            return IsEmpty ? other : this;
        }

        int x = Math.Min(X, other.X);
        int y = Math.Min(Y, other.Y);
        return new Rect(x, y, Math.Max(Right, other.Right) - x, Math.Max(Bottom, other.Bottom) - y);
    }

    public Rect Offset(int x, int y) => new(X + x, Y + y, Width, Height);

    public Rect Inflate(int margin) => new(X - margin, Y - margin, Width + (2 * margin), Height + (2 * margin));

    public bool Overlaps(Rect other) => !Intersect(other).IsEmpty;

    public bool Contains(int x, int y) => x >= X && y >= Y && x < Right && y < Bottom;
}
