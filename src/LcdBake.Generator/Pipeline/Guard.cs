using LcdBake.Compiler.Faults;

namespace LcdBake.Generator.Pipeline;

/// <summary>Keeps a bug in one step to one error. Left to Roslyn, it would be a mere warning, and all generated code would go.</summary>
internal static class Guard
{
    /// <summary>Does the work, or hands <paramref name="failed"/> a fault on the declaration that it was for.</summary>
    public static T Run<T>(Site site, Func<T> work, Func<Fault, T> failed)
    {
        try
        {
            return work();
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            string? place = exception.StackTrace?.Split('\n').FirstOrDefault(frame => frame.Contains(nameof(LcdBake) + "."))?.Trim();
            return failed(new Fault(
                FaultCode.InternalError,
                site,
                "LcdBake failed on this declaration, through a bug of its own; please report it with the declaration and its files. "
                    + Quote.OneLine($"{exception.GetType().Name}: {exception.Message.TrimEnd('.')}, {place}")));
        }
    }
}
