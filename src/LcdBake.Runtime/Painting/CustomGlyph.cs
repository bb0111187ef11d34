namespace LcdBake.Painting;

/// <summary>A character that a display adds to the built-in font with <see cref="GlyphAttribute"/>, and the dots of its cell.</summary>
internal readonly record struct CustomGlyph(int CodePoint, ulong Dots);
