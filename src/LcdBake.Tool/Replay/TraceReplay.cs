using LcdBake.Emulator;
using LcdBake.Emulator.Traces;

namespace LcdBake.Tool.Replay;

/// <summary>One trace on one emulator, streamed line by line.</summary>
internal sealed class TraceReplay : IReplay
{
    private const int MaxWrongReads = 100;

    private readonly string _name;
    private readonly TraceReader _reader;
    private readonly BusCycle _first;
    private readonly List<(long Line, string Text)> _wrongReads = [];
    private long _unlistedReads;

    /// <summary>Reads as far as the first cycle, and powers up the panel that the header, as amended, describes.</summary>
    public TraceReplay(string name, Stream trace, Func<PanelSettings, PanelSettings> amend, LcdEmulatorOptions options)
    {
        _name = name;
        _reader = new TraceReader(trace);
        _first = Next() ?? throw new InputException($"{name}: The trace has no bus cycles.");

        PanelSettings header = _reader.Header?.Settings ?? new PanelSettings();
        PanelSettings settings = amend(header);
        LcdPanel panel = settings.ToPanel() ?? throw new InputException(
            At(_reader.Line, "No header such as '# panel 240x128 cell=8' comes before the first cycle. Add one, or give --panel WxH."));
        if (PanelRules.Check(panel, options.TallSingleScan) is { } problem)
        {
            bool inHeader = header.ToPanel() is { } declared && PanelRules.Check(declared, options.TallSingleScan) == problem;
            throw new InputException(inHeader ? At(_reader.Header!.Value.Line, problem.Message + ".") : problem.Message + ".");
        }

        Emulator = new LcdEmulator(panel, options);
    }

    public LcdEmulator Emulator { get; }

    public void Run(TextWriter? explanation)
    {
        Explainer? explainer = explanation is null ? null : new Explainer(Emulator, explanation, line => $"{line,7}");
        for (BusCycle? next = _first; next is { } cycle; next = Next())
        {
            Emulator.Position = _reader.Line;
            explainer?.Explain(cycle, _reader.Line);
            if (cycle.PlayOn(Emulator) is not { } read || cycle.Value is not { } expected || read == expected)
            {
                continue;
            }

            if (_wrongReads.Count < MaxWrongReads)
            {
                _wrongReads.Add((_reader.Line, $"mismatch: The trace expects to read 0x{expected:X2}, but the chip gives 0x{read:X2}."));
            }
            else
            {
                _unlistedReads++;
            }
        }

        explainer?.EndRun();
    }

    public bool Report(TextWriter error)
    {
        IReadOnlyList<LcdFinding> violations = Emulator.Violations;
        IEnumerable<(long Line, string Text)> found =
        [
            .. violations.Select(violation => (violation.Position, "violation: " + violation.Message)),
            .. _wrongReads,
            .. Emulator.Notes.Select(note => (note.Position, "note: " + note.Message)),
        ];
        foreach ((long line, string text) in found.OrderBy(finding => finding.Line))
        {
            error.WriteLine(At(line, text));
        }

        if (Emulator.UnlistedViolations + _unlistedReads is > 0 and long unlisted)
        {
            error.WriteLine($"{_name}: {unlisted} more of the same kinds are not listed.");
        }

        return violations.Count == 0 && _wrongReads.Count == 0;
    }

    private BusCycle? Next()
    {
        try
        {
            return _reader.Read();
        }
        catch (FormatException fault)
        {
            throw new InputException(At(_reader.Line, fault.Message));
        }
    }

    private string At(long line, string text) => $"{_name}, line {line}: {text}";
}
