using LcdBake.Compiler.Faults;
using static System.FormattableString;

namespace LcdBake.Compiler.Memory;

/// <summary>LCD001 to LCD009. A rule runs only on what the rules before it found valid, so one mistake gives one fault.</summary>
internal static class MapRules
{
    public static IReadOnlyList<Fault> Check(MapDeclaration map)
    {
        if (OptionRules.CheckPanel(map) is { } impossible)
        {
            return [impossible];
        }

        List<Fault> faults = [.. OptionRules.Check(map)];
        faults.AddRange(new PinRules(map, map.MinimumDemand).Check());
        if (faults.Count == 0 && MapPlanner.TryPlace(map, map.MinimumDemand) is null)
        {
            faults.Add(MapPlanner.Shortage(map, map.MinimumDemand));
        }

        if (map is { HasScreens: false, GlyphCount: > CharacterBlock.UpperCodes })
        {
            faults.Add(new Fault(
                FaultCode.NotEnoughRam,
                map.Site,
                Invariant($"The display has {map.GlyphCount} glyphs, and codes 0x80-0xFF hold {CharacterBlock.UpperCodes}; ")
                    + "remove some, or show them on screens, which load glyphs as they need them"));
        }

        return faults;
    }
}
