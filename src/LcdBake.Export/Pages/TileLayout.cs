using LcdBake.Export.Elements;
using LcdBake.Export.Model;

namespace LcdBake.Export.Pages;

/// <summary>A screen as tiles, numbered at export because a microcontroller has no RAM for a tile cache. See tiles.h and pools.h.</summary>
/// <remarks>The shared tiles come first, then those that belong to one cell each, and then the pools.</remarks>
internal sealed class TileLayout
{
    public const int Codes = 256;

    /// <summary>LB_POOLED.</summary>
    private const int Pooled = 0x80;

    private readonly LcdPanel _panel;
    private readonly ulong[]?[] _patterns;
    private readonly ulong[]?[] _withoutPopups;
    private readonly List<ulong> _shared;
    private readonly HashSet<int> _pooled;

    /// <summary>The cells that have a tile of their own, and which of those tiles it is.</summary>
    private readonly Dictionary<int, int> _own = [];
    private readonly List<(Rect Cells, int First)> _patches = [];
    private readonly int _ownCount;

    /// <summary>Numbers the tiles, which may come to more than there are codes.</summary>
    /// <param name="display">The display.</param>
    /// <param name="elements">Its elements.</param>
    /// <param name="survey">Its cells.</param>
    /// <param name="screen">The screen.</param>
    /// <param name="usesPools">Whether the rows of elements that have <see cref="Element.Letters"/> borrow tiles from pools.</param>
    public TileLayout(Display display, ElementSet elements, CellSurvey survey, Layer screen, bool usesPools)
    {
        _panel = display.Panel;
        _withoutPopups = survey.Of(screen, usesPools);
        _patterns = survey.UnderPopups(_withoutPopups);

        // The drawing functions find a cell's tile by its place in a box.
        foreach (FreeBox box in display.Popups.Prepend(screen).SelectMany(layer => elements.Stacks[layer]).OfType<FreeBox>())
        {
            _patches.Add((display.CellsOf(box.Reach), _ownCount));
            foreach (int cell in display.CellNumbersOf(box.Reach))
            {
                _own[cell] = _own.TryGetValue(cell, out int first) ? first : _ownCount;
                _ownCount++;
            }
        }

        Element[] lettered = [.. elements.Stacks[screen].Where(element => usesPools && element.Letters is not null)];
        int[][] pooledRows = [.. lettered.SelectMany(each => display.CellNumbersOf(each.Reach)).GroupBy(RowOf).Select(AllThatChanges)];
        _pooled = [.. pooledRows.SelectMany(cells => cells)];

        HashSet<ulong> shared = ChooseShared();
        _shared = [.. shared.OrderBy(dots => dots)];
        foreach (int cell in Cells.Where(cell => !_own.ContainsKey(cell) && !_pooled.Contains(cell) && !CanShare(cell)))
        {
            _own[cell] = _ownCount++;
        }

        if (pooledRows.Length > 0)
        {
            int needed = pooledRows.Count(cells => !cells.All(CanShare)) + lettered.Sum(element => element.RowsBeyondLetters);
            needed = Math.Min(needed, pooledRows.Length);
            PoolSize = pooledRows.Max(cells => cells.Length);
            PoolCount = Math.Max(1, Math.Min(needed, (Codes - FirstPoolTile) / PoolSize));
            CanOverflow = PoolCount < needed;
        }

        bool CanShare(int cell) => _patterns[cell]?.All(shared.Contains) == true;

        // A pooled span is the only one of its row.
        int[] AllThatChanges(IGrouping<int, int> row)
        {
            int[] cells = [.. Enumerable.Range(row.Key * _panel.Columns, _panel.Columns).Where(cell => _patterns[cell] is not [_]), .. row];
            return [.. Enumerable.Range(cells.Min(), cells.Max() - cells.Min() + 1)];
        }
    }

    public int Count => FirstPoolTile + (PoolCount * PoolSize);

    /// <summary>Gets whether the player can work with it.</summary>
    public bool IsPossible => Count <= Codes && _panel.Columns < Pooled && !_own.Keys.Any(_pooled.Contains);

    public int SharedCount => _shared.Count;

    public int FirstPoolTile => _shared.Count + _ownCount;

    public int PoolCount { get; }

    public int PoolSize { get; }

    /// <summary>Gets whether more rows can need a pool than there are pools.</summary>
    public bool CanOverflow { get; }

    /// <summary>Gets whether the player ever has to look up a shared tile.</summary>
    public bool HasSharedSpans => Cells.Any(cell => Changes(cell) && !_own.ContainsKey(cell));

    /// <summary>Gets the shared tiles in rising order, as character RAM holds them.</summary>
    public byte[] SharedTiles => [.. _shared.SelectMany(Bytes.Rows)];

    public IEnumerable<int> LiveCells => Cells.Where(Changes);

    private IEnumerable<int> Cells => Enumerable.Range(0, _patterns.Length);

    /// <summary>Whether the player ever repaints a cell.</summary>
    public bool Changes(int cell) => _patterns[cell] is not [_] || _own.ContainsKey(cell) || _pooled.Contains(cell);

    /// <summary>The tile that a cell starts with. One that will be painted anyway starts blank, which packs best.</summary>
    public int TileOf(int cell)
    {
        if (_own.TryGetValue(cell, out int own))
        {
            return _shared.Count + own;
        }

        return Changes(cell) ? 0 : _shared.BinarySearch(_patterns[cell]![0]);
    }

    /// <summary>The table that <c>lb_find_span</c> reads.</summary>
    public List<byte> Spans()
    {
        List<byte> spans = [];
        for (int first = 0, count; first < _patterns.Length; first += count)
        {
            int column = first % _panel.Columns;
            count = Enumerable.Range(first, _panel.Columns - column).TakeWhile(cell => KindOf(cell) == KindOf(first)).Count();
            if (Changes(first))
            {
                int end = column + count + (_pooled.Contains(first) ? Pooled : 0);
                spans.AddRange([(byte)RowOf(first), (byte)column, (byte)end, (byte)TileOf(first)]);
            }
        }

        spans.Add(Bytes.None);
        return spans;
    }

    /// <summary>The cells of each free box, and the tile of its first.</summary>
    public IEnumerable<(Rect Cells, int First)> Patches() => _patches.Select(patch => (patch.Cells, _shared.Count + patch.First));

    private int RowOf(int cell) => cell / _panel.Columns;

    /// <summary>A cell shares if its part in the patterns that this adds is no more than the one tile that it would take alone.</summary>
    private HashSet<ulong> ChooseShared()
    {
        ulong[][] listed = [.. _patterns.Where((_, cell) => !_own.ContainsKey(cell) && !_pooled.Contains(cell)).OfType<ulong[]>()];
        ILookup<ulong, ulong> users = listed.SelectMany(patterns => patterns).ToLookup(dots => dots);

        // The blank comes first, so no cell's own tile has the number 0.
        HashSet<ulong> shared = [0, .. _pooled.SelectMany(cell => _withoutPopups[cell] ?? [])];
        foreach (ulong[] patterns in listed.OrderBy(patterns => patterns.Length))
        {
            if (patterns.Where(dots => !shared.Contains(dots)).Sum(dots => 1.0 / users[dots].Count()) <= 1.001)
            {
                shared.UnionWith(patterns);
            }
        }

        return shared;
    }

    /// <summary>Neighbours make one span if this is equal. For cells with their own tiles it is, while those follow each other.</summary>
    private (bool Changes, int? Own) KindOf(int cell) => (Changes(cell), _own.TryGetValue(cell, out int own) ? own - cell : null);
}
