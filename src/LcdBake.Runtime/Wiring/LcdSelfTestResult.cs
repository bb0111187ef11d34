namespace LcdBake;

/// <summary>The findings of <see cref="LcdSelfTest"/>.</summary>
public sealed class LcdSelfTestResult
{
    internal LcdSelfTestResult(LcdSelfTestOutcome outcome, string message, int dataLines = 0, int vram = 0)
    {
        Outcome = outcome;
        Message = message;
        DataLines = Enumerable.Range(0, 8).Where(line => (dataLines & (1 << line)) != 0).ToArray();
        Vram = vram;
    }

    /// <summary>Gets what was found.</summary>
    public LcdSelfTestOutcome Outcome { get; }

    /// <summary>Gets whether the wiring was tested and is sound.</summary>
    public bool Passed => Outcome == LcdSelfTestOutcome.Passed;

    /// <summary>Gets one sentence that says what was found, and what to check.</summary>
    public string Message { get; }

    /// <summary>Gets the stuck or shorted data lines in rising order, 0 for D0.</summary>
    public IReadOnlyList<int> DataLines { get; }

    /// <summary>Gets the bytes of RAM found, up to what the panel declares, or 0 if the test did not get that far.</summary>
    public int Vram { get; }

    /// <summary>Returns <see cref="Message"/>.</summary>
    /// <returns>The sentence.</returns>
    public override string ToString() => Message;
}
