namespace LcdBake.Gpio.Tests.Simulation;

/// <summary>The four ways to wire a module.</summary>
public enum Hookup
{
    Gpio,
    GpioWriteOnly,
    Expander,
    ExpanderWriteOnly,
}
