using System.Device.Gpio;

namespace LcdBake.Gpio.Tests.Simulation;

/// <summary>
/// A GPIO driver with the module on its pins. It is faster than any real board, so only a bus's own waits can meet the timing.
/// </summary>
internal sealed class SimulatedGpio(ModulePins module, SimulatedClock clock, Glitch glitch) : GpioDriver
{
    private readonly Dictionary<int, PinMode> _modes = [];
    private readonly Dictionary<int, bool> _levels = [];

    /// <summary>Gets whether a new output is low before it takes its initial value, as with the libgpiod 2 and sysfs drivers.</summary>
    public bool DipsOnOpening { get; init; }

    /// <summary>Gets the pins in each call of the span overload.</summary>
    public List<PinValuePair[]>? Calls { get; set; }

    public int ModeChanges { get; private set; }

    public int OpenPins => _modes.Count;

    public bool IsDisposed { get; private set; }

    protected override int PinCount => 28;

    protected override void OpenPin(int pinNumber)
    {
        glitch.Step();
        _modes.Add(pinNumber, PinMode.Input);
    }

    protected override void ClosePin(int pinNumber)
    {
        if (module.IsHigh(Wire.PanelPower))
        {
            module.Report("pin closed while panel power is on");
        }

        _modes.Remove(pinNumber);
    }

    protected override PinMode GetPinMode(int pinNumber) => _modes[pinNumber];

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

    protected override void SetPinMode(int pinNumber, PinMode mode) => Change(pinNumber, mode, level: false);

    protected override void SetPinMode(int pinNumber, PinMode mode, PinValue initialValue)
    {
        if (DipsOnOpening)
        {
            base.SetPinMode(pinNumber, mode, initialValue);
        }
        else
        {
            Change(pinNumber, mode, (bool)initialValue);
        }
    }

    protected override PinValue Read(int pinNumber)
    {
        glitch.Step();
        clock.Spend(1);
        return _modes[pinNumber] == PinMode.Output
            ? _levels[pinNumber]
            : module.Sample(pinNumber) ?? _modes[pinNumber] != PinMode.InputPullDown;
    }

    protected override void Write(int pinNumber, PinValue value)
    {
        Assert.Equal(PinMode.Output, _modes[pinNumber]);
        Change(pinNumber, PinMode.Output, (bool)value);
    }

    protected override void Write(ReadOnlySpan<PinValuePair> pinValuePairs)
    {
        Calls?.Add(pinValuePairs.ToArray());
        base.Write(pinValuePairs);
    }

    protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) =>
        throw new NotSupportedException();

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) =>
        throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        IsDisposed = true;
        base.Dispose(disposing);
    }

    private void Change(int pin, PinMode mode, bool level)
    {
        // A failure may come before the pin has moved, or after.
        glitch.Step();
        clock.Spend(1);
        ModeChanges += _modes[pin] == mode ? 0 : 1;
        (_modes[pin], _levels[pin]) = (mode, level);
        module.Drive(pin, mode == PinMode.Output ? level : null);
        glitch.Step();
    }
}
