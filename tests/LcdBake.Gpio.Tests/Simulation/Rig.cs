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

    public LcdPins Pins { get; init; } = hookup switch
    {
        Hookup.Gpio => LcdPins.RaspberryPi with { Read = 25, Direction = 17, PanelPower = 4 },
        Hookup.GpioWriteOnly => LcdPins.RaspberryPi with { PanelPower = 4 },
        Hookup.Expander => LcdPins.Mcp23017,
        _ => LcdPins.Mcp23017 with { Read = null },
    };

    /// <summary>Gets what the bus is told. With no margin, it has only the datasheet's times to go by.</summary>
    public LcdBusOptions Options { get; init; } = new() { Panel = panel, Margin = TimeSpan.Zero };

    /// <summary>Gets the chip's true clock. By default it is the slowest that a write-only bus allows for.</summary>
    public int? OscillatorHz { get; init; }

    public SimulatedClock Clock { get; init; } = new();

    public Glitch Glitch { get; } = new();

    public bool ShouldDispose { get; init; } = true;

    public bool DipsOnOpening { get; init; }

    public ModulePins Module =>
        field ??= new(panel, Pins, Clock, OscillatorHz ?? (Pins.Read is null ? Options.OscillatorHz : 5_000_000));

    public SimulatedGpio Gpio => field ??= new(Module, Clock, Glitch) { DipsOnOpening = DipsOnOpening };

    public SimulatedMcp23017 Expander => field ??= new(Module, Clock, Glitch, Options.I2cHz);

    public bool UsesGpio => hookup is Hookup.Gpio or Hookup.GpioWriteOnly;

    public PinBus Bus => field ??= UsesGpio
        ? new GpioBus(Pins, new GpioController(Gpio), ShouldDispose, Options with { Clock = Clock })
        : new Mcp23017Bus(Expander, Pins, ShouldDispose, Options with { Clock = Clock });

    public LcdEmulator Emulator => Module.Emulator;

    /// <summary>Gets the violations at the pins and in the chip.</summary>
    public IReadOnlyList<string> Violations => [.. Module.Violations, .. Emulator.Violations.Select(finding => finding.ToString())];
}
