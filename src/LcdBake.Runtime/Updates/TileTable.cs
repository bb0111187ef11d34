namespace LcdBake.Updates;

/// <summary>The code of each cell of the text layer: the one that the panel shows, and the one that it should show next.</summary>
/// <remarks>It counts the cells that use each tile, which tells whether a tile can be rewritten without a visible effect.</remarks>
internal sealed class TileTable(LcdPanel panel)
{
    private readonly int _cellsPerHalf = panel.Columns * panel.HalfRows;
    private readonly short[] _wanted = new short[panel.Halves * TileCache.Codes];
    private readonly short[] _shown = new short[panel.Halves * TileCache.Codes];

    /// <summary>For each half, the number of tiles that are wanted.</summary>
    private readonly int[] _tilesWanted = new int[panel.Halves];

    /// <summary>Gets the block that the codes refer to; null if the display has no character RAM.</summary>
    public TileCache? Cache { get; private set; }

    public byte[] Codes { get; } = new byte[panel.Columns * panel.Rows];

    public byte[] ShownCodes { get; } = new byte[panel.Columns * panel.Rows];

    /// <summary>Gets or sets the number of the current flush.</summary>
    public long Time { get; set; }

    public int HalfOf(int cell) => cell < _cellsPerHalf ? 0 : 1;

    public int TileOf(int cell, byte code) => (HalfOf(cell) * TileCache.Codes) + code;

    public bool IsWanted(int tile) => _wanted[tile] > 0;

    /// <summary>The number of cells that show a tile now.</summary>
    public int ShownCount(int tile) => _shown[tile];

    /// <summary>The tiles of one half that the next picture does not use so far.</summary>
    public int Available(int half) => (Cache?.Capacity ?? 0) - _tilesWanted[half];

    public byte Find(int cell, ulong pattern) => Cache?.Find(HalfOf(cell), pattern) ?? 0;

    /// <summary>Starts a picture in which every cell has code 0.</summary>
    /// <param name="cache">Its block.</param>
    /// <param name="keepShown">Whether the panel goes on showing tiles of that block meanwhile.</param>
    public void Restart(TileCache? cache, bool keepShown)
    {
        Cache = cache;
        Codes.AsSpan().Clear();
        _wanted.AsSpan().Clear();
        _tilesWanted.AsSpan().Clear();
        if (!keepShown)
        {
            ShownCodes.AsSpan().Clear();
            _shown.AsSpan().Clear();
        }
    }

    public void Assign(int cell, byte code)
    {
        if (IsTile(Codes[cell]) && TileOf(cell, Codes[cell]) is var old && --_wanted[old] == 0)
        {
            _tilesWanted[HalfOf(cell)]--;
            Cache!.LastUse[old] = Time;
        }

        Codes[cell] = code;
        if (IsTile(code) && _wanted[TileOf(cell, code)]++ == 0)
        {
            _tilesWanted[HalfOf(cell)]++;
        }
    }

    /// <summary>Records that the panel shows a cell's new code.</summary>
    public void MarkShown(int cell)
    {
        _shown[TileOf(cell, ShownCodes[cell])] -= (short)(IsTile(ShownCodes[cell]) ? 1 : 0);
        ShownCodes[cell] = Codes[cell];
        _shown[TileOf(cell, Codes[cell])] += (short)(IsTile(Codes[cell]) ? 1 : 0);
    }

    /// <summary>Records on a page that is about to be hidden which tiles it uses.</summary>
    public void SaveTo(Page page)
    {
        page.Tiles = Cache;
        for (int tile = 0; Cache is not null && tile < _shown.Length; tile++)
        {
            page.UsedTiles[tile] = _shown[tile] > 0;
            if (_shown[tile] > 0)
            {
                Cache.LastUse[tile] = Time;
            }
        }
    }

    /// <summary>Continues in another block, which gets the tiles that are shown under the same codes.</summary>
    public void MoveTo(TileCache block)
    {
        for (int tile = 0; tile < _shown.Length; tile++)
        {
            block.Set(tile, _shown[tile] > 0 ? Cache!.Patterns[tile] : 0, _shown[tile] > 0 ? Time : 0);
        }

        Cache = block;
    }

    private bool IsTile(byte code) => Cache is not null && code >= Cache.FirstCode;
}
