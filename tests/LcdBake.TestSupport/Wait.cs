namespace LcdBake.TestSupport;

public static class Wait
{
    /// <summary>Only keeps a broken test from hanging, so it is far longer than anything takes.</summary>
    public static TimeSpan Limit { get; } = TimeSpan.FromMinutes(3);

    public static async Task Until(Func<Task<bool>> condition)
    {
        using var limit = new CancellationTokenSource(Limit);
        while (!await condition())
        {
            await Task.Delay(50, limit.Token);
        }
    }

    public static Task Until(Func<bool> condition) => Until(() => Task.FromResult(condition()));
}
