using LcdBake.Chip;

namespace LcdBake.Updates;

/// <summary>Decides which cell pattern each code in character RAM stands for.</summary>
/// <remarks>
/// It holds intentions only. Whoever gives a cell a tile also stages the tile's bytes, and the shadow drops them if the
/// chip has them already; so a page whose tile was taken away while it was hidden is mended simply by mapping it again.
/// </remarks>
internal sealed class TileCache
{
    private const int Codes = 256;

    private readonly int _first;
    private readonly ulong[] _patterns = new ulong[Codes];
    private readonly long[] _lastUse = new long[Codes];

    /// <summary>How many cells use each code: in the frame being built, and in the hidden pages.</summary>
    private readonly int[] _inFrame = new int[Codes], _inHiddenPages = new int[Codes];

    /// <summary>The codes of a frame that stays on the glass while the next is built on another page.</summary>
    private readonly bool[] _onShow = new bool[Codes];

    /// <summary>Patterns that lost their code, by hash, and when each was last used.</summary>
    private readonly (ulong Pattern, long LastUse)[] _evicted = new (ulong, long)[512];

    private int _firstUnused;
    private long _clock;

    /// <summary>Creates a cache of <paramref name="capacity"/> tiles, which take the highest codes of a block.</summary>
    public TileCache(int? offset, int capacity)
    {
        Offset = offset;
        Capacity = capacity;
        _first = _firstUnused = Codes - capacity;
    }

    /// <summary>What taking a code would disturb, from the least to the most.</summary>
    public enum Harm
    {
        None,
        HiddenPage,
        FrameOnShow,
        FrameBeingBuilt,
    }

    /// <summary>Gets the offset register that selects the block; null if the display has no character RAM.</summary>
    public int? Offset { get; }

    public int Capacity { get; }

    /// <summary>Gets whether a tile of the frame on show was taken since <see cref="BeginUpdate"/>.</summary>
    public bool SpoiltFrameOnShow { get; private set; }

    /// <summary>The tiles that character RAM has room for. With no ROM, code 0 is kept blank in its place.</summary>
    public static int CapacityOf(bool external) => external ? Codes - 1 : Codes - CharacterRamLayout.FirstRamCode;

    public bool IsTile(int code) => code >= _first;

    public ulong PatternOf(int code) => _patterns[code];

    /// <summary>Counts the codes that the frame being built does not use.</summary>
    public int CountAvailable()
    {
        int count = 0;
        for (int code = _first; code < Codes; code++)
        {
            count += _inFrame[code] == 0 ? 1 : 0;
        }

        return count;
    }

    public void BeginUpdate()
    {
        _clock++;
        _onShow.AsSpan().Clear();
        SpoiltFrameOnShow = false;
    }

    /// <summary>Counts the frame's tiles as those of a hidden page, and starts an empty frame.</summary>
    public void HideFrame(bool staysOnGlass)
    {
        for (int code = 0; code < Codes; code++)
        {
            _onShow[code] = staysOnGlass && _inFrame[code] > 0;
            _lastUse[code] = _inFrame[code] > 0 ? _clock : _lastUse[code];
            _inHiddenPages[code] += _inFrame[code];
            _inFrame[code] = 0;
        }
    }

    /// <summary>Lets go of the codes of a hidden page, and clears them.</summary>
    public void Forget(Span<byte> codes)
    {
        foreach (ref byte code in codes)
        {
            _inHiddenPages[code]--;
            code = 0;
        }
    }

    /// <summary>
    /// How many of some distinct patterns would have to be loaded, and how many of those would take a code that is in use.
    /// </summary>
    public (int Evictions, int Loads) CostOf(ReadOnlySpan<ulong> patterns)
    {
        (int spare, int loads) = (0, 0);
        for (int code = _first; code < Codes; code++)
        {
            spare += HarmOf(code) == Harm.None ? 1 : 0;
        }

        foreach (ulong pattern in patterns)
        {
            byte code = Find(pattern);
            loads += code == 0 ? 1 : 0;
            spare -= code == 0 || HarmOf(code) == Harm.None ? 1 : 0;
        }

        return (Math.Max(0, -spare), loads);
    }

    public void Release(byte code)
    {
        _inFrame[code]--;
        _lastUse[code] = _clock;
    }

    public void Hold(byte code) => _inFrame[code]++;

    /// <summary>The code that stands for a pattern, or 0.</summary>
    public byte Find(ulong pattern) =>
        _patterns.AsSpan(_first, _firstUnused - _first).IndexOf(pattern) is >= 0 and var index ? (byte)(_first + index) : default;

    /// <summary>Gives a pattern a code, or returns 0 if that would do more than the allowed harm.</summary>
    /// <param name="pattern">A pattern that has no code.</param>
    /// <param name="present">The byte that the cell holds now. Rewriting that tile saves the text write and the equal rows.</param>
    /// <param name="allowed">The worst harm that is acceptable.</param>
    public byte Load(ulong pattern, int present, Harm allowed)
    {
        int code = _firstUnused < Codes ? _firstUnused++ : Victim(pattern, present, allowed);
        _patterns[code] = code == 0 ? 0 : pattern;
        return (byte)code;
    }

    private static int Slot(ulong pattern) => (int)((pattern * 0x9E3779B97F4A7C15) >> 55);

    private Harm HarmOf(int code) =>
        _inFrame[code] > 0 ? Harm.FrameBeingBuilt
        : _onShow[code] ? Harm.FrameOnShow
        : _inHiddenPages[code] > 0 ? Harm.HiddenPage
        : Harm.None;

    private int Victim(ulong pattern, int present, Harm allowed)
    {
        int victim = 0;
        Harm least = allowed;
        for (int code = _first; code < Codes; code++)
        {
            Harm harm = HarmOf(code);
            if (harm < least || (harm == least && (victim == 0 || _lastUse[code] < _lastUse[victim])))
            {
                (victim, least) = (code, harm);
            }
        }

        if (victim == 0)
        {
            return 0;
        }

        // Evicting the oldest tile misses every time when a counter cycles through more patterns than fit. So the oldest
        // yields only to a pattern that has come back sooner than it did; any other reuses the cell's own tile.
        (ulong Pattern, long LastUse) before = _evicted[Slot(pattern)];
        bool cameBackSooner = before.Pattern == pattern && before.LastUse > _lastUse[victim];
        victim = !cameBackSooner && IsTile(present) && HarmOf(present) <= least ? present : victim;

        _evicted[Slot(_patterns[victim])] = (_patterns[victim], _lastUse[victim]);
        SpoiltFrameOnShow |= _onShow[victim];
        return victim;
    }
}
