namespace LcdBake.Compiler.Memory;

/// <summary>Finds places for the areas that have none. It misses no solution, because there are at most three to place.</summary>
internal static class Packer
{
    /// <summary>All the areas with their places, or null if the pinned ones collide or leave no room.</summary>
    public static List<Claim>? Place(IReadOnlyList<Claim> claims, int ram)
    {
        List<Claim> pinned = [.. claims.Where(claim => claim.IsPinned)];
        List<Extent> gaps = Extent.Gaps(pinned.Select(claim => claim.Extent), ram);

        // The bytes add up only when no pinned area overlaps another or leaves RAM.
        if (pinned.Sum(claim => claim.Size) + gaps.Sum(gap => gap.Length) != ram || !pinned.All(claim => claim.IsAligned))
        {
            return null;
        }

        List<Claim> unpinned = [.. claims.Where(claim => !claim.IsPinned).OrderBy(claim => claim.Kind != AreaKind.Characters)];
        return PlaceFrom(0, gaps) ? [.. pinned, .. unpinned] : null;

        bool PlaceFrom(int index, List<Extent> free)
        {
            if (index == unpinned.Count)
            {
                return true;
            }

            foreach (Claim placed in Places(unpinned[index], free, ram))
            {
                unpinned[index] = placed;
                if (PlaceFrom(index + 1, Extent.Gaps(pinned.Concat(unpinned.Take(index + 1)).Select(claim => claim.Extent), ram)))
                {
                    return true;
                }
            }

            return false;
        }
    }

    /// <summary>
    /// The character block goes first, as only it must be aligned. A layer then loses nothing by starting where its gap does,
    /// and needs to try only two gaps, since the other layer can want only one of them.
    /// </summary>
    private static IEnumerable<Claim> Places(Claim claim, List<Extent> free, int ram) =>
        claim.Kind == AreaKind.Characters
            ? claim.Blocks(ram).Reverse().Where(block => free.Any(gap => gap.Contains(block.Extent)))
            : free.Where(gap => gap.Length >= claim.Size).Take(2).Select(gap => claim.At(gap.Start));
}
