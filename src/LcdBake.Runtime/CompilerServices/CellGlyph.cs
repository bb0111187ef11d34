using System.ComponentModel;

namespace LcdBake.CompilerServices;

/// <summary>A character that a display adds to the built-in font. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CellGlyph
{
    /// <summary>Creates a glyph from its eight rows, top first, as character RAM holds them.</summary>
    public CellGlyph(int codePoint, params byte[] rows)
    {
        CodePoint = codePoint;
        Dots = System.Buffers.Binary.BinaryPrimitives.ReadUInt64LittleEndian(rows);
    }

    internal int CodePoint { get; }

    internal ulong Dots { get; }
}
