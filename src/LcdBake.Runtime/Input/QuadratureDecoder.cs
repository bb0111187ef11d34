namespace LcdBake.Input;

/// <summary>Counts the detents of a rotary encoder from the levels of its two contacts.</summary>
/// <remarks>
/// It needs no timer against bouncing: a contact that bounces moves the position back and forth by one, and a detent is counted only when
/// the encoder reaches its next resting state.
/// </remarks>
/// <param name="stepsPerDetent">The changes of level from one detent to the next: 1, 2 or 4.</param>
internal sealed class QuadratureDecoder(int stepsPerDetent)
{
    private int? _phase;
    private int _steps;
    private int _direction;

    /// <summary>Takes the levels, and returns the detents that they complete. A before B is positive.</summary>
    public int Update(bool a, bool b)
    {
        // Both high is phase 0, where an encoder with pull-ups rests.
        int phase = (b ? 0 : 2) + (a == b ? 0 : 1);
        int change = (phase - (_phase ?? phase)) & 3;
        _phase = phase;
        if (change == 0)
        {
            return 0;
        }

        // If both contacts have changed, a state was missed, most likely in the direction of the last one.
        if (change == 2)
        {
            _steps += 2 * _direction;
        }
        else
        {
            _direction = 2 - change;
            _steps += _direction;
        }

        if (phase % stepsPerDetent != 0 && Math.Abs(_steps) < stepsPerDetent)
        {
            return 0;
        }

        // Past a resting state that was missed, the steps beyond it belong to the next detent.
        int beyond = Math.Sign(_steps) * (((_steps > 0 ? phase : -phase) & 3) % stepsPerDetent);
        int whole = _steps - beyond;
        _steps = beyond;
        return Math.Sign(whole) * ((Math.Abs(whole) + (stepsPerDetent / 2)) / stepsPerDetent);
    }
}
