namespace LcdBake;

// The clock of marquees, animations, blinking, held keys and pop-ups that close by themselves.
public abstract partial class LcdDisplay
{
    /// <summary>Faster than any of these panels can follow, and slow enough to gather a burst of changes into one flush.</summary>
    private static readonly TimeSpan s_shortestFrame = TimeSpan.FromMilliseconds(10);

    /// <summary>Moves on the clock of marquees, animations, blinking, held keys and timeouts. It shows at the next flush.</summary>
    /// <remarks>Whatever a held key starts runs on this thread, as it does for <see cref="Press"/>.</remarks>
    /// <param name="elapsed">The time that has passed.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="elapsed"/> is negative.</exception>
    public void Advance(TimeSpan elapsed)
    {
        if (elapsed < TimeSpan.Zero)
        {
            throw new ArgumentOutOfRangeException(nameof(elapsed), elapsed, "The display's clock cannot go back.");
        }

        lock (_state.Gate)
        {
            _state.Gate.Advance(elapsed.Ticks);
        }

        RunTimers();
    }

    /// <summary>Advances the clock in real time and flushes after every change, until cancelled. It sleeps while nothing is due.</summary>
    /// <param name="cancellationToken">Stops the loop.</param>
    /// <returns>A task that completes without an exception when the loop is cancelled, or with the exception of a bus that fails.</returns>
    /// <exception cref="InvalidOperationException">Another call is still running.</exception>
    /// <exception cref="LcdTimeoutException">The chip does not answer.</exception>
    public async Task RunAsync(CancellationToken cancellationToken = default)
    {
        using var changed = new SemaphoreSlim(0);
        lock (_state.Gate)
        {
            if (_state.Gate.IsClockRunning)
            {
                throw new InvalidOperationException("RunAsync is already running on this display.");
            }

            _state.Gate.IsClockRunning = true;
        }

        try
        {
            while (!cancellationToken.IsCancellationRequested)
            {
                RunTimers();
                Flush();
                await Task.Delay(s_shortestFrame, cancellationToken).ConfigureAwait(false);
                await changed.WaitAsync(PrepareToSleep(changed), cancellationToken).ConfigureAwait(false);
            }
        }
        catch (OperationCanceledException) when (cancellationToken.IsCancellationRequested)
        {
            // Cancelling is the normal way to stop.
        }
        finally
        {
            lock (_state.Gate)
            {
                _state.Gate.WakeOnChange(null);
                _state.Gate.IsClockRunning = false;
            }
        }
    }

    /// <summary>Returns the milliseconds to sleep, and has the next change end the sleep.</summary>
    private int PrepareToSleep(SemaphoreSlim changed)
    {
        lock (_state.Gate)
        {
            _state.Gate.WakeOnChange(changed);
            return _state.TicksUntilDue is { } ticks
                ? (int)Math.Min(int.MaxValue, (ticks + TimeSpan.TicksPerMillisecond - 1) / TimeSpan.TicksPerMillisecond)
                : Timeout.Infinite;
        }
    }
}
