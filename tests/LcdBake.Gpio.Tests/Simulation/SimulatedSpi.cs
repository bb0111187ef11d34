using System.Device.Spi;

namespace LcdBake.Gpio.Tests.Simulation;

/// <summary>An SPI device with no gap between bytes or transfers, so that only a bus's own waits can meet the timing.</summary>
internal abstract class SimulatedSpi(SimulatedClock clock, Glitch glitch, int hertz) : SpiDevice
{
    // The default of the Linux driver.
    private const int LongestTransfer = 4096;

    public override SpiConnectionSettings ConnectionSettings { get; } = new(0, 0) { ClockFrequency = hertz };

    public long Transfers { get; private set; }

    public bool IsDisposed { get; private set; }

    public override void Write(ReadOnlySpan<byte> buffer) => TransferFullDuplex(buffer, stackalloc byte[buffer.Length]);

    public override void Read(Span<byte> buffer) => throw new NotSupportedException();

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        ObjectDisposedException.ThrowIf(IsDisposed, this);
        Assert.True(writeBuffer.Length == readBuffer.Length && writeBuffer.Length <= LongestTransfer);
        glitch.Step();
        Transfers++;
        Exchange(writeBuffer, readBuffer);
        glitch.Step();
    }

    /// <summary>What happens from the fall of the chip select to its rise.</summary>
    protected abstract void Exchange(ReadOnlySpan<byte> sent, Span<byte> received);

    protected void ClockByte() => clock.Spend(8_000_000_000L / hertz);

    protected override void Dispose(bool disposing)
    {
        IsDisposed = true;
        base.Dispose(disposing);
    }
}
