using LcdBake.Chip;
using LcdBake.Emulator.Findings;
using LcdBake.Emulator.Scanning;
using LcdBake.Emulator.State;

namespace LcdBake.Emulator.Protocol;

/// <summary>The protocol: when the chip is ready, what a data byte means, and whether a command is taken.</summary>
internal sealed class BusInterface
{
    // Drivers in use wait for STA0 and STA1 in auto mode, and for STA3 outside it, so an idle chip must show all three.
    private const LcdStatus Idle = LcdStatus.Ready | LcdStatus.AutoWriteReady;

    private readonly ChipState _chip;
    private readonly LcdRegisters _registers;
    private readonly ChipClock _clock;
    private readonly FindingLog _log;
    private readonly RamPort _port;
    private readonly CommandDecoder _decoder;

    // The status reads that have found the chip ready since the last byte.
    private long _readyPolls;
    private bool _polled;

    public BusInterface(ChipState chip, Scanner scanner, FindingLog log)
    {
        _chip = chip;
        _registers = chip.Registers;
        _clock = chip.Clock;
        _log = log;
        _port = new RamPort(chip, log);
        _decoder = new CommandDecoder(chip, _port, new ScreenReadback(chip, scanner, _port, log), log);
    }

    public Operands Operands { get; private set; }

    public void Clear()
    {
        Operands = default;
        _port.Latch = null;
    }

    public LcdStatus ReadStatus()
    {
        _polled = true;
        LcdStatus status = LcdStatus.Running
            | (_chip.BlinkShown ? LcdStatus.BlinkShown : 0)
            | (_chip.PeekCopyFailed ? LcdStatus.PeekCopyError : 0);
        if (!_clock.Cycle())
        {
            return status;
        }

        status |= _registers.AutoMode == LcdAutoMode.Read ? Idle | LcdStatus.AutoReadReady : Idle;
        return _clock.TakesTime && _registers.AutoMode != LcdAutoMode.Off ? DelayInvalidBits(status) : status;
    }

    public void WriteData(byte data)
    {
        if (!StartByte())
        {
            ReportBusy($"Data byte 0x{data:X2} was written", "so it is lost");
            return;
        }

        _clock.StartData();
        switch (_registers.AutoMode)
        {
            case LcdAutoMode.Off:
                Operands = Operands.Push(data);
                break;
            case LcdAutoMode.Write:
                _port.Write(data, PointerStep.Increment);
                break;
            default:
                _log.Add(
                    LcdFindingKind.UnexpectedData,
                    "Data was written during an auto read, so it is lost. Send auto reset (0xB2) first.");
                break;
        }
    }

    public byte ReadData()
    {
        const byte Nothing = 0xFF;
        if (!StartByte())
        {
            ReportBusy("Data was read", "so it is not valid");
            return Nothing;
        }

        _clock.StartData();
        if (_registers.AutoMode == LcdAutoMode.Read)
        {
            return _port.Read(PointerStep.Increment);
        }

        if (_port.Latch is { } data)
        {
            _port.Latch = null;
            return data;
        }

        _log.Add(LcdFindingKind.UnexpectedData, "Data was read, but no data read, auto read or screen peek had fetched any.");
        return Nothing;
    }

    public void WriteCommand(byte code)
    {
        if (!StartByte())
        {
            ReportBusy(CommandNames.Subject(code) + " was written", "so it is lost");
            return;
        }

        _clock.StartCommand();
        if (_registers.AutoMode != LcdAutoMode.Off && Opcode.Family(code) != Opcode.AutoReset)
        {
            ReportInAutoMode(code);
            return;
        }

        Operands operands = Operands;
        Operands = operands with { Count = 0 };
        _port.Latch = null;
        int needed = Opcode.OperandCount(code, _chip.Panel.Controller);
        if (needed == Opcode.Undefined)
        {
            ReportUndefined(code);
            return;
        }

        if (operands.Count != needed)
        {
            ReportOperands(code, needed, operands.Count);
        }

        _decoder.Execute(code, operands);
    }

    /// <summary>Starts a cycle that carries a command or data, and tells whether the chip is ready for it.</summary>
    private bool StartByte()
    {
        if (!_polled)
        {
            _log.Add(
                LcdFindingKind.NoStatusCheck,
                "A byte was transferred with no status read before it. Toshiba says that a delay is no substitute.");
        }

        _polled = false;
        _readyPolls = 0;
        return _clock.Cycle();
    }

    /// <summary>
    /// The bus does not show which bits a driver tests. Raising STA0 and STA1 one poll late does: only their users poll again.
    /// </summary>
    private LcdStatus DelayInvalidBits(LcdStatus status)
    {
        if (_readyPolls++ == 0)
        {
            return status & ~LcdStatus.Ready;
        }

        _log.Add(
            LcdFindingKind.WrongStatusBits,
            "The driver seems to wait for STA0 and STA1 in auto mode, where Toshiba calls them invalid. "
                + "Test STA3 to write and STA2 to read.");
        return status;
    }

    private void ReportBusy(string what, string result) => _log.Add(LcdFindingKind.Busy, FormattableString.Invariant(
        $"{what} while the chip was busy for another {_clock.BusyFor.TotalMicroseconds:0.0} µs, {result}. Wait for the status first."));

    private void ReportInAutoMode(byte code) => _log.Add(
        LcdFindingKind.CommandInAutoMode,
        $"{CommandNames.Subject(code)} was sent in auto {(_registers.AutoMode == LcdAutoMode.Write ? "write" : "read")} mode, "
            + "where the chip does not accept it. Send auto reset (0xB2) first.");

    private void ReportUndefined(byte code) => _log.Add(
        LcdFindingKind.UndefinedCode,
        $"{CommandNames.Subject(code)} is undefined on the {_chip.Panel.Controller}, and is ignored."
            + (Opcode.OperandCount(code, LcdController.RA6963) == Opcode.Undefined ? "" : " Only the RA6963 has it."));

    private void ReportOperands(byte code, int needed, long count)
    {
        // Drivers disagree on whether screen reverse has one operand or two.
        LcdFindingKind kind = count < needed ? LcdFindingKind.MissingOperands : LcdFindingKind.SurplusOperands;
        if (count < needed || (_log.Wants(kind) && (code, count) != (Opcode.SetScreenReverse, 2)))
        {
            string result = count < needed ? "so it uses bytes left from before" : "so the surplus is ignored";
            string operands = needed == 1 ? "1 operand" : $"{needed} operands";
            _log.Add(kind, $"{CommandNames.Subject(code)} takes {operands} but came after {count}, {result}.");
        }
    }
}
