using LcdBake.Text;

namespace LcdBake.Emulator;

/// <summary>What an <see cref="LcdPanel"/> does not say about the emulated module and its wiring.</summary>
public sealed record LcdEmulatorOptions
{
    internal const int RomDumpSize = RomTable.CodeCount * LcdPanel.CellHeight;

    /// <summary>Gets the seed of the random RAM and registers at power-on. The same seed gives the same state on every machine.</summary>
    public int Seed { get; init; }

    /// <summary>
    /// Gets whether the chip takes time over each byte, and drops one that comes too early. By default it is always ready.
    /// </summary>
    public bool Busy { get; init; }

    /// <summary>
    /// Gets the time that each bus cycle adds to the busy clock, so that polling makes progress. The default is 1 µs;
    /// with zero, only <see cref="LcdEmulator.Advance"/> moves the clock.
    /// </summary>
    public TimeSpan CycleTime { get; init; } = TimeSpan.FromMicroseconds(1);

    /// <summary>Gets the oscillator's frequency in hertz. By default it is the one that scans the panel 60 times a second.</summary>
    public int? OscillatorHz { get; init; }

    /// <summary>Gets whether /RD is tied high: <see cref="LcdBus.CanRead"/> is then false, and a read throws.</summary>
    public bool WriteOnly { get; init; }

    /// <summary>
    /// Gets whether the RAM repeats through the address space. By default it does, except for 4 KB or less in single scan,
    /// where nothing answers above it.
    /// </summary>
    public bool? MirrorRam { get; init; }

    /// <summary>
    /// Gets a dump of the character ROM: 1024 bytes, eight rows for each code, the top row first and the dots in the low bits.
    /// By default the ROM is the built-in font.
    /// </summary>
    public ReadOnlyMemory<byte> RomDump { get; init; }

    /// <summary>Gets whether single scan may pass 128 rows, so that a trace of a driver that assumes it can be looked at.</summary>
    internal bool TallSingleScan { get; init; }
}
