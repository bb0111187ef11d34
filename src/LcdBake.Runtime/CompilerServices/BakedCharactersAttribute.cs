using System.ComponentModel;

namespace LcdBake.CompilerServices;

/// <summary>Records which characters a font's table holds, so that the analyzer can check constant strings. For generated code.</summary>
/// <example><code>[BakedCharacters("20-7E,B0", DefaultRanges = "20-7E")]</code></example>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class BakedCharactersAttribute : Attribute
{
    /// <summary>Records the characters.</summary>
    /// <param name="ranges">Their code points, in the form of <see cref="FontAttribute.Ranges"/>.</param>
    public BakedCharactersAttribute(string ranges) => Ranges = ranges;

    /// <summary>Gets the code points, in the form of <see cref="FontAttribute.Ranges"/>.</summary>
    public string Ranges { get; }

    /// <summary>Gets or sets those of them that are held only because the font names no characters. The default is none.</summary>
    public string? DefaultRanges { get; set; }
}
