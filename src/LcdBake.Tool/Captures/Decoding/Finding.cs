namespace LcdBake.Tool.Captures.Decoding;

/// <summary>What a line of the report is. The name is its label.</summary>
internal enum FindingKind
{
    /// <summary>A likely fault in the wires or the probes.</summary>
    Wiring,
    Violation,
    Note,

    /// <summary>A picture that was saved.</summary>
    Frame,

    /// <summary>The real chip behaved differently from the emulator, which is not the driver's fault.</summary>
    Difference,
}

/// <summary>A line of the report on a capture.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Time">When it happened, or null if it is about the whole capture.</param>
/// <param name="Message">The explanation.</param>
internal sealed record Finding(FindingKind Kind, long? Time, string Message);
