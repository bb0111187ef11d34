using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Memory;

namespace LcdBake.Compiler.Tests.Memory;

public class MapPropertyTests
{
    [Fact]
    public void The_verdict_agrees_with_an_oracle_that_marks_bytes()
    {
        var maps = new RandomMaps(1);
        List<FaultCode?> verdicts = [];
        for (int i = 0; i < 5000; i++)
        {
            MapDeclaration map = maps.Declaration();
            var oracle = new ByteOracle(map, map.MinimumDemand);
            FaultCode[] codes = [.. MapRules.Check(map).Select(fault => fault.Code)];

            Assert.Equal((i, oracle.CanPlace()), (i, codes.Length == 0));
            Assert.Equal((i, oracle.PinsAreLegal), (i, codes is [] or [FaultCode.NotEnoughRam]));
            verdicts.Add(codes.Length == 0 ? null : codes[0]);
        }

        // Legal maps, and every fault but an impossible panel.
        Assert.Equal(9, verdicts.GroupBy(verdict => verdict).Count(same => same.Count() >= 20));
    }

    [Fact]
    public void A_map_is_found_whenever_one_exists_and_keeps_what_was_pinned()
    {
        var maps = new RandomMaps(2);
        int found = 0;
        for (int i = 0; i < 8000; i++)
        {
            (MapDeclaration map, MapDemand demand) = (maps.Declaration(), maps.Demand());
            MemoryMap? placed = MapPlanner.TryPlace(map, demand);

            Assert.Equal((i, new ByteOracle(map, demand).CanPlace()), (i, placed is not null));
            if (placed is not null)
            {
                found++;
                Assert.Equal(map.Text?.Home ?? placed.Text?.Home, placed.Text?.Home);
                Assert.Equal(map.Graphic?.Home ?? placed.Graphic?.Home, placed.Graphic?.Home);
                Assert.Equal(
                    map.Characters?.Offset ?? (map.Characters?.Address >> 11) ?? placed.Characters?.Offset, placed.Characters?.Offset);
                Assert.True(new ByteOracle(Pinned(map, placed), new MapDemand(0, 0, CharacterUse.None)).PinsAreLegal);
                Assert.Equal(placed.Panel.HalfRam, placed.Regions.Sum(region => region.Extent.Length) + placed.Gaps.Sum(gap => gap.Length));
            }
        }

        Assert.InRange(found, 1000, 7000);
    }

    [Fact]
    public void A_remedy_takes_a_fault_away_and_adds_none()
    {
        var maps = new RandomMaps(3);
        int tried = 0;
        for (int i = 0; i < 1000; i++)
        {
            MapDeclaration map = maps.Declaration();
            IReadOnlyList<Fault> before = MapRules.Check(map);
            foreach (Remedy remedy in before.SelectMany(fault => MapRemedies.For(map, fault)))
            {
                tried++;
                MapDeclaration corrected = remedy.ApplyTo(map);
                IReadOnlyList<Fault> after = MapRules.Check(corrected);

                Assert.True(after.Count < before.Count, $"Map {i}: {remedy.Title}");
                Assert.Empty(after.Select(fault => fault.Code).Except(before.Select(fault => fault.Code)));
                Assert.Equal(after.Count == 0, new ByteOracle(corrected, corrected.MinimumDemand).CanPlace());
            }
        }

        Assert.True(tried > 1000);
    }

    [Fact]
    public void A_move_goes_to_the_nearest_address_that_works()
    {
        var maps = new RandomMaps(4);
        for (int moves = 0; moves < 60;)
        {
            MapDeclaration map = maps.Declaration();
            if (MapRules.Check(map) is [{ Code: FaultCode.AreasOverlap } fault]
                && fault.Site.At(null) == map.Text?.Site
                && MapRemedies.For(map, fault).FirstOrDefault() is { Kind: RemedyKind.Correct, Edits: [{ Value: { } moved }] })
            {
                moves++;
                int home = map.Text.Home!.Value;
                int distance = Math.Abs(moved - home);
                Assert.DoesNotContain(
                    Enumerable.Range(home - distance + 1, (2 * distance) - 1),
                    nearer => new ByteOracle(map with { Text = map.Text with { Home = nearer } }, map.MinimumDemand).CanPlace());
            }
        }
    }

    /// <summary>The placed map as a declaration. Scroll rows become a reserved area that ends where they do.</summary>
    private static MapDeclaration Pinned(MapDeclaration map, MemoryMap placed)
    {
        LayerArea?[] layers = [placed.Text, placed.Graphic];
        return map with
        {
            Merge = placed.Merge,
            Text = Pin(placed.Text),
            Graphic = Pin(placed.Graphic),
            Characters = placed.Characters is { } block ? new CharacterPin(default, block.Offset, null, block.External) : null,
            Reserved = [.. map.Reserved, .. layers.OfType<LayerArea>().Where(area => area.ScrollRows > 0).Select(Scroll)],
        };

        static LayerPin? Pin(LayerArea? area) => area is null ? null : new LayerPin(default, area.Home, area.Columns, area.Pages);

        ReservedPin Scroll(LayerArea area) =>
            new(default, area.PageHome(area.Pages) - area.Columns + map.Panel.Columns, area.ScrollRows * area.Columns);
    }
}
