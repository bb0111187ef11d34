using System.Diagnostics.CodeAnalysis;

namespace LcdBake;

/// <summary>How the controller scans the glass, as its DUAL pin is strapped.</summary>
[SuppressMessage("Naming", "CA1720:Identifier contains type name", Justification = "The datasheet calls it single scan.")]
public enum LcdScan
{
    /// <summary>One area covers the whole panel.</summary>
    Single,

    /// <summary>The lower half of the panel reads the same addresses as the upper, with bit 15 set.</summary>
    Dual,
}
