using System.Diagnostics;

namespace LcdBake.Wiring;

/// <summary>Finds the data line at fault.</summary>
/// <remarks>
/// Commands and status travel on the lines under test, so a faulty line breaks most ways of writing a byte and reading it back.
/// The chip has several, with different bits in their codes, and one that still works shows the fault in the data. Where none
/// does, the status byte decides.
/// </remarks>
internal sealed class DataLineCheck(LcdBus bus, LcdPanel panel)
{
    private const int D0 = 0x01;
    private const int D3 = 0x08;
    private const int D7 = 0x80;
    private const int OddLines = 0xAA;

    // Has a neighbour on each side, for the routes that move the pointer.
    private const int Address = 0x10;

    private static readonly TimeSpan RouteTimeout = TimeSpan.FromMilliseconds(50);

    // Toshiba gives no blink period. The RA6963's phases last half a second at most.
    private static readonly TimeSpan BlinkTimeout = TimeSpan.FromSeconds(1.2);

    private readonly ProbeBus _bus = new(bus);

    /// <summary>Returns the fault, or null if there is none.</summary>
    /// <exception cref="LcdTimeoutException">Neither ready bit comes on.</exception>
    public LcdSelfTestResult? Run()
    {
        Start();
        RoundTrip? inPlace = Try(InPlace);
        RoundTrip? stepping = Try(Stepping);
        RoundTrip? auto = Try(Auto);
        RoundTrip? bitwise = Try(Bitwise);
        RoundTrip?[] echoes = [inPlace, stepping, auto];
        if (echoes.Any(IsPerfect))
        {
            // All eight lines carry both levels, so none is stuck or shorted.
            return echoes.All(IsPerfect) && IsPerfect(bitwise) && _bus.Assumed == LcdStatus.None ? null : Findings.Garbled();
        }

        if (!_bus.Answered)
        {
            return Findings.Floating(_bus.LastStatus);
        }

        return Explain(inPlace) ?? Explain(stepping) ?? Explain(auto)
            ?? Explain(Try(InPlace, (Reads: true, Writes: false))) ?? Explain(Try(InPlace, (Reads: true, Writes: true)))
            ?? (IsPerfect(bitwise) ? null : ExplainBitwise(bitwise) ?? ExplainStatus()) ?? Findings.Garbled();
    }

    private static byte InPlace(T6963C chip, byte value)
    {
        chip.WriteData(value, PointerStep.None);
        return chip.ReadData(PointerStep.None);
    }

    // Needs no D2, and so no pointer set either.
    private static byte Stepping(T6963C chip, byte value)
    {
        chip.WriteData(value, PointerStep.Increment);
        chip.ReadData(PointerStep.Decrement);
        byte echo = chip.ReadData(PointerStep.Decrement);
        chip.ReadData(PointerStep.Increment);
        return echo;
    }

    // Needs no D6.
    private static byte Auto(T6963C chip, byte value)
    {
        chip.WriteBlock(Address, [value]);
        chip.SetAddressPointer(Address);
        return AutoReadOne(chip);
    }

    // Works with D4 high, and for the odd bits with D0 high. It also shows crossed lines, which the other routes cross back.
    private static byte Bitwise(T6963C chip, byte value)
    {
        for (int bit = 0; bit < 8; bit++)
        {
            chip.SetAddressPointer(Address);
            Action<int> put = (value & (1 << bit)) != 0 ? chip.SetBit : chip.ResetBit;
            put(bit);
        }

        chip.SetAddressPointer(Address);
        return AutoReadOne(chip);
    }

    private static byte AutoReadOne(T6963C chip)
    {
        Span<byte> echo = stackalloc byte[1];
        chip.ReadBlock(echo);
        return echo[0];
    }

    private static bool IsPerfect(RoundTrip? echo) => echo is { Wrong: 0 };

    private static LcdSelfTestResult? Explain(RoundTrip? echo) => echo?.FindStuck() ?? echo?.FindShort();

    /// <summary>Leaves auto mode. If only one of the two ready bits ever comes on, the other is not waited for again.</summary>
    private void Start()
    {
        var chip = new T6963C(_bus, panel);
        try
        {
            chip.Reset();

            // Undoes any harm from the driver's auto reset outside auto mode, which is tested later.
            _bus.Reset();
            chip.SetAddressPointer(Address);
        }
        catch (LcdTimeoutException timeout) when (((LcdStatus)timeout.Status & LcdStatus.Ready) != 0)
        {
            _bus.Assumed = LcdStatus.Ready & ~(LcdStatus)timeout.Status;
        }
    }

    private RoundTrip? Try(Func<T6963C, byte, byte> route, (bool Reads, bool Writes) aliases = default)
    {
        // Not the driver's reset, whose "auto reset" starts an auto write when D1 is low.
        _bus.Reset();
        _bus.Aliases = aliases;
        var chip = new T6963C(_bus, panel) { Timeout = RouteTimeout };
        try
        {
            chip.SetAddressPointer(Address);
            return new RoundTrip(value => route(chip, value));
        }
        catch (LcdTimeoutException)
        {
            return null;
        }
    }

    private LcdSelfTestResult? ExplainBitwise(RoundTrip? echo) => echo?.FindStuck(most: 1)
        ?? (echo is { Wrong: not 0 } && (echo.Wrong & OddLines) == 0 && (_bus.AlwaysHigh & D0) != 0 ? Findings.Stuck(D0, D0) : null);

    // Every read command has D0 and D7 high and D3 low, and none has D5 equal to D6.
    private LcdSelfTestResult? ExplainStatus()
    {
        const LcdStatus D5AndD6 = LcdStatus.Running | LcdStatus.PeekCopyError;
        if ((_bus.EverHigh & (int)LcdStatus.Ready) != (int)LcdStatus.Ready)
        {
            return Findings.Stuck((int)_bus.Assumed, 0);
        }

        _bus.Reset();
        if (((LcdStatus)_bus.ReadStatus() & D5AndD6) is LcdStatus.None or D5AndD6)
        {
            return Findings.BlockingShort((int)D5AndD6);
        }

        if (!SeesBlinkBit())
        {
            return Findings.Blocking(D7, 0);
        }

        return _bus.DataDiffers && (_bus.AlwaysHigh & D3) != 0 ? Findings.Blocking(D3, D3) : null;
    }

    private bool SeesBlinkBit()
    {
        var watch = Stopwatch.StartNew();
        while ((_bus.EverHigh & D7) == 0 && watch.Elapsed < BlinkTimeout)
        {
            Thread.Sleep(10);
            _bus.ReadStatus();
        }

        return (_bus.EverHigh & D7) != 0;
    }
}
