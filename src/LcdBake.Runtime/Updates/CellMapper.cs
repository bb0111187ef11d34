using LcdBake.CompilerServices;
using LcdBake.Frames;

namespace LcdBake.Updates;

/// <summary>Chooses how each cell is shown: as a ROM character, as a tile, or in the graphic layer.</summary>
internal sealed class CellMapper(DisplayPlan plan, ShadowRam ram, TileBlocks blocks)
{
    // Rough costs in bus writes: a byte on its own, and a tile that has to be loaded.
    private const int LoneByteCost = 5;
    private const int UploadCost = 13;

    private readonly LcdPanel _panel = plan.Panel;
    private readonly int _columns = plan.Panel.Columns;
    private readonly int[] _misses = new int[plan.Panel.Columns * plan.Panel.Rows];
    private readonly ulong[] _patterns = new ulong[plan.Panel.Columns * plan.Panel.Rows];

    /// <summary>Gets what the graphic layer should hold for each mapped cell. The text layer's share is the page's codes.</summary>
    public ulong[] Graphics { get; } = new ulong[plan.Panel.Columns * plan.Panel.Rows];

    private TileCache Tiles => blocks.Current;

    /// <summary>The rows of a cell that are on the glass.</summary>
    public int RowsOf(int cell) => Math.Min(LcdPanel.CellHeight, _panel.Height - (cell / _columns * LcdPanel.CellHeight));

    public int TextAddress(Window text, int cell) => text.Address(cell % _columns, cell / _columns);

    public int GraphicAddress(Window graphic, int cell) => graphic.Address(cell % _columns, cell / _columns * LcdPanel.CellHeight);

    /// <summary>The distinct tiles that a screen would load as it comes on show. The next call of any method may overwrite them.</summary>
    public ReadOnlySpan<ulong> TilesWanted(Frame frame, Window? graphic)
    {
        if (!LoadsOnArrival(graphic))
        {
            return [];
        }

        int count = 0;
        for (int cell = 0; cell < _patterns.Length; cell++)
        {
            ulong dots = frame.DotsAt(cell);
            if (frame.NeedsTile(cell, hasRom: !plan.ExternalCharacters)
                && (graphic is not { } layer || (Repeats(frame, cell) && Held(layer, cell) != dots))
                && _patterns.AsSpan(0, count).IndexOf(dots) < 0)
            {
                _patterns[count++] = dots;
            }
        }

        return _patterns.AsSpan(0, count);
    }

    /// <summary>Maps cells to the layers given. Returns false if there is no graphic layer and the tiles do not suffice.</summary>
    /// <param name="frame">The picture.</param>
    /// <param name="cells">Its cells that may have changed.</param>
    /// <param name="text">Its text page.</param>
    /// <param name="graphic">Its graphic page.</param>
    /// <param name="arriving">Whether it is coming on show.</param>
    public bool TryMap(Frame frame, ReadOnlySpan<int> cells, Page? text, Window? graphic, bool arriving)
    {
        if (text is null)
        {
            foreach (int cell in cells)
            {
                Graphics[cell] = frame.DotsAt(cell);
            }

            return true;
        }

        // Every cell that can have a cached tile takes it before any tile is evicted.
        int missCount = 0;
        foreach (int cell in cells)
        {
            Assign(text, cell, frame.CodeAt(cell), frame.InkAt(cell));
            bool romServes = !plan.ExternalCharacters && (Graphics[cell] == 0 || (graphic is not null && plan.Merge != LayerMerge.Xor));
            if (text.Codes[cell] == 0 ? Graphics[cell] == 0 : romServes)
            {
                continue;
            }

            Assign(text, cell, 0, frame.DotsAt(cell));
            if ((graphic is null || PrefersTile(frame, cell, text.Window, graphic.Value))
                && !TryUse(text, cell, Tiles.Find(Graphics[cell])))
            {
                _misses[missCount++] = cell;
            }
        }

        ReadOnlySpan<int> misses = arriving && !LoadsOnArrival(graphic) ? [] : _misses.AsSpan(0, missCount);
        if (graphic is null && !HasRoomFor(misses))
        {
            return false;
        }

        foreach (int cell in misses)
        {
            _ = TryUse(text, cell, Tiles.Find(Graphics[cell])) || TryLoad(frame, text, cell, hasFallback: graphic is not null);
        }

        return true;
    }

    private static bool Repeats(Frame frame, int cell) => frame.Uses[cell] == CellUse.Repeating;

    private static int CountRows(ulong dots)
    {
        int rows = 0;
        for (; dots != 0; dots >>= 8)
        {
            rows += (byte)dots == 0 ? 0 : 1;
        }

        return rows;
    }

    /// <summary>Scarce tiles are left to the screens that have nothing else, and to cells that are seen to change.</summary>
    private bool LoadsOnArrival(Window? graphic) => graphic is null || !plan.TilesAreScarce;

    private void Assign(Page text, int cell, byte code, ulong graphics)
    {
        Tiles.Release(text.Codes[cell]);
        Tiles.Hold(code);
        text.Codes[cell] = code;
        Graphics[cell] = graphics;
    }

    private bool TryUse(Page text, int cell, byte tile)
    {
        if (tile != 0)
        {
            Assign(text, cell, tile, 0);
        }

        return tile != 0;
    }

    private bool TryLoad(Frame frame, Page text, int cell, bool hasFallback)
    {
        // With the graphic layer to fall back on, half of the codes are kept for the cells that will want them again.
        if (hasFallback && !Repeats(frame, cell) && Tiles.CountAvailable() <= Tiles.Capacity / 2)
        {
            return false;
        }

        TileCache.Harm allowed =
            !hasFallback ? TileCache.Harm.FrameOnShow
            : Repeats(frame, cell) ? TileCache.Harm.HiddenPage
            : TileCache.Harm.None;
        return TryUse(text, cell, Tiles.Load(Graphics[cell], ram[TextAddress(text.Window, cell)], allowed));
    }

    private bool HasRoomFor(ReadOnlySpan<int> misses)
    {
        int room = misses.IsEmpty ? 0 : Tiles.CountAvailable();
        int distinct = 0;
        foreach (int cell in misses)
        {
            if (distinct <= room && _patterns.AsSpan(0, distinct).IndexOf(Graphics[cell]) < 0)
            {
                _patterns[distinct++] = Graphics[cell];
            }
        }

        return distinct <= room;
    }

    /// <summary>With both layers on, whether a cell is cheaper as a tile.</summary>
    private bool PrefersTile(Frame frame, int cell, Window text, Window graphic)
    {
        ulong dots = Graphics[cell];
        ulong? inGraphics = Held(graphic, cell);
        int inText = ram[TextAddress(text, cell)];
        if (Tiles.Capacity == 0 || (inGraphics == dots && inText == 0))
        {
            return false;
        }

        if (Repeats(frame, cell) || frame.CodeAt(cell) != 0)
        {
            return true;
        }

        // An unknown byte has to be written either way, so there the graphic layer is free.
        if (inGraphics is not { } held)
        {
            return false;
        }

        byte cached = Tiles.Find(dots);
        if (held == 0 && cached != 0 && cached == inText)
        {
            return true;
        }

        // Beside other changed cells a row costs one byte of a run, and only a pattern that repeats is worth a tile.
        int rowsSaved = CountRows(held ^ dots) - CountRows(held);
        bool inRun = false;
        for (int side = cell - 1; side <= cell + 1; side += 2)
        {
            if (side >= 0 && side / _columns == cell / _columns && frame.InkAt(side) is var beside)
            {
                if (beside == dots && rowsSaved > 2)
                {
                    return true;
                }

                inRun |= Held(graphic, side) != beside;
            }
        }

        return !inRun && rowsSaved * (LoneByteCost - 1) > LoneByteCost + (cached == 0 ? UploadCost : 0);
    }

    private ulong? Held(Window graphic, int cell) => ram.ReadCell(GraphicAddress(graphic, cell), graphic.Stride, RowsOf(cell));
}
