namespace LcdBake.Compiler.Memory;

/// <summary>Finds a better address for a pinned area.</summary>
internal static class Relocator
{
    /// <summary>The area at the address nearest to the wanted one that touches no pinned area and leaves room for the others.</summary>
    /// <param name="area">The area to move.</param>
    /// <param name="wanted">The address that was declared.</param>
    /// <param name="others">All the other areas.</param>
    /// <param name="mustMove">Picks the pinned areas that have a fault of their own, and so need room somewhere else.</param>
    /// <param name="ram">The size of RAM.</param>
    public static Claim? Nearest(Claim area, long wanted, List<Claim> others, Func<Claim, bool> mustMove, int ram)
    {
        List<Extent> gaps = Extent.Gaps(others.Where(other => other.IsPinned).Select(other => other.Extent), ram);
        List<Claim> rest = [.. others.Select(Unpin).OfType<Claim>()];
        return (area.Kind == AreaKind.Characters ? area.Blocks(ram) : Addresses(area, wanted, gaps, rest, ram).Distinct().Select(area.At))
            .Where(moved => gaps.Exists(gap => gap.Contains(moved.Extent)))
            .OrderBy(moved => Math.Abs(moved.Address - wanted))
            .ThenBy(moved => moved.Address)
            .FirstOrDefault(moved => Packer.Place([.. rest, moved], ram) is not null);

        // The packer places no reserved areas. One that must move finds its room when its turn comes.
        Claim? Unpin(Claim other) =>
            !other.IsPinned || !mustMove(other) ? other : other.Kind == AreaKind.Reserved ? null : other with { Start = null };
    }

    /// <summary>
    /// The nearest address is the wanted one, or else next to a pinned area, with at most the unpinned layers between.
    /// </summary>
    private static IEnumerable<long> Addresses(Claim area, long wanted, List<Extent> gaps, List<Claim> rest, int ram)
    {
        long[] layers = [.. rest.Where(other => other is { IsPinned: false, Layer: not null }).Select(other => other.Size)];
        long[] between = [0, .. layers, layers.Sum()];
        IEnumerable<Extent> fixedExtents = rest.SelectMany(
            other => other.IsPinned ? [other] : other.Kind == AreaKind.Characters ? other.Blocks(ram) : []).Select(other => other.Extent);
        return gaps.Concat(fixedExtents)
            .SelectMany(extent => new[] { extent.Start, extent.End })
            .Concat([0, ram])
            .SelectMany(edge => between.SelectMany(room => new[] { edge + room, edge - room - area.Size }))
            .Append(wanted);
    }
}
