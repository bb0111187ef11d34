using System.Runtime.CompilerServices;

namespace LcdBake.Emulator.Findings;

/// <summary>When something happened: the bus cycle, and its place in the file if one is being replayed.</summary>
internal readonly record struct Moment(long Cycle, long Position);

/// <summary>The violations and notes. It keeps only so many of each kind, so a run of any length takes the same memory.</summary>
internal sealed class FindingLog
{
    private const int ViolationsPerKind = 100;

    private readonly List<LcdFinding> _findings = [];
    private readonly HashSet<(LcdFindingKind, string)> _subjects = [];
    private readonly int[] _counts = new int[(int)Enum.GetValues<LcdFindingKind>().Max() + 1];

    public long Cycle { get; set; }

    public long Position { get; set; }

    public Moment Now => new(Cycle, Position);

    /// <summary>Gets the violations on the bus that came after their kind was full.</summary>
    public long Unlisted { get; private set; }

    /// <summary>Whether there is room for another finding. Asking first saves composing a note on every cycle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Wants(LcdFindingKind kind) => _counts[(int)kind] < (IsViolation(kind) ? ViolationsPerKind : 1);

    /// <summary>Reports something about the cycle in progress.</summary>
    public void Add(LcdFindingKind kind, string message)
    {
        if (Wants(kind))
        {
            Keep(kind, Now, message);
        }
        else if (IsViolation(kind))
        {
            Unlisted++;
        }
    }

    /// <summary>Reports a lasting state, once for each <paramref name="subject"/> however often it is seen.</summary>
    public void AddOnce(LcdFindingKind kind, string subject, Moment moment, string message)
    {
        if (Wants(kind) && _subjects.Add((kind, subject)))
        {
            Keep(kind, moment, message);
        }
    }

    public LcdFinding[] List(bool violations) =>
        [.. _findings.Where(finding => IsViolation(finding.Kind) == violations).OrderBy(finding => finding.Cycle)];

    private static bool IsViolation(LcdFindingKind kind) => kind < LcdFindingKind.NoStatusCheck;

    private void Keep(LcdFindingKind kind, Moment moment, string message)
    {
        _counts[(int)kind]++;
        _findings.Add(new LcdFinding(kind, moment, message));
    }
}
