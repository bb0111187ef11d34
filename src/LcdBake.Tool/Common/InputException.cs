namespace LcdBake.Tool.Common;

/// <summary>Ends a subcommand with its message on standard error and <see cref="ExitCode.BadInput"/>.</summary>
internal sealed class InputException(string message) : Exception(message)
{
    /// <summary>Gets the lines that say more, which the terminal has shown already.</summary>
    public IReadOnlyList<string> Details { get; init; } = [];
}
