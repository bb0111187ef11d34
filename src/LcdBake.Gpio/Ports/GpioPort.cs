using System.Device.Gpio;
using LcdBake.Gpio.Signals;
using LcdBake.Gpio.Timing;

namespace LcdBake.Gpio.Ports;

/// <summary>The lines on the pins of a <see cref="GpioController"/>.</summary>
internal sealed class GpioPort(GpioController controller, bool shouldDispose, PinMap pins, LcdBusOptions options) : IReadablePort
{
    // Some drivers (libgpiod 2, sysfs) drive a new output low before they apply its initial value. With /CE high first, that is no strobe.
    private static readonly Lines[] Controls =
        [Lines.PanelPower, Lines.ChipEnable, Lines.Write, Lines.Read, Lines.Reset, Lines.FontSelect];

    private readonly Delay _delay = new(options.Clock);
    private readonly long _margin = (long)options.Margin.TotalNanoseconds;
    private Lines _opened;
    private PinMode _inputMode;

    // The lines whose bit in Levels cannot be trusted.
    private Lines _unknown;

    public Lines Levels { get; private set; }

    public PortTimes Times
    {
        get
        {
            long write = ChipTiming.SetUp + ChipTiming.Pulse + ChipTiming.Hold + (3 * _margin);
            return new PortTimes(write, RunByte: null, Poll: write + ChipTiming.Access);
        }
    }

    public void Recover(Lines idle)
    {
        foreach (Lines line in Controls)
        {
            Force(line, idle);
        }

        _delay.For(ChipTiming.Hold + _margin);
        Force(Lines.CommandData, idle);
        if (pins.CanRead)
        {
            // Pulled down, a missing module reads as "busy" and times out, where floating lines could pass for "ready".
            Open(Lines.Data);
            bool pullsDown = true;
            foreach (Lines line in pins.Each(Lines.Data))
            {
                pullsDown &= controller.IsPinModeSupported(pins[line], PinMode.InputPullDown);
            }

            _inputMode = pullsDown ? PinMode.InputPullDown : PinMode.Input;
            TurnData(output: false);
            Force(Lines.Direction, idle);
        }
        else
        {
            Force(Lines.Direction, idle);
            Force(Lines.Data, idle);
        }

        Levels = idle;
        _unknown = Lines.None;
    }

    public void Drive(Lines levels, int nanoseconds) => Drive(levels, (levels ^ Levels) & ~Lines.Data, nanoseconds);

    public void TurnData(bool output)
    {
        foreach (Lines line in pins.Each(Lines.Data))
        {
            controller.SetPinMode(pins[line], output ? PinMode.Output : _inputMode);
        }

        // What a new output drives depends on the driver: low, the old level, or one that the controller remembers.
        _unknown = Lines.Data;
    }

    public byte Sample()
    {
        Span<PinValuePair> pairs = stackalloc PinValuePair[8];
        for (int bit = 0; bit < pairs.Length; bit++)
        {
            pairs[bit] = new PinValuePair(pins[(Lines)(1 << bit)], PinValue.Low);
        }

        controller.Read(pairs);
        int value = 0;
        for (int bit = 0; bit < pairs.Length; bit++)
        {
            value |= (int)pairs[bit].PinValue << bit;
        }

        return (byte)value;
    }

    public int Write(ReadOnlySpan<byte> bytes, Lines idle)
    {
        Lines levels = idle | (Lines)bytes[0];
        Drive(levels, (levels ^ Levels) | _unknown, ChipTiming.SetUp);
        _unknown = Lines.None;
        Drive(levels & ~Lines.WriteStrobe, ChipTiming.Pulse);
        Drive(levels, ChipTiming.Hold);
        return 1;
    }

    public void Dispose()
    {
        if (shouldDispose)
        {
            controller.Dispose();
            return;
        }

        try
        {
            foreach (Lines line in pins.Each(_opened))
            {
                if (controller.IsPinOpen(pins[line]))
                {
                    controller.ClosePin(pins[line]);
                }
            }
        }
        catch (ObjectDisposedException)
        {
            // The controller's owner disposed of it first, which closed the pins.
        }
    }

    private void Drive(Lines levels, Lines changed, int nanoseconds)
    {
        Span<PinValuePair> pairs = stackalloc PinValuePair[16];
        int count = 0;
        foreach (Lines line in pins.Each(changed))
        {
            pairs[count++] = new PinValuePair(pins[line], (levels & line) != 0);
        }

        Levels = levels;
        if (count > 0)
        {
            controller.Write(pairs[..count]);
            _delay.For(nanoseconds + _margin);
        }
    }

    private void Open(Lines lines)
    {
        foreach (Lines line in pins.Each(lines & ~_opened))
        {
            _opened |= line;
            controller.OpenPin(pins[line]);
        }
    }

    /// <summary>Makes each line an output at its level, whatever it was.</summary>
    private void Force(Lines lines, Lines levels)
    {
        foreach (Lines line in pins.Each(lines))
        {
            PinValue level = (levels & line) != 0;
            if ((_opened & line) != 0)
            {
                controller.Write([new PinValuePair(pins[line], level)]);
            }
            else
            {
                _opened |= line;
                controller.OpenPin(pins[line], PinMode.Output, level);
            }
        }
    }
}
