namespace LcdBake;

/// <summary>Which parts of a picture become dark dots.</summary>
public enum ImageInk
{
    /// <summary>Whatever looks dark when the picture lies on white.</summary>
    Dark,

    /// <summary>Whatever is not transparent, in any colour. Use it for white or coloured icons on a transparent background.</summary>
    Opaque,
}
