namespace LcdBake.Compiler.Fonts.Bitmaps;

/// <summary>A bounding box as BDF writes it: its size, then its lower left corner from the pen, with y upwards.</summary>
internal readonly record struct BdfBox(int Width, int Height, int Left, int Bottom)
{
    public static BdfBox Read(BdfLines lines)
    {
        var box = new BdfBox(lines.ReadInteger(), lines.ReadInteger(), lines.ReadInteger(), lines.ReadInteger());
        return box is { Width: >= 0, Height: >= 0 } ? box : throw lines.Fault($"a box cannot be {box.Width} x {box.Height} dots");
    }
}
