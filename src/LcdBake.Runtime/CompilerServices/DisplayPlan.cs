using System.ComponentModel;
using LcdBake.Painting;
using LcdBake.Updates;

namespace LcdBake.CompilerServices;

/// <summary>What the compiler decided about a display. For generated code.</summary>
/// <remarks>
/// <see cref="Text"/>, <see cref="Graphic"/>, <see cref="Attributes"/>, <see cref="CharacterOffset"/> and
/// <see cref="SpareCharacterOffsets"/> never overlap, and suffice for any picture. The overlays only save bus writes: they lie in graphic
/// pages, and are used while no picture needs those. In dual scan every address names the upper half, and the lower half has a copy.
/// </remarks>
/// <param name="panel">The module.</param>
/// <param name="initSequence">The commands that set every register, as <see cref="T6963C.Send"/> takes them.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DisplayPlan(LcdPanel panel, BakedBytes initSequence)
{
    /// <summary>Gets how the layers combine.</summary>
    public LayerMerge Merge { get; init; }

    /// <summary>Gets how far the picture is turned.</summary>
    public LcdRotation Rotation { get; init; }

    /// <summary>Gets what the display is operated with.</summary>
    public LcdInput Input { get; init; }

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

    /// <summary>Gets further text pages, which overlap graphic pages.</summary>
    public AreaPlan? OverlayText { get; init; }

    /// <summary>Gets further attribute pages, which overlap graphic pages.</summary>
    public AreaPlan? OverlayAttributes { get; init; }

    /// <summary>Gets the offsets of further blocks of character RAM, which overlap graphic pages.</summary>
    public int[] OverlayCharacterOffsets { get; init; } = [];

    /// <summary>Gets whether a screen that can blink goes without its attribute page until something on it does.</summary>
    public bool AttributesOnDemand { get; init; }

    /// <summary>Gets a hint that version 0.1 of the generator sets. It has no effect.</summary>
    public bool TilesAreScarce { get; init; }

    /// <summary>Gets whether all 256 codes come from character RAM, on every screen. Code 0 is then a blank tile.</summary>
    /// <remarks>If the init sequence leaves the ROM on all the same, the screens also work with the ROM and a graphic page.</remarks>
    public bool ExternalCharacters { get; init; }

    /// <summary>Gets the display's own glyphs.</summary>
    public CellGlyph[] Glyphs { get; init; } = [];

    internal LcdPanel Panel => panel;

    internal CustomGlyph[] CustomGlyphs => Array.ConvertAll(Glyphs, glyph => new CustomGlyph(glyph.CodePoint, glyph.Dots));

    internal int[] CharacterOffsets => CharacterOffset is { } first ? [first, .. SpareCharacterOffsets] : [];

    internal ReadOnlySpan<byte> InitSequence => initSequence();

    internal MemoryPlan ToMemoryPlan() => new(panel, initSequence)
    {
        Merge = Merge,
        Text = Join(Text, OverlayText),
        Graphic = Graphic?.ToPageArea(),
        Attributes = Join(Attributes, OverlayAttributes),
        AttributesOnDemand = AttributesOnDemand,
        CharacterOffsets = [.. CharacterOffsets, .. OverlayCharacterOffsets],
        ExternalCharacters = ExternalCharacters,
        Glyphs = Array.ConvertAll(Glyphs, glyph => glyph.Dots),
    };

    private static PageArea[] Join(params AreaPlan?[] areas) => [.. areas.OfType<AreaPlan>().Select(area => area.ToPageArea())];
}
