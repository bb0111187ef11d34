using LcdBake.Gpio.Timing;

namespace LcdBake.Gpio.Signals;

/// <summary>Pins that can be driven. After any exception, <see cref="Recover"/> comes before every other call.</summary>
internal interface IPort : IDisposable
{
    /// <summary>Gets the levels that the outputs have.</summary>
    Lines Levels { get; }

    /// <summary>Gets how long the port itself takes over each kind of cycle.</summary>
    PortTimes Times { get; }

    /// <summary>
    /// From any state, trusting nothing remembered: ends a strobe that was left active before any other line moves, releases the
    /// data lines if the bus can read, and gives the other lines the levels in <paramref name="idle"/>.
    /// </summary>
    void Recover(Lines idle);

    /// <summary>Sets the outputs, and returns no sooner than <paramref name="nanoseconds"/> after the last edge.</summary>
    void Drive(Lines levels, int nanoseconds);

    /// <summary>
    /// Makes a write cycle for the first byte, and for as many more as the port's own speed spaces far enough apart.
    /// </summary>
    /// <param name="bytes">At least one byte.</param>
    /// <param name="idle">The levels between strobes, with the data lines low.</param>
    /// <returns>The number of bytes written.</returns>
    int Write(ReadOnlySpan<byte> bytes, Lines idle);
}
