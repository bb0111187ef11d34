using System.Diagnostics;
using System.Reflection;
using LcdBake.Emulator.Simulator;
using LcdBake.Emulator.Traces;

namespace LcdBake.Emulator;

/// <summary>A bus that shows an emulated panel live in a browser page, and turns the page's keys and mouse wheel into events.</summary>
/// <remarks>
/// The page is served on the loopback address only, and its <see cref="Url"/> is written to standard error. Every member may be called
/// from any thread. Events are raised on a thread-pool thread, one at a time, and their handlers may use the bus.
/// </remarks>
/// <example>
/// <code>
/// using var simulator = new LcdSimulator(Supply.Panel);
/// var lcd = new Supply(simulator);
/// simulator.Connect(lcd);
/// lcd.Show(lcd.Meter);
/// await lcd.RunAsync(cancellationToken);
/// </code>
/// </example>
public sealed class LcdSimulator : LcdBus, IRotationAware, IPageInput, IDisposable
{
    private readonly object _input = new();
    private readonly SharedPanel _panel;
    private readonly PageServer _server;
    private readonly TextWriter _log;
    private readonly int _viewCount;
    private volatile bool _disposed;

    /// <summary>Powers up a module and starts serving its page on a free port.</summary>
    /// <param name="panel">The module.</param>
    /// <exception cref="ArgumentNullException"><paramref name="panel"/> is null.</exception>
    /// <exception cref="ArgumentException">No such panel can exist.</exception>
    public LcdSimulator(LcdPanel panel)
        : this(panel, new LcdSimulatorOptions())
    {
    }

    /// <summary>Powers up a module and starts serving its page.</summary>
    /// <param name="panel">The module.</param>
    /// <param name="options">The port, title, colours and emulator options.</param>
    /// <exception cref="ArgumentNullException">An argument, or the look or emulator options, is null.</exception>
    /// <exception cref="ArgumentException">No such panel can exist, or an emulator option is out of range.</exception>
    /// <exception cref="IOException">The port is in use or not allowed.</exception>
    public LcdSimulator(LcdPanel panel, LcdSimulatorOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(options.Look);
        _panel = new SharedPanel(new LcdEmulator(panel, options.Emulator), TimeProvider.System);
        _log = options.Log ?? Console.Error;
        Panel = panel;
        CanRead = !options.Emulator.WriteOnly;

        string title = options.Title ?? Assembly.GetEntryAssembly()?.GetName().Name ?? "LcdBake";
        byte[] setup = PageMessages.Setup(title, panel, options.Look, options.Views);
        _viewCount = options.Views.Count;
        _server = new PageServer(options.Port, (socket, stop) => new PageSession(socket, _panel, this).RunAsync(setup, stop));
        _log.WriteLine($"LcdBake simulator: {Url}");
    }

    /// <summary>Occurs for an arrow key, Enter, Escape or F1 to F6 in the page, and for a click on one of its key buttons.</summary>
    /// <remarks>Handle this, or else <see cref="KeyDown"/> and <see cref="KeyUp"/>, which occur for the same keys.</remarks>
    public event Action<LcdKey>? KeyPressed;

    /// <summary>Occurs once when a key or its button goes down, however long it is held.</summary>
    public event Action<LcdKey>? KeyDown;

    /// <summary>Occurs when it is released, or its page closes or loses the keyboard.</summary>
    public event Action<LcdKey>? KeyUp;

    /// <summary>Occurs for a digit, point or letter, and for a minus that follows one. Otherwise + and - turn the encoder.</summary>
    public event Action<char>? Typed;

    /// <summary>
    /// Occurs when the mouse wheel or the page's encoder is turned, with the detents: positive is clockwise, or the wheel scrolling down.
    /// While this has no handler, each detent raises <see cref="KeyPressed"/> instead, with <see cref="LcdKey.Down"/> for clockwise
    /// and <see cref="LcdKey.Up"/> for the other way.
    /// </summary>
    public event Action<int>? Turned;

    /// <summary>Occurs with the index of one of <see cref="LcdSimulatorOptions.Views"/>.</summary>
    internal event Action<int>? ViewChosen;

    /// <summary>Gets the address of the page.</summary>
    public Uri Url => _server.Url;

    /// <summary>Gets the module.</summary>
    public LcdPanel Panel { get; }

    /// <inheritdoc/>
    public override bool CanRead { get; }

    /// <summary>
    /// Gets or sets how long each command or data write takes, to imitate a slow bus. The default is zero. The page can change it too.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative or more than one second.</exception>
    public TimeSpan WriteTime
    {
        get => _panel.WriteTime;
        set
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, TimeSpan.Zero);
            ArgumentOutOfRangeException.ThrowIfGreaterThan(value, SharedPanel.MaxWriteTime);
            _panel.WriteTime = value;
        }
    }

    /// <summary>Gets the command and data writes so far.</summary>
    public long Writes => _panel.Inspect(emulator => emulator.Writes);

    /// <summary>Gets the misuses so far, as <see cref="LcdEmulator.Violations"/> does.</summary>
    public IReadOnlyList<LcdFinding> Violations => _panel.Inspect(emulator => emulator.Violations);

    /// <summary>Sends the page's held keys, turns and typed characters to a display. Its clock must run, as with <c>RunAsync</c>.</summary>
    /// <param name="display">The display.</param>
    /// <exception cref="ArgumentNullException"><paramref name="display"/> is null.</exception>
    public void Connect(LcdDisplay display)
    {
        ArgumentNullException.ThrowIfNull(display);
        KeyDown += key => display.KeyDown(key);
        KeyUp += key => display.KeyUp(key);
        Turned += detents => display.Turn(detents);
        Typed += character => display.Type(character);
    }

    /// <summary>Takes a picture of the panel.</summary>
    /// <returns>The dots visible now, as the module has them: a display's rotation is not undone.</returns>
    public LcdFrame Capture() => _panel.Inspect(emulator => emulator.Capture());

    /// <summary>Opens the page in the user's default browser, and waits up to two seconds to learn whether that failed.</summary>
    /// <returns>False if no browser could be started, as on a machine without a desktop.</returns>
    /// <exception cref="ObjectDisposedException">The simulator has been disposed.</exception>
    public bool OpenBrowser()
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        return Launcher.TryStart(new ProcessStartInfo(Url.AbsoluteUri) { UseShellExecute = true });
    }

    /// <inheritdoc/>
    public override void Reset() => _panel.Play(new BusCycle(CycleKind.Reset));

    /// <inheritdoc/>
    public override void WriteCommand(byte command) => _panel.Play(new BusCycle(CycleKind.Command, command));

    /// <inheritdoc/>
    public override void WriteData(byte data) => _panel.Play(new BusCycle(CycleKind.Data, data));

    /// <inheritdoc/>
    public override byte ReadStatus() => _panel.Play(new BusCycle(CycleKind.Status));

    /// <inheritdoc/>
    public override byte ReadData() => _panel.Play(new BusCycle(CycleKind.Read));

    /// <summary>
    /// Sends open pages the last picture, closes them and frees the port. No further event starts, and a bus cycle throws
    /// <see cref="ObjectDisposedException"/>. It may be called from an event handler.
    /// </summary>
    public void Dispose()
    {
        _disposed = true;
        _panel.Stop();
        _server.Dispose();
    }

    /// <summary>Shows a fault in the page.</summary>
    internal void ReportError(string message) => _panel.ReportError(message);

    void IRotationAware.SetRotation(LcdRotation rotation) => _panel.Rotation = rotation;

    void IPageInput.Press(LcdKey key) => Raise(KeyPressed, key, nameof(KeyPressed));

    void IPageInput.Hold(LcdKey key, bool isDown) => Raise(isDown ? KeyDown : KeyUp, key, isDown ? nameof(KeyDown) : nameof(KeyUp));

    void IPageInput.Type(char character) => Raise(Typed, character, nameof(Typed));

    void IPageInput.Choose(int view)
    {
        if (view >= 0 && view < _viewCount)
        {
            Raise(ViewChosen, view, nameof(ViewChosen));
        }
    }

    void IPageInput.Turn(int detents)
    {
        if (Turned is { } handlers)
        {
            Raise(handlers, detents, nameof(Turned));
            return;
        }

        for (int i = 0; i < Math.Abs(detents); i++)
        {
            Raise(KeyPressed, detents > 0 ? LcdKey.Down : LcdKey.Up, nameof(KeyPressed));
        }
    }

    private void Raise<T>(Action<T>? handlers, T value, string name)
    {
        lock (_input)
        {
            try
            {
                if (!_disposed)
                {
                    handlers?.Invoke(value);
                }
            }
            catch (Exception fault)
            {
                // No caller could catch it on this thread, so it is shown where the user is looking.
                _log.WriteLine($"LcdBake simulator: A {name} handler threw {fault}");
                _panel.ReportError($"A {name} handler threw {fault.GetType().Name}: {fault.Message}");
            }
        }
    }
}
