using System.Device.Gpio;
using LcdBake.Emulator;

namespace LcdBake.Gpio.Tests.Simulation;

/// <summary>
/// A real bus on simulated hardware: drive <see cref="Bus"/>, then look at <see cref="Emulator"/> and <see cref="Violations"/>.
/// </summary>
/// <remarks>The init properties change the set-up, which happens on first use.</remarks>
internal sealed class Rig(Hookup hookup, LcdPanel panel)
{
    /// <summary>Gets a row of theory data for each hookup.</summary>
    public static TheoryData<Hookup> Hookups { get; } = [.. Enum.GetValues<Hookup>()];

    /// <summary>Gets the hookup without its "no reset".</summary>
    public Hookup Kind { get; } = KindOf(hookup);

    public LcdPins Pins { get; init; } =
        hookup == KindOf(hookup) ? PinsOf(hookup) : PinsOf(KindOf(hookup)) with { Reset = LcdPins.NotConnected };

    /// <summary>Gets the mode that an earlier program left the chip in: auto write, for the SPI buses and without a reset pin.</summary>
    public LcdAutoMode LeftIn { get; init; } = hookup >= Hookup.SpiExpander ? LcdAutoMode.Write : LcdAutoMode.Off;

    /// <summary>Gets the SPI clock. By default it is the fastest that the part takes.</summary>
    public int SpiHz { get; init; } = KindOf(hookup) == Hookup.ShiftRegisters ? 20_000_000 : 10_000_000;

    /// <summary>Gets the true I2C clock. By default it is the fastest that the bus allows for.</summary>
    public int? I2cHz { get; init; }

    /// <summary>Gets what the bus is told. With no margin, it has only the datasheet's times to go by.</summary>
    public LcdBusOptions Options { get; init; } = new() { Panel = panel, Margin = TimeSpan.Zero };

    /// <summary>Gets the chip's true clock. By default it is the slowest that a write-only bus allows for.</summary>
    public int? OscillatorHz { get; init; }

    public SimulatedClock Clock { get; init; } = new();

    public Glitch Glitch { get; } = new();

    public bool ShouldDispose { get; init; } = true;

    public bool DipsOnOpening { get; init; }

    public ModulePins Module =>
        field ??= new(panel, Pins, Clock, OscillatorHz ?? (Pins.Read is null ? Options.OscillatorHz : 5_000_000), LeftIn);

    public SimulatedGpio Gpio => field ??= new(Module, Clock, Glitch) { DipsOnOpening = DipsOnOpening };

    public ExpanderRegisters Registers => field ??= new(Module, hasOutputOnlyPins: UsesI2c);

    public SimulatedMcp23017 Expander => field ??= new(Registers, Clock, Glitch, I2cHz ?? Options.I2cHz);

    public SimulatedSpi Spi => field ??= Kind == Hookup.ShiftRegisters
        ? new SimulatedHc595(Module, Clock, Glitch, SpiHz)
        : new SimulatedMcp23S17(Registers, Clock, Glitch, SpiHz);

    public bool UsesGpio => Kind is Hookup.Gpio or Hookup.GpioWriteOnly;

    public bool UsesI2c => Kind is Hookup.Expander or Hookup.ExpanderWriteOnly;

    public bool DeviceIsDisposed => UsesGpio ? Gpio.IsDisposed : UsesI2c ? Expander.IsDisposed : Spi.IsDisposed;

    public PinBus Bus => field ??= Open(Options with { Clock = Clock });

    public LcdEmulator Emulator => Module.Emulator;

    /// <summary>Gets the violations at the pins and in the chip.</summary>
    public IReadOnlyList<string> Violations => [.. Module.Violations, .. Emulator.Violations.Select(finding => finding.ToString())];

    private static Hookup KindOf(Hookup hookup) => (Hookup)((int)hookup % (int)Hookup.GpioNoReset);

    private static LcdPins PinsOf(Hookup kind) => kind switch
    {
        Hookup.Gpio => LcdPins.RaspberryPiSafe with { Read = 25, Direction = 17, PanelPower = 23 },
        Hookup.GpioWriteOnly => LcdPins.RaspberryPi with { PanelPower = 4 },
        Hookup.Expander => LcdPins.Mcp23017,
        Hookup.ExpanderWriteOnly => LcdPins.Mcp23017 with { Read = null },
        Hookup.SpiExpander => LcdPins.Mcp23S17,
        Hookup.SpiExpanderWriteOnly => LcdPins.Mcp23S17 with { Read = null },
        _ => LcdPins.Hc595 with { Reset = 12, PanelPower = 13 },
    };

    private PinBus Open(LcdBusOptions options) =>
        UsesGpio ? new GpioBus(Pins, new GpioController(Gpio), ShouldDispose, options)
        : UsesI2c ? new Mcp23017Bus(Expander, Pins, ShouldDispose, options)
        : Kind == Hookup.ShiftRegisters ? new Hc595Bus(Spi, Pins, ShouldDispose, options)
        : new Mcp23S17Bus(Spi, Pins, ShouldDispose, options);
}
