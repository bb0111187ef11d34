namespace LcdBake.Elements.Rows;

/// <summary>An element that takes keys. Its members are called under the display's lock.</summary>
internal interface IInputTarget
{
    InputResult Press(LcdKey key);

    /// <summary>Returns whether the turn was used.</summary>
    bool Turn(int detents);

    /// <summary>Ends an edit without changing its value.</summary>
    void CancelEdit();
}

/// <summary>User code that a key runs. It is called after the display's lock is released.</summary>
internal interface IInputCallback
{
    void Invoke(int row);
}

/// <summary>What a key did, and what is left for the display to do.</summary>
/// <param name="Used">Whether the key was used.</param>
/// <param name="Callback">User code to run.</param>
/// <param name="Row">The row to pass to it.</param>
/// <param name="Destination">The user's screen or pop-up to go to.</param>
internal readonly record struct InputResult(bool Used, IInputCallback? Callback = null, int Row = 0, object? Destination = null);
