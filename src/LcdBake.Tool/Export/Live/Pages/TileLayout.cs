using LcdBake.Drawing;
using LcdBake.Tool.Export.Live.Elements;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Pages;

/// <summary>A screen as tiles, numbered at export because a microcontroller has no RAM for a tile cache.</summary>
/// <remarks>
/// A cell with few patterns picks among tiles that all cells share. Any other has a tile of its own, which is rewritten in place.
/// So no tile is ever evicted, and no value can run the screen out of tiles.
/// </remarks>
internal sealed class TileLayout
{
    public const int Codes = 256;

    private const int OnlyUnderPopups = 0x80;
    private const int LongestSpan = OnlyUnderPopups - 1;

    private readonly LcdPanel _panel;
    private readonly ulong[]?[] _patterns;
    private readonly ulong[]?[] _withoutPopups;
    private readonly HashSet<int> _blinking;
    private readonly List<ulong> _shared;

    /// <summary>The cells that have a tile of their own, and which of those tiles it is.</summary>
    private readonly Dictionary<int, int> _own = [];
    private readonly List<(Rect Cells, int First)> _patches = [];
    private readonly int _ownCount;

    public TileLayout(LiveContext context, CellSurvey survey, LiveLayer screen, IReadOnlyList<LiveLayer> popups)
    {
        _panel = context.Viewport.Panel;
        (_patterns, _withoutPopups) = (survey.Of(screen, popups), survey.Of(screen));
        _blinking = [.. screen.ChipBlinkers.SelectMany(element => context.CellNumbersOf(element.Reach))];

        // The drawing functions find a cell's tile by its place in a box.
        foreach (FreeBox box in popups.Prepend(screen).SelectMany(layer => layer.Stack).OfType<FreeBox>())
        {
            _patches.Add((context.CellsOf(box.Reach), _ownCount));
            foreach (int cell in context.CellNumbersOf(box.Reach))
            {
                _own.TryAdd(cell, _ownCount++);
            }
        }

        HashSet<ulong> shared = ChooseShared();
        _shared = [.. shared.Order()];
        foreach (int cell in Enumerable.Range(0, _patterns.Length).Where(cell => !_own.ContainsKey(cell)))
        {
            if (_patterns[cell]?.All(shared.Contains) != true)
            {
                _own[cell] = _ownCount++;
            }
        }
    }

    public int Count => _shared.Count + _ownCount;

    public int SharedCount => _shared.Count;

    /// <summary>Gets whether the player ever has to look up a shared tile.</summary>
    public bool HasSharedSpans => Enumerable.Range(0, _patterns.Length).Any(cell => Changes(cell) && !_own.ContainsKey(cell));

    public bool HasOwnSpans => _ownCount > 0;

    /// <summary>Gets the shared tiles in ascending order, as character RAM holds them.</summary>
    public byte[] SharedTiles =>
        [.. _shared.SelectMany(dots => Enumerable.Range(1, LcdPanel.CellHeight).Select(row => (byte)(dots >> (64 - (8 * row)))))];

    /// <summary>Whether the player ever repaints a cell.</summary>
    public bool Changes(int cell) => _patterns[cell] is not [_] || _own.ContainsKey(cell) || _blinking.Contains(cell);

    /// <summary>The code that a cell starts with.</summary>
    public byte CodeOf(int cell, int firstCode) =>
        (byte)(firstCode + (_own.TryGetValue(cell, out int own) ? _shared.Count + own : _shared.BinarySearch(_withoutPopups[cell]![0])));

    /// <summary>The table that <c>lcdbake_find_span</c> reads.</summary>
    public byte[] Spans(int firstCode) => Bytes.Entries(Enumerable.Range(0, _panel.Rows).Select(row => SpansOf(row, firstCode)));

    /// <summary>The free boxes, as <c>lcdbake_screen</c> has them.</summary>
    public byte[][] Patches(int firstCode) =>
    [
        .. from patch in _patches
           let numbers =
               new[] { patch.Cells.X, patch.Cells.Y, patch.Cells.Width, patch.Cells.Height, firstCode + _shared.Count + patch.First }
           select Array.ConvertAll(numbers, number => (byte)number),
    ];

    /// <summary>A cell shares if its part in the patterns that this adds is no more than the one tile that it would take alone.</summary>
    private HashSet<ulong> ChooseShared()
    {
        ulong[][] listed = [.. _patterns.Where((_, cell) => !_own.ContainsKey(cell)).OfType<ulong[]>()];
        Dictionary<ulong, int> users = listed.SelectMany(patterns => patterns).CountBy(dots => dots).ToDictionary();

        // The blank comes first, so no cell's own tile has code 0.
        HashSet<ulong> shared = [0];
        foreach (ulong[] patterns in listed.OrderBy(patterns => patterns.Length))
        {
            shared.UnionWith(patterns.Where(dots => !shared.Contains(dots)).Sum(dots => 1.0 / users[dots]) <= 1.001 ? patterns : []);
        }

        return shared;
    }

    private List<byte> SpansOf(int row, int firstCode)
    {
        List<byte> spans = [];
        for (int column = 0, count; column < _panel.Columns; column += count)
        {
            int first = (row * _panel.Columns) + column;
            count = 1;
            while (count < Math.Min(LongestSpan, _panel.Columns - column) && KindOf(first + count) == KindOf(first))
            {
                count++;
            }

            (bool changes, int? own, bool onlyUnderPopups) = KindOf(first);
            byte code = own is null ? default : CodeOf(first, firstCode);
            spans.AddRange(changes ? [(byte)(count + (onlyUnderPopups ? OnlyUnderPopups : 0)), (byte)column, code] : []);
        }

        return [.. spans, 0];
    }

    /// <summary>Neighbours make one span if this is equal. For cells with their own tiles it is, while those follow each other.</summary>
    private (bool Changes, int? Own, bool OnlyUnderPopups) KindOf(int cell) => _own.TryGetValue(cell, out int own)
        ? (true, own - cell, false)
        : (Changes(cell), null, _withoutPopups[cell] is [_] && !_blinking.Contains(cell));
}
