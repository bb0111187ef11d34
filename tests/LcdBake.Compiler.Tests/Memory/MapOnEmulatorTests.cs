using LcdBake.Compiler.Memory;
using LcdBake.Emulator;

namespace LcdBake.Compiler.Tests.Memory;

public class MapOnEmulatorTests
{
    [Fact]
    public void The_areas_of_an_accepted_map_never_disturb_each_other()
    {
        var maps = new RandomMaps(5);
        for (int tried = 0; tried < 120;)
        {
            MapDeclaration declared = maps.Declaration();
            if (MapRules.Check(declared).Count == 0 && MapPlanner.TryPlace(declared, maps.Demand()) is { } map)
            {
                Assert.True(new TestDisplay(map, declared.Reserved, tried++).IsIntact(), $"Map {tried}: {string.Join(", ", map.Regions)}");
            }
        }
    }

    [Fact]
    public void Areas_that_share_one_byte_do()
    {
        var declared = new MapDeclaration(default, new LcdPanel(240, 64), LayerMerge.Or);
        MemoryMap map = MapPlanner.TryPlace(declared, new MapDemand(1, 1, CharacterUse.Upper))!;

        Assert.False(new TestDisplay(map with { Graphic = map.Graphic! with { Home = map.Graphic.Home - 1 } }, [], 0).IsIntact());
    }

    /// <summary>Fills every area with noise of its own, then looks at the last page of each layer and at the RAM.</summary>
    private sealed class TestDisplay(MemoryMap map, IEnumerable<ReservedPin> reserved, int seed)
    {
        private readonly LcdPanel _panel = map.Panel;
        private readonly Random _random = new(seed);
        private readonly LcdEmulator _glass = new(map.Panel, new LcdEmulatorOptions { MirrorRam = true });
        private readonly List<(int Address, byte[] Bytes)> _written = [];

        public bool IsIntact()
        {
            var chip = new T6963C(_glass, _panel);
            int firstCode = map.Characters?.External == true ? 0 : 0x80;
            byte[][] text = Fill(chip, map.Text, firstCode);
            byte[][] graphic = Fill(chip, map.Graphic, 0);
            byte[][] glyphs = map.Characters is { } block ? Fill(chip, block.Address + (firstCode * 8), (256 - firstCode) * 8, 0) : [];
            foreach (ReservedPin pin in reserved)
            {
                Fill(chip, pin.Start, pin.Length, 0);
            }

            chip.SetMode(LayerMerge.Or, firstCode == 0);
            chip.SetOffsetRegister(map.Characters?.Offset ?? 0);
            bool intact = _written.All(run => run.Bytes.Index().All(item => _glass.Peek(run.Address + item.Index) == item.Item));
            if (map is { Text: { } cells, Characters: not null })
            {
                chip.SetTextHome(cells.PageHome(cells.Pages - 1));
                chip.SetTextArea(cells.Columns);
                chip.SetDisplayMode(DisplayMode.Text);
                intact &= Shows((half, y, column) => glyphs[half][((text[half][Index(cells, y / 8, column)] - firstCode) * 8) + (y % 8)]);
            }

            if (map is { Graphic: { } dots, Merge: not LayerMerge.Attribute })
            {
                chip.SetGraphicHome(dots.PageHome(dots.Pages - 1));
                chip.SetGraphicArea(dots.Columns);
                chip.SetDisplayMode(DisplayMode.Graphic);
                intact &= Shows((half, y, column) => graphic[half][Index(dots, y, column)]);
            }

            return intact;
        }

        private static int Index(LayerArea area, int row, int column) =>
            ((((area.Pages - 1) * area.PageRows) + row) * area.Columns) + column;

        private bool Shows(Func<int, int, int, byte> expected)
        {
            LcdFrame frame = _glass.Capture();
            int cell = _panel.CellWidth;
            return Enumerable.Range(0, _panel.Height).All(y => Enumerable.Range(0, _panel.Width).All(x =>
                frame[x, y] == ((expected(y / _panel.HalfHeight, y % _panel.HalfHeight, x / cell) >> (cell - 1 - (x % cell))) % 2 == 1)));
        }

        private byte[][] Fill(T6963C chip, LayerArea? area, int least) =>
            area is null ? [] : Fill(chip, area.Home, (((int)area.Rows - 1) * area.Columns) + _panel.Columns, least);

        /// <summary>Gives each half its own bytes, none below <paramref name="least"/>.</summary>
        private byte[][] Fill(T6963C chip, int address, int length, int least)
        {
            byte[][] halves = new byte[_panel.Halves][];
            for (int half = 0; half < halves.Length; half++)
            {
                halves[half] = [.. Enumerable.Range(0, length).Select(_ => (byte)_random.Next(least, 256))];
                chip.WriteBlock(address + (half * 0x8000), halves[half]);
                _written.Add((address + (half * 0x8000), halves[half]));
            }

            return halves;
        }
    }
}
