using LcdBake.Chip;
using LcdBake.CompilerServices;
using LcdBake.Drawing;
using LcdBake.Frames;
using LcdBake.Painting;
using LcdBake.Tool.Loading;
using LcdBake.Updates;

namespace LcdBake.Tool.Export;

/// <summary>A block of cells that each have a character of their own, so that the player can draw in character RAM.</summary>
/// <param name="Cells">The block, in cells.</param>
/// <param name="FirstCode">The code of its top left cell. The others follow row by row.</param>
internal readonly record struct Patch(Rect Cells, int FirstCode);

/// <summary>Shows a scene in the text layer alone: the fixed cells share tiles, and the codes that are left make patches.</summary>
internal sealed class TileSheet
{
    private readonly DisplayPlan _plan;
    private readonly Frame _scene;
    private readonly Viewport _viewport;
    private readonly bool _isRomOff;
    private readonly int _capacity;
    private readonly List<ulong> _tiles = [];
    private readonly List<Patch> _patches = [];
    private readonly List<LiveProperty> _unpatched = [];
    private readonly HashSet<int> _patched = [];

    public TileSheet(DisplayClass display, Frame scene, ScreenObject screen, bool isRomOff)
    {
        DisplayPlan plan = _plan = display.Plan;
        _viewport = display.Viewport;
        (_scene, _isRomOff) = (scene, isRomOff);
        _capacity = plan.CharacterOffset is null ? 0 : TileCache.CapacityOf(isRomOff);
        Codes = [.. Enumerable.Range(0, scene.Count).Select(scene.CodeAt)];

        // Text on the cell grid can still be printed from the ROM, so it comes last.
        foreach (LiveProperty live in screen.Live.Where(live => !live.Element.Area.IsEmpty)
            .OrderBy(live => (live.IsCellText, live.Element.Area.Width * live.Element.Area.Height)))
        {
            AddPatch(live);
        }

        foreach (IGrouping<ulong, int> equal in FixedCells([]).GroupBy(scene.DotsAt))
        {
            byte code = _tiles.Count < _capacity
                ? Add(equal.Key)
                : throw new InputException($"Screen {screen.Name} has more different cells than the {_capacity} that character RAM holds.");
            equal.ToList().ForEach(cell => Codes[cell] = code);
        }
    }

    /// <summary>Gets the code of each cell.</summary>
    public byte[] Codes { get; }

    public IReadOnlyList<Patch> Patches => _patches;

    public IReadOnlyList<LiveProperty> Unpatched => _unpatched;

    private int FirstCode => byte.MaxValue + 1 - _capacity;

    public void Load(T6963C chip)
    {
        // With no ROM, the blank code 0 comes from RAM too.
        (int first, ulong[] tiles) = _isRomOff ? (0, [0, .. _tiles]) : (FirstCode, _tiles.ToArray());
        byte[] rows = [.. tiles.SelectMany(dots => Enumerable.Range(0, LcdPanel.CellHeight).Select(row => (byte)(dots >> (8 * row))))];
        for (int half = 0; _plan.CharacterOffset is { } offset && half < _plan.Panel.Halves; half++)
        {
            chip.WriteBlock((half * LcdPanel.LowerHalf) + CharacterRamLayout.Address(offset, first), rows);
        }
    }

    private void AddPatch(LiveProperty live)
    {
        int[] cells = _scene.CellsOf(_viewport.ToPanel(live.Element.Area)).ToArray();
        if (cells.Length == 0 || _tiles.Count + cells.Length + FixedCells(cells).Select(_scene.DotsAt).Distinct().Count() > _capacity)
        {
            _unpatched.Add(live);
            return;
        }

        (int top, int left) = Math.DivRem(cells[0], _plan.Panel.Columns);
        (int bottom, int right) = Math.DivRem(cells[^1], _plan.Panel.Columns);
        _patches.Add(new Patch(new Rect(left, top, right - left + 1, bottom - top + 1), FirstCode + _tiles.Count));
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
