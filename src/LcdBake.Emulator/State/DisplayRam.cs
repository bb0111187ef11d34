using System.Numerics;

namespace LcdBake.Emulator.State;

/// <summary>The module's RAM behind its address decoding, and which bits of it have been written since power-on.</summary>
internal sealed class DisplayRam
{
    private const int AddressSpace = 0x10000;
    private const int LargestUnmirrored = 0x1000;
    private const byte Floating = 0xFF;

    private readonly int _halfRam;

    // The address bits within a half, and the bits that reach the RAM.
    private readonly int _halfBits;
    private readonly int _decodedBits;

    public DisplayRam(LcdPanel panel, bool? mirror)
    {
        _halfRam = panel.HalfRam;
        _halfBits = (AddressSpace / panel.Halves) - 1;
        _decodedBits = AddressSpace - 1;
        if (mirror ?? (panel.Scan == LcdScan.Dual || panel.Vram > LargestUnmirrored))
        {
            _decodedBits &= ~_halfBits | ((int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(_halfRam, sizeof(ulong))) - 1);
        }

        Bytes = new byte[_decodedBits + 1];
        Written = new byte[Bytes.Length];
    }

    /// <summary>Gets the contents, by <see cref="Index"/>.</summary>
    public byte[] Bytes { get; }

    /// <summary>Gets, by <see cref="Index"/>, the bits that do not depend on the power-on state.</summary>
    public byte[] Written { get; }

    public byte this[int address] => Bytes[Index(address)];

    public int Index(int address) => address & _decodedBits;

    /// <summary>Whether the address is in the RAM itself, rather than in a mirror of it or in empty space.</summary>
    public bool Contains(int address) => (address & _halfBits) < _halfRam;

    /// <summary>The address that the scan puts out for one half: it wraps within the half, and the lower one has bit 15 set.</summary>
    public int InHalf(int half, int address) => (address & _halfBits) | (half * LcdPanel.LowerHalf);

    public void Write(int address, byte value, byte bits = 0xFF)
    {
        int index = Index(address);
        if (Contains(index))
        {
            Bytes[index] = (byte)((Bytes[index] & ~bits) | (value & bits));
            Written[index] |= bits;
        }
    }

    /// <summary>The bytes of <paramref name="plane"/> that the scan fetches from an address on, as many as fit the scratch space.</summary>
    public ReadOnlySpan<byte> Fetch(byte[] plane, int half, int address, Span<byte> scratch)
    {
        int first = Index(InHalf(half, address));
        if (Index(InHalf(half, address + scratch.Length - 1)) - first == scratch.Length - 1)
        {
            return plane.AsSpan(first, scratch.Length);
        }

        for (int i = 0; i < scratch.Length; i++)
        {
            scratch[i] = plane[Index(InHalf(half, address + i))];
        }

        return scratch;
    }

    public void PowerOn(Noise noise)
    {
        Bytes.AsSpan().Fill(Floating);
        Written.AsSpan().Fill(0xFF);
        for (int start = 0; start < Bytes.Length; start += _halfBits + 1)
        {
            noise.Fill(Bytes.AsSpan(start, _halfRam));
            Written.AsSpan(start, _halfRam).Clear();
        }
    }

    /// <summary>Whether every bit of a byte has been written since power-on.</summary>
    public bool IsWritten(int address) => Written[Index(address)] == 0xFF;

    /// <summary>Replaces the random power-on contents with zeros. The bytes still count as never written.</summary>
    public void ClearUnwritten()
    {
        for (int i = 0; i < Bytes.Length; i++)
        {
            Bytes[i] &= Written[i];
        }
    }

    /// <summary>Ends a sentence about an address that <see cref="Contains"/> denies.</summary>
    public string ExplainOutside(int address)
    {
        int start = address & ~_halfBits;
        string result = Contains(Index(address)) ? $"it reaches 0x{Index(address):X4} instead" : "nothing answers there";
        return $"0x{address:X4}, outside the RAM at 0x{start:X4}-0x{start + _halfRam - 1:X4}; {result}.";
    }
}
