using System.Numerics;
using static System.FormattableString;

namespace LcdBake.Gpio.Signals;

/// <summary>A checked copy of <see cref="LcdPins"/>, by line.</summary>
internal sealed class PinMap
{
    private static readonly string[] Names =
        ["D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "/WR", "/RD", "/CE", "C/D", "/RESET", "font select", "direction", "panel power"];

    // In the order of the bits of Lines.
    private readonly int?[] _pins;

    public PinMap(LcdPins pins)
    {
        ArgumentNullException.ThrowIfNull(pins);
        if (pins.Data is not { Count: 8 })
        {
            throw new ArgumentException(Invariant($"Data takes eight pins, D0 first, not {pins.Data?.Count ?? 0}."), nameof(pins));
        }

        _pins =
        [
            .. pins.Data, pins.Write, pins.Read, pins.ChipEnable, pins.CommandData, pins.Reset, pins.FontSelect, pins.Direction,
            pins.PanelPower,
        ];
        for (int bit = 0; bit < _pins.Length; bit++)
        {
            if (_pins[bit] is not { } pin)
            {
                continue;
            }

            if (pin < 0)
            {
                throw new ArgumentException(Invariant($"{Names[bit]} cannot be on pin {pin}: pins count from 0."), nameof(pins));
            }

            int first = Array.IndexOf(_pins, pin);
            if (first < bit)
            {
                throw new ArgumentException(Invariant($"{Names[first]} and {Names[bit]} are both on pin {pin}."), nameof(pins));
            }

            Wired |= (Lines)(1 << bit);
        }
    }

    public Lines Wired { get; }

    public bool CanRead => (Wired & Lines.Read) != 0;

    /// <summary>The pin of one wired line.</summary>
    public int this[Lines line] => _pins[BitOperations.TrailingZeroCount((int)line)].GetValueOrDefault();

    public static string NameOf(Lines line) => Names[BitOperations.TrailingZeroCount((int)line)];

    /// <summary>The wired lines among <paramref name="lines"/>, one by one. A loop over them allocates nothing.</summary>
    public Enumerator Each(Lines lines) => new((int)(lines & Wired));

    public struct Enumerator(int rest)
    {
        public Lines Current { get; private set; }

        public readonly Enumerator GetEnumerator() => this;

        public bool MoveNext()
        {
            Current = (Lines)(rest & -rest);
            rest &= rest - 1;
            return Current != Lines.None;
        }
    }
}
