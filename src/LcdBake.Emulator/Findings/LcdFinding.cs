using LcdBake.Emulator.Findings;

namespace LcdBake.Emulator;

/// <summary>A violation or a note: something that a driver did, in a sentence.</summary>
public sealed class LcdFinding
{
    internal LcdFinding(LcdFindingKind kind, Moment moment, string message)
    {
        Kind = kind;
        Cycle = moment.Cycle;
        Position = moment.Position;
        Message = message;
    }

    /// <summary>Gets what kind of thing it is.</summary>
    public LcdFindingKind Kind { get; }

    /// <summary>
    /// Gets the bus cycle, counted from 1. For a fault of the visible frame, it is the cycle of the command that caused it.
    /// </summary>
    public long Cycle { get; }

    /// <summary>Gets the explanation.</summary>
    public string Message { get; }

    internal long Position { get; }

    /// <summary>Gives the explanation with its cycle.</summary>
    /// <returns>A line such as "Cycle 12: Command 0x24 …".</returns>
    public override string ToString() => $"Cycle {Cycle}: {Message}";
}
