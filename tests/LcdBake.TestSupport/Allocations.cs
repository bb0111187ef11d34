namespace LcdBake.TestSupport;

public static class Allocations
{
    /// <summary>The bytes that an action allocates on this thread.</summary>
    public static long Allocated(Action action)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
