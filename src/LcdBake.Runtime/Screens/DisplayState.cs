using System.Globalization;
using LcdBake.Elements;
using LcdBake.Elements.Focus;
using LcdBake.Elements.Menus;
using LcdBake.Frames;
using LcdBake.Painting;
using LcdBake.Settings;
using LcdBake.Threading;

namespace LcdBake.Screens;

/// <summary>All that a display should show: its layers and their values. It knows nothing of the bus.</summary>
/// <remarks>The caller of any member that changes or paints something holds the lock of <see cref="Gate"/>.</remarks>
internal sealed class DisplayState
{
    private readonly List<Layer> _layers = [];
    private readonly List<long> _openUpdates = [];
    private readonly PaintContext _context;
    private readonly Compositor _compositor;
    private long _lastUpdate;
    private bool _cultureWasSet;

    public DisplayState(Viewport viewport, CustomGlyph[] glyphs, LcdInput input, IInputCallback settingsChanged)
    {
        _context = new PaintContext(viewport, glyphs);
        _compositor = new Compositor(_context);
        Navigator = new Navigator(Find, Gate, input, settingsChanged);
        Input = new InputRouter(Navigator, Gate);
    }

    public UpdateGate Gate { get; } = new();

    public Navigator Navigator { get; }

    public InputRouter Input { get; }

    public List<Setting> Settings { get; } = [];

    public Viewport Viewport => _context.Viewport;

    public IReadOnlyList<Layer> Layers => _layers;

    /// <summary>Gets the ticks until a timer or a flush has something to do; zero if one has now, and null if only a change can.</summary>
    public long? TicksUntilDue
    {
        get
        {
            long due = Input.Due is var timer and not ScreenElement.Never ? timer * TimeSpan.TicksPerMillisecond : ScreenElement.Never;
            if (_openUpdates.Count == 0)
            {
                due = Math.Min(due, Gate.HasChanges ? 0 : _compositor.Due);
            }

            return due == ScreenElement.Never ? null : Math.Max(0, due - Gate.Now);
        }
    }

    /// <summary>Adds a layer. A part must be added before the screens that include it.</summary>
    public void Add(LayerKind kind, object owner, ScreenElement[] elements, ChipLayers chipLayers)
    {
        var layer = new Layer(kind, owner, elements, chipLayers, Viewport, part => _layers.First(each => each.Owner.GetType() == part));
        _layers.Add(layer);
        foreach (ScreenElement element in layer.AllElements)
        {
            element.Changes.Display = Gate;
        }

        Settings.AddRange(layer.AllElements.Select(element => (element as ValueElement)?.Setting).OfType<Setting>());
        foreach (ValueElement link in _layers.SelectMany(each => each.AllElements).OfType<ILinkRow>().Cast<ValueElement>())
        {
            link.BoxedValue ??= _layers.Find(each => each.Owner.GetType() == link.ValueType)?.Owner;
        }

        Gate.Signal();
    }

    /// <summary>The layer of a user's screen, part or pop-up; null if it is not this display's.</summary>
    public Layer? Find(object owner)
    {
        foreach (Layer layer in _layers)
        {
            if (ReferenceEquals(layer.Owner, owner))
            {
                return layer;
            }
        }

        return null;
    }

    public void SetCulture(CultureInfo culture)
    {
        (Gate.Culture, _cultureWasSet) = (culture, true);
        Gate.Signal();
    }

    /// <summary>Holds back later changes from every frame until <see cref="EndUpdate"/> gets the returned token.</summary>
    public long BeginUpdate()
    {
        Commit();
        _openUpdates.Add(++_lastUpdate);
        return _lastUpdate;
    }

    public void EndUpdate(long token)
    {
        if (_openUpdates.Remove(token))
        {
            Gate.Signal();
        }
    }

    /// <summary>Brings the frame up to date, and returns it. It is null while no screen is shown.</summary>
    public Frame? Render()
    {
        Commit();
        return _compositor.Render(Navigator.Committed);
    }

    /// <summary>Ends a change by input or navigation: cancels the edits that have lost the focus, and takes the user code to run.</summary>
    public CallbackQueue.Batch Settle()
    {
        foreach (Layer layer in _layers)
        {
            layer.Focus.CheckEdit(Navigator);
        }

        Gate.Signal();
        return Navigator.Callbacks.Take();
    }

    /// <summary>The text that the next frame shows.</summary>
    public string ReadText()
    {
        // A commit takes the signal, but the changes have yet to be sent.
        Commit();
        Gate.Signal();
        var lines = new VisibleText();
        IEnumerable<Layer> layers = Navigator.Committed.Screen is { } screen ? Navigator.Committed.Popups.Prepend(screen) : [];
        foreach (ScreenElement element in layers.SelectMany(layer => layer.Stack).Where(element => element.VisibleWhen?.Shown != false))
        {
            if (element.IsOpaque)
            {
                lines.Cover(element.Footprint(_context));
            }

            element.ReadText(lines, _context);
        }

        return lines.ToString();
    }

    /// <summary>Makes the changes so far visible to painting, unless an update is open.</summary>
    private void Commit()
    {
        if (_openUpdates.Count > 0)
        {
            return;
        }

        _context.Now = Gate.Now;
        if (Gate.HasChanges)
        {
            _context.Culture = Gate.Culture;
            Navigator.Commit();
            foreach (Layer layer in _layers)
            {
                foreach (ScreenElement element in layer.Elements)
                {
                    Commit(element, force: _cultureWasSet);
                }
            }

            if (_cultureWasSet)
            {
                _compositor.InvalidateAll();
            }

            Gate.HasChanges = _cultureWasSet = false;
        }

        Poll(Navigator.Committed.Screen);
        foreach (Layer popup in Navigator.Committed.Popups)
        {
            Poll(popup);
        }
    }

    private void Commit(ScreenElement element, bool force)
    {
        if (element.Changes.Take() || force)
        {
            element.Dirty = element.Dirty.Union(element.Commit(_context));
        }

        IReadOnlyList<ScreenElement> children = element.Children;
        for (int index = 0; index < children.Count; index++)
        {
            if (children[index].Changes.Take())
            {
                children[index].Commit(_context);
                element.Dirty = element.Dirty.Union(element.AreaOfChild(index));
            }
        }
    }

    private void Poll(Layer? layer)
    {
        layer?.Focus.Publish();
        foreach (ScreenElement element in layer?.Stack ?? [])
        {
            if (element.IsPolled)
            {
                Commit(element, force: true);
            }
        }
    }
}
