namespace LcdBake;

/// <summary>Bakes a font into a static partial property of type <see cref="BakedFont"/>.</summary>
/// <remarks>
/// The table holds the characters that the screens show in this font, and those of <see cref="Characters"/> and <see cref="Ranges"/>.
/// With neither option, a font that shows strings also holds Latin-1 and the letters of its display's languages, and a font that no
/// screen uses holds printable ASCII.
/// </remarks>
/// <example>
/// <code>
/// [Font("fonts/helvB12.bdf", Ranges = "20-7E", Characters = "°µ")]
/// public static partial BakedFont Heading { get; }
///
/// [Font("fonts/Inter.woff2", Size = 32, Weight = 700, TabularDigits = true, Fallback = nameof(Heading))]
/// public static partial BakedFont Big { get; }
///
/// [Font(Scale = 3, Proportional = true, Weight = 700, Smooth = true)]
/// public static partial BakedFont NoFile { get; }
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class FontAttribute : Attribute
{
    /// <summary>Bakes the built-in 5x7 font.</summary>
    public FontAttribute()
    {
    }

    /// <summary>
    /// Bakes a font file: BDF, PCF, PSF, .hex, TTF, OTF, TTC, WOFF, WOFF2, or C source for Adafruit GFX, u8g2 or GLCD Font Creator.
    /// </summary>
    /// <param name="path">The file, relative to the project.</param>
    public FontAttribute(string path) => Path = path;

    /// <summary>Gets the file, relative to the project, or null for the built-in font.</summary>
    public string? Path { get; }

    /// <summary>Gets or sets the size in pixels per em, from 1 to 256. An outline font needs it; a bitmap font has its own.</summary>
    public int Size { get; set; }

    /// <summary>
    /// Gets or sets the weight of a variable font or of the built-in font: 400 for regular, 700 for bold. The default is the font's own.
    /// </summary>
    public int Weight { get; set; }

    /// <summary>
    /// Gets or sets the font of a collection (.ttc) or a C file, by its index from 0 or by its name, such as <c>"Noto Sans CJK SC"</c>.
    /// The default is the first.
    /// </summary>
    public object? Face { get; set; }

    /// <summary>
    /// Gets or sets the character set of a bitmap font, such as <c>"windows-1251"</c>. The default is the one that the file names.
    /// </summary>
    public string? Charset { get; set; }

    /// <summary>
    /// Gets or sets characters to hold besides those that the screens show. Each must be in the font. The default is none.
    /// </summary>
    public string? Characters { get; set; }

    /// <summary>
    /// Gets or sets hexadecimal ranges of code points to hold, such as <c>"20-7E,400-4FF"</c>. A range takes what the font has. The
    /// default is none.
    /// </summary>
    public string? Ranges { get; set; }

    /// <summary>
    /// Gets or sets the name of another font property, which supplies the characters that this font lacks, at its own size and on the
    /// same baseline. The default is none.
    /// </summary>
    public string? Fallback { get; set; }

    /// <summary>Gets or sets a whole number from 1 to 32 by which to enlarge each dot. The default is 1.</summary>
    public int Scale { get; set; } = 1;

    /// <summary>Gets or sets a fixed pitch in dots. By default each glyph has its own advance.</summary>
    public int Advance { get; set; }

    /// <summary>Gets or sets whether to apply an outline font's kerning pairs, rounded to whole dots. The default is false.</summary>
    public bool Kerning { get; set; }

    /// <summary>Gets or sets whether all digits get one width, so that a changing number does not jump. The default is false.</summary>
    public bool TabularDigits { get; set; }

    /// <summary>
    /// Gets or sets whether each character of the built-in font is only as wide as it needs. Digits keep one width. The default is false.
    /// </summary>
    public bool Proportional { get; set; }

    /// <summary>Gets or sets whether the built-in font's steps at a <see cref="Scale"/> are rounded. The default is false.</summary>
    public bool Smooth { get; set; }
}
