namespace LcdBake.Gpio.Tests.Simulation;

/// <summary>Makes one step of simulated hardware fail. A step is one side of a pin operation, or of an I2C byte.</summary>
internal sealed class Glitch
{
    private long _failAt = -1;

    public long Steps { get; private set; }

    /// <summary>Gets or sets whether every step fails, as when a cable is out.</summary>
    public bool Lasting { get; set; }

    public void FailAfter(long steps) => _failAt = Steps + steps;

    public void Step()
    {
        if (Steps++ == _failAt || Lasting)
        {
            throw new IOException("Simulated failure.");
        }
    }
}
