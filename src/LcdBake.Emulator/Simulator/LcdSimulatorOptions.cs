using System.Net;

namespace LcdBake.Emulator;

/// <summary>The settings of an <see cref="LcdSimulator"/>.</summary>
public sealed record LcdSimulatorOptions
{
    /// <summary>
    /// Gets the TCP port on 127.0.0.1. The default, 0, picks a free one. With a fixed port, an open page reconnects after a restart.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not 0 to 65535.</exception>
    public int Port
    {
        get;
        init => field = value is >= IPEndPoint.MinPort and <= IPEndPoint.MaxPort
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), $"The port is 0 to {IPEndPoint.MaxPort}.");
    }

    /// <summary>Gets the page's title. The default is the name of the program.</summary>
    public string? Title { get; init; }

    /// <summary>Gets the panel's colours and scale. The default is <see cref="LcdLook.Green"/>.</summary>
    public LcdLook Look { get; init; } = LcdLook.Green;

    /// <summary>Gets the options of the emulated module, such as its ROM or write-only wiring.</summary>
    public LcdEmulatorOptions Emulator { get; init; } = new();

    /// <summary>
    /// Gets where the page's address and any exception from an event handler are written. The default is standard error.
    /// </summary>
    public TextWriter? Log { get; init; }

    /// <summary>Gets the screens and pop-ups that the page offers to go to.</summary>
    internal IReadOnlyList<string> Views { get; init; } = [];
}
