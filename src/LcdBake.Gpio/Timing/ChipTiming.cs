using LcdBake.Chip;

namespace LcdBake.Gpio.Timing;

/// <summary>The times that the chip needs: in nanoseconds at its pins, and in oscillator clocks to carry out a byte.</summary>
internal sealed class ChipTiming(LcdBusOptions options)
{
    /// <summary>From C/D to the start of a strobe (Toshiba: tCDS).</summary>
    public const int SetUp = 100;

    /// <summary>The width of a write strobe (tWR, tCE), which is also the data's set-up time (tDS).</summary>
    public const int Pulse = 80;

    /// <summary>From the start of a read strobe to valid data (tACC).</summary>
    public const int Access = 150;

    /// <summary>After a strobe: the chip's outputs let go (tOH), which takes longer than the data (tDH) and C/D (tCDH) must stay.</summary>
    public const int Hold = 50;

    /// <summary>Each step of a reset. Toshiba asks for 5 clocks; Densitron for 1 ms once the supply is up.</summary>
    public const int ResetStep = 1_000_000;

    private const long NanosecondsPerSecond = 1_000_000_000;
    private const int MachineCycle = 16;

    // Densitron's table gives two machine cycles for every command that has a fixed time. A data byte needs one, and may have to
    // wait for it to start.
    private const int FixedClocks = 2 * MachineCycle;

    private const int WidestLine = 80;

    // The scan fetches one byte in each machine cycle, for both halves in dual scan.
    private readonly int _lineClocks = MachineCycle * (options.Panel is { } panel ? panel.HardwareColumns * panel.Halves : WidestLine);

    /// <summary>Gets how long a data byte keeps the chip busy.</summary>
    public long Data => Nanoseconds(FixedClocks);

    /// <summary>Gets the longest that any byte keeps the chip busy: screen copy waits for a line, then takes one.</summary>
    public long Longest => Nanoseconds(FixedClocks + (2 * _lineClocks));

    /// <summary>How long a command keeps the chip busy. Those with no fixed time are given until the end of a whole scan line.</summary>
    public long Command(byte code) => Opcode.Family(code) switch
    {
        Opcode.ScreenCopy => Longest,
        < Opcode.SetMode or Opcode.ScreenPeek or Opcode.SetBit or Opcode.ResetBit => Nanoseconds(FixedClocks + _lineClocks),
        _ => Nanoseconds(FixedClocks),
    };

    private long Nanoseconds(int clocks) => ((clocks * NanosecondsPerSecond) + options.OscillatorHz - 1) / options.OscillatorHz;
}
