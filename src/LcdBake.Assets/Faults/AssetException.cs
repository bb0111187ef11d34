namespace LcdBake.Assets.Faults;

/// <summary>Thrown by the readers of fonts, pictures and translations; the stage that called them reports it as a diagnostic.</summary>
/// <param name="code">The rule that the file or option breaks.</param>
/// <param name="message">The cause, with no file name and no closing full stop. The caller puts the path in front.</param>
/// <param name="argument">The named argument at fault, or null when it is the file.</param>
internal sealed class AssetException(FaultCode code, string message, string? argument = null) : Exception(message)
{
    public FaultCode Code { get; } = code;

    public string? Argument { get; } = argument;
}
