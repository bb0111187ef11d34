namespace LcdBake;

/// <summary>Bakes a font into a static partial property of type <c>BakedFont</c>.</summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class FontAttribute : Attribute
{
    /// <summary>Bakes the built-in 5x7 font.</summary>
    public FontAttribute()
    {
    }

    /// <summary>Bakes a font file.</summary>
    /// <param name="path">The file, relative to the project.</param>
    public FontAttribute(string path) => Path = path;

    /// <summary>Gets the file, relative to the project.</summary>
    public string? Path { get; }

    /// <summary>Gets or sets the size in pixels per em, for outline fonts only.</summary>
    public int Size { get; set; }

    /// <summary>Gets or sets characters to hold besides those that the screens show. Each must be in the font.</summary>
    public string? Characters { get; set; }

    /// <summary>
    /// Gets or sets hexadecimal ranges of code points to hold, such as <c>20-7E,400-4FF</c>. A range takes what the font has.
    /// </summary>
    public string? Ranges { get; set; }

    /// <summary>Gets or sets a whole number by which to enlarge each dot. The default is 1.</summary>
    public int Scale { get; set; } = 1;

    /// <summary>Gets or sets a fixed pitch in dots, in place of each glyph's own.</summary>
    public int Advance { get; set; }
}
