using LcdBake.Chip;
using LcdBake.Export.Model;
using LcdBake.Export.Tables;
using LcdBake.Frames;
using LcdBake.Updates;

namespace LcdBake.Export.Drawing;

/// <summary>A block of cells that each have a character of their own, so that the player can draw in character RAM.</summary>
/// <param name="Cells">The block, in cells.</param>
/// <param name="FirstCode">The code of its top left cell. The others follow row by row.</param>
internal readonly record struct Patch(Rect Cells, int FirstCode);

/// <summary>Shows a scene in the text layer alone: the fixed cells share tiles, and the codes that are left make patches.</summary>
internal sealed class TileSheet
{
    private readonly Display _display;
    private readonly Frame _scene;
    private readonly bool _isRomOff;
    private readonly int _capacity;
    private readonly List<ulong> _tiles = [];
    private readonly List<Patch> _patches = [];
    private readonly List<Site> _unpatched = [];
    private readonly HashSet<int> _patched = [];

    public TileSheet(Display display, Frame scene, Layer screen, bool isRomOff)
    {
        (_display, _scene, _isRomOff) = (display, scene, isRomOff);
        _capacity = display.Compiled.Ram.Map.Characters is null ? 0 : TileCache.CapacityOf(isRomOff);
        Codes = [.. Enumerable.Range(0, scene.Count).Select(scene.CodeAt)];

        // Text on the cell grid can still be printed from the ROM, so it comes last.
        foreach (Origin live in display.PropertiesOf(screen).Where(live => !live.Area.IsEmpty)
            .OrderBy(live => (live.IsCellText, live.Area.Width * live.Area.Height)))
        {
            AddPatch(live);
        }

        foreach (IGrouping<ulong, int> equal in FixedCells([]).GroupBy(scene.DotsAt))
        {
            byte code = _tiles.Count < _capacity
                ? Add(equal.Key)
                : throw new NotExportableException(
                    Invariant($"{screen.Name} has more different cells than the {_capacity} that character RAM holds"));
            equal.ToList().ForEach(cell => Codes[cell] = code);
        }
    }

    /// <summary>Gets the code of each cell.</summary>
    public byte[] Codes { get; }

    public IReadOnlyList<Patch> Patches => _patches;

    public IReadOnlyList<Site> Unpatched => _unpatched;

    private int FirstCode => byte.MaxValue + 1 - _capacity;

    /// <summary>The rows of a cell of the runtime, whose top row is the lowest byte.</summary>
    public static IEnumerable<byte> Rows(ulong dots) => Bytes.Rows(dots).Reverse();

    public IEnumerable<byte> Load()
    {
        // With no ROM, the blank code 0 comes from RAM too.
        (int first, ulong[] tiles) = _isRomOff ? (0, [0, .. _tiles]) : (FirstCode, _tiles.ToArray());
        return _display.Compiled.Ram.Map.Characters is { Offset: var offset }
            ? ChipScripts.Load(_display.Panel, CharacterRamLayout.Address(offset, first), [.. tiles.SelectMany(Rows)])
            : [];
    }

    private void AddPatch(Origin live)
    {
        int[] cells = [.. _display.CellNumbersOf(live.Area)];
        if (cells.Length == 0 || _tiles.Count + cells.Length + FixedCells(cells).Select(_scene.DotsAt).Distinct().Count() > _capacity)
        {
            _unpatched.Add(live.Site);
            return;
        }

        _patches.Add(new Patch(_display.CellsOf(live.Area), FirstCode + _tiles.Count));
        foreach (int cell in cells)
        {
            // A cell that two elements share stays with the first patch, which is the one that the player finds.
            byte code = Add(_scene.DotsAt(cell));
            Codes[cell] = _patched.Add(cell) ? code : Codes[cell];
        }
    }

    /// <summary>The cells outside the patches that the ROM cannot show.</summary>
    private IEnumerable<int> FixedCells(int[] alsoPatched) => Enumerable.Range(0, Codes.Length).Except(_patched).Except(alsoPatched)
        .Where(cell => _scene.InkAt(cell) != 0 || (_isRomOff && _scene.CodeAt(cell) != 0));

    private byte Add(ulong dots)
    {
        _tiles.Add(dots);
        return (byte)(FirstCode + _tiles.Count - 1);
    }
}
