using System.ComponentModel;
using System.Globalization;
using LcdBake.CompilerServices;
using LcdBake.Elements;
using LcdBake.Frames;
using LcdBake.Painting;
using LcdBake.Screens;

namespace LcdBake;

/// <summary>The base of each <see cref="LcdAttribute">[Lcd]</see> class: shows its screens and sends what changes.</summary>
/// <remarks>
/// Every member may be called from any thread. If the bus throws, the caller gets the exception and no value is lost:
/// the next <see cref="Flush"/> or <see cref="Show"/> starts the chip again and sends the whole picture.
/// </remarks>
public abstract partial class LcdDisplay
{
    private readonly DisplayPlan _plan;
    private readonly DisplayState _state;

    /// <summary>Connects a display to its bus. Generated code calls this.</summary>
    /// <param name="bus">The wires to the chip.</param>
    /// <param name="plan">What the compiler decided.</param>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected LcdDisplay(LcdBus bus, DisplayPlan plan)
    {
        _plan = plan ?? throw new ArgumentNullException(nameof(plan));
        Controller = new T6963C(bus, plan.Panel);
        (bus as IRotationAware)?.SetRotation(plan.Rotation);
        _state = new DisplayState(new Viewport(plan.Panel, plan.Rotation), plan.CustomGlyphs, plan.Input, new SettingsEvent(this));
    }

    /// <summary>
    /// Gets the driver, for commands of your own. Do not use it while another thread is in one of this display's methods.
    /// </summary>
    public T6963C Controller { get; }

    /// <summary>Gets or sets the language of labels and the format of numbers, from the next flush on. It is invariant until set.</summary>
    /// <exception cref="ArgumentNullException">The value is null.</exception>
    public CultureInfo Culture
    {
        get => _state.Gate.Culture;
        set
        {
            lock (_state.Gate)
            {
                _state.SetCulture(value ?? throw new ArgumentNullException(nameof(value)));
            }
        }
    }

    /// <summary>Gets the screen that <see cref="Show"/> or a menu last went to; null before that.</summary>
    public LcdScreen? Shown
    {
        get
        {
            lock (_state.Gate)
            {
                return (LcdScreen?)_state.Navigator.Requested.Screen?.Owner;
            }
        }
    }

    /// <summary>Gets the topmost open pop-up, or null if none is open.</summary>
    public LcdPopup? TopPopup
    {
        get
        {
            lock (_state.Gate)
            {
                return (LcdPopup?)_state.Navigator.Requested.TopPopup?.Owner;
            }
        }
    }

    internal DisplayPlan Plan => _plan;

    internal DisplayState State => _state;

    /// <summary>Starts a group of changes that appear together. Until the result is disposed, no flush shows any of them.</summary>
    /// <remarks>
    /// It holds no lock: a flush meanwhile sends the picture as it was when the update began. Updates may be nested, and may span an
    /// <see langword="await"/>. Updates that overlap, on any thread, appear together once the last one ends.
    /// </remarks>
    /// <returns>The update, to dispose.</returns>
    /// <example>
    /// <code>
    /// using (lcd.BeginUpdate())
    /// {
    ///     lcd.Meter.Volts = 12.0;
    ///     lcd.Meter.Amperes = 1.25;
    /// }
    /// </code>
    /// </example>
    public LcdUpdate BeginUpdate()
    {
        lock (_state.Gate)
        {
            return new LcdUpdate(_state, _state.BeginUpdate());
        }
    }

    /// <summary>Makes a screen part of this display. Generated code calls this.</summary>
    /// <typeparam name="TScreen">The screen's class.</typeparam>
    /// <param name="screen">The screen.</param>
    /// <returns>The same screen.</returns>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected TScreen AddScreen<TScreen>(TScreen screen)
        where TScreen : LcdScreen => AddLayer(LayerKind.Screen, screen, LcdScreen.PlanOf(screen));

    /// <summary>Adds a part, before the screens that include it. Generated code calls this.</summary>
    /// <typeparam name="TPart">The part's class.</typeparam>
    /// <param name="part">The part.</param>
    /// <returns>The same part.</returns>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected TPart AddPart<TPart>(TPart part)
        where TPart : LcdPart => AddLayer(LayerKind.Part, part, LcdPart.PlanOf(part));

    /// <summary>Adds a pop-up. Generated code calls this.</summary>
    /// <typeparam name="TPopup">The pop-up's class.</typeparam>
    /// <param name="popup">The pop-up.</param>
    /// <returns>The same pop-up.</returns>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected TPopup AddPopup<TPopup>(TPopup popup)
        where TPopup : LcdPopup => AddLayer(LayerKind.Popup, popup, LcdPopup.PlanOf(popup));

    private T AddLayer<T>(LayerKind kind, T owner, ScreenPlan plan)
        where T : class
    {
        lock (_state.Gate)
        {
            _state.Add(kind, owner, Array.ConvertAll(plan.Elements, element => element.Model), (ChipLayers)plan.Layers);
            foreach (ScreenElement element in _state.Layers[^1].AllElements)
            {
                element.VisibleWhen?.Source.Assigned = CheckEdits;
                element.EnabledWhen?.Source.Assigned = CheckEdits;
            }
        }

        return owner;
    }
}
