namespace LcdBake.Gpio.Tests.Simulation;

/// <summary>The ways to wire a module: each bus, readable and write-only, with and without a reset pin.</summary>
public enum Hookup
{
    Gpio,
    GpioWriteOnly,
    Expander,
    ExpanderWriteOnly,
    SpiExpander,
    SpiExpanderWriteOnly,
    ShiftRegisters,
    GpioNoReset,
    GpioWriteOnlyNoReset,
    ExpanderNoReset,
    ExpanderWriteOnlyNoReset,
    SpiExpanderNoReset,
    SpiExpanderWriteOnlyNoReset,
    ShiftRegistersNoReset,
}
