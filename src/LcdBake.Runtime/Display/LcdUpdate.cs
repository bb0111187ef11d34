using LcdBake.Screens;

namespace LcdBake;

/// <summary>A group of changes that appear together. <see cref="LcdDisplay.BeginUpdate"/> starts one.</summary>
public readonly struct LcdUpdate : IDisposable
{
    private readonly DisplayState? _state;
    private readonly long _token;

    internal LcdUpdate(DisplayState state, long token) => (_state, _token) = (state, token);

    /// <summary>Ends the update, so that the next flush shows its changes. It may be called from any thread, and more than once.</summary>
    public void Dispose()
    {
        if (_state is not null)
        {
            lock (_state.Gate)
            {
                _state.EndUpdate(_token);
            }
        }
    }
}
