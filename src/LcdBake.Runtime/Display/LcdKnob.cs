using LcdBake.Input;

namespace LcdBake;

/// <summary>Turns the levels of a rotary encoder's contacts into turns and pushes of a display, however they bounce.</summary>
/// <remarks>
/// The switch is debounced and timed by the display's clock, so <see cref="LcdDisplay.RunAsync"/> or <see cref="LcdDisplay.Advance"/> must
/// drive that. <c>GpioKnob</c> in LcdBake.Gpio reads the levels from GPIO pins.
/// </remarks>
public sealed class LcdKnob
{
    private readonly LcdDisplay _display;
    private readonly QuadratureDecoder _decoder;
    private bool _isPushed;

    /// <summary>Connects a knob to a display.</summary>
    /// <param name="display">The display.</param>
    /// <param name="stepsPerDetent">How often A or B changes from one detent to the next: 1, 2 or 4.</param>
    /// <exception cref="ArgumentNullException"><paramref name="display"/> is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="stepsPerDetent"/> is not 1, 2 or 4.</exception>
    public LcdKnob(LcdDisplay display, int stepsPerDetent = 4)
    {
        _display = display ?? throw new ArgumentNullException(nameof(display));
        _decoder = stepsPerDetent is 1 or 2 or 4
            ? new QuadratureDecoder(stepsPerDetent)
            : throw new ArgumentOutOfRangeException(nameof(stepsPerDetent), stepsPerDetent, "An encoder has 1, 2 or 4 steps a detent.");
    }

    /// <summary>Takes the levels. Call it once at the start and then after every change, from one thread at a time.</summary>
    /// <param name="a">Whether contact A is high. A turn in which it changes before B is positive.</param>
    /// <param name="b">Whether contact B is high.</param>
    /// <param name="isPushed">Whether the switch is closed.</param>
    public void Update(bool a, bool b, bool isPushed)
    {
        if (isPushed != _isPushed)
        {
            _isPushed = isPushed;
            _display.SetSwitch(isPushed);
        }

        if (_decoder.Update(a, b) is not 0 and var detents)
        {
            _display.Turn(detents);
        }
    }
}
