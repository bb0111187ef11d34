using LcdBake.Chip;
using LcdBake.Emulator;
using LcdBake.Emulator.Findings;
using LcdBake.Emulator.Protocol;
using LcdBake.Emulator.Traces;

namespace LcdBake.Tool.Replay;

/// <summary>Lists bus cycles in words: a line for each command, and one for each run of bytes in auto mode.</summary>
/// <param name="emulator">The emulator that the cycles are played on.</param>
/// <param name="output">Where the list goes.</param>
/// <param name="place">Formats a cycle's position, a line number or a time, as the first column.</param>
internal sealed class Explainer(LcdEmulator emulator, TextWriter output, Func<long, string> place)
{
    private readonly LcdRegisters _registers = emulator.Registers;
    private (long Position, int Address, long Count) _run;

    /// <summary>Explains a cycle that is about to be played.</summary>
    public void Explain(BusCycle cycle, long position)
    {
        switch (cycle.Kind, _registers.AutoMode)
        {
            case (CycleKind.Data, LcdAutoMode.Write) or (CycleKind.Read, LcdAutoMode.Read):
                _run = _run.Count == 0 ? (position, _registers.AddressPointer, 1) : _run with { Count = _run.Count + 1 };
                break;
            case (CycleKind.Reset, _):
                EndRun();
                Write(position, "RESET", "reset: display off");
                break;
            case (CycleKind.Command, _):
                EndRun();
                Write(position, $"C {cycle.Value:X2}", Describe(cycle.Value.GetValueOrDefault()));
                break;
        }
    }

    /// <summary>Lists the run of auto-mode bytes in progress, if there is one.</summary>
    public void EndRun()
    {
        if (_run.Count > 0)
        {
            (string kind, string verb) = _registers.AutoMode == LcdAutoMode.Write ? ("D", "written") : ("R", "read");
            string range = _run.Count == 1 ? "" : $"-0x{(ushort)(_run.Address + _run.Count - 1):X4}";
            Write(_run.Position, kind, $"  {Plural(_run.Count, "byte")} {verb} at 0x{_run.Address:X4}{range}");
            _run = default;
        }
    }

    private static string Plural(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    private static string OnOrOff(int bit) => bit != 0 ? "on" : "off";

    private static string Shown(DisplayMode mode) =>
        $"text {OnOrOff((int)(mode & DisplayMode.Text))}, graphics {OnOrOff((int)(mode & DisplayMode.Graphic))}, cursor "
        + (mode.HasFlag(DisplayMode.Cursor | DisplayMode.CursorBlink) ? "blinking" : OnOrOff((int)(mode & DisplayMode.Cursor)));

    private static string Step(byte code) => Opcode.StepOf(code) switch
    {
        PointerStep.Increment => "increment",
        PointerStep.Decrement => "decrement",
        _ => "pointer stays",
    };

    private void Write(long position, string cycle, string words) => output.WriteLine($"{place(position)}  {cycle,-5}  {words}");

    private string Describe(byte code)
    {
        int needed = Opcode.OperandCount(code, emulator.Panel.Controller);
        string? name = CommandNames.Of(code);
        return needed switch
        {
            Opcode.Undefined => "undefined command",
            _ when _registers.AutoMode != LcdAutoMode.Off && Opcode.Family(code) != Opcode.AutoReset =>
                $"{name}: not accepted in auto mode",
            _ when emulator.Operands.Count < needed => $"{name}: operands missing",
            _ => Detail(code, emulator.Operands) is { } detail ? $"{name}: {detail}" : name!,
        };
    }

    private string? Detail(byte code, Operands operands) => Opcode.Family(code) switch
    {
        Opcode.SetCursorPointer => $"column {operands.First}, row {operands.Last}",
        Opcode.SetOffsetRegister =>
            $"{operands.First} (character RAM at 0x{CharacterRamLayout.Address(operands.First & OperandLimits.Offset.Max, 0):X4})",
        Opcode.SetAddressPointer or Opcode.SetTextHome or Opcode.SetGraphicHome => $"0x{operands.Word:X4}",
        Opcode.SetTextArea or Opcode.SetGraphicArea => Plural(operands.First, "column"),
        Opcode.SetMode => $"{Opcode.MergeOf(code).ToString().ToUpperInvariant()}, "
            + ((code & Opcode.ExternalCharacters) != 0 ? "external" : "internal") + " character generator",
        Opcode.SetDisplayMode => Shown((DisplayMode)(code - Opcode.SetDisplayMode)),
        Opcode.SetCursorHeight => Plural(code - Opcode.SetCursorHeight + 1, "row"),
        Opcode.WriteData => $"0x{operands.Last:X2} at 0x{_registers.AddressPointer:X4}, {Step(code)}",
        Opcode.ReadData => $"at 0x{_registers.AddressPointer:X4}, {Step(code)}",
        Opcode.ScreenPeek or Opcode.ScreenCopy => $"at 0x{_registers.AddressPointer:X4}",
        Opcode.SetBit or Opcode.ResetBit => $"bit {code & OperandLimits.Bit.Max} at 0x{_registers.AddressPointer:X4}",
        Opcode.SetBlinkTime or Opcode.SelectRom => $"{operands.First}",
        Opcode.SetCursorAutoMove => OnOrOff(operands.First & 1),
        Opcode.SetScreenReverse => OnOrOff(operands.Last & 1),
        _ => null,
    };
}
