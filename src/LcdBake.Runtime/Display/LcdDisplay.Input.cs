using LcdBake.Elements.Rows;

namespace LcdBake;

// Keys and the encoder.
public abstract partial class LcdDisplay
{
    /// <summary>Sends a key to the list or menu of the topmost pop-up, or else of the screen. It shows at the next flush.</summary>
    /// <remarks>
    /// An action or a callback that the key starts runs on this thread, with no lock held. Its exceptions reach the caller.
    /// </remarks>
    /// <param name="key">The key.</param>
    /// <returns>Whether the key was used. If not, the program can give it a meaning of its own.</returns>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="key"/> is not a defined key.</exception>
    public bool Press(LcdKey key)
    {
        if (key is < LcdKey.Up or > LcdKey.Back)
        {
            throw new ArgumentOutOfRangeException(nameof(key), key, "The key is Up, Down, Left, Right, Enter or Back.");
        }

        InputResult result;
        lock (_state.Gate)
        {
            result = _state.Navigator.Press(key);
            _state.Gate.Signal();
        }

        result.Callback?.Invoke(result.Row);
        return result.Used;
    }

    /// <summary>
    /// Sends the turn of a rotary encoder: it moves the selection, or changes the value being edited. It shows at the next flush.
    /// </summary>
    /// <param name="detents">The number of clicks. A positive number selects later rows, or adds steps.</param>
    /// <returns>Whether a list or menu used the turn.</returns>
    public bool Turn(int detents)
    {
        lock (_state.Gate)
        {
            return _state.Navigator.Turn(detents);
        }
    }
}
