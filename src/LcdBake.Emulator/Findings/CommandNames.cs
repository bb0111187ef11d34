using LcdBake.Chip;

namespace LcdBake.Emulator.Findings;

/// <summary>The commands in the datasheet's words.</summary>
internal static class CommandNames
{
    public static string? Of(byte code) => Opcode.Family(code) switch
    {
        Opcode.SetCursorPointer => "set cursor pointer",
        Opcode.SetOffsetRegister => "set offset register",
        Opcode.SetAddressPointer => "set address pointer",
        Opcode.SetTextHome => "set text home",
        Opcode.SetTextArea => "set text area",
        Opcode.SetGraphicHome => "set graphic home",
        Opcode.SetGraphicArea => "set graphic area",
        Opcode.SetMode => "mode set",
        Opcode.SetDisplayMode => "display mode",
        Opcode.SetCursorHeight => "cursor pattern",
        Opcode.AutoWrite => "auto write",
        Opcode.AutoRead => "auto read",
        Opcode.AutoReset => "auto reset",
        Opcode.WriteData => "data write",
        Opcode.ReadData => "data read",
        Opcode.ScreenPeek => "screen peek",
        Opcode.ScreenCopy => "screen copy",
        Opcode.ResetBit => "bit reset",
        Opcode.SetBit => "bit set",
        Opcode.SetBlinkTime => "blink time",
        Opcode.SetCursorAutoMove => "cursor auto move",
        Opcode.SelectRom => "ROM select",
        Opcode.SetScreenReverse => "screen reverse",
        _ => null,
    };

    /// <summary>The start of a sentence: "Command 0x24 (set address pointer)".</summary>
    public static string Subject(byte code) => Of(code) is { } name ? $"Command 0x{code:X2} ({name})" : $"Command 0x{code:X2}";
}
