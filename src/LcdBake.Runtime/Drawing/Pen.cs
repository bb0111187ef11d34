namespace LcdBake.Drawing;

/// <summary>Sets or clears dots of a bitmap, and ignores those outside its clip.</summary>
internal readonly struct Pen(Bitmap target, Rect clip, bool ink = true)
{
    public Pen(Bitmap target)
        : this(target, target.Bounds)
    {
    }

    public Rect Clip { get; } = clip.Intersect(target.Bounds);

    public bool Ink => ink;

    public void Dot(int x, int y)
    {
        if (Clip.Contains(x, y))
        {
            target[x, y] = ink;
        }
    }

    public void Fill(Rect area) => target.Fill(area.Intersect(Clip), ink);

    /// <summary>Draws the dark dots of a bitmap, with its top left at a point.</summary>
    public void Stamp(Bitmap dots, int left, int top)
    {
        Rect area = dots.Bounds.Offset(left, top).Intersect(Clip);
        for (int y = area.Y; y < area.Bottom; y++)
        {
            for (int x = area.X; x < area.Right; x++)
            {
                if (dots[x - left, y - top])
                {
                    target[x, y] = ink;
                }
            }
        }
    }
}
