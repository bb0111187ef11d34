using System.Runtime.CompilerServices;

namespace LcdBake.Fonts;

/// <summary>Reads bits from an arithmetic code. A bit that its odds make likely costs only a small part of a bit in the code.</summary>
internal ref struct RangeDecoder(TableBytes code, int start)
{
    /// <summary>The range takes in a byte whenever it falls below this.</summary>
    public const uint SmallestRange = 1 << 24;

    private readonly TableBytes _code = code;
    private int _position = start;
    private uint _range = 1;
    private uint _value;

    /// <summary>Reads a bit that is 1 with a chance of <paramref name="odds"/> in 256.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Read(byte odds)
    {
        while (_range < SmallestRange)
        {
            // A code ends as soon as the bytes after it no longer matter, so the last one may look past the table.
            _value = (_value << 8) | ((uint)_position < (uint)_code.Length ? _code[_position++] : 0u);
            _range <<= 8;
        }

        uint split = (_range >> 8) * odds;
        if (_value < split)
        {
            _range = split;
            return 1;
        }

        _value -= split;
        _range -= split;
        return 0;
    }
}
