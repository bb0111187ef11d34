using System.Device.Gpio;

namespace LcdBake.Gpio;

/// <summary>A rotary encoder with a push switch on three GPIO pins, which operates a display. Each contact closes to ground.</summary>
/// <remarks>
/// The display's clock must run, as it does with <see cref="LcdDisplay.RunAsync"/>. Actions that a turn starts run on the GPIO driver's
/// thread, and those of a push on the clock's.
/// </remarks>
/// <example>
/// <code>
/// using var knob = new GpioKnob(lcd, pinA: 17, pinB: 18, switchPin: 23);
/// </code>
/// </example>
public sealed class GpioKnob : IDisposable
{
    private readonly LcdKnob _knob;
    private readonly GpioController _controller;
    private readonly bool _shouldDispose;
    private readonly int[] _pins;
    private readonly List<int> _opened = [];
    private readonly List<int> _watched = [];
    private bool _isRunning;

    /// <summary>Opens the pins, with their pull-ups on where the driver has any.</summary>
    /// <param name="display">The display.</param>
    /// <param name="pinA">The pin of contact A, often marked CLK. Swap it with B if the knob turns the wrong way.</param>
    /// <param name="pinB">The pin of contact B, often marked DT.</param>
    /// <param name="switchPin">The pin of the push switch.</param>
    /// <param name="stepsPerDetent">How often A or B changes from one detent to the next: 1, 2 or 4.</param>
    /// <param name="controller">The controller that has the pins, or null for <see cref="GpioBoard.CreateController"/>.</param>
    /// <param name="shouldDispose">Whether disposing of the knob disposes of <paramref name="controller"/>.</param>
    /// <exception cref="ArgumentException">Two pins are the same, or <paramref name="stepsPerDetent"/> is not 1, 2 or 4.</exception>
    /// <exception cref="IOException">The machine has no GPIO, or the pins cannot be opened.</exception>
    public GpioKnob(
        LcdDisplay display, int pinA, int pinB, int switchPin, int stepsPerDetent = 4, GpioController? controller = null,
        bool shouldDispose = true)
    {
        _knob = new LcdKnob(display, stepsPerDetent);
        _pins = [pinA, pinB, switchPin];
        if (_pins.Distinct().Count() < _pins.Length)
        {
            throw new ArgumentException($"A, B and the switch need a pin each, and they have {pinA}, {pinB} and {switchPin}.");
        }

        _shouldDispose = shouldDispose || controller is null;
        _controller = GpioBoard.Open(() => controller ?? GpioBoard.CreateController());
        try
        {
            Array.ForEach(_pins, Watch);
            _isRunning = true;
            Read();
        }
        catch (Exception failure)
        {
            Dispose();
            if (GpioBoard.Explain(failure) is { } sentence)
            {
                throw new IOException(sentence, failure);
            }

            throw;
        }
    }

    /// <summary>Closes the pins.</summary>
    public void Dispose()
    {
        // The lock is not held while the driver stops, since that can wait for a callback which is waiting for the lock.
        lock (_knob)
        {
            _isRunning = false;
        }

        _watched.ForEach(pin => _controller.UnregisterCallbackForPinValueChangedEvent(pin, OnChanged));
        _opened.ForEach(_controller.ClosePin);
        _watched.Clear();
        _opened.Clear();
        if (_shouldDispose)
        {
            _controller.Dispose();
        }
    }

    private void Watch(int pin)
    {
        _controller.OpenPin(pin);
        _opened.Add(pin);
        _controller.SetPinMode(pin, _controller.IsPinModeSupported(pin, PinMode.InputPullUp) ? PinMode.InputPullUp : PinMode.Input);
        _controller.RegisterCallbackForPinValueChangedEvent(pin, PinEventTypes.Falling | PinEventTypes.Rising, OnChanged);
        _watched.Add(pin);
    }

    private void OnChanged(object sender, PinValueChangedEventArgs change) => Read();

    /// <summary>The events of different pins can arrive out of order, so they only say when to read.</summary>
    private void Read()
    {
        lock (_knob)
        {
            if (_isRunning)
            {
                _knob.Update(IsHigh(_pins[0]), IsHigh(_pins[1]), isPushed: !IsHigh(_pins[2]));
            }
        }
    }

    private bool IsHigh(int pin) => _controller.Read(pin) == PinValue.High;
}
