namespace LcdBake.Gpio.Ports;

/// <summary>The serial link to an MCP23017 or MCP23S17. The two have the same registers.</summary>
internal interface IExpanderLink : IDisposable
{
    /// <summary>The longest <see cref="Write"/>. Linux limits an SPI transfer to 4,096 bytes by default.</summary>
    const int LongestWrite = 4000;

    /// <summary>Gets the most bytes a second that the link can carry. Pacing relies on this.</summary>
    double FastestByteRate { get; }

    /// <summary>Gets the nanoseconds that a byte probably takes. Only cost estimates rely on this.</summary>
    long ByteTime { get; }

    /// <summary>Gets the nanoseconds that a transfer probably takes besides its bytes.</summary>
    long TransferTime { get; }

    /// <summary>Sends a register address and the bytes for it, in one transfer.</summary>
    void Write(ReadOnlySpan<byte> transfer);

    /// <summary>Reads a pair of registers, port A's into the low byte.</summary>
    int Read(byte register);

    /// <summary>Throws <see cref="IOException"/> if the expander is missing and the transfers could not show that.</summary>
    void CheckPresent(byte register, byte expected);
}
