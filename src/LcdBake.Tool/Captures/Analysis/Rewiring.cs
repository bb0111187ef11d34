using LcdBake.Emulator.Traces;
using LcdBake.Tool.Captures.Channels;

namespace LcdBake.Tool.Captures.Analysis;

/// <summary>A wiring fault that loses nothing, so that it can be undone.</summary>
/// <param name="Description">The fault, as a clause.</param>
/// <param name="SourceOf">For each data line, the line that its bit arrived on.</param>
/// <param name="Inverted">The pins whose level is the opposite of the right one.</param>
internal sealed record Rewiring(string Description, Func<int, int> SourceOf, uint Inverted = 0)
{
    private readonly byte[] _undone =
    [
        .. Enumerable.Range(0, 256).Select(value =>
            (byte)(Enumerable.Range(0, 8).Sum(line => ((value >> SourceOf(line)) & 1) << line) ^ Inverted)),
    ];

    public static IReadOnlyList<Rewiring> All { get; } =
    [
        new("C/D is inverted", line => line, Pins.Cd),
        new("the data lines are in reversed order, D0 on D7 and so on", line => 7 - line),
        new("the halves D0-D3 and D4-D7 are swapped", line => line ^ 4),
        new("the data lines are swapped in pairs, as on a mirrored two-row connector", line => line ^ 1),
        new("the data lines are inverted", line => line, Pins.Data),

        // Neighbours first, as the likelier mistake.
        .. from distance in Enumerable.Range(1, 7)
           from low in Enumerable.Range(0, 8 - distance)
           let high = low + distance
           select new Rewiring($"D{low} and D{high} are swapped", line => line == low ? high : line == high ? low : line),
    ];

    /// <summary>The write as it was meant.</summary>
    public BusCycle Apply(BusCycle write) => new(
        (write.Kind == CycleKind.Command) ^ ((Inverted & Pins.Cd) != 0) ? CycleKind.Command : CycleKind.Data,
        _undone[write.Value.GetValueOrDefault()]);

    /// <summary>The items of <c>--channels</c> that undo the fault.</summary>
    public Dictionary<Pin, string> Items(ChannelMap map) => Pins.All
        .Select(pin => (Pin: pin, Source: pin < Pin.Cd ? (Pin)SourceOf((int)pin) : pin, Invert: (Inverted & pin.Mask()) != 0))
        .Where(each => each.Source != each.Pin || each.Invert)
        .ToDictionary(each => each.Pin, each => map.Item(each.Pin, each.Source, each.Invert));
}
