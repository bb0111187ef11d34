using System.Globalization;
using LcdBake.Emulator;
using LcdBake.Tool.Building;
using LcdBake.Tool.Loading;

namespace LcdBake.Tool.Simulate;

/// <summary>The form with no program: runs the declared screens, and builds them again after each save.</summary>
internal sealed class ScreenWalk(PageHost page, ProjectBuilder builder, string? language, TextWriter error) : IDisposable
{
    private SampleDisplay? _running;

    /// <summary>Runs until it is cancelled. Once there is a page, no fault of the project ends it.</summary>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public void Run(CancellationToken cancellation)
    {
        var changes = new ChangeWatcher(() => builder.Inputs, _ => false);
        while (true)
        {
            string changed = changes.RunThenWait(() => LoadOrExplain(cancellation), cancellation);
            error.WriteLine($"{Path.GetFileName(changed)} changed.");
        }
    }

    public void Dispose() => _running?.Dispose();

    private void LoadOrExplain(CancellationToken cancellation)
    {
        try
        {
            Load(builder.Build(cancellation));
        }
        catch (InputException fault) when (_running is not null)
        {
            error.WriteLine($"lcdbake: {fault.Message}");
            _running.Simulator.ReportError(string.Join('\n', [fault.Message, .. fault.Details]));
        }
    }

    private void Load(BuildOutput build)
    {
        var context = new ProjectLoadContext(build);
        try
        {
            DisplayClass display = page.Choose(BakedProject.Load(build, context));
            CultureInfo culture = Culture(display);

            // Whatever can go wrong does so while the last good display is still on the page.
            SampleDisplay.Prepare(display, new LcdEmulator(display.Panel), culture);
            string? screen = _running?.ScreenName;
            _running?.Dispose();
            _running = null;
            _running = new SampleDisplay(display, page, culture, screen, context);
        }
        catch
        {
            context.Unload();
            throw;
        }

        page.Announce(_running.Simulator);
    }

    private CultureInfo Culture(DisplayClass display)
    {
        string known = display.Cultures.Count > 1 ? string.Join(", ", display.Cultures.Skip(1)) : "no translation";
        return display.Cultures.FirstOrDefault(culture => culture.Name.Equals(language ?? "", StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException($"--language: {display.Name} has {known}, and not {language}.");
    }
}
