using LcdBake.Chip;

namespace LcdBake.Updates;

/// <summary>A block of character RAM, and the pattern of dots that each of its codes stands for.</summary>
/// <remarks>
/// Each half of a dual-scan panel has RAM of its own, and so its own tiles. A tile's number is its code, plus 256 in the lower half.
/// The cache holds only intentions: whoever shows a tile also stages its bytes, and the shadow drops those that the chip already has.
/// </remarks>
/// <param name="offset">The offset register that selects the block.</param>
/// <param name="external">Whether all 256 codes come from RAM. Code 0 is then kept blank, as it is in the ROM.</param>
/// <param name="halves">1, or 2 in dual scan.</param>
internal sealed class TileCache(int offset, bool external, int halves) : RamSlot(
    CharacterRamLayout.Address(offset, external ? 0 : CharacterRamLayout.FirstRamCode), CharacterRamLayout.BlockSize / (external ? 1 : 2))
{
    public const int Codes = 256;

    private readonly bool[] _inHiddenPage = new bool[halves * Codes];

    public int Offset => offset;

    public int Capacity => CapacityOf(external);

    public int FirstCode => Codes - Capacity;

    /// <summary>Gets the dots of each tile. An unused tile has none.</summary>
    public ulong[] Patterns { get; } = new ulong[halves * Codes];

    /// <summary>Gets the number of the flush that last showed each tile.</summary>
    public long[] LastUse { get; } = new long[halves * Codes];

    /// <summary>The tiles that one half of a block has room for.</summary>
    public static int CapacityOf(bool external) => external ? Codes - 1 : Codes - CharacterRamLayout.FirstRamCode;

    public int AddressOf(int tile) => (tile / Codes * LcdPanel.LowerHalf) + CharacterRamLayout.Address(offset, tile % Codes);

    /// <summary>Whether the chip takes a code from RAM.</summary>
    public bool IsInRam(byte code) => external || code >= FirstCode;

    /// <summary>The code that stands for a pattern in one half, or 0.</summary>
    public byte Find(int half, ulong pattern) =>
        Patterns.AsSpan((half * Codes) + FirstCode, Capacity).IndexOf(pattern) is >= 0 and var index ? (byte)(FirstCode + index) : default;

    /// <summary>Whether the page of another screen uses a tile. Replacing it makes the return to that screen cost more.</summary>
    public bool IsInHiddenPage(int tile) => _inHiddenPage[tile];

    public void ClearHiddenPages() => _inHiddenPage.AsSpan().Clear();

    public void AddHiddenPage(ReadOnlySpan<bool> usedTiles)
    {
        for (int tile = 0; tile < usedTiles.Length; tile++)
        {
            _inHiddenPage[tile] |= usedTiles[tile] && Patterns[tile] != 0;
        }
    }

    public void Set(int tile, ulong pattern, long time) => (Patterns[tile], LastUse[tile], _inHiddenPage[tile]) = (pattern, time, false);

    public override void Evict()
    {
        base.Evict();
        Patterns.AsSpan().Clear();
        LastUse.AsSpan().Clear();
        ClearHiddenPages();
    }
}
