using System.Device.Gpio;

namespace LcdBake.Generator.Tests.Input;

/// <summary>A GPIO driver whose pins are pulled-up switches to ground.</summary>
internal sealed class SimulatedContacts : GpioDriver
{
    private readonly HashSet<int> _closed = [];
    private readonly Dictionary<int, PinMode> _modes = [];
    private readonly List<(int Pin, PinEventTypes Edges, PinChangeEventHandler Handler)> _callbacks = [];

    public IReadOnlyDictionary<int, PinMode> OpenPins => _modes;

    protected override int PinCount => 28;

    /// <summary>Opens or closes each contact in turn.</summary>
    public void Toggle(params int[] pins)
    {
        foreach (int pin in pins)
        {
            PinEventTypes edge = _closed.Add(pin) || !_closed.Remove(pin) ? PinEventTypes.Falling : PinEventTypes.Rising;
            _callbacks.FindAll(callback => callback.Pin == pin && callback.Edges.HasFlag(edge))
                .ForEach(callback => callback.Handler(this, new PinValueChangedEventArgs(edge, pin)));
        }
    }

    protected override void OpenPin(int pinNumber) => _modes.Add(pinNumber, PinMode.Input);

    protected override void ClosePin(int pinNumber) => _modes.Remove(pinNumber);

    protected override PinMode GetPinMode(int pinNumber) => _modes[pinNumber];

    protected override void SetPinMode(int pinNumber, PinMode mode) => _modes[pinNumber] = mode;

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

    protected override PinValue Read(int pinNumber) => !_closed.Contains(pinNumber);

    protected override void Write(int pinNumber, PinValue value) => throw new NotSupportedException();

    protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) =>
        _callbacks.Add((pinNumber, eventTypes, callback));

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) =>
        _callbacks.RemoveAll(entry => entry.Pin == pinNumber && entry.Handler == callback);
}
