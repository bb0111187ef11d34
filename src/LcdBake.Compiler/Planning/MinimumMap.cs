using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Memory;
using LcdBake.Frames;
using static System.FormattableString;

namespace LcdBake.Compiler.Planning;

/// <summary>Finds the best kind of map that can show any values, with one page of each layer that is needed.</summary>
internal sealed class MinimumMap(MapDeclaration map, IReadOnlyList<ScreenNeeds> screens)
{
    /// <summary>The demand, or null after adding a fault.</summary>
    public MapDemand? Find(List<Fault> faults)
    {
        MapDemand[] workable = [.. Candidates(PrefersAllCodes()).Where(Suffices)];
        MapDemand? minimum = workable.FirstOrDefault(Fits);
        if (minimum is null)
        {
            faults.AddRange(workable.Length == 0 ? TooManyTiles() : [MapPlanner.Shortage(map, workable.OrderBy(Size).First())]);
        }

        return minimum;
    }

    /// <summary>Whether a map with the ROM on is the best one, if the screens' preference for all 256 codes is set aside.</summary>
    public bool CanKeepRom() => map.Characters is not { External: true }
        && Candidates(prefersAllCodes: false).Where(Suffices).FirstOrDefault(Fits) is { Characters: not CharacterUse.All };

    private bool Fits(MapDemand demand) => MapPlanner.TryPlace(map, demand) is not null;

    /// <summary>Whether the screens are better off with all 256 codes. All screens share the choice, so a letter has one shape.</summary>
    /// <remarks>A reserved area that can hold a text page may be one that the user fills with ROM codes, so it keeps the ROM on.</remarks>
    private bool PrefersAllCodes() =>
        screens.Any(screen => screen.PrefersAllCodes())
        && !map.Reserved.Any(area => area.Length >= map.Panel.Columns * map.Panel.HalfRows);

    /// <summary>From the fastest kind of map to the smallest. The last has graphics alone.</summary>
    private IEnumerable<MapDemand> Candidates(bool prefersAllCodes)
    {
        CharacterUse[] uses = map.Characters switch
        {
            { } pinned => [pinned.External ? CharacterUse.All : CharacterUse.Upper],
            _ when prefersAllCodes => [CharacterUse.All, CharacterUse.Upper, CharacterUse.None],
            _ when screens.Any(screen => screen.WantsTiles()) => [CharacterUse.Upper, CharacterUse.All, CharacterUse.None],
            _ => [CharacterUse.None, CharacterUse.Upper, CharacterUse.All],
        };
        foreach (CharacterUse use in uses)
        {
            ChipLayers wanted = screens.Aggregate(ChipLayers.None, (all, screen) => all | screen.Layers(use, true, true));
            bool needsGraphics = screens.Any(screen => !screen.UsesAttributes && screen.CanOverflow(use));
            int text = wanted.HasFlag(ChipLayers.Text) || map.Text is not null ? 1 : 0;
            if (needsGraphics || wanted.HasFlag(ChipLayers.Graphic))
            {
                yield return new MapDemand(text, 1, use);
            }

            if (!needsGraphics)
            {
                bool attributes = screens.Any(screen => screen.UsesAttributes);
                yield return new MapDemand(1, attributes ? 1 : 0, use, AttributesOnly: attributes && map.Graphic is null);
            }
        }

        yield return new MapDemand(map.Text is null ? 0 : 1, 1, map.Characters is null ? CharacterUse.None : uses[0]);
    }

    private bool Suffices(MapDemand demand) => screens.All(screen =>
        (demand.TextPages > 0 || !(screen.UsesAttributes || screen.HasCursor))
        && !(screen.UsesAttributes && screen.CanOverflow(demand.Characters)));

    private long Size(MapDemand demand) => Claim.All(map, demand).Sum(claim => claim.Size);

    private IEnumerable<Fault> TooManyTiles()
    {
        CharacterUse most = map.Characters is { External: false } ? CharacterUse.Upper : CharacterUse.All;
        int capacity = ScreenNeeds.Capacity(most);
        (string why, string otherwise) = map.Merge == LayerMerge.Attribute
            ? ("LayerMerge.Attribute shows no graphics", "leave Merge out, as Blink and Invert work without it")
            : ("while cells blink the chip shows no graphics", "blink on another screen or with BlinkWhen");
        return
            from screen in screens
            where screen.UsesAttributes && screen.CanOverflow(most)
            select new Fault(FaultCode.CannotBlink, screen.AttributeSite!.Value, Invariant(
                $"Screen '{screen.Name}' can need {screen.Tiles(most).Worst} different cells")
                + Invariant($"{(screen.HasPopups ? " with the pop-ups open," : "")} and character RAM holds {capacity}: ")
                + $"{why}; make its pictures, canvases, terminals and string fields smaller, or {otherwise}");
    }
}
