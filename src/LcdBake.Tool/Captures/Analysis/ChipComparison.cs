using LcdBake.Chip;
using LcdBake.Emulator;
using LcdBake.Emulator.Traces;
using LcdBake.Tool.Captures.Decoding;

namespace LcdBake.Tool.Captures.Analysis;

/// <summary>Plays cycles on the emulator, and compares what it answers with what the real chip did.</summary>
/// <param name="emulator">The emulator.</param>
/// <param name="learnsRam">Whether a read of RAM that the capture never wrote fills that byte in.</param>
internal sealed class ChipComparison(LcdEmulator emulator, bool learnsRam)
{
    private const int MaxListed = 10;

    private readonly Dictionary<(LcdAutoMode Mode, int Real, int Emulated), Tally> _statuses = [];
    private readonly List<Finding> _data = [];
    private long _dataCount;

    // The address that a data read command has fetched. A screen peek has none: its result depends on the ROM's shapes.
    private int? _fetched;

    public void Play(TimedCycle cycle)
    {
        LcdAutoMode mode = emulator.Registers.AutoMode;
        int pointer = emulator.Registers.AddressPointer;
        byte emulated = cycle.Cycle.PlayOn(emulator).GetValueOrDefault();
        switch (cycle.Kind, cycle.Cycle.Value)
        {
            case (CycleKind.Status, { } status) when ByteTiming.IsReady(status, mode):
                CompareStatus(cycle.Time, mode, status, emulated);
                break;
            case (CycleKind.Read, { } data) when (mode == LcdAutoMode.Read ? pointer : _fetched) is { } address:
                CompareData(cycle.Time, address, data, emulated);
                break;
        }

        if (cycle.Kind is not (CycleKind.Status or CycleKind.Data))
        {
            bool fetches = cycle.Kind == CycleKind.Command && mode == LcdAutoMode.Off && Opcode.Family(cycle.Byte) == Opcode.ReadData;
            _fetched = fetches ? pointer : null;
        }
    }

    public IEnumerable<Finding> Findings()
    {
        foreach (((LcdAutoMode mode, int real, int emulated), Tally tally) in _statuses)
        {
            string where = mode == LcdAutoMode.Off ? "Outside auto mode" : mode == LcdAutoMode.Write ? "In auto write" : "In auto read";
            yield return new(
                FindingKind.Difference,
                tally.FirstTime,
                $"{where} the chip's status is 0x{real:X2} and the emulator's 0x{emulated:X2}, leaving out the blink bit. "
                    + $"This happens {tally.Times}.");
        }

        foreach (Finding finding in _data)
        {
            yield return finding;
        }

        if (_dataCount > MaxListed)
        {
            yield return new(FindingKind.Difference, _data[^1].Time, $"Another {Plural.Of(_dataCount - MaxListed, "data read")} differ.");
        }
    }

    private void CompareStatus(long time, LcdAutoMode mode, byte real, byte emulated)
    {
        // The blink phase depends on when the chip was powered.
        const int Compared = ~(int)LcdStatus.BlinkShown;
        (LcdAutoMode, int Real, int Emulated) key = (mode, real & Compared, emulated & Compared);
        if (key.Real != key.Emulated && (_statuses.TryGetValue(key, out Tally? tally) || _statuses.Count < MaxListed))
        {
            (tally ?? (_statuses[key] = new Tally())).Add(time);
        }
    }

    private void CompareData(long time, int address, byte real, byte emulated)
    {
        if (!emulator.Ram.IsWritten(address))
        {
            if (learnsRam)
            {
                emulator.Poke(address, real);
            }
        }
        else if (real != emulated && _dataCount++ < MaxListed)
        {
            _data.Add(
                new(FindingKind.Difference, time, $"The chip reads 0x{real:X2} at 0x{address:X4}, and the emulator 0x{emulated:X2}."));
        }
    }
}
