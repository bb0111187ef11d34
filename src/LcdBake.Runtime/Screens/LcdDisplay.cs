using System.ComponentModel;
using System.Globalization;
using LcdBake.CompilerServices;
using LcdBake.Painting;
using LcdBake.Screens;
using LcdBake.Updates;

namespace LcdBake;

/// <summary>The base of each <see cref="LcdAttribute">[Lcd]</see> class: shows its screens and sends what changes.</summary>
/// <remarks>
/// Every member may be called from any thread. If the bus throws, the caller gets the exception and no value is lost:
/// the next <see cref="Flush"/> or <see cref="Show"/> starts the chip again and sends the whole picture.
/// </remarks>
public abstract class LcdDisplay
{
    private readonly object _bus = new();
    private readonly DisplayPlan _plan;
    private readonly PaintContext _context;
    private readonly List<(LcdScreen Screen, ScreenState State)> _screens = [];
    private volatile CultureInfo _culture = CultureInfo.InvariantCulture;
    private volatile LcdScreen? _shown;
    private bool _started;

    /// <summary>What is known of the chip. Null before the first start, and after a fault.</summary>
    private Session? _session;

    /// <summary>Connects a display to its bus. Generated code calls this.</summary>
    /// <param name="bus">The wires to the chip.</param>
    /// <param name="plan">What the compiler decided.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected LcdDisplay(LcdBus bus, DisplayPlan plan)
    {
        _plan = plan ?? throw new ArgumentNullException(nameof(plan));
        _context = new PaintContext(plan.Panel, plan.Glyphs);
        Controller = new T6963C(bus, plan.Panel);
    }

    private enum Request
    {
        Initialize,
        Flush,
        Show,
        Refresh,
        Repair,
    }

    /// <summary>
    /// Gets the driver, for commands of your own. Do not use it while another thread is in one of this display's methods.
    /// </summary>
    public T6963C Controller { get; }

    /// <summary>Gets or sets the language of labels and the format of numbers, from the next flush on. It is invariant until set.</summary>
    public CultureInfo Culture
    {
        get => _culture;
        set => _culture = value ?? throw new ArgumentNullException(nameof(value));
    }

    /// <summary>Gets the screen that was last passed to <see cref="Show"/>.</summary>
    public LcdScreen? Shown => _shown;

    internal DisplayPlan Plan => _plan;

    internal IEnumerable<LcdScreen> AllScreens => _screens.Select(entry => entry.Screen);

    /// <summary>
    /// Resets the chip and sets its registers. With screens, the panel stays off until the first <see cref="Show"/>.
    /// Without, both layers are cleared and turned on.
    /// </summary>
    public void Initialize() => Serve(Request.Initialize);

    /// <summary>Shows a screen. One that is still in display RAM costs only its changes and a home address.</summary>
    /// <param name="screen">One of this display's screens.</param>
    public void Show(LcdScreen screen)
    {
        _ = StateOf(screen ?? throw new ArgumentNullException(nameof(screen)))
            ?? throw new ArgumentException("The screen is not this display's. Pass one of its own screen properties.", nameof(screen));
        lock (_bus)
        {
            _shown = screen;
            Serve(Request.Show);
        }
    }

    /// <summary>Sends what has changed on the current screen, and nothing if nothing has.</summary>
    public void Flush() => Serve(Request.Flush);

    /// <summary>Resets the chip and sends everything again, which restores the picture after the panel lost power.</summary>
    public void Refresh() => Serve(Request.Refresh);

    /// <summary>
    /// Reads back what was written to display RAM, rewrites what differs and sets the registers again, without a flicker.
    /// </summary>
    /// <returns>The number of bytes that were wrong.</returns>
    /// <exception cref="NotSupportedException">The bus cannot read.</exception>
    public int Repair() => Controller.Bus.CanRead
        ? Serve(Request.Repair)
        : throw new NotSupportedException("This bus cannot read, so display RAM cannot be checked. Refresh() sends everything again.");

    /// <summary>Makes a screen part of this display. Generated code calls this.</summary>
    /// <typeparam name="TScreen">The screen's class.</typeparam>
    /// <param name="screen">The screen.</param>
    /// <returns>The same screen.</returns>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected TScreen AddScreen<TScreen>(TScreen screen)
        where TScreen : LcdScreen
    {
        var state = new ScreenState(LcdScreen.PlanOf(screen), _plan.Panel, _context);
        foreach (TerminalElement terminal in state.Terminals)
        {
            terminal.Value.Display = this;
        }

        _screens.Add((screen, state));
        return screen;
    }

    private ScreenState? StateOf(LcdScreen? screen)
    {
        foreach ((LcdScreen candidate, ScreenState state) in _screens)
        {
            if (ReferenceEquals(candidate, screen))
            {
                return state;
            }
        }

        return null;
    }

    private int Serve(Request request)
    {
        lock (_bus)
        {
            _started |= request is Request.Initialize or Request.Show or Request.Refresh;
            if (!_started)
            {
                return 0;
            }

            // The session is put back only after success, so whatever is thrown leaves nothing assumed about the chip.
            Session? previous = _session;
            _session = null;
            Session session = previous is null || request is Request.Initialize or Request.Refresh
                ? Session.Start(_plan, Controller, _screens.ConvertAll(entry => entry.State))
                : previous;

            int mended = request == Request.Repair ? session.Repair() : 0;
            if (request != Request.Initialize && StateOf(_shown) is { } screen)
            {
                _context.Culture = _culture;
                session.Present(screen, checkRegisters: request != Request.Flush);
            }

            _session = session;
            return mended;
        }
    }
}
