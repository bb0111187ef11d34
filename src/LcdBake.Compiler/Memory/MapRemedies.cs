using LcdBake.Compiler.Faults;
using static System.FormattableString;

namespace LcdBake.Compiler.Memory;

/// <summary>
/// Finds the fixes for a map's faults. Each is tried on the declaration first, and offered only if it causes no new fault.
/// </summary>
internal static class MapRemedies
{
    /// <summary>Wider columns may push an area into its neighbour, so a remedy may go on to move it, and then one more.</summary>
    private const int MaxFollowUps = 3;

    /// <summary>At most one remedy of each kind.</summary>
    public static IEnumerable<Remedy> For(MapDeclaration map, Fault fault)
    {
        Fault[] others = [.. MapRules.Check(map).Where(other => other != fault)];
        return Proposals(map, fault)
            .Select(proposal => Complete(map, proposal, others, MaxFollowUps))
            .OfType<Remedy>()
            .GroupBy(remedy => remedy.Kind, (_, remedies) => remedies.First());
    }

    /// <summary>Fixes the chosen faults one after another, so that two areas are never moved to the same place.</summary>
    public static IReadOnlyList<MapEdit> ForAll(MapDeclaration map, Func<Fault, bool> chosen, RemedyKind kind)
    {
        List<MapEdit> edits = [];
        for (int left = MapRules.Check(map).Count; left > 0; left--)
        {
            Remedy[] remedies = [.. MapRules.Check(map).Where(chosen).SelectMany(fault => For(map, fault))];

            // An area with nowhere to go until its neighbours are unpinned, or a reserved one, takes the other kind.
            if ((remedies.FirstOrDefault(remedy => remedy.Kind == kind) ?? remedies.FirstOrDefault()) is not { } next)
            {
                break;
            }

            edits.AddRange(next.Edits);
            map = next.ApplyTo(map);
        }

        return edits;
    }

    private static Remedy? Complete(MapDeclaration map, Remedy remedy, Fault[] known, int followUps)
    {
        MapDeclaration after = remedy.ApplyTo(map);
        if (MapRules.Check(after).FirstOrDefault(fault => !known.Any(old => IsSame(old, fault))) is not { } caused)
        {
            return remedy;
        }

        return followUps == 0 ? null : Proposals(after, caused)
            .Where(next => next.Kind == remedy.Kind)
            .Select(next => new Remedy(remedy.Kind, $"{remedy.Title}, and {Wording.Small(next.Title)}", [.. remedy.Edits, .. next.Edits]))
            .Select(longer => Complete(map, longer, known, followUps - 1))
            .FirstOrDefault(complete => complete is not null);
    }

    /// <summary>The numbers in a message, and which area of an overlap is reported, change as other areas move.</summary>
    private static bool IsSame(Fault old, Fault fault) =>
        old.Code == fault.Code && (old.Site == fault.Site || (old.Site == fault.Other && old.Other == fault.Site));

    private static IEnumerable<Remedy> Proposals(MapDeclaration map, Fault fault) => fault switch
    {
        { Code: FaultCode.ImpossiblePanel } => [],
        { Code: FaultCode.NotEnoughRam } => UnpinToJoinGaps(map),
        { Code: FaultCode.UnequalColumns, Other: { } text } =>
        [
            Set(fault.Site, map.Text!.Columns!.Value, "the graphic area's Columns"),
            Set(text, map.Graphic!.Columns!.Value, "the text area's Columns"),
        ],
        { Code: FaultCode.BadOffset, Other: { } address } => [Remove(address), Remove(fault.Site)],
        { Site.Argument: nameof(LcdPanel.HardwareColumns) or nameof(LcdPanel.CellWidth) } =>
            [Set(fault.Site.At(nameof(LcdPanel.HardwareColumns)), OptionRules.SmallestStraps(map.Panel))],
        { Site.Argument: nameof(LayerPin.Columns) } => ColumnChoices(map).Select(columns => Set(fault.Site, columns)),
        { Site.Argument: nameof(LayerPin.Pages) } => [Set(fault.Site, 1)],
        _ => Relocations(map, fault),
    };

    /// <summary>In attribute mode the other layer's columns come first, as the two must agree.</summary>
    private static IEnumerable<int> ColumnChoices(MapDeclaration map) =>
        (map.Merge == LayerMerge.Attribute ? new[] { map.Text?.Columns, map.Graphic?.Columns } : [])
            .OfType<int>()
            .Where(columns => OptionRules.Covers(columns, map.Panel))
            .Append(map.Panel.Columns);

    private static IEnumerable<Remedy> Relocations(MapDeclaration map, Fault fault)
    {
        var rules = new PinRules(map, map.MinimumDemand);
        if (rules.Find(fault.Site) is not { } pin)
        {
            yield break;
        }

        if (rules.Nearest(pin) is { } moved)
        {
            string verb = fault.Code == FaultCode.CharacterRamMisaligned ? "Align" : "Move";
            int address = (int)moved.Address;
            int ValueOf(Site site) => site.Argument == nameof(CharacterPin.Offset) ? address / CharacterBlock.Size : address;
            yield return new Remedy(
                RemedyKind.Correct,
                $"{verb} the {pin.Name} to {Wording.Place(moved)}",
                [.. AddressSites(map, pin).Select(site => new MapEdit(site, ValueOf(site)))]);
        }

        if (pin.Kind != AreaKind.Reserved)
        {
            yield return Unpin(map, pin);
        }
    }

    private static IEnumerable<Remedy> UnpinToJoinGaps(MapDeclaration map) =>
        Claim.All(map, map.MinimumDemand).Where(claim => claim is { IsPinned: true, Kind: not AreaKind.Reserved })
            .Select(pin => Unpin(map, pin));

    private static Remedy Unpin(MapDeclaration map, Claim pin) => new(
        RemedyKind.Unpin,
        $"Let the compiler place the {pin.Name}",
        [.. AddressSites(map, pin).Select(site => new MapEdit(site, null))]);

    /// <summary>Character RAM may be pinned twice over, by an offset and an address that agree.</summary>
    private static IEnumerable<Site> AddressSites(MapDeclaration map, Claim pin) =>
        pin.Kind == AreaKind.Characters && map.Characters is { Offset: not null, Address: not null } block
            ? [block.Site.At(nameof(block.Offset)), block.Site.At(nameof(block.Address))]
            : [pin.Site!.Value];

    private static Remedy Remove(Site site) => new(RemedyKind.Correct, "Remove " + site.Argument, [new(site, null)]);

    private static Remedy Set(Site site, int value, string? name = null) =>
        new(RemedyKind.Correct, Invariant($"Set {name ?? site.Argument} to {value}"), [new(site, value)]);
}
