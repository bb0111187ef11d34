using LcdBake.Compiler.Faults;
using static System.FormattableString;

namespace LcdBake.Compiler.Memory;

/// <summary>Places what the user did not pin: the character block as high as it goes, text low, and graphics after it.</summary>
internal static class MapPlanner
{
    /// <summary>The map, or null if the declaration is faulty or no arrangement meets the demand.</summary>
    public static MemoryMap? TryPlace(MapDeclaration map, MapDemand demand)
    {
        LayerMerge merge = demand.AttributesOnly ? LayerMerge.Attribute : map.Merge;
        if (OptionRules.CheckPanel(map) is not null
            || OptionRules.Check(map with { Merge = merge }).Any()
            || Packer.Place(Claim.All(map, demand), map.Panel.HalfRam) is not { } placed)
        {
            return null;
        }

        Claim? block = placed.Find(claim => claim.Kind == AreaKind.Characters);
        return new MemoryMap(
            map.Panel,
            merge,
            Layer(AreaKind.Text),
            Layer(AreaKind.Graphic),
            block is null ? null : new CharacterBlock((int)(block.Address / CharacterBlock.Size), External: block.Lead == 0),
            [.. placed.OrderBy(claim => claim.Start).Select(claim => new Region(claim.Kind, claim.Name, claim.Extent))]);

        LayerArea? Layer(AreaKind kind) =>
            placed.Find(claim => claim.Kind == kind) is { } claim ? claim.Layer! with { Home = (int)claim.Address } : null;
    }

    /// <summary>Says why a demand does not fit a declaration that is otherwise right.</summary>
    public static Fault Shortage(MapDeclaration map, MapDemand demand)
    {
        List<Claim> claims = Claim.All(map, demand);
        int ram = map.Panel.HalfRam;
        long total = claims.Sum(claim => claim.Size);
        string needs = string.Join(", ", claims.Select(Need));
        string has = Invariant($"{(map.Panel.Halves == 1 ? "the panel" : "each half of the panel")} has {ram}");
        string message = Invariant($"The display needs {total} bytes of RAM and {has}") + (total > ram
            ? $": {needs}; free {Wording.Bytes(total - ram)}, or set Vram if the module has more"
            : $", but not in the right places: {needs}; {Fragments(claims, ram)}");
        return new Fault(FaultCode.NotEnoughRam, FindCause(map, claims), message);
    }

    private static string Need(Claim claim) => Invariant($"{claim.Name} {claim.Size}") + claim.Layer switch
    {
        null => "",
        { Pages: 1 } layer => Invariant($" ({layer.Rows} rows of {layer.Columns})"),
        { } layer => Invariant($" ({layer.Pages} pages, {layer.Rows} rows of {layer.Columns})"),
    };

    private static string Fragments(List<Claim> claims, int ram)
    {
        List<Claim> pinned = claims.FindAll(claim => claim.IsPinned);
        IEnumerable<string> gaps = Extent.Gaps(pinned.Select(claim => claim.Extent), ram).Select(gap => Invariant($"{gap} ({gap.Length})"));
        string block = claims.Exists(claim => claim is { Kind: AreaKind.Characters, IsPinned: false })
            ? ", and character RAM must end on a 2 KB boundary"
            : "";
        return $"free RAM is {string.Join(", ", gaps)}{block}; "
            + (pinned.Count > 0 ? "move or unpin an area to join it up" : "make an area smaller, or set Vram if the module has more");
    }

    /// <summary>Extra pages are the likeliest cause, then a wide stride; failing those, the RAM is too small.</summary>
    private static Site FindCause(MapDeclaration map, List<Claim> claims)
    {
        Claim[] layers = [.. claims.Where(claim => claim is { Layer: not null, Site: not null }).OrderByDescending(claim => claim.Size)];
        return layers.FirstOrDefault(claim => claim.Layer!.Pages > 1)?.Site?.At(nameof(LayerPin.Pages))
            ?? layers.FirstOrDefault(claim => claim.Layer!.Columns > map.Panel.Columns)?.Site?.At(nameof(LayerPin.Columns))
            ?? map.Site.At(nameof(LcdPanel.Vram));
    }
}
