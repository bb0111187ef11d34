using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Memory;

namespace LcdBake.Compiler.Tests.Memory;

public class MapPlannerTests
{
    private static readonly MapDeclaration Plain = new(default, new LcdPanel(240, 128), LayerMerge.Or);

    [Fact]
    public void Text_goes_low_then_graphics_and_the_characters_go_high()
    {
        MemoryMap map = MapPlanner.TryPlace(Plain, new MapDemand(2, 1, CharacterUse.Upper))!;

        Assert.Equal(["text area 0x0000-0x03BF", "graphic area 0x03C0-0x12BF", "character RAM 0x1C00-0x1FFF"], Draw(map));
        Assert.Equal([new Extent(0x12C0, 0x940)], map.Gaps);
        Assert.Equal(0x01E0, map.Text!.PageHome(1));
        Assert.Equal(new CharacterBlock(3, External: false), map.Characters);
        Assert.Equal(map, MapPlanner.TryPlace(Plain with { }, new MapDemand(2, 1, CharacterUse.Upper)));
    }

    [Fact]
    public void Text_gives_way_when_graphics_fit_only_in_the_lowest_gap()
    {
        MapDeclaration split = Plain with { Reserved = [new(default, 3840, 1000)] };

        Assert.Equal(
            ["graphic area 0x0000-0x0EFF", "reserved area 0x0F00-0x12E7", "text area 0x12E8-0x14C7"],
            Draw(MapPlanner.TryPlace(split, new MapDemand(1, 1, CharacterUse.None))!));
    }

    [Fact]
    public void A_declared_area_keeps_its_own_size_whatever_the_demand()
    {
        MapDeclaration declared = Plain with { Text = new(default, null, 32, 2), Characters = new(default, null) };

        MemoryMap map = MapPlanner.TryPlace(declared, new MapDemand(0, 0, CharacterUse.All, TextScrollRows: 9))!;

        Assert.Equal(new LayerArea(0, 32, 2, 16, 0), map.Text);
        Assert.Null(map.Graphic);
        Assert.False(map.Characters!.External);
    }

    [Fact]
    public void Attributes_take_one_byte_a_cell_and_the_columns_of_the_text()
    {
        MapDeclaration declared = Plain with { Text = new(default, 0, 40) };

        MemoryMap map = MapPlanner.TryPlace(declared, new MapDemand(1, 1, CharacterUse.None, AttributesOnly: true))!;

        Assert.Equal(LayerMerge.Attribute, map.Merge);
        Assert.Equal(new LayerArea((15 * 40) + 30, 40, 1, 16, 0), map.Graphic);
    }

    [Fact]
    public void A_shortage_lists_what_needs_how_much()
    {
        Fault fault = MapPlanner.Shortage(Plain, new MapDemand(1, 2, CharacterUse.All));

        Assert.Equal(
            "The display needs 10208 bytes of RAM and the panel has 8192: text area 480 (16 rows of 30), "
                + "graphic area 7680 (2 pages, 256 rows of 30), character RAM 2048; free 2016 bytes, or set Vram if the module has more",
            fault.Message);
    }

    [Theory]
    [InlineData(int.MaxValue)]
    [InlineData(int.MinValue)]
    public void Numbers_at_the_ends_of_the_range_are_faults_and_do_not_wrap(int wild)
    {
        MapDeclaration[] maps =
        [
            Plain with { Text = new(Site(1), wild) },
            Plain with { Text = new(Site(1), 0, wild) },
            Plain with { Graphic = new(Site(1), 0, 255, wild) },
            Plain with { Graphic = new(Site(1), null, 255, wild) },
            Plain with { Characters = new(Site(1), wild) },
            Plain with { Characters = new(Site(1), null, wild) },
            Plain with { Reserved = [new(Site(1), wild, wild)] },
            Plain with { Panel = new LcdPanel(wild, wild) },
        ];

        Assert.All(maps, map =>
        {
            Fault fault = Assert.Single(MapRules.Check(map));
            Assert.Null(MapPlanner.TryPlace(map, map.MinimumDemand));
            Assert.All(MapRemedies.For(map, fault), remedy => Assert.Empty(MapRules.Check(remedy.ApplyTo(map))));
        });

        static Site Site(int attribute) => new("Display", null, attribute);
    }

    private static string[] Draw(MemoryMap map) => [.. map.Regions.Select(region => $"{region.Name} {region.Extent}")];
}
