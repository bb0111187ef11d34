using LcdBake.Emulator;
using LcdBake.Tool.Loading;

namespace LcdBake.Tool.Simulate;

/// <summary>Starts the simulators of one command, one after another, at one address.</summary>
internal sealed class PageHost(TextWriter output, TextWriter error)
{
    private bool _isAnnounced;

    /// <summary>Gets or sets the port. If it is 0, the first simulator chooses one.</summary>
    public int Port { get; set; }

    public string? DisplayName { get; init; }

    public bool OpensBrowser { get; init; }

    public DisplayClass Choose(BakedProject project)
    {
        string names = string.Join(", ", project.Displays.Select(display => display.Name));
        if (DisplayName is not null)
        {
            return project.Displays.FirstOrDefault(display => display.Name.Equals(DisplayName, StringComparison.OrdinalIgnoreCase))
                ?? throw new InputException($"--display: {project.Name} has {names}, and no {DisplayName}.");
        }

        if (project.Displays.Count > 1 && !_isAnnounced)
        {
            error.WriteLine($"{project.Name} has {names}. This is the first; choose another with --display.");
        }

        return project.Displays[0];
    }

    /// <summary>Starts a simulator. The one before must have been disposed of.</summary>
    public LcdSimulator Start(string title, LcdPanel panel, IReadOnlyList<string> views)
    {
        // The page shows the exceptions of the user's handlers.
        var options = new LcdSimulatorOptions { Port = Port, Title = title, Log = TextWriter.Null, Views = views };
        var simulator = new LcdSimulator(panel, options);
        Port = simulator.Url.Port;
        return simulator;
    }

    /// <summary>Tells the user where the page is, the first time.</summary>
    public void Announce(LcdSimulator simulator)
    {
        if (_isAnnounced)
        {
            return;
        }

        _isAnnounced = true;
        output.WriteLine($"The simulator is at {simulator.Url}");
        output.WriteLine("Press Ctrl+C to stop.");
        output.Flush();
        if (OpensBrowser && !simulator.OpenBrowser())
        {
            error.WriteLine("No browser could be started, so open that address yourself.");
        }
    }
}
