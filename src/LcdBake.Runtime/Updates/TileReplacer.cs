namespace LcdBake.Updates;

/// <summary>When the tile that a cell gives up is kept in the cache, instead of being rewritten.</summary>
internal enum Retention
{
    /// <summary>Never: so many cells change that the cache could not hold their patterns until they come back.</summary>
    None,

    /// <summary>Once patterns are seen to come back.</summary>
    IfRepeated,

    /// <summary>Also while there are unused codes.</summary>
    Eager,
}

/// <summary>Chooses the code for a new pattern while a screen is shown. It never takes a tile that another cell still shows.</summary>
/// <remarks>
/// Evicting the least recently used tile misses every time when a counter cycles through more patterns than fit. So that tile yields only
/// to a pattern that has come back sooner than it did. Any other pattern rewrites its cell's own tile, which also saves the text write and
/// the equal rows, or else takes the tile that was freed last.
/// </remarks>
internal sealed class TileReplacer(TileTable table)
{
    /// <summary>The history has room for 1,024 patterns, which covers a large counter that cycles through several blocks of them.</summary>
    private const int HistoryBits = 10;

    /// <summary>Patterns that lost their code, by hash, and when each was last used.</summary>
    private readonly (uint Hash, uint LastUse)[] _evicted = new (uint, uint)[1 << HistoryBits];

    private TileCache Cache => table.Cache!;

    /// <summary>Gives a pattern a code, or returns 0 if none is free.</summary>
    /// <param name="cell">The cell that wants it.</param>
    /// <param name="pattern">A pattern that has no code.</param>
    /// <param name="retention">When to keep the tile that the cell shows now.</param>
    /// <param name="viewers">The most cells that may be showing the cell's own tile for it to be rewritten; 0 to leave it alone.</param>
    public byte Load(int cell, ulong pattern, Retention retention, int viewers)
    {
        int tile = Choose(cell, pattern, retention, viewers);
        return tile < 0 ? default : Replace(tile, pattern);
    }

    /// <summary>Takes a tile that the next picture does not want, although other cells show it until their codes are written.</summary>
    public byte Force(int cell, ulong pattern)
    {
        int best = -1;
        for (int tile = table.TileOf(cell, (byte)Cache.FirstCode), end = tile + Cache.Capacity; tile < end; tile++)
        {
            if (!table.IsWanted(tile) && (best < 0 || table.ShownCount(tile) < table.ShownCount(best)))
            {
                best = tile;
            }
        }

        return Replace(best, pattern);
    }

    private static ulong Hash(ulong pattern) => (pattern ^ (pattern >> 29)) * 0x9E3779B97F4A7C15;

    /// <summary>The tile that costs the least to give up, or -1.</summary>
    private int Choose(int cell, ulong pattern, Retention retention, int viewers)
    {
        int own = table.TileOf(cell, table.ShownCodes[cell]);
        bool canRewrite = table.ShownCodes[cell] >= Cache.FirstCode && !table.IsWanted(own) && table.ShownCount(own) <= viewers;
        bool isOwnFree = canRewrite && !Cache.IsInHiddenPage(own);
        if (isOwnFree && retention == Retention.None)
        {
            return own;
        }

        (int oldest, int newest) = FindFree(table.HalfOf(cell), inHiddenPage: false);
        if (oldest >= 0)
        {
            bool takesUnused = Cache.Patterns[oldest] == 0 && (retention == Retention.Eager || !isOwnFree);
            if (takesUnused || CameBackAfter(pattern, Cache.LastUse[oldest]))
            {
                return oldest;
            }

            return isOwnFree ? own : newest;
        }

        return canRewrite ? own : FindFree(table.HalfOf(cell), inHiddenPage: true).Oldest;
    }

    private bool CameBackAfter(ulong pattern, long time)
    {
        ulong hash = Hash(pattern);
        (uint Hash, uint LastUse) entry = _evicted[hash >> (64 - HistoryBits)];
        return entry.Hash == (uint)(hash >> 16) && entry.LastUse != 0 && (int)(entry.LastUse - (uint)time) > 0;
    }

    private byte Replace(int tile, ulong pattern)
    {
        if (Cache.Patterns[tile] != 0)
        {
            ulong hash = Hash(Cache.Patterns[tile]);
            _evicted[hash >> (64 - HistoryBits)] = ((uint)(hash >> 16), (uint)Cache.LastUse[tile]);
        }

        Cache.Set(tile, pattern, table.Time);
        return (byte)tile;
    }

    /// <summary>The least and the most recently used of the tiles that are neither shown nor wanted; -1 if there is none.</summary>
    private (int Oldest, int Newest) FindFree(int half, bool inHiddenPage)
    {
        (int oldest, int newest) = (-1, -1);
        long[] lastUse = Cache.LastUse;
        for (int tile = (half * TileCache.Codes) + Cache.FirstCode, end = tile + Cache.Capacity; tile < end; tile++)
        {
            if (!table.IsWanted(tile) && table.ShownCount(tile) == 0 && Cache.IsInHiddenPage(tile) == inHiddenPage)
            {
                long time = lastUse[tile];
                if (oldest < 0 || time < lastUse[oldest])
                {
                    oldest = tile;
                }

                if (newest < 0 || time > lastUse[newest])
                {
                    newest = tile;
                }
            }
        }

        return (oldest, newest);
    }
}
