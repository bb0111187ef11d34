using LcdBake.Emulator;

namespace LcdBake.Gpio.Tests.Simulation;

/// <summary>The busy emulator on the simulated clock, at its worst: each command with bit 7 clear stalls for a whole scan line.</summary>
internal sealed class TimedChip(LcdPanel panel, SimulatedClock clock, int oscillatorHz, Action<string> report)
{
    private readonly long _stall =
        ((16L * panel.HardwareColumns * (panel.Scan == LcdScan.Dual ? 2 : 1)) + 32) * 1_000_000_000 / oscillatorHz;
    private long _stalledUntil;
    private long _ticks;

    public LcdEmulator Emulator { get; } =
        new(panel, new LcdEmulatorOptions { Busy = true, CycleTime = TimeSpan.Zero, OscillatorHz = oscillatorHz });

    /// <summary>Stands in for a program that was killed in the middle of a run.</summary>
    public void LeaveIn(LcdAutoMode mode)
    {
        if (mode != LcdAutoMode.Off)
        {
            Action[] writes =
            [
                () => Emulator.WriteData(0), () => Emulator.WriteData(0), () => Emulator.WriteCommand(0x24),
                () => Emulator.WriteCommand(mode == LcdAutoMode.Write ? (byte)0xB0 : (byte)0xB1),
            ];
            foreach (Action write in writes)
            {
                write();
                Emulator.Advance(TimeSpan.FromMilliseconds(1));
            }
        }
    }

    public void Reset()
    {
        CatchUp();
        _stalledUntil = 0;
        Emulator.Reset();
    }

    public byte Read(bool status)
    {
        bool stalled = CatchUp();
        return !status ? Emulator.ReadData() : stalled ? (byte)LcdStatus.Running : Emulator.ReadStatus();
    }

    public void Write(bool command, byte value)
    {
        if (CatchUp())
        {
            report("write during a scan-line stall");
        }
        else if (command)
        {
            Emulator.WriteCommand(value);
            _stalledUntil = value < 0x80 ? clock.Now + _stall : 0;
        }
        else
        {
            Emulator.WriteData(value);
        }
    }

    /// <summary>Brings the emulator up to the present, and tells whether the chip is stalled.</summary>
    private bool CatchUp()
    {
        long ticks = clock.Now / TimeSpan.NanosecondsPerTick;
        Emulator.Advance(TimeSpan.FromTicks(ticks - _ticks));
        _ticks = ticks;
        return clock.Now < _stalledUntil;
    }
}
