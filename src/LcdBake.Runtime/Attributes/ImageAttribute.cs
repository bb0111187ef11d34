namespace LcdBake;

/// <summary>Bakes a picture file into a static partial property of type <c>BakedImage</c>.</summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class ImageAttribute : Attribute
{
    /// <summary>Bakes a picture.</summary>
    /// <param name="path">The file, relative to the project.</param>
    public ImageAttribute(string path) => Path = path;

    /// <summary>Gets the file, relative to the project.</summary>
    public string Path { get; }

    /// <summary>Gets or sets the width to resize to. Alone, it keeps the aspect.</summary>
    public int Width { get; set; }

    /// <summary>Gets or sets the height to resize to. Alone, it keeps the aspect.</summary>
    public int Height { get; set; }

    /// <summary>Gets or sets the brightness, 0 to 256, below which a pixel is dark. The default is 128.</summary>
    public int Threshold { get; set; } = 128;

    /// <summary>Gets or sets how grey becomes black and white.</summary>
    public Dither Dither { get; set; }

    /// <summary>Gets or sets whether to swap dark and light.</summary>
    public bool Invert { get; set; }
}
