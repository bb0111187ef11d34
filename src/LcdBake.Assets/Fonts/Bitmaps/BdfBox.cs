namespace LcdBake.Assets.Fonts.Bitmaps;

/// <summary>A bounding box as BDF writes it: its size, then its lower left corner from the pen, with y upwards.</summary>
internal readonly record struct BdfBox(int Width, int Height, int Left, int Bottom);
