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
            .. pins.Data, pins.Write, pins.Read, pins.ChipEnable, pins.CommandData,
            pins.Reset == LcdPins.NotConnected ? null : pins.Reset, pins.FontSelect, pins.Direction, pins.PanelPower,
        ];
        for (int bit = 0; bit < _pins.Length; bit++)
        {
            if (_pins[bit] is not { } pin)
            {
                continue;
            }

            if (pin < 0)
            {
                string hint = (Lines)(1 << bit) == Lines.Reset ? " For no reset pin, use LcdPins.NotConnected." : "";
                throw new ArgumentException(Invariant($"{Names[bit]} cannot be on pin {pin}: pins count from 0.{hint}"), nameof(pins));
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

    /// <summary>Throws unless every pin is 0 to 15.</summary>
    /// <param name="range">What the pins are called, for the message.</param>
    public void RequireSixteenPins(string range)
    {
        foreach (Lines line in Each(Wired))
        {
            if (this[line] >= 16)
            {
                throw Refuse(Invariant($"{NameOf(line)} cannot be on pin {this[line]}: {range}."), "pins");
            }
        }

        static ArgumentException Refuse(string message, string parameter) => new(message, parameter);
    }

    /// <summary>The levels as a word with a bit for each pin.</summary>
    public int Word(Lines levels)
    {
        int word = 0;
        foreach (Lines line in Each(levels))
        {
            word |= 1 << this[line];
        }

        return word;
    }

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
