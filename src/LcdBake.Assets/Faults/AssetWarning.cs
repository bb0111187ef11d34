namespace LcdBake.Assets.Faults;

/// <summary>Something that the user should know about an asset that was baked all the same.</summary>
/// <param name="Code">The rule.</param>
/// <param name="Message">The cause and what helps, with no file name and no closing full stop. The caller puts the path in front.</param>
/// <param name="Argument">The named argument concerned, or null when it is the file.</param>
internal sealed record AssetWarning(FaultCode Code, string Message, string? Argument = null);
