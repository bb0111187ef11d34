using System.Reflection;

namespace LcdBake.Tool.Loading;

internal static class UserCode
{
    /// <summary>Runs something that loads the user's types or calls their constructors, which may throw anything.</summary>
    public static T Run<T>(string subject, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception fault) when (fault is not InputException)
        {
            Exception cause = fault;
            while (cause is TargetInvocationException or TypeInitializationException && cause.InnerException is { } inner)
            {
                cause = inner;
            }

            throw new InputException(
                $"{subject} cannot be created here, where its constructors and field initializers run without your Main or hardware. "
                + $"{cause.GetType().Name}: {cause.Message.Trim()}");
        }
    }
}
