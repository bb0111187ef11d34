using LcdBake.Frames;
using LcdBake.Screens;
using LcdBake.Updates;

namespace LcdBake;

// The members that use the bus. They take the bus lock first, and the state's lock only while they paint.
public abstract partial class LcdDisplay
{
    private readonly object _busLock = new();
    private bool _started;
    private bool _isBlanked;

    /// <summary>What is known of the chip. Null before the first start, and after a fault.</summary>
    private Session? _session;

    private enum Request
    {
        Initialize,
        Flush,
        Show,
        Blank,
        Refresh,
        Repair,
    }

    /// <summary>
    /// Resets the chip and sets its registers. With screens, the panel stays off until the first <see cref="Show"/>.
    /// Without, both layers are cleared and turned on.
    /// </summary>
    /// <exception cref="LcdTimeoutException">The chip does not answer.</exception>
    public void Initialize() => Send(Request.Initialize);

    /// <summary>
    /// Shows a screen, under any pop-ups that are open. One that is still in display RAM costs only its changes and a home address.
    /// </summary>
    /// <param name="screen">One of this display's screens.</param>
    /// <exception cref="ArgumentNullException"><paramref name="screen"/> is null.</exception>
    /// <exception cref="ArgumentException"><paramref name="screen"/> belongs to another display.</exception>
    /// <exception cref="LcdTimeoutException">The chip does not answer.</exception>
    public void Show(LcdScreen screen)
    {
        Layer layer = _state.Find(screen ?? throw new ArgumentNullException(nameof(screen)))
            ?? throw new ArgumentException("The screen is not this display's. Pass one of its own screen properties.", nameof(screen));
        lock (_busLock)
        {
            lock (_state.Gate)
            {
                _state.Navigator.Show(layer);
                _state.Gate.Signal();
            }

            Send(Request.Show);
        }
    }

    /// <summary>Opens a pop-up over the screen and any other pop-ups, and sends it at once. One that is open comes to the top.</summary>
    /// <param name="popup">One of this display's pop-ups.</param>
    /// <exception cref="ArgumentNullException"><paramref name="popup"/> is null.</exception>
    /// <exception cref="ArgumentException"><paramref name="popup"/> belongs to another display.</exception>
    /// <exception cref="LcdTimeoutException">The chip does not answer.</exception>
    public void Open(LcdPopup popup)
    {
        Layer layer = _state.Find(popup ?? throw new ArgumentNullException(nameof(popup)))
            ?? throw new ArgumentException("The pop-up is not this display's. Pass one of its own pop-up properties.", nameof(popup));
        lock (_state.Gate)
        {
            _state.Navigator.Open(layer);
            _state.Gate.Signal();
        }

        Send(Request.Flush);
    }

    /// <summary>Closes the topmost pop-up, if one is open, and sends what was beneath it at once.</summary>
    /// <exception cref="LcdTimeoutException">The chip does not answer.</exception>
    public void Close()
    {
        lock (_state.Gate)
        {
            _state.Navigator.Close();
            _state.Gate.Signal();
        }

        Send(Request.Flush);
    }

    /// <summary>Sends what has changed on the current screen, and nothing if nothing has.</summary>
    /// <exception cref="LcdTimeoutException">The chip does not answer.</exception>
    public void Flush() => Send(Request.Flush);

    /// <summary>Blanks the panel until <see cref="TurnOn"/>, whatever is shown or flushed meanwhile. The backlight is not affected.</summary>
    /// <exception cref="LcdTimeoutException">The chip does not answer.</exception>
    public void TurnOff() => SetBlanked(true);

    /// <summary>Ends a <see cref="TurnOff"/>, and shows the current picture.</summary>
    /// <exception cref="LcdTimeoutException">The chip does not answer.</exception>
    public void TurnOn() => SetBlanked(false);

    /// <summary>Resets the chip and sends everything again, which restores the picture after the panel lost power.</summary>
    /// <exception cref="LcdTimeoutException">The chip does not answer.</exception>
    public void Refresh() => Send(Request.Refresh);

    /// <summary>
    /// Reads back what was written to display RAM, rewrites what differs and sets the registers again, without a flicker.
    /// </summary>
    /// <returns>The number of bytes that were wrong.</returns>
    /// <exception cref="NotSupportedException">The bus cannot read.</exception>
    /// <exception cref="LcdTimeoutException">The chip does not answer.</exception>
    public int Repair() => Controller.Bus.CanRead
        ? Send(Request.Repair)
        : throw new NotSupportedException("This bus cannot read, so display RAM cannot be checked. Refresh() sends everything again.");

    private void SetBlanked(bool isBlanked)
    {
        lock (_busLock)
        {
            _isBlanked = isBlanked;
            Send(Request.Blank);
        }
    }

    private int Send(Request request)
    {
        lock (_busLock)
        {
            _started |= request is Request.Initialize or Request.Show or Request.Refresh;
            Frame? frame;
            lock (_state.Gate)
            {
                frame = _state.Render();
            }

            if (!_started)
            {
                return 0;
            }

            // The session is put back only after success, so whatever is thrown leaves nothing assumed about the chip.
            Session? previous = _session;
            _session = null;
            Session session = previous is null || request is Request.Initialize or Request.Refresh
                ? Session.Start(_plan, Controller, [.. _state.Layers.Where(layer => layer.Kind == LayerKind.Screen).Select(layer => layer.Traits)])
                : previous;

            int repaired = request == Request.Repair ? session.Repair() : 0;
            if (request != Request.Initialize && frame is not null)
            {
                session.Present(frame, _isBlanked, checkRegisters: request != Request.Flush);
            }

            _session = session;
            return repaired;
        }
    }
}
