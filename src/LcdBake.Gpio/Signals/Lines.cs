namespace LcdBake.Gpio.Signals;

/// <summary>A set of the module's lines. As levels, a line in the set is high.</summary>
[Flags]
internal enum Lines
{
    None = 0,
    Data = 0xFF,
    Write = 1 << 8,
    Read = 1 << 9,
    ChipEnable = 1 << 10,
    CommandData = 1 << 11,
    Reset = 1 << 12,
    FontSelect = 1 << 13,
    Direction = 1 << 14,
    PanelPower = 1 << 15,

    Strobes = Write | Read | ChipEnable,
    WriteStrobe = Write | ChipEnable,
    ReadStrobe = Read | ChipEnable,
}
