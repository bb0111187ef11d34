using LcdBake.Compiler.Memory;
using LcdBake.Frames;

namespace LcdBake.Compiler.Planning;

/// <summary>The memory map of a display, and the layers of each of its screens.</summary>
/// <param name="Map">The map. Its areas never overlap, and suffice for any picture.</param>
/// <param name="Attributes">The pages set aside for text attributes.</param>
/// <param name="SpareOffsets">The offset register of each further block of character RAM.</param>
internal sealed record RamPlan(MemoryMap Map, LayerArea? Attributes, EquatableArray<int> SpareOffsets)
{
    /// <summary>Gets the layers of each screen, in order.</summary>
    public EquatableArray<ChipLayers> Layers { get; init; }

    /// <summary>
    /// Gets whether the init sequence turns the ROM off. It does so only if the user declared that, or the screens cannot do without.
    /// Otherwise the ROM stays on for firmware and the bare driver, until the display shows a screen.
    /// </summary>
    public bool InitTurnsRomOff { get; init; }

    public Overlays Overlays { get; init; } = Overlays.None;

    /// <summary>Gets whether attribute mode is used only while something blinks, and not because the user declared it.</summary>
    public bool AttributesOnDemand { get; init; }
}
