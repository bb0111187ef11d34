using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Memory;

namespace LcdBake.Compiler.Tests.Memory;

/// <summary>Seeded declarations, crowded enough that many are at the edge of fitting.</summary>
internal sealed class RandomMaps(int seed)
{
    private readonly Random _random = new(seed);
    private readonly List<int> _edges = [];

    public MapDeclaration Declaration()
    {
        bool dual = Chance(4);
        var panel = new LcdPanel(_random.Next(8, 257), dual ? 16 * _random.Next(1, 9) : _random.Next(1, 129))
        {
            CellWidth = _random.Next(5, 9),
            Scan = dual ? LcdScan.Dual : LcdScan.Single,
            Vram = Pick(2048, 4096, 4096, 6144, 8192, 8192, 8192, 16384) * (dual && Chance(2) ? 2 : 1),
        };
        LayerMerge merge = Chance(5) ? LayerMerge.Attribute : LayerMerge.Or;
        int[] order = [1, 2, 3, 4, 5, 6];
        _random.Shuffle(order);
        _edges.Clear();
        _edges.AddRange([0, panel.HalfRam, 0x400 * _random.Next(8)]);
        return new MapDeclaration(At(0), panel, merge)
        {
            Text = Layer(At(order[0]), panel, panel.HalfRows),
            Graphic = Layer(At(order[1]), panel, merge == LayerMerge.Attribute ? panel.HalfRows : panel.HalfHeight),
            Characters = Chance(2) ? null : Block(At(order[2]), panel),
            Reserved = [.. order.Skip(3).Take(Pick(0, 0, 1, 1, 2, 3)).Order().Select(index => Reserved(At(index), panel))],
            GlyphCount = _random.Next(2),
            HasScreens = Chance(3),
        };
    }

    public MapDemand Demand() =>
        new(_random.Next(4), _random.Next(3), (CharacterUse)_random.Next(3), Pick(0, 0, 5), Pick(0, 0, 9), AttributesOnly: Chance(6));

    private static Site At(int attribute) => new("Display", null, attribute);

    private LayerPin? Layer(Site site, LcdPanel panel, int rows)
    {
        if (Chance(3))
        {
            return null;
        }

        int? columns = Chance(2) ? null : Chance(12) ? Pick(panel.Columns - 1, 255, 256) : panel.Columns + Pick(0, 1, 10);
        int pages = Pick(1, 1, 1, 2, 3);
        int size = (((pages * rows) - 1) * (columns ?? panel.Columns)) + panel.Columns;
        return new LayerPin(site, Chance(4) ? null : Address(size, panel), columns, pages);
    }

    private CharacterPin Block(Site site, LcdPanel panel)
    {
        int offset = Chance(12) ? Pick(-1, 16, 31, 32) : _random.Next((panel.HalfRam / 0x800) + 1);
        _edges.AddRange([(offset * 0x800) + 0x400, (offset + 1) * 0x800]);
        return Chance(3) ? new(site, null, null, Chance(3))
            : Chance(2) ? new(site, offset, null, Chance(3))
            : new(site, Chance(8) ? offset : null, (offset * 0x800) + (Chance(8) ? Pick(1, 0x400) : 0), Chance(3));
    }

    private ReservedPin Reserved(Site site, LcdPanel panel)
    {
        int length = Pick(1, 16, 300, 1024);
        return new ReservedPin(site, Address(length, panel), length);
    }

    /// <summary>Mostly against the edge of an earlier area, give or take a byte.</summary>
    private int Address(int size, LcdPanel panel)
    {
        int edge = Pick([.. _edges]);
        int address = Chance(30) ? 0x8000 + _random.Next(0x100)
            : Chance(3) ? _random.Next(panel.HalfRam)
            : (edge == panel.HalfRam || (edge >= size && Chance(3)) ? edge - size : edge) + (Chance(6) ? Pick(-1, 1) : 0);
        _edges.AddRange([address, address + size]);
        return address;
    }

    private bool Chance(int oneIn) => _random.Next(oneIn) == 0;

    private int Pick(params int[] values) => values[_random.Next(values.Length)];
}
