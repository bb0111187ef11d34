namespace LcdBake.Tool.Simulate;

/// <summary>As <c>lcdbake_input_kind</c>.</summary>
internal enum InputKind
{
    None,
    KeyDown,
    KeyUp,
    Turn,
    Type,
}

/// <summary>An input, and the program's clock when it happened.</summary>
internal readonly record struct TimedInput(InputKind Kind, int Value, long Milliseconds);

/// <summary>The page's input, kept until the program asks for it. The times that it gives for input never go back.</summary>
internal sealed class InputQueue(TimeProvider clock)
{
    private readonly Queue<TimedInput> _inputs = [];
    private readonly long _started = clock.GetTimestamp();
    private volatile bool _isStopped;

    public bool IsStopped => _isStopped;

    private long Now => (long)clock.GetElapsedTime(_started).TotalMilliseconds;

    public void Add(InputKind kind, int value)
    {
        lock (_inputs)
        {
            _inputs.Enqueue(new TimedInput(kind, value, Now));
            Monitor.PulseAll(_inputs);
        }
    }

    /// <summary>Ends every wait, now and later.</summary>
    public void Stop()
    {
        lock (_inputs)
        {
            _isStopped = true;
            Monitor.PulseAll(_inputs);
        }
    }

    /// <summary>Waits for a time or, if it takes input, until there is some.</summary>
    public TimedInput Wait(uint milliseconds, bool takesInput)
    {
        lock (_inputs)
        {
            long end = Now + milliseconds;
            while (!_isStopped && !(takesInput && _inputs.Count > 0) && end - Now is > 0 and long left)
            {
                Monitor.Wait(_inputs, (int)Math.Min(left, int.MaxValue));
            }

            return takesInput && _inputs.TryDequeue(out TimedInput input) ? input : new TimedInput(InputKind.None, 0, Now);
        }
    }
}
