using LcdBake.Fonts;

namespace LcdBake.Assets.Fonts.Packing;

/// <summary>Writes what <see cref="RangeDecoder"/> reads. The bytes are one long number, the bottom of the range still open.</summary>
internal struct RangeEncoder(List<byte> code)
{
    private uint _range = 1;
    private ulong _toAdd;

    public void Write(int bit, byte odds)
    {
        for (; _range < RangeDecoder.SmallestRange; _range <<= 8)
        {
            Settle();
            code.Add(0);
        }

        uint split = (_range >> 8) * odds;
        if (bit == 1)
        {
            _range = split;
        }
        else
        {
            _toAdd += split;
            _range -= split;
        }
    }

    /// <summary>Drops the last bytes, as far as the number stays in the range whatever the next glyph puts in their place.</summary>
    public void Finish()
    {
        Settle();
        for (int dropped = 3; dropped > 0; dropped--)
        {
            uint unit = 1u << (8 * dropped);
            uint tail = 0;
            for (int index = code.Count - dropped; index < code.Count; index++)
            {
                tail = (tail << 8) | code[index];
            }

            uint roundUp = (unit - tail) % unit;
            if (roundUp + unit <= _range)
            {
                _toAdd = roundUp;
                Settle();
                code.RemoveRange(code.Count - dropped, dropped);
                return;
            }
        }
    }

    private void Settle()
    {
        for (int index = code.Count - 1; _toAdd != 0; index--, _toAdd >>= 8)
        {
            _toAdd += code[index];
            code[index] = (byte)_toAdd;
        }
    }
}
