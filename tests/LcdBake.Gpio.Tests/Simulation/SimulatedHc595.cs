namespace LcdBake.Gpio.Tests.Simulation;

/// <summary>Two chained 74HC595s with the module on their outputs, latched when the chip select rises.</summary>
/// <remarks>A transfer fails before it starts or after it ends: two bytes fit any SPI controller's FIFO.</remarks>
internal sealed class SimulatedHc595(ModulePins module, SimulatedClock clock, Glitch glitch, int hertz)
    : SimulatedSpi(clock, glitch, hertz)
{
    private int _shifted;

    /// <summary>Sets the outputs. They change together, so the order that the module sees them in alternates.</summary>
    public void Latch(int word)
    {
        for (int step = 0; step < 16; step++)
        {
            int pin = Transfers % 2 == 0 ? step : 15 - step;
            module.Drive(pin, (word & (1 << pin)) != 0);
        }
    }

    protected override void Exchange(ReadOnlySpan<byte> sent, Span<byte> received)
    {
        foreach (byte value in sent)
        {
            ClockByte();
            _shifted = ((_shifted << 8) | value) & 0xFFFF;
        }

        Latch(_shifted);
    }
}
