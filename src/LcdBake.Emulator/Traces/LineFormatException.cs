namespace LcdBake.Emulator.Traces;

/// <summary>A fault in a known line of a text file.</summary>
internal sealed class LineFormatException(long line, string message) : FormatException(message)
{
    public long Line { get; } = line;
}
