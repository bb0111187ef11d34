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

    /// <summary>What is known of the chip. Null before the first start.</summary>
    private ISession? _session;

    /// <summary>Whether the session matches the chip. False before the first start, and after a fault.</summary>
    private bool _isInSync;

    private enum Request
    {
        Initialize,
        Flush,
        Show,
        Blank,
        Refresh,
        Repair,
    }

    /// <summary>Gets or sets whether the display avoids three shortcuts that no datasheet promises. The default is false.</summary>
    /// <remarks>
    /// When true, the address pointer is set before every write, auto reset (0xB2) is sent only in auto mode, and the panel is turned off
    /// while the offset register changes. Set it before <see cref="Initialize"/> if <see cref="LcdSelfTest"/> asks for it, or if a clone of
    /// the chip shows stray characters.
    /// </remarks>
    public bool Conservative
    {
        get => Controller.Conservative;
        set
        {
            lock (_busLock)
            {
                Controller.Conservative = value;
            }
        }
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
        CallbackQueue.Batch callbacks = default;
        try
        {
            lock (_busLock)
            {
                lock (_state.Gate)
                {
                    _state.Navigator.Show(layer);
                    callbacks = _state.Settle();
                }

                Send(Request.Show);
            }
        }
        finally
        {
            // An immediate edit that was cancelled is reported even if the bus has failed.
            callbacks.Run();
        }
    }

    /// <summary>Opens a pop-up over the screen and any other pop-ups, and sends it at once. One that is open comes to the top.</summary>
    /// <param name="popup">One of this display's pop-ups.</param>
    /// <exception cref="ArgumentNullException"><paramref name="popup"/> is null.</exception>
    /// <exception cref="ArgumentException"><paramref name="popup"/> belongs to another display.</exception>
    /// <exception cref="LcdTimeoutException">The chip does not answer.</exception>
    public void Open(LcdPopup popup)
    {
        Layer layer = LayerOf(popup);
        lock (_state.Gate)
        {
            _state.Navigator.Open(layer);
            _state.Gate.Signal();
        }

        Send(Request.Flush);
    }

    /// <summary>Closes the topmost pop-up, if one is open, and sends what was beneath it at once.</summary>
    /// <exception cref="LcdTimeoutException">The chip does not answer.</exception>
    public void Close() => CloseLayer(null);

    /// <summary>Closes a pop-up wherever it is in the stack, if it is open, and sends what was beneath it at once.</summary>
    /// <param name="popup">One of this display's pop-ups.</param>
    /// <exception cref="ArgumentNullException"><paramref name="popup"/> is null.</exception>
    /// <exception cref="ArgumentException"><paramref name="popup"/> belongs to another display.</exception>
    /// <exception cref="LcdTimeoutException">The chip does not answer.</exception>
    public void Close(LcdPopup popup) => CloseLayer(LayerOf(popup));

    /// <summary>Sends what has changed on the current screen, and nothing if nothing has.</summary>
    /// <exception cref="LcdTimeoutException">The chip does not answer.</exception>
    public void Flush() => Send(Request.Flush);

    /// <summary>Blanks the panel until <see cref="TurnOn"/>, whatever is flushed meanwhile. The backlight is not affected.</summary>
    /// <exception cref="LcdTimeoutException">The chip does not answer.</exception>
    public void TurnOff() => SetBlanked(true);

    /// <summary>Ends a <see cref="TurnOff"/>, and shows the current picture.</summary>
    /// <exception cref="LcdTimeoutException">The chip does not answer.</exception>
    public void TurnOn() => SetBlanked(false);

    /// <summary>Resets the chip and sends everything again, which restores the picture after the panel lost power.</summary>
    /// <remarks>Without screens, it restores what was written through <see cref="Controller"/> after <see cref="Initialize"/>.</remarks>
    /// <exception cref="LcdTimeoutException">The chip does not answer.</exception>
    public void Refresh() => Send(Request.Refresh);

    /// <summary>
    /// Reads back what was written to display RAM, rewrites what differs and sets the registers again, without a flicker.
    /// </summary>
    /// <remarks>Without screens, it checks the RAM and sets the registers written through <see cref="Controller"/>.</remarks>
    /// <returns>The number of bytes that were wrong.</returns>
    /// <exception cref="NotSupportedException">The bus cannot read.</exception>
    /// <exception cref="LcdTimeoutException">The chip does not answer.</exception>
    public int Repair() => Controller.Bus.CanRead
        ? Send(Request.Repair)
        : throw new NotSupportedException("This bus cannot read, so display RAM cannot be checked. Refresh() sends everything again.");

    private Layer LayerOf(LcdPopup popup) => _state.Find(popup ?? throw new ArgumentNullException(nameof(popup)))
        ?? throw new ArgumentException("The pop-up is not this display's. Pass one of its own pop-up properties.", nameof(popup));

    private void CloseLayer(Layer? popup)
    {
        CallbackQueue.Batch callbacks;
        lock (_state.Gate)
        {
            if ((popup ?? _state.Navigator.Requested.TopPopup) is { } layer)
            {
                _state.Navigator.Close(layer);
            }

            callbacks = _state.Settle();
        }

        callbacks.Run();
        Send(Request.Flush);
    }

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

            // The flag is set again only after success, so whatever is thrown leaves nothing assumed about the chip.
            ISession session = _session ??= CreateSession();
            bool mustStart = !_isInSync || request is Request.Initialize or Request.Refresh;
            _isInSync = false;
            if (mustStart)
            {
                session.Start(keepPicture: request != Request.Initialize);
            }

            int repaired = request == Request.Repair ? session.Repair() : 0;
            session.Update(request == Request.Initialize ? null : frame, _isBlanked, checkRegisters: request != Request.Flush);
            _isInSync = true;
            return repaired;
        }
    }

    private ISession CreateSession()
    {
        Layer[] screens = [.. _state.Layers.Where(layer => layer.Kind == LayerKind.Screen)];
        return screens.Length == 0
            ? new ManualSession(_plan.ToMemoryPlan(), Controller)
            : new ScreenSession(_plan.ToMemoryPlan(), Controller, screens.Count(screen => screen.Traits.Scrolls));
    }
}
