namespace LcdBake.Gpio.Tests.Simulation;

/// <summary>The module's lines. D0 to D7 are 0 to 7.</summary>
internal enum Wire
{
    D0,
    D7 = 7,
    Write,
    Read,
    ChipEnable,
    CommandData,
    Reset,
    FontSelect,
    Direction,
    PanelPower,
}
