using static System.FormattableString;

namespace LcdBake.Compiler.Memory;

/// <summary>A run of addresses. The numbers are long so that no declared value overflows them.</summary>
internal readonly record struct Extent(long Start, long Length)
{
    /// <summary>Gets the first address past the run.</summary>
    public long End => Start + Length;

    public static string Hex(long address) => address < 0 ? Invariant($"-0x{-address:X4}") : Invariant($"0x{address:X4}");

    /// <summary>The parts of RAM that none of <paramref name="taken"/> covers, in order.</summary>
    public static List<Extent> Gaps(IEnumerable<Extent> taken, int ram)
    {
        List<Extent> gaps = [];
        long next = 0;
        foreach (Extent extent in taken.Where(extent => extent.Start < ram).OrderBy(extent => extent.Start).Append(new Extent(ram, 0)))
        {
            if (extent.Start > next)
            {
                gaps.Add(new Extent(next, extent.Start - next));
            }

            next = Math.Max(next, extent.End);
        }

        return gaps;
    }

    public long Overlap(Extent other) => Math.Max(0, Math.Min(End, other.End) - Math.Max(Start, other.Start));

    public bool Contains(Extent other) => other.Start >= Start && other.End <= End;

    public override string ToString() => Length == 1 ? Hex(Start) : Hex(Start) + "-" + Hex(End - 1);
}
