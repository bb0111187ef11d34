using LcdBake.Compiler.Memory;
using LcdBake.Frames;

namespace LcdBake.Compiler.Planning;

/// <summary>The memory map of a display, and the layers of each of its screens.</summary>
/// <param name="Map">The map.</param>
/// <param name="Attributes">The pages set aside for text attributes.</param>
/// <param name="SpareOffsets">The offset register of each further block of character RAM.</param>
internal sealed record RamPlan(MemoryMap Map, LayerArea? Attributes, EquatableArray<int> SpareOffsets)
{
    /// <summary>Gets the layers of each screen, in order.</summary>
    public EquatableArray<ChipLayers> Layers { get; init; }

    /// <summary>Gets whether the screens together are likely to want more tiles than the blocks hold.</summary>
    public bool TilesAreScarce { get; init; }
}
