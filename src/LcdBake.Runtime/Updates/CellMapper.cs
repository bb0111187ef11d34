using LcdBake.Frames;

namespace LcdBake.Updates;

/// <summary>The situations that change how cells are mapped.</summary>
[Flags]
internal enum MapOptions
{
    None = 0,

    /// <summary>A visible tile must stay as it is, even under a cell that changes.</summary>
    KeepVisibleTiles = 1,

    /// <summary>The whole graphic page has to be written, so a cell costs nothing there.</summary>
    NewGraphicPage = 2,

    /// <summary>The graphic layer scrolls by its home address, so the tiles are left to letters.</summary>
    ScrollingGraphics = 4,
}

/// <summary>Chooses how each cell is shown: as a ROM character, as a tile, or in the graphic layer.</summary>
/// <remarks>
/// A letter, which here means any character that the ROM has, stays in the text layer even when graphics are on. So it keeps its shape, and
/// an emulator can read it. A cell whose tile has no free code yet waits, with code 0, until other cells have been written and free one.
/// </remarks>
internal sealed class CellMapper(MemoryPlan plan, ShadowRam ram, TileTable table)
{
    /// <summary>With graphics on and the ROM off, the codes that are kept for new letters: an alphabet in both cases, and digits.</summary>
    private const int LetterReserve = 64;

    /// <summary>A plot that changes this many cells at once is probably rolling, so its patterns will come back one cell on.</summary>
    private const int RollingCells = 16;

    private readonly LcdPanel _panel = plan.Panel;
    private readonly TileReplacer _replacer = new(table);
    private readonly int[] _waiting = new int[table.Codes.Length];
    private readonly ulong[] _distinct = new ulong[TileCache.Codes];
    private int _waitingCount;
    private MapOptions _options;
    private Retention _plotRetention;

    /// <summary>Gets the dots that the text layer should show in each cell. For a ROM character they are the built-in font's.</summary>
    public ulong[] Text { get; } = new ulong[table.Codes.Length];

    /// <summary>Gets the dots that the graphic layer should hold for each cell.</summary>
    public ulong[] Graphics { get; } = new ulong[table.Codes.Length];

    public bool AnyWaiting => _waitingCount > 0;

    private Span<int> Waiting => _waiting.AsSpan(0, _waitingCount);

    public bool IsWaiting(int cell) => Text[cell] != 0 && table.Codes[cell] == 0;

    /// <summary>The rows of a cell that are on the panel.</summary>
    public int RowsOf(int cell) => Math.Min(LcdPanel.CellHeight, _panel.Height - (cell / _panel.Columns * LcdPanel.CellHeight));

    public int TextAddress(Window text, int cell) => text.Address(cell % _panel.Columns, cell / _panel.Columns);

    public int GraphicAddress(Window graphic, int cell) =>
        graphic.Address(cell % _panel.Columns, cell / _panel.Columns * LcdPanel.CellHeight);

    /// <summary>Maps cells to the layers of a view. Returns false if it has no graphic layer and the tiles do not suffice.</summary>
    public bool TryMap(Frame frame, ReadOnlySpan<int> cells, View view, MapOptions options)
    {
        (_waitingCount, _options) = (0, options);
        foreach (int cell in cells)
        {
            table.Assign(cell, 0);
        }

        // Every cell that can have a cached tile takes it before any tile is evicted.
        foreach (int cell in cells)
        {
            Map(frame, cell, view);
        }

        if (view.Graphic is null && !HasRoom())
        {
            return false;
        }

        _plotRetention = ChoosePlotRetention();
        if (view.Graphic is not null)
        {
            MoveToGraphicsOrLoad(frame);
        }

        LoadWaiting(frame);
        return true;
    }

    /// <summary>Gives codes to the waiting cells for which one is free. Returns whether there were any.</summary>
    public bool LoadWaiting(Frame frame)
    {
        int before = _waitingCount;
        foreach (int cell in Waiting)
        {
            TryLoad(frame, cell, viewers: 1);
        }

        // Cells that show one tile and all want one pattern can have that tile rewritten.
        if (RemoveLoaded() == before)
        {
            foreach (int cell in Waiting)
            {
                TryLoad(frame, cell, CountEqual(cell));
            }
        }

        return RemoveLoaded() < before;
    }

    /// <summary>Gives every waiting cell a code, even that of a visible tile. Other cells are wrong until their codes follow.</summary>
    public void ForceWaiting()
    {
        foreach (int cell in Waiting)
        {
            table.Assign(cell, table.Find(cell, Text[cell]) is > 0 and var code ? code : _replacer.Force(cell, Text[cell]));
        }

        _waitingCount = 0;
    }

    private Retention ChoosePlotRetention()
    {
        if (_waitingCount < RollingCells)
        {
            return Retention.IfRepeated;
        }

        // Keeping the old patterns takes a second code for each cell.
        bool fitsTwice = 2 * _waitingCount <= table.Available(table.HalfOf(_waiting[0]));
        return fitsTwice ? Retention.Eager : Retention.None;
    }

    private void Map(Frame frame, int cell, View view)
    {
        (ulong ink, ulong dots, byte rom) = (frame.InkAt(cell), frame.DotsAt(cell), frame.CodeAt(cell));
        if (view.Text is null || dots == 0)
        {
            (Text[cell], Graphics[cell]) = (0, dots);
        }
        else if (rom != 0 && !plan.ExternalCharacters && (ink == 0 || (view.Graphic is not null && plan.Merge != LayerMerge.Xor)))
        {
            (Text[cell], Graphics[cell]) = (frame.LetterAt(cell), ink);
            table.Assign(cell, rom);
        }
        else if (view.Graphic is { } graphic && rom == 0 && !PrefersTile(frame, cell, graphic.Window))
        {
            (Text[cell], Graphics[cell]) = (0, dots);
        }
        else
        {
            (Text[cell], Graphics[cell]) = (dots, 0);
            table.Assign(cell, table.Find(cell, dots));
            if (IsWaiting(cell))
            {
                _waiting[_waitingCount++] = cell;
            }
        }
    }

    /// <summary>With both layers on, whether a cell is worth a tile.</summary>
    private bool PrefersTile(Frame frame, int cell, Window graphic) =>
        frame.Uses[cell] == CellUse.Repeating
        && (_options & MapOptions.ScrollingGraphics) == 0
        && ((_options & MapOptions.NewGraphicPage) != 0
            ? table.Find(cell, frame.InkAt(cell)) != 0 && HasSpareCode(cell)
            : ram.ReadCell(GraphicAddress(graphic, cell), graphic.Stride, RowsOf(cell)) != frame.InkAt(cell));

    private bool HasSpareCode(int cell) => table.Available(table.HalfOf(cell)) > (plan.ExternalCharacters ? LetterReserve : 0);

    /// <summary>With graphics on, only letters wait for a code, and only if there will be one.</summary>
    private void MoveToGraphicsOrLoad(Frame frame)
    {
        foreach (int cell in Waiting)
        {
            if (frame.CodeAt(cell) == 0 && !(HasSpareCode(cell) && TryLoad(frame, cell, viewers: 1)))
            {
                (Text[cell], Graphics[cell]) = (0, Text[cell]);
            }
        }

        RemoveLoaded();
        while (!HasRoom())
        {
            int cell = _waiting[--_waitingCount];
            (Text[cell], Graphics[cell]) = (0, Text[cell]);
        }
    }

    private bool TryLoad(Frame frame, int cell, int viewers)
    {
        byte code = table.Find(cell, Text[cell]);
        if ((_options & MapOptions.KeepVisibleTiles) != 0)
        {
            viewers = 0;
        }

        Retention retention = frame.Uses[cell] == CellUse.Unique ? _plotRetention : Retention.Eager;
        table.Assign(cell, code != 0 ? code : _replacer.Load(cell, Text[cell], retention, viewers));
        return !IsWaiting(cell);
    }

    private int RemoveLoaded()
    {
        int count = 0;
        foreach (int cell in Waiting)
        {
            if (IsWaiting(cell))
            {
                _waiting[count++] = cell;
            }
        }

        return _waitingCount = count;
    }

    /// <summary>The waiting cells that show the same tile as one cell, and want the same pattern.</summary>
    private int CountEqual(int cell)
    {
        int count = 0;
        int tile = table.TileOf(cell, table.ShownCodes[cell]);
        foreach (int other in Waiting)
        {
            if (Text[other] == Text[cell] && table.TileOf(other, table.ShownCodes[other]) == tile)
            {
                count++;
            }
        }

        return count;
    }

    /// <summary>Whether the codes that the picture leaves suffice for the distinct patterns that wait.</summary>
    private bool HasRoom()
    {
        for (int half = 0; half < _panel.Halves; half++)
        {
            int room = table.Available(half);
            for (int index = 0, count = 0; _waitingCount > room && index < _waitingCount; index++)
            {
                ulong pattern = Text[_waiting[index]];
                if (table.HalfOf(_waiting[index]) == half && _distinct.AsSpan(0, count).IndexOf(pattern) < 0)
                {
                    _distinct[count++] = pattern;
                    if (count > room)
                    {
                        return false;
                    }
                }
            }
        }

        return true;
    }
}
