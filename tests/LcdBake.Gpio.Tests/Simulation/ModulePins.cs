using LcdBake.Emulator;

namespace LcdBake.Gpio.Tests.Simulation;

/// <summary>
/// The connector of an emulated module: turns edges into bus cycles, and checks them against Toshiba's figures, which are written
/// here apart from the product's. A control line that the host does not drive rests inactive.
/// </summary>
internal sealed class ModulePins
{
    private const long LongAgo = -1_000_000_000;

    private readonly SimulatedClock _clock;
    private readonly TimedChip _chip;
    private readonly Dictionary<int, Wire> _wires = [];
    private readonly bool?[] _host = new bool?[16];
    private readonly bool[] _charged = [.. Enumerable.Repeat(true, 16)];
    private readonly long[] _changedAt = [.. Enumerable.Repeat(LongAgo, 16)];
    private readonly LcdPins _pins;
    private readonly long _resetTime;
    private long _strobeStart;
    private long _writeEnd = LongAgo;
    private long _readEnd = LongAgo;
    private bool _wasReset;
    private byte _output;

    public ModulePins(LcdPanel panel, LcdPins pins, SimulatedClock clock, int oscillatorHz, LcdAutoMode leftIn)
    {
        _clock = clock;
        _pins = pins;
        _chip = new TimedChip(panel, clock, oscillatorHz, Report);
        _chip.LeaveIn(leftIn);

        // Without a reset pin, the module's own RC circuit has reset the chip.
        _wasReset = pins.Reset == LcdPins.NotConnected;
        _resetTime = 6 * 1_000_000_000L / oscillatorHz;
        int?[] strobes = [pins.Write, pins.Read, pins.ChipEnable];
        int?[] numbers = [.. pins.Data, .. strobes, pins.CommandData, pins.Reset, pins.FontSelect, pins.Direction, pins.PanelPower];
        foreach ((int wire, int? number) in numbers.Index().Where(entry => entry.Item is not null))
        {
            _wires[number!.Value] = (Wire)wire;
        }
    }

    public LcdEmulator Emulator => _chip.Emulator;

    /// <summary>Gets each kind of violation at the pins, once.</summary>
    public HashSet<string> Violations { get; } = [];

    /// <summary>Gets the bytes that the chip was given, with 0x100 added to commands.</summary>
    public List<int> Written { get; } = [];

    /// <summary>Gets the number of strobes, for reading or writing.</summary>
    public int Strobes { get; private set; }

    /// <summary>Gets or sets whether the module is unplugged, so that nothing drives the data lines.</summary>
    public bool IsMissing { get; set; }

    /// <summary>Gets or sets a status byte that the chip gives for every read, whatever its state.</summary>
    public byte? StuckStatus { get; set; }

    private bool Writing => !IsHigh(Wire.Write) && !IsHigh(Wire.ChipEnable);

    private bool Reading => !IsHigh(Wire.Read) && !IsHigh(Wire.ChipEnable);

    private bool HostDrivesData => _host.AsSpan(0, 8).ContainsAnyExcept((bool?)null);

    public bool IsHigh(Wire wire) => _host[(int)wire] ?? wire is not (Wire.PanelPower or Wire.FontSelect);

    public Wire? WireOn(int pin) => _wires.TryGetValue(pin, out Wire wire) ? wire : null;

    /// <summary>Whether a pin that nothing drives or pulls reads high. It keeps the level that the host last gave it.</summary>
    public bool KeepsCharge(int pin) => WireOn(pin) is { } wire && _charged[(int)wire];

    public void Report(string violation) => Violations.Add(violation);

    /// <summary>The host drives a pin, or with null lets go of it.</summary>
    public void Drive(int pin, bool? level)
    {
        if (WireOn(pin) is not { } wire || _host[(int)wire] == level)
        {
            return;
        }

        (bool wasWriting, bool wasReading, bool wasHigh) = (Writing, Reading, IsHigh(wire));
        _host[(int)wire] = level;
        _charged[(int)wire] = level ?? _charged[(int)wire];
        if (wire <= Wire.D7 || wasHigh != IsHigh(wire))
        {
            CheckEdge(wire, wasWriting || wasReading);
            _changedAt[(int)wire] = _clock.Now;
        }

        if ((Writing && !wasWriting) || (Reading && !wasReading))
        {
            StartStrobe();
        }
        else if ((wasWriting && !Writing) || (wasReading && !Reading))
        {
            EndStrobe(wasWriting);
        }

        CheckLevels();
    }

    /// <summary>The level that the module puts on a pin, or null if it does not drive it.</summary>
    public bool? Sample(int pin)
    {
        if (WireOn(pin) is not ({ } wire and <= Wire.D7) || !Reading || IsMissing)
        {
            return null;
        }

        Require(Since(_strobeStart) >= 150, "access time");
        return (_output & (1 << (int)wire)) != 0;
    }

    private void CheckEdge(Wire wire, bool inStrobe)
    {
        switch (wire)
        {
            case <= Wire.D7:
                Require(Since(_writeEnd) >= 40, "data hold");
                Require(_host[(int)wire] is null || Since(_readEnd) >= 50, "contention: the chip has not let go");
                break;
            case Wire.CommandData:
                Require(!inStrobe && Since(Math.Max(_writeEnd, _readEnd)) >= 10, "C/D hold");
                break;
            case Wire.Direction:
                Require(!inStrobe && Since(_readEnd) >= 50 && Since(_writeEnd) >= 40, "shifter turned during a cycle");
                break;
            case Wire.Reset when IsHigh(wire):
                Require(Since(wire) >= _resetTime, "reset pulse");
                _chip.Reset();
                _wasReset = true;
                break;
            case Wire.PanelPower when IsHigh(wire):
                Require(_wasReset && Since(Wire.Reset) >= _resetTime, "panel power before the chip runs");
                break;
        }
    }

    private void CheckLevels()
    {
        Require(!(Writing && Reading), "/RD and /WR together");
        Require(IsHigh(Wire.Reset) || !IsHigh(Wire.PanelPower), "panel power during reset");
        if (!IsHigh(Wire.Read))
        {
            Require(!HostDrivesData, "contention: data driven while /RD is low");
            Require(_pins.Direction is null || !IsHigh(Wire.Direction), "contention: the shifter drives while /RD is low");
        }

        Require(IsHigh(Wire.Direction) || !HostDrivesData, "contention: the pins drive against the shifter");
    }

    private void StartStrobe()
    {
        Strobes++;
        _strobeStart = _clock.Now;
        Require(Since(Wire.CommandData) >= 100, "C/D set-up");
        Require(IsHigh(Wire.Reset) && Since(Wire.Reset) >= _resetTime, "strobe during reset");
        Require(_pins.FontSelect is null || IsHigh(Wire.FontSelect) == (Emulator.Panel.CellWidth <= 6), "font select");
        if (Reading)
        {
            _output = _chip.Read(IsHigh(Wire.CommandData));
            _output = IsHigh(Wire.CommandData) ? StuckStatus ?? _output : _output;
        }
    }

    private void EndStrobe(bool wasWriting)
    {
        Require(Since(_strobeStart) >= 80, "pulse width");
        if (!wasWriting)
        {
            _readEnd = _clock.Now;
            return;
        }

        _writeEnd = _clock.Now;
        int value = 0;
        for (Wire wire = Wire.D0; wire <= Wire.D7; wire++)
        {
            Require(_host[(int)wire] is not null && IsHigh(Wire.Direction), "write from floating data lines");
            Require(Since(wire) >= 80, "data set-up");
            value |= IsHigh(wire) ? 1 << (int)wire : 0;
        }

        Written.Add(IsHigh(Wire.CommandData) ? 0x100 + value : value);
        _chip.Write(IsHigh(Wire.CommandData), (byte)value);
    }

    private long Since(Wire wire) => Since(_changedAt[(int)wire]);

    private long Since(long time) => _clock.Now - time;

    private void Require(bool holds, string violation)
    {
        if (!holds)
        {
            Report(violation);
        }
    }
}
