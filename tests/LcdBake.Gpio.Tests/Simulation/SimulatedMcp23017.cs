using System.Device.I2c;

namespace LcdBake.Gpio.Tests.Simulation;

/// <summary>The I2C side of an MCP23017.</summary>
internal sealed class SimulatedMcp23017(ExpanderRegisters registers, SimulatedClock clock, Glitch glitch, int hertz) : I2cDevice
{
    public override I2cConnectionSettings ConnectionSettings { get; } = new(1, 0x20);

    /// <summary>Gets the bytes on the I2C bus so far, address bytes included.</summary>
    public long Bytes { get; private set; }

    public bool IsDisposed { get; private set; }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        ObjectDisposedException.ThrowIf(IsDisposed, this);
        Clock();
        Clock();
        registers.Select(buffer[0]);
        foreach (byte value in buffer[1..])
        {
            Clock();
            registers.Write(value);
        }

        // The last acknowledge may be what is lost.
        glitch.Step();
    }

    public override void Read(Span<byte> buffer)
    {
        Clock();
        foreach (ref byte value in buffer)
        {
            value = registers.Read();
            Clock();
        }
    }

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        Write(writeBuffer);
        Read(readBuffer);
    }

    protected override void Dispose(bool disposing)
    {
        IsDisposed = true;
        base.Dispose(disposing);
    }

    private void Clock()
    {
        glitch.Step();
        clock.Spend(9_000_000_000L / hertz);
        Bytes++;
    }
}
