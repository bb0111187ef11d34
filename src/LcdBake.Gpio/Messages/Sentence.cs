namespace LcdBake.Gpio;

internal static class Sentence
{
    /// <summary>An exception's message on one line and without its full stop, to quote inside another message.</summary>
    public static string Clause(Exception failure) => failure.Message.ReplaceLineEndings(" ").TrimEnd('.', ' ');
}
