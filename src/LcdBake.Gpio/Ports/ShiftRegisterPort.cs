using System.Device.Spi;
using LcdBake.Gpio.Signals;
using LcdBake.Gpio.Timing;

namespace LcdBake.Gpio.Ports;

/// <summary>The lines on two chained 74HC595s whose latch clock is the SPI chip select. One transfer sets all 16 outputs at once.</summary>
internal sealed class ShiftRegisterPort(SpiDevice device, bool shouldDispose, PinMap pins, LcdBusOptions options) : IPort
{
    /// <summary>
    /// What one 74HC595 takes on 4.5 V. A chain is rated for less, but only the user knows the supply and the family, which may be faster.
    /// </summary>
    public const int FastestClock = 20_000_000;

    private readonly Delay _delay = new(options.Clock);
    private readonly long _dataTime = new ChipTiming(options).Data;
    private readonly long _transferTime = (2 * SpiRules.ByteTime(device.ConnectionSettings.ClockFrequency)) + SpiRules.TransferOverhead;

    /// <summary>Gets the levels last sent. After a failed transfer, the outputs have either these or the ones before.</summary>
    public Lines Levels { get; private set; }

    // A write is two transfers, and outside a run a third every other time, for C/D.
    public PortTimes Times => new(Write: 5 * _transferTime / 2, RunByte: (2 * _transferTime) + _dataTime, Poll: 0);

    public void Recover(Lines idle)
    {
        // Data and C/D stay while a strobe ends. Panel power is never turned on here, only left on.
        const Lines Held = Lines.Data | Lines.CommandData;
        idle &= Levels | ~Lines.PanelPower;
        Latch((idle & ~Held) | (Levels & Held), ChipTiming.Hold);
        Latch(idle, ChipTiming.SetUp);
    }

    public void Drive(Lines levels, int nanoseconds)
    {
        if (((levels ^ Levels) & pins.Wired) != 0)
        {
            Latch(levels, nanoseconds);
        }

        Levels = levels;
    }

    public int Write(ReadOnlySpan<byte> bytes, Lines idle)
    {
        // C/D must settle before the strobe starts. The data only has to before it ends.
        Lines levels = idle | (Lines)bytes[0];
        if (((levels ^ Levels) & Lines.CommandData) != 0)
        {
            Latch(levels, ChipTiming.SetUp);
        }

        Latch(levels & ~Lines.WriteStrobe, ChipTiming.Pulse);
        Latch(levels, ChipTiming.Hold);
        return 1;
    }

    public void Dispose()
    {
        if (shouldDispose)
        {
            device.Dispose();
        }
    }

    private void Latch(Lines levels, int nanoseconds)
    {
        Levels = levels;
        int word = pins.Word(levels);

        // The first byte passes through to the second register.
        device.Write([(byte)(word >> 8), (byte)word]);
        _delay.For(nanoseconds);
    }
}
