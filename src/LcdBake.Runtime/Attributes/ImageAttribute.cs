namespace LcdBake;

/// <summary>
/// Bakes a picture file into a static partial property of type <see cref="BakedImage"/>, or every frame of a GIF or APNG into one of
/// type <see cref="BakedAnimation"/>.
/// </summary>
/// <remarks>The file may be PNG, SVG, BMP, GIF, JPEG, PBM, PGM, PPM, XBM, a C array, or a font with <see cref="Glyph"/>.</remarks>
/// <example>
/// <code>
/// [Image("icons/wifi.svg", Height = 16)]
/// public static partial BakedImage Wifi { get; }
///
/// [Image("photo.jpg", Width = 96, Dither = Dither.FloydSteinberg)]
/// public static partial BakedImage Photo { get; }
///
/// [Image("fonts/bootstrap-icons.woff2", Glyph = "battery-half", Size = 16)]
/// public static partial BakedImage Battery { get; }
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class ImageAttribute : Attribute
{
    /// <summary>Bakes a picture.</summary>
    /// <param name="path">The file, relative to the project.</param>
    public ImageAttribute(string path) => Path = path;

    /// <summary>Gets the file, relative to the project.</summary>
    public string Path { get; }

    /// <summary>Gets or sets the width to resize to, in dots. Alone, it keeps the aspect. The default is the file's.</summary>
    public int Width { get; set; }

    /// <summary>Gets or sets the height to resize to, in dots. Alone, it keeps the aspect. The default is the file's.</summary>
    public int Height { get; set; }

    /// <summary>Gets or sets the brightness, 0 to 256, below which a pixel is dark. The default is 128.</summary>
    public int Threshold { get; set; } = 128;

    /// <summary>Gets or sets how grey becomes black and white. The default is <see cref="Dither.None"/>.</summary>
    public Dither Dither { get; set; }

    /// <summary>Gets or sets whether to swap dark and light. The default is false.</summary>
    public bool Invert { get; set; }

    /// <summary>Gets or sets which parts of the picture become dark dots. The default is <see cref="ImageInk.Dark"/>.</summary>
    public ImageInk Ink { get; set; }

    /// <summary>
    /// Gets or sets the glyph to bake from a font file: its name, its ligature, or its code point as <c>"U+F61C"</c>. The default is none.
    /// </summary>
    public string? Glyph { get; set; }

    /// <summary>
    /// Gets or sets the size of <see cref="Glyph"/> in pixels per em. An outline font needs it; a bitmap font has its own.
    /// </summary>
    public int Size { get; set; }
}
