using static System.FormattableString;

namespace LcdBake;

/// <summary>The chip never became ready.</summary>
public sealed class LcdTimeoutException : TimeoutException
{
    /// <summary>Reports a wait that ran out.</summary>
    /// <param name="status">The last status byte.</param>
    /// <param name="timeout">How long the driver waited.</param>
    public LcdTimeoutException(byte status, TimeSpan timeout)
        : base(Invariant($"The LCD controller was not ready after {timeout.TotalMilliseconds:0.###} ms; ")
            + Invariant($"its last status was 0x{status:X2}. ")
            + "Check its power, /RESET, /CE, /RD, C/D and the data lines.") => Status = status;

    /// <summary>Gets the last status byte. <see cref="LcdStatus"/> names its bits.</summary>
    public byte Status { get; }
}
