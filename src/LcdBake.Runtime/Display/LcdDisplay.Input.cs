using LcdBake.Screens;

namespace LcdBake;

// Keys, the encoder and the keypad.
public abstract partial class LcdDisplay
{
    /// <summary>Gets whether an edit is open, on the screen or in a pop-up.</summary>
    public bool IsEditing
    {
        get
        {
            lock (_state.Gate)
            {
                return _state.Layers.Any(layer => layer.Focus.Edit is not null);
            }
        }
    }

    /// <summary>Sends a key to what has the focus in the topmost pop-up, or else on the screen. It shows at the next flush.</summary>
    /// <remarks>
    /// An action or a callback that the key starts runs on this thread, with no lock held. Its exceptions reach the caller.
    /// </remarks>
    /// <param name="key">The key.</param>
    /// <returns>Whether the key was used. If not, the program can give it a meaning of its own.</returns>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="key"/> is not a defined key.</exception>
    public bool Press(LcdKey key) => Input(Checked(key), static (input, key) => input.Press(key));

    /// <summary>
    /// Sends the turn of a rotary encoder: it moves the focus, or changes the value being edited. It shows at the next flush.
    /// </summary>
    /// <param name="detents">The number of clicks. A positive number selects later rows, or adds steps.</param>
    /// <returns>Whether the turn was used.</returns>
    public bool Turn(int detents) => Input(detents, static (input, detents) => input.Turn(detents));

    /// <summary>
    /// Starts to hold a key. An arrow acts at once and then repeats, ever faster, and <see cref="LcdKey.Enter"/> acts on release.
    /// </summary>
    /// <remarks>The display's clock times the key. With <see cref="LcdInput.Knob"/>, Enter held for 600 ms is Back.</remarks>
    /// <param name="key">The key. One that is held already is ignored.</param>
    /// <returns>False if the key acted now, and nothing used it.</returns>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="key"/> is not a defined key.</exception>
    public bool KeyDown(LcdKey key) => Input(Checked(key), static (input, key) => input.KeyDown(key));

    /// <summary>Releases a key that <see cref="KeyDown"/> holds.</summary>
    /// <param name="key">The key.</param>
    /// <returns>False if the key acted now, and nothing used it.</returns>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="key"/> is not a defined key.</exception>
    public bool KeyUp(LcdKey key) => Input(Checked(key), static (input, key) => input.KeyUp(key));

    /// <summary>
    /// Sends a key of a keypad. It starts an edit that replaces the focused value, and <see cref="LcdKey.Enter"/> confirms that.
    /// </summary>
    /// <param name="character">A digit, a point, a minus or a letter.</param>
    /// <returns>Whether the focused value can take the character.</returns>
    public bool Type(char character) => Input(character, static (input, character) => input.Type(character));

    /// <summary>Gets the text in view, in any font, for tests. It includes the changes that the next flush will send.</summary>
    /// <returns>One line for each label, field, button and row that has text and that no pop-up hides, in the order of painting.</returns>
    public string GetVisibleText()
    {
        lock (_state.Gate)
        {
            return _state.ReadText();
        }
    }

    internal void SetSwitch(bool isClosed) => Input(isClosed, static (input, isClosed) =>
    {
        input.SetSwitch(isClosed);
        return true;
    });

    private static LcdKey Checked(LcdKey key) => key is >= LcdKey.Up and <= LcdKey.F6
        ? key
        : throw new ArgumentOutOfRangeException(nameof(key), key, "The key is Up, Down, Left, Right, Enter, Back, or F1 to F6.");

    /// <summary>Handles an input, after whatever was due before it.</summary>
    private bool Input<T>(T argument, Func<InputRouter, T, bool> handle)
    {
        RunTimers();
        return Dispatch(argument, handle);
    }

    private void RunTimers()
    {
        long now;
        lock (_state.Gate)
        {
            now = _state.Gate.Milliseconds;
            if (_state.Input.Due > now)
            {
                return;
            }
        }

        while (Dispatch(now, static (input, now) => input.RunTimer(now)))
        {
        }
    }

    /// <summary>Cancels the edits that a condition has just hidden or disabled.</summary>
    private void CheckEdits() => Dispatch(false, static (_, _) => false);

    /// <summary>Does something under the lock, and then runs the user code that it has asked for.</summary>
    private bool Dispatch<T>(T argument, Func<InputRouter, T, bool> handle)
    {
        bool result;
        CallbackQueue.Batch callbacks;
        lock (_state.Gate)
        {
            result = handle(_state.Input, argument);
            callbacks = _state.Settle();
        }

        callbacks.Run();
        return result;
    }
}
