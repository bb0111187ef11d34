using LcdBake.Frames;

namespace LcdBake.Updates;

/// <summary>The distinct tiles of a screen that is about to be shown, and their places in a block.</summary>
/// <remarks>
/// A tile costs 8 writes in a run and 13 alone, so the new ones get neighbouring codes. Where the free codes are too scattered for that,
/// the batch evicts the tiles of hidden pages, and as a last resort those of the visible one.
/// </remarks>
internal sealed class TileBatch(MemoryPlan plan, TileTable table)
{
    /// <summary>Taking visible tiles blanks the panel. That counts as many bytes as loading 64 tiles elsewhere.</summary>
    private const int VisibleTilesCost = 512;

    /// <summary>
    /// What each tile costs by which two screens together fill more than half of a block. They would leave no room for the values that each
    /// shows later, so a spare block is better.
    /// </summary>
    private const int CrowdingCost = 2;

    // A run costs 5 writes more than its tiles. A first show may cost a fifth more than a single run, which pays for a few runs, one
    // more for every four tiles that are loaded, and one for each tile that is there already.
    private const int FreeRuns = 3;
    private const int TilesPerRun = 4;

    private readonly int _capacity = plan.CharacterOffsets.Length > 0 ? TileCache.CapacityOf(plan.ExternalCharacters) : 0;
    private readonly ulong[] _patterns = new ulong[plan.Panel.Halves * TileCache.Codes];
    private readonly int[] _counts = new int[plan.Panel.Halves];
    private readonly Occupant[] _occupants = new Occupant[TileCache.Codes];
    private readonly bool[] _chosen = new bool[TileCache.Codes];

    /// <summary>
    /// What holds a code. The value is about how many bytes it costs to evict it: a page's tile must be loaded again and its code
    /// rewritten, while a cached one may never come back.
    /// </summary>
    private enum Occupant : byte
    {
        None = 0,
        Cached = 2,
        HiddenPage = 10,
        VisiblePage = 11,
        ThisBatch = byte.MaxValue,
    }

    /// <summary>Collects the tiles of a picture. Returns false if there are more than a block holds.</summary>
    /// <param name="frame">The picture.</param>
    /// <param name="lettersOnly">Whether the graphic layer shows everything but the characters that a ROM would have.</param>
    public bool Collect(Frame frame, bool lettersOnly)
    {
        _counts.AsSpan().Clear();
        for (int cell = 0; cell < frame.Count; cell++)
        {
            bool isLetter = plan.ExternalCharacters && frame.CodeAt(cell) != 0;
            if (!isLetter && (lettersOnly || frame.InkAt(cell) == 0))
            {
                continue;
            }

            (int half, ulong dots) = (table.HalfOf(cell), frame.DotsAt(cell));
            if (PatternsOf(half).IndexOf(dots) < 0)
            {
                if (_counts[half] == _capacity)
                {
                    return false;
                }

                _patterns[(half * TileCache.Codes) + _counts[half]++] = dots;
            }
        }

        return true;
    }

    /// <summary>About how many bytes it costs, now and later, to put the tiles in a block.</summary>
    /// <param name="block">The block.</param>
    /// <param name="isVisible">Whether the panel shows tiles of that block.</param>
    public int CostIn(TileCache block, bool isVisible)
    {
        int cost = 0;
        for (int half = 0; half < _counts.Length; half++)
        {
            if (ChooseCodes(block, half, isVisible) == Occupant.VisiblePage)
            {
                cost += VisibleTilesCost;
            }

            (int loads, int others) = (0, 0);
            for (int code = block.FirstCode; code < TileCache.Codes; code++)
            {
                if (_chosen[code])
                {
                    loads++;
                    cost += LcdPanel.CellHeight + (int)_occupants[code];
                }
                else if (_occupants[code] is Occupant.HiddenPage or Occupant.VisiblePage)
                {
                    others++;
                }
            }

            if (loads > 0 && others > 0)
            {
                cost += CrowdingCost * Math.Max(0, _counts[half] + others - (_capacity / 2));
            }
        }

        return cost;
    }

    /// <summary>Gives the tiles their codes in a block. Returns whether that takes tiles which the panel shows.</summary>
    public bool Load(TileCache block, bool isVisible)
    {
        bool takesVisible = false;
        for (int half = 0; half < _counts.Length; half++)
        {
            ChooseCodes(block, half, isVisible);
            int code = -1;
            foreach (ulong pattern in PatternsOf(half))
            {
                // A pattern that was found when the codes were chosen keeps its code, so it is found again.
                if (block.Find(half, pattern) == 0)
                {
                    code += 1 + _chosen.AsSpan(code + 1).IndexOf(true);
                    takesVisible |= _occupants[code] == Occupant.VisiblePage;
                    block.Set((half * TileCache.Codes) + code, pattern, table.Time);
                }
            }
        }

        return takesVisible;
    }

    private Span<ulong> PatternsOf(int half) => _patterns.AsSpan(half * TileCache.Codes, _counts[half]);

    /// <summary>Chooses a code for each pattern that a block lacks. Returns the worst kind of occupant that it had to consider.</summary>
    private Occupant ChooseCodes(TileCache block, int half, bool isVisible)
    {
        _occupants.AsSpan().Fill(Occupant.ThisBatch);
        for (int code = block.FirstCode, tile = (half * TileCache.Codes) + code; code < TileCache.Codes; code++, tile++)
        {
            _occupants[code] = tile switch
            {
                _ when isVisible && table.ShownCount(tile) > 0 => Occupant.VisiblePage,
                _ when block.IsInHiddenPage(tile) => Occupant.HiddenPage,
                _ when block.Patterns[tile] != 0 => Occupant.Cached,
                _ => Occupant.None,
            };
        }

        int missing = 0;
        foreach (ulong pattern in PatternsOf(half))
        {
            byte code = block.Find(half, pattern);
            _occupants[code] = Occupant.ThisBatch;
            if (code == 0)
            {
                missing++;
            }
        }

        int maxRuns = FreeRuns + (missing / TilesPerRun) + (_counts[half] - missing);
        foreach (Occupant worst in (ReadOnlySpan<Occupant>)[Occupant.None, Occupant.Cached, Occupant.HiddenPage])
        {
            if (TryChoose(missing, worst, maxRuns))
            {
                return worst;
            }
        }

        return TryChoose(missing, Occupant.VisiblePage, int.MaxValue)
            ? Occupant.VisiblePage
            : throw new InvalidOperationException("A batch of tiles is larger than its block.");
    }

    /// <summary>Chooses codes from the longest runs whose occupants may be evicted.</summary>
    private bool TryChoose(int count, Occupant worst, int maxRuns)
    {
        _chosen.AsSpan().Clear();
        for (int runs = 0; count > 0; runs++)
        {
            (int start, int length) = FindRun(count, worst);
            if (length == 0 || runs == maxRuns)
            {
                return false;
            }

            _chosen.AsSpan(start, length).Fill(true);
            count -= length;
        }

        return true;
    }

    /// <summary>The longest run of up to <paramref name="limit"/> codes. Of equals, the cheapest to evict.</summary>
    private (int Start, int Length) FindRun(int limit, Occupant worst)
    {
        (int Start, int Length, int Cost) best = default;
        for (int code = 0, length = 0, cost = 0; code < TileCache.Codes; code++)
        {
            if (_occupants[code] > worst || _chosen[code])
            {
                (length, cost) = (0, 0);
                continue;
            }

            cost += (int)_occupants[code] - (length == limit ? (int)_occupants[code - limit] : 0);
            length = Math.Min(length + 1, limit);
            if (length > best.Length || (length == best.Length && cost < best.Cost))
            {
                best = (code + 1 - length, length, cost);
            }
        }

        return (best.Start, best.Length);
    }
}
