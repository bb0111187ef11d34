using LcdBake.CompilerServices;

namespace LcdBake.Updates;

/// <summary>The blocks of character RAM, each a cache of its own. The offset register shows one at a time.</summary>
internal sealed class TileBlocks
{
    private readonly TileCache[] _blocks;

    public TileBlocks(DisplayPlan plan)
    {
        int capacity = TileCache.CapacityOf(plan.ExternalCharacters);
        _blocks = plan.CharacterOffset is null
            ? [new TileCache(null, 0)]
            : [.. plan.CharacterOffsets.Select(offset => new TileCache(offset, capacity))];
        Current = _blocks[0];
    }

    /// <summary>Gets the block of the frame that is being built.</summary>
    public TileCache Current { get; private set; }

    public bool HasChoice => _blocks.Length > 1;

    public void BeginUpdate()
    {
        foreach (TileCache block in _blocks)
        {
            block.BeginUpdate();
        }
    }

    /// <summary>Hides one text page and starts an empty frame on another, or on the same.</summary>
    /// <param name="from">The page on show.</param>
    /// <param name="to">The page of the new frame.</param>
    /// <param name="patterns">The distinct tiles that the new frame wants.</param>
    public void ChangePage(Page? from, Page? to, ReadOnlySpan<ulong> patterns)
    {
        Current.HideFrame(staysOnGlass: from != to);
        if (to is null)
        {
            return;
        }

        to.Block?.Forget(to.Codes);

        // A page that is rewritten in view keeps its block, or its new codes would show the old block's tiles.
        to.Block = Current = from == to ? Current : Best(to.Block ?? Current, patterns);
    }

    /// <summary>A change of block costs a register write, so another is taken only to spare the tiles of hidden pages.</summary>
    private TileCache Best(TileCache usual, ReadOnlySpan<ulong> patterns)
    {
        (TileCache best, (int Evictions, int Loads) least) = (usual, usual.CostOf(patterns));
        for (int index = 0; index < _blocks.Length && least.Evictions > 0; index++)
        {
            (int Evictions, int Loads) cost = _blocks[index].CostOf(patterns);
            if (cost.Evictions == 0 || cost.Evictions + cost.Loads < least.Evictions + least.Loads)
            {
                (best, least) = (_blocks[index], cost);
            }
        }

        return best;
    }
}
