using LcdBake.Tool.Captures.Decoding;
using LcdBake.Tool.Captures.Formats;

namespace LcdBake.Tool.Replay;

/// <summary>The findings of a capture: what concerns all of it, then events by time, then differences between chip and emulator.</summary>
internal sealed class CaptureReport(string name, bool hasTimes)
{
    /// <summary>A wiring fault causes hundreds of violations, which would push it off the screen.</summary>
    private const int ViolationsAfterWiringFault = 5;

    private readonly List<Finding> _findings = [];

    public string Moment(long time) => hasTimes ? Units.Moment(time) : FormattableString.Invariant($"sample {time}");

    public void Add(IEnumerable<Finding> findings) => _findings.AddRange(findings);

    /// <summary>Writes the findings, and tells whether there is no fault among them.</summary>
    public bool Write(TextWriter error, long unlisted)
    {
        bool miswired = _findings.Exists(finding => finding.Kind == FindingKind.Wiring);
        int violations = 0;
        foreach (Finding finding in _findings.OrderBy(finding => (finding.Kind == FindingKind.Difference, finding.Time)))
        {
            if (finding.Kind == FindingKind.Violation && ++violations > ViolationsAfterWiringFault && miswired)
            {
                unlisted++;
                continue;
            }

            string place = finding.Time is { } time ? $"{name}, at {Moment(time)}" : name;
            error.WriteLine($"{place}: {finding.Kind.ToString().ToLowerInvariant()}: {finding.Message}");
        }

        if (unlisted > 0)
        {
            error.WriteLine($"{name}: {unlisted} more {(miswired ? "violations" : "of the same kinds")} are not listed.");
        }

        return violations == 0 && !miswired;
    }
}
