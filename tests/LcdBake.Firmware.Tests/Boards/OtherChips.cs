using LcdBake.Emulator;

namespace LcdBake.Firmware.Tests.Boards;

/// <summary>Chips that each lack one behaviour that the emulator assumes, named as in the Check sketch's report.</summary>
internal static class OtherChips
{
    private const int Shortcuts = 4;

    private static readonly (string Name, Func<WiredBoard, BoardEvent, byte> Behaviour)[] s_all =
    [
        ("A register command keeps the pointer", MovesPointer((_, code) => code == 0x41)),
        ("A bit command keeps the pointer", MovesPointer((_, code) => code >= 0xF0)),
        ("An auto reset outside auto mode does nothing", MovesPointer((chip, code) => code == 0xB2 && chip.AutoMode == LcdAutoMode.Off)),
        ("The offset can change while the display is on", MovesPointer((chip, code) => code == 0x22 && ShowsText(chip))),
        ("An auto read moves the pointer", MovesPointer((chip, code) => code == 0xB2 && chip.AutoMode == LcdAutoMode.Read)),
        ("The pointer wraps", MovesPointer((chip, code) => code == 0xC0 && chip.AddressPointer == 0xFFFF)),
        ("An undefined command is ignored", MovesPointer((_, code) => code == 0x30)),
        ("Peek keeps the pointer", MovesPointer((_, code) => code == 0xE0)),
        ("Copy keeps the pointer", MovesPointer((_, code) => code == 0xE8)),
        ("The idle status is 0x2B: found 0x23", HidesStatus(0x08, LcdAutoMode.Off)),
        ("It is 0x2B in auto write: found 0x28", HidesStatus(0x03, LcdAutoMode.Write)),
        ("It is 0x2F in auto read: found 0x24", HidesStatus(0x0B, LcdAutoMode.Read)),
        ("STA6 lasts", HidesStatus(0x40, LcdAutoMode.Off)),
        ("A blink phase is about 500 ms: found 0", HidesStatus(0x80, LcdAutoMode.Off)),
        ("A reset ends auto mode", (board, cycle) => cycle.Letter == 'X' ? default : board.Play(cycle)),
        ("A reset keeps RAM", After((cycle, _) => cycle.Letter == 'X', chip => chip.Poke(16, 0))),
        ("A command in auto mode is dropped", After(
            (cycle, chip) => cycle is { Letter: 'C', Value: 0xFF } && chip.AutoMode == LcdAutoMode.Write, chip => chip.WriteData(0xFF))),
        ("AND with one layer on", After((cycle, _) => cycle is { Letter: 'C', Value: 0x83 }, chip => chip.Poke(0x101, 0))),
        ("The cursor shows with text off", After((cycle, _) => cycle is { Letter: 'C', Value: 0x9A }, chip => chip.WriteCommand(0x98))),
    ];

    /// <summary>Gets each name, and whether a display relies on that behaviour.</summary>
    public static IEnumerable<object[]> Names => s_all.Select((chip, index) => new object[] { chip.Name, index < Shortcuts });

    public static Func<WiredBoard, BoardEvent, byte> Named(string name) => s_all.Single(chip => chip.Name == name).Behaviour;

    private static bool ShowsText(LcdRegisters chip) => chip.DisplayMode.HasFlag(DisplayMode.Text);

    private static Func<WiredBoard, BoardEvent, byte> MovesPointer(Func<LcdRegisters, long, bool> when) => After(
        (cycle, chip) => cycle.Letter == 'C' && when(chip, cycle.Value),
        chip => chip.Registers.AddressPointer = (ushort)(chip.Registers.AddressPointer + 1));

    private static Func<WiredBoard, BoardEvent, byte> HidesStatus(int bits, LcdAutoMode mode) => (board, cycle) =>
        (byte)(board.Play(cycle) & ~(cycle.Letter == 'S' && board.Chip.Registers.AutoMode == mode ? bits : 0));

    private static Func<WiredBoard, BoardEvent, byte> After(Func<BoardEvent, LcdRegisters, bool> when, Action<LcdEmulator> effect) =>
        (board, cycle) =>
        {
            bool applies = when(cycle, board.Chip.Registers);
            byte value = board.Play(cycle);
            if (applies)
            {
                board.Chip.Advance(TimeSpan.FromMicroseconds(10));
                effect(board.Chip);
            }

            return value;
        };
}
