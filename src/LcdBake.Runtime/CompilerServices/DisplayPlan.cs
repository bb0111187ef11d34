using System.ComponentModel;
using LcdBake.Painting;

namespace LcdBake.CompilerServices;

/// <summary>What the compiler decided about a display. For generated code.</summary>
/// <param name="panel">The module.</param>
/// <param name="initSequence">The commands that set every register, as <see cref="T6963C.Send"/> takes them.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DisplayPlan(LcdPanel panel, BakedBytes initSequence)
{
    /// <summary>Gets how the layers combine.</summary>
    public LayerMerge Merge { get; init; }

    /// <summary>Gets how far the picture is turned.</summary>
    public LcdRotation Rotation { get; init; }

    /// <summary>Gets the text pages, if the display has any.</summary>
    public AreaPlan? Text { get; init; }

    /// <summary>Gets the graphic pages, if the display has any.</summary>
    public AreaPlan? Graphic { get; init; }

    /// <summary>Gets pages set aside for text attributes. Without them, attributes take a graphic page.</summary>
    public AreaPlan? Attributes { get; init; }

    /// <summary>Gets the offset register, if the display has character RAM.</summary>
    public int? CharacterOffset { get; init; }

    /// <summary>Gets the offsets of further blocks of character RAM, for screens whose tiles do not fit beside the others'.</summary>
    public int[] SpareCharacterOffsets { get; init; } = [];

    /// <summary>Gets whether a screen with a graphic layer should load tiles only for cells that change while it is on show.</summary>
    public bool TilesAreScarce { get; init; }

    /// <summary>Gets whether all 256 codes come from character RAM.</summary>
    public bool ExternalCharacters { get; init; }

    /// <summary>Gets the display's own glyphs.</summary>
    public CellGlyph[] Glyphs { get; init; } = [];

    internal LcdPanel Panel => panel;

    internal CustomGlyph[] CustomGlyphs => Array.ConvertAll(Glyphs, glyph => new CustomGlyph(glyph.CodePoint, glyph.Dots));

    internal int[] CharacterOffsets => CharacterOffset is { } first ? [first, .. SpareCharacterOffsets] : [];

    internal ReadOnlySpan<byte> InitSequence => initSequence();
}
