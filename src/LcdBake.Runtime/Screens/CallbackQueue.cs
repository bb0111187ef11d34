using LcdBake.Elements.Focus;

namespace LcdBake.Screens;

/// <summary>The user code that one input has asked for. It is taken under the display's lock, and run after that is released.</summary>
internal sealed class CallbackQueue
{
    private List<(IInputCallback Callback, int Argument)>? _pending;

    /// <summary>A list to use again, so that input allocates nothing.</summary>
    private List<(IInputCallback Callback, int Argument)>? _spare;

    public void Add(IInputCallback callback, int argument) =>
        (_pending ??= Interlocked.Exchange(ref _spare, null) ?? []).Add((callback, argument));

    public Batch Take()
    {
        var batch = new Batch(this, _pending);
        _pending = null;
        return batch;
    }

    public readonly struct Batch(CallbackQueue queue, List<(IInputCallback Callback, int Argument)>? calls)
    {
        public void Run()
        {
            if (calls is null)
            {
                return;
            }

            foreach ((IInputCallback callback, int argument) in calls)
            {
                callback.Invoke(argument);
            }

            calls.Clear();
            Volatile.Write(ref queue._spare, calls);
        }
    }
}
