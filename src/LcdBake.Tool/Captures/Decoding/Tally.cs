namespace LcdBake.Tool.Captures.Decoding;

/// <summary>Counts the cases of one kind of event, so that a million of them make one finding.</summary>
internal sealed class Tally
{
    public long Count { get; private set; }

    public long FirstTime { get; private set; }

    /// <summary>Gets the smallest value that was added.</summary>
    public long Least { get; private set; } = long.MaxValue;

    public long LeastTime { get; private set; }

    /// <summary>Gets "once" or "12 times, first here".</summary>
    public string Times => Count == 1 ? "once" : $"{Plural.Of(Count, "time")}, first here";

    public void Add(long time, long value = 0)
    {
        if (Count++ == 0)
        {
            FirstTime = time;
        }

        if (value < Least)
        {
            (Least, LeastTime) = (value, time);
        }
    }
}
