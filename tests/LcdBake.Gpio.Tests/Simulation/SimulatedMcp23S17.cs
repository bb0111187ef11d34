namespace LcdBake.Gpio.Tests.Simulation;

/// <summary>The SPI side of an MCP23S17 with A0 to A2 low. With no registers, it is missing and MISO rests at one level.</summary>
internal sealed class SimulatedMcp23S17(ExpanderRegisters? registers, SimulatedClock clock, Glitch glitch, int hertz)
    : SimulatedSpi(clock, glitch, hertz)
{
    private readonly Glitch _glitch = glitch;

    public byte RestingLevel { get; init; }

    protected override void Exchange(ReadOnlySpan<byte> sent, Span<byte> received)
    {
        received.Fill(RestingLevel);
        ClockByte();
        ClockByte();
        if (registers is null || sent[0] is not (0x40 or 0x41))
        {
            return;
        }

        registers.Select(sent[1]);
        for (int index = 2; index < sent.Length; index++)
        {
            _glitch.Step();
            if (sent[0] == 0x41)
            {
                received[index] = registers.Read();
                ClockByte();
            }
            else
            {
                ClockByte();
                registers.Write(sent[index]);
            }
        }
    }
}
