using LcdBake.Compiler.Memory;

namespace LcdBake.Compiler.Tests.Memory;

/// <summary>Judges a map by marking the bytes of RAM and trying every address. It shares no code with the rules.</summary>
internal sealed class ByteOracle
{
    private readonly bool[] _taken;
    private readonly List<int> _looseLayers = [];
    private readonly int _looseBlock;

    public ByteOracle(MapDeclaration map, MapDemand demand)
    {
        LcdPanel panel = map.Panel;
        int halves = panel.Scan == LcdScan.Dual ? 2 : 1;
        int across = (panel.Width + panel.CellWidth - 1) / panel.CellWidth;
        int textRows = ((panel.Height / halves) + 7) / 8;
        bool attributes = map.Merge == LayerMerge.Attribute || demand.AttributesOnly;
        _taken = new bool[panel.Vram / halves];

        Layer(map.Text, map.Graphic, demand.TextPages, textRows, demand.TextScrollRows);
        Layer(map.Graphic, map.Text, demand.GraphicPages, attributes ? textRows : panel.Height / halves, demand.GraphicScrollRows);
        foreach (ReservedPin pin in map.Reserved)
        {
            PinsAreLegal &= Mark(pin.Start, pin.Length);
        }

        int glyphBytes = (map.Characters?.External ?? demand.Characters == CharacterUse.All) ? 256 * 8 : 128 * 8;
        if ((map.Characters?.Address ?? (map.Characters?.Offset << 11)) is { } block)
        {
            PinsAreLegal &= block % 2048 == 0 && Mark(block + 2048 - glyphBytes, glyphBytes);
        }
        else if (map.Characters is not null || demand.Characters != CharacterUse.None)
        {
            _looseBlock = glyphBytes;
        }

        void Layer(LayerPin? pin, LayerPin? other, int pages, int rows, int scrollRows)
        {
            int stride = pin?.Columns ?? (attributes ? other?.Columns : null) ?? across;
            rows = pin is null ? (pages * rows) + scrollRows : pin.Pages * rows;
            int size = ((rows - 1) * stride) + across;
            PinsAreLegal &= stride >= across && stride <= 255 && (!attributes || stride == (other?.Columns ?? stride));
            if (pin?.Home is { } home)
            {
                PinsAreLegal &= Mark(home, size);
            }
            else if (pin is not null || pages > 0)
            {
                _looseLayers.Add(size);
            }
        }
    }

    public bool PinsAreLegal { get; private set; } = true;

    public bool CanPlace() => PinsAreLegal && (_looseBlock == 0
        ? LayersFit(0, 0)
        : Enumerable.Range(1, _taken.Length / 2048).Select(block => (block * 2048) - _looseBlock)
            .Any(start => !_taken.AsSpan(start, _looseBlock).Contains(true) && LayersFit(start, _looseBlock)));

    private bool LayersFit(int blockStart, int blockSize)
    {
        // For each layer, the lowest and the highest address where all its bytes are free.
        int[] sizes = [.. _looseLayers];
        int[] lowest = [-1, -1];
        int[] highest = [-1, -1];
        for (int address = 0, run = 0; address < _taken.Length; address++)
        {
            run = _taken[address] || (address >= blockStart && address < blockStart + blockSize) ? 0 : run + 1;
            for (int layer = 0; layer < sizes.Length; layer++)
            {
                if (run >= sizes[layer])
                {
                    highest[layer] = address + 1 - sizes[layer];
                    lowest[layer] = lowest[layer] < 0 ? highest[layer] : lowest[layer];
                }
            }
        }

        return lowest.Take(sizes.Length).All(address => address >= 0)
            && (sizes.Length < 2 || lowest[0] + sizes[0] <= highest[1] || lowest[1] + sizes[1] <= highest[0]);
    }

    private bool Mark(int start, int length)
    {
        if (start < 0 || length < 1 || start + length > _taken.Length || _taken.AsSpan(start, length).Contains(true))
        {
            return false;
        }

        _taken.AsSpan(start, length).Fill(true);
        return true;
    }
}
