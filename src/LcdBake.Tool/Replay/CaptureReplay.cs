using LcdBake.Emulator;
using LcdBake.Emulator.Traces;
using LcdBake.Tool.Captures.Analysis;
using LcdBake.Tool.Captures.Channels;
using LcdBake.Tool.Captures.Decoding;
using LcdBake.Tool.Captures.Formats;

namespace LcdBake.Tool.Replay;

/// <summary>One capture on one emulator, in one pass. Its first cycles are buffered to infer the panel and check the wiring.</summary>
internal sealed class CaptureReplay : IReplay
{
    private const int SurveyedCycles = 1 << 19;

    private readonly CaptureReport _report;
    private readonly CaptureSettings _settings;
    private readonly LcdLook _look;
    private readonly ChannelMap _map;
    private readonly BusDecoder _decoder;
    private readonly IEnumerator<TimedCycle> _rest;
    private readonly List<TimedCycle> _surveyed = [];
    private readonly LeadIn _leadIn;
    private readonly AssumedState? _assumed;

    /// <summary>Finds the channels, reads the first cycles, and powers up the panel that they and the options describe.</summary>
    public CaptureReplay(
        string name, CaptureReader reader, CaptureSettings settings, PanelSettings given, LcdEmulatorOptions options, LcdLook look)
    {
        (_settings, _look) = (settings, look);
        reader.SampleRate = settings.SampleRate ?? reader.SampleRate;
        _map = new ChannelMap(reader.Channels, settings.Channels);
        _report = new CaptureReport(name, reader.HasTimes);
        if (!reader.HasTimes && (settings.Frames is not null || settings.Oscillator is not null))
        {
            throw new FormatException("The file has no sample rate, which --frames and --oscillator need. Give --sample-rate.");
        }

        _decoder = new BusDecoder(reader, _map);
        _rest = _decoder.Decode().GetEnumerator();
        while (_surveyed.Count < SurveyedCycles && _rest.MoveNext())
        {
            _surveyed.Add(_rest.Current);
        }

        var survey = new BusSurvey(_surveyed.Count > 0 ? _surveyed : throw new FormatException(_decoder.ExplainSilence()));
        var layout = new LayoutGuess(survey, given, settings.TextHome, settings.GraphicHome);
        (PanelSettings complete, string inferred) = new PanelGuess(survey, layout).Complete(given);
        LcdPanel panel = complete.ToPanel()!;
        Emulator = PanelRules.Check(panel, options.TallSingleScan) is { } problem
            ? throw new InputException(problem.Message + ".")
            : new LcdEmulator(panel, options) { Position = _surveyed[0].Time };
        _leadIn = survey.LeadIn;
        _assumed = survey.HasStartUp ? null : new AssumedState(Emulator, survey, layout);

        if (WiringCheck.Run(_surveyed, _map) is { } wiring)
        {
            _report.Add([wiring]);
        }

        _report.Add(Caveats(inferred, reader, survey).Select(message => new Finding(FindingKind.Note, null, message)));
    }

    public LcdEmulator Emulator { get; }

    public void Run(TextWriter? explanation)
    {
        Explainer? explainer = explanation is null ? null : new Explainer(Emulator, explanation, time => $"{_report.Moment(time),16}");
        FrameWriter? frames = _settings.Frames is { } folder ? new FrameWriter(folder, _look, Emulator, _surveyed) : null;
        using TraceSaver? trace = _settings.SaveTrace is { } path ? new TraceSaver(path, Emulator.Panel) : null;
        var timing = new ByteTiming(_decoder.Resolution, Emulator.Panel, _settings.Oscillator);
        var comparison = new ChipComparison(Emulator, learnsRam: _assumed is not null);
        for (long index = 0; index < _surveyed.Count || _rest.MoveNext(); index++)
        {
            TimedCycle cycle = index < _surveyed.Count ? _surveyed[(int)index] : _rest.Current;
            bool isModeKnown = _assumed is null || index >= _leadIn.Length;
            trace?.Add(cycle.Cycle);
            timing.Add(cycle, isModeKnown ? Emulator.Registers.AutoMode : null);
            if (!_leadIn.IsSkipped(index))
            {
                frames?.Before(cycle);
                explainer?.Explain(cycle.Cycle, cycle.Time);
                Emulator.Position = cycle.Time;
                comparison.Play(isModeKnown || cycle.IsWrite ? cycle : cycle with { Cycle = new BusCycle(cycle.Kind) });
            }
        }

        explainer?.EndRun();
        frames?.Rest();
        trace?.Save();
        _report.Add([.. _assumed?.Findings() ?? [], .. _decoder.Findings(_settings.Oscillator), .. timing.Findings()]);
        _report.Add([.. Emulated(Emulator.Violations, FindingKind.Violation), .. Emulated(Emulator.Notes, FindingKind.Note)]);
        _report.Add([.. frames?.Findings() ?? [], .. comparison.Findings()]);
    }

    public bool Report(TextWriter error) => _report.Write(error, Emulator.UnlistedViolations);

    /// <summary>What was guessed, and what this capture cannot show.</summary>
    private IEnumerable<string> Caveats(string inferred, CaptureReader reader, BusSurvey survey)
    {
        if (inferred.Length > 0)
        {
            yield return $"The panel was inferred from the bus as {inferred}. Give these options if it differs.";
        }

        if (!reader.HasTimes)
        {
            yield return "The file has no sample rate, so timing is not checked. Give --sample-rate.";
        }

        if (!_map.Has(Pin.Rd))
        {
            yield return "The capture has no /RD, so any reads and status checks are not seen.";
        }

        if (_surveyed.Exists(cycle => cycle.IsWrite) && !_surveyed.Exists(cycle => cycle.Kind == CycleKind.Command))
        {
            yield return "The capture has no command, so nothing can be drawn. Check C/D, /WR and /CE, or capture for longer.";
        }

        if (survey.HasStartUp && (_settings.TextHome ?? _settings.GraphicHome) is not null)
        {
            yield return "The capture has the driver's start-up, so --text-home and --graphic-home are not used.";
        }
    }

    private IEnumerable<Finding> Emulated(IEnumerable<LcdFinding> findings, FindingKind kind) => findings
        .Where(finding => _assumed?.IsNoise(finding) != true && (finding.Kind != LcdFindingKind.NoStatusCheck || _map.Has(Pin.Rd)))
        .Select(finding => new Finding(kind, finding.Position, finding.Message));
}
