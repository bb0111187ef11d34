using LcdBake.Compiler.Memory;
using LcdBake.Frames;

namespace LcdBake.Compiler.Planning;

/// <summary>Checks a finished plan, so that a mistake in the planner fails the build instead of corrupting a picture.</summary>
/// <remarks>
/// A display may use any of its areas together, except an overlay with a graphic page that it overlaps. So every arrangement that it can
/// reach is valid if all areas are inside RAM, and no other pair overlaps.
/// </remarks>
internal static class ArrangementCheck
{
    /// <summary>Returns the plan if it is valid.</summary>
    /// <exception cref="InvalidOperationException">It is not.</exception>
    public static RamPlan Require(RamPlan plan)
    {
        MemoryMap map = plan.Map;
        Region[] all = [.. map.Regions, .. plan.Overlays.RegionsIn(map)];
        for (int index = 0; index < all.Length; index++)
        {
            Region region = all[index];
            bool isOverlay = index >= map.Regions.Count;
            Region? other = all.Take(index).Where((earlier, at) => !(isOverlay && at < map.Regions.Count && IsGraphicArea(earlier)))
                .FirstOrDefault(earlier => earlier.Extent.Overlap(region.Extent) > 0);
            if (other is not null || !new Extent(0, map.Panel.HalfRam).Contains(region.Extent))
            {
                string problem = other is null ? "outside RAM" : $"over the {other.Name} {other.Extent}";
                throw new InvalidOperationException($"The RAM plan puts the {region.Name} {region.Extent} {problem}.");
            }
        }

        bool blinks = plan.Layers.Any(layers => layers.HasFlag(ChipLayers.Attributes));
        return blinks && all.Length > map.Regions.Count && (plan.Attributes ?? plan.Overlays.Attributes) is null
            ? throw new InvalidOperationException("The RAM plan has overlays in the graphic pages that hold its attributes.")
            : plan;

        bool IsGraphicArea(Region region) => map.Merge != LayerMerge.Attribute && region.Extent.Start == map.Graphic?.Home;
    }
}
