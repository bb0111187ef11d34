using LcdBake.Chip;
using LcdBake.Emulator.Traces;
using LcdBake.Tool.Captures.Channels;
using LcdBake.Tool.Captures.Decoding;

namespace LcdBake.Tool.Captures.Analysis;

/// <summary>Looks for one change of the wiring under which bytes that make no sense would make sense.</summary>
internal sealed class WiringCheck
{
    private const int MaxWrites = 20_000;
    private const int MinWrites = 10;

    /// <summary>With this many different display bytes, a line that never changes is no coincidence.</summary>
    private const int TellingVariety = 20;

    /// <summary>The lines that every cell width shows. With narrow cells the higher ones may stay low.</summary>
    private const int AlwaysShownLines = 5;

    private const string Advice = "Check the wires to the module, and the probes.";

    private readonly BusCycle[] _writes;
    private readonly byte[] _bytes;
    private readonly ChannelMap _map;
    private readonly ProtocolScore _asCaptured;

    private WiringCheck(BusCycle[] writes, ChannelMap map)
    {
        (_writes, _map) = (writes, map);
        _bytes = [.. writes.Select(write => write.Value.GetValueOrDefault())];
        _asCaptured = new ProtocolScore(writes);
    }

    public static Finding? Run(IReadOnlyList<TimedCycle> cycles, ChannelMap map)
    {
        var check = new WiringCheck([.. cycles.Where(cycle => cycle.IsWrite).Take(MaxWrites).Select(cycle => cycle.Cycle)], map);
        return (check.SwappedStrobes(cycles) ?? check.Diagnose()) is { } message ? new Finding(FindingKind.Wiring, null, message) : null;
    }

    private string? Diagnose() => _writes.Length < MinWrites ? null
        : StuckCd() ?? DeadBus() ?? Shorted() ?? new[] { StuckLine(), Rewired() }.OfType<Explanation>().MinBy(each => each.Rank)?.Message;

    /// <summary>The reads spell a driver's commands, and the writes, if there are any, are its status checks.</summary>
    private string? SwappedStrobes(IEnumerable<TimedCycle> cycles)
    {
        BusCycle[] reads =
        [
            .. cycles.Where(cycle => cycle.Kind is CycleKind.Status or CycleKind.Read).Take(MaxWrites)
                .Select(cycle => new BusCycle(cycle.Kind == CycleKind.Status ? CycleKind.Command : CycleKind.Data, cycle.Byte)),
        ];
        var score = new ProtocolScore(reads);
        if (!_map.Has(Pin.Wr) || !score.SetsPointer || _asCaptured.SetsPointer || reads.Length < MinWrites
            || score.Errors * 10 > score.Commands)
        {
            return null;
        }

        Dictionary<Pin, string> items = new() { [Pin.Wr] = _map.Item(Pin.Wr, Pin.Rd), [Pin.Rd] = _map.Item(Pin.Rd, Pin.Wr) };
        return $"It looks as if /WR and /RD are swapped: the commands come as reads. {Advice} "
            + $"To replay with it undone, give {_map.Option(items)}";
    }

    private string? DeadBus() => _asCaptured.Errors > 0 && Array.TrueForAll(_bytes, value => value == _bytes[0])
        ? $"No data line changes: every byte written is 0x{_bytes[0]:X2}. {Advice}"
        : null;

    /// <summary>Two lines that touch have one level, whichever of them wins.</summary>
    private string? Shorted()
    {
        byte[] values = [.. _bytes.Distinct()];
        string[] pairs =
        [
            .. from high in Enumerable.Range(1, 7)
               from low in Enumerable.Range(0, high)
               where values.DistinctBy(value => (value >> low) & 1).Count() > 1
                   && values.All(value => (((value >> low) ^ (value >> high)) & 1) == 0)
               select $"D{low} and D{high}",
        ];
        return pairs is [var pair] && values.Length >= TellingVariety && (_asCaptured.Errors > 0 || _asCaptured.SetsHome)
            ? $"{pair} seem to be shorted: they have the same level as each other in every byte written. {Advice}"
            : null;
    }

    /// <summary>A driver has its own mistakes, so it is enough to remove nine errors in ten, or several undefined codes.</summary>
    private bool Explains(ProtocolScore score) => score.Commands > 0 && score.Errors < _asCaptured.Errors
        && (score.Errors * 10 <= _asCaptured.Errors || (score.UndefinedCodes.Count == 0 && _asCaptured.UndefinedCodes.Count >= 3));

    private string? StuckCd()
    {
        if (_writes.Any(write => write.Kind != _writes[0].Kind))
        {
            return null;
        }

        // A capture can lie wholly inside an auto write, so data alone must also contain what look like commands.
        bool high = _writes[0].Kind == CycleKind.Command;
        int runs = Enumerable.Range(0, _bytes.Length - 2).Count(i => _bytes[i] == Opcode.SetAddressPointer
            && (_bytes[i + 1] == Opcode.AutoWrite || _bytes[i + 2] == Opcode.WriteData));
        bool setsArea = _bytes.Zip(_bytes.Skip(1)).Any(pair => pair is (0, Opcode.SetTextArea or Opcode.SetGraphicArea));
        return (high ? _asCaptured.Errors * 4 > _asCaptured.Commands : runs > 3 || (runs > 0 && setsArea))
            ? $"C/D seems to be stuck {(high ? "high" : "low")}: every byte is written as {(high ? "a command" : "data")}. {Advice}"
            : null;
    }

    private Explanation? StuckLine()
    {
        int changing = _bytes.Aggregate(0, (lines, value) => lines | (value ^ _bytes[0]));
        (int Line, ProtocolScore Score)[] stuck =
        [
            .. Enumerable.Range(0, 8).Where(line => (changing & (1 << line)) == 0)
                .Select(line => (Line: line, Score: new ProtocolScore(_writes, 1 << line)))
                .Where(each => _asCaptured.Errors > 0 ? Explains(each.Score) : IsStuckWithoutErrors(each.Line, each.Score)),
        ];
        string lines = string.Join(
            ", or ", stuck.Select(each => $"D{each.Line} seems to be stuck {((_bytes[0] & (1 << each.Line)) != 0 ? "high" : "low")}"));
        return stuck is []
            ? null
            : new Explanation(stuck.Min(each => each.Score.Rank), $"{lines}: it has the same level in every byte written. {Advice}");
    }

    /// <summary>Some stuck lines only turn commands into other legal ones. With D0 low, each "set area" sets the home again.</summary>
    private bool IsStuckWithoutErrors(int line, ProtocolScore score) =>
        (score.Variety >= TellingVariety && (line < AlwaysShownLines || score.SetsHome))
        || (score.SetsHome && score.Rank.Oddities * 4 < _asCaptured.Rank.Oddities - 2)
        || (line == 0 && score is { SetsMode: true, SetsArea: false }
            && new[] { Opcode.SetTextHome, Opcode.SetGraphicHome }.Any(home => _writes.Count(new BusCycle(CycleKind.Command, home)) > 1));

    private Explanation? Rewired()
    {
        (Rewiring Change, ProtocolScore Score)[] fitting =
        [
            .. Rewiring.All.Where(_ => _asCaptured.Errors > 0)
                .Select(change => (Change: change, Score: new ProtocolScore(Array.ConvertAll(_writes, change.Apply))))
                .Where(each => Explains(each.Score))
                .OrderBy(each => each.Score.Rank),
        ];
        if (fitting is not [var (best, score), ..])
        {
            return null;
        }

        IEnumerable<string> tied = fitting.Take(3).Where(each => each.Score.Rank == score.Rank).Select(each => each.Change.Description);
        return new Explanation(
            score.Rank,
            $"It looks as if {string.Join(", or ", tied)}. As captured, {_asCaptured.Errors} of {_asCaptured.Commands} commands are "
                + $"invalid; with that undone, {score.Errors} of {score.Commands}. {Advice} "
                + $"To replay with it undone, give {_map.Option(best.Items(_map))}");
    }

    private sealed record Explanation((int Errors, int Oddities) Rank, string Message);
}
