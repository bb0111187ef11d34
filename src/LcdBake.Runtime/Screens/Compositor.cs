using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Frames;
using LcdBake.Painting;

namespace LcdBake.Screens;

/// <summary>Keeps the frame up to date: finds the dirty rectangles, and repaints each through all visible elements, bottom up.</summary>
internal sealed class Compositor(PaintContext context)
{
    private readonly Scene _scene = new(context.Viewport);
    private readonly Frame _frame = new(context.Viewport.Panel);
    private readonly DirtyRegion _dirty = new(context.Viewport);
    private readonly LayerStack _painted = new();

    /// <summary>The elements of the screen and its open pop-ups, from the bottom up.</summary>
    private Entry[] _entries = [];
    private int _count;
    private bool[] _blinks = [];
    private bool _blinksAreStale;

    /// <summary>How an element's conditions make it appear.</summary>
    [Flags]
    private enum Appearance
    {
        Normal = 0,
        Hidden = 1,
        Inverted = 2,
        BlinkedByChip = 4,
    }

    /// <summary>Gets the time at which the picture next changes by itself.</summary>
    public long Due { get; private set; } = ScreenElement.Never;

    private Span<Entry> Entries => _entries.AsSpan(0, _count);

    public void InvalidateAll()
    {
        _dirty.Add(context.Viewport.Bounds);
        _blinksAreStale = true;
    }

    public Frame? Render(LayerStack layers)
    {
        if (layers.Screen is not { } screen)
        {
            return null;
        }

        if (screen != _painted.Screen || !layers.HasSamePopups(_painted))
        {
            Restack(layers, screen);
        }

        _frame.MayScrollSoon |= screen.Scroller is { HasHiddenRows: true, Dirty.IsEmpty: false };
        long nextBlink = FindChanges(screen);
        foreach (Rect area in _dirty.Rectangles)
        {
            Repaint(area);
        }

        _dirty.Clear();
        if (_blinksAreStale)
        {
            MarkBlinks();
        }

        FindCursorAndDueTime(nextBlink);
        long scrolled = screen.Scroller?.Scrolled ?? 0;
        _frame.Scrolled += (scrolled - screen.Scrolled) * (context.Viewport.IsUpright ? 1 : -1);
        screen.Scrolled = scrolled;
        return _frame;
    }

    private void Restack(LayerStack layers, Layer screen)
    {
        _count = screen == _painted.Screen ? screen.Stack.Length : 0;
        if (screen != _painted.Screen)
        {
            Push(screen);
            (_frame.Screen, _frame.Scrolled) = (screen.Traits, 0);
        }

        foreach (Layer popup in _painted.Popups)
        {
            _dirty.Add(popup.Area);
        }

        foreach (Layer popup in layers.Popups)
        {
            Push(popup);
        }

        _painted.CopyFrom(layers);
        _blinksAreStale = true;
        MarkUses();
    }

    private void Push(Layer layer)
    {
        if (_count + layer.Stack.Length > _entries.Length)
        {
            Array.Resize(ref _entries, 2 * (_count + layer.Stack.Length));
        }

        foreach (ScreenElement element in layer.Stack)
        {
            _entries[_count++] = new Entry { Element = element, Layer = layer, Reach = element.Reach(context).Intersect(layer.Area) };
        }

        _dirty.Add(layer.Area);
    }

    /// <summary>Collects the dirty rectangles. Returns the time of the next blink by the clock.</summary>
    private long FindChanges(Layer screen)
    {
        long nextBlink = ScreenElement.Never;
        foreach (ref Entry entry in Entries)
        {
            ScreenElement element = entry.Element;
            Appearance appearance = element.HasConditions ? AppearanceOf(entry, screen, ref nextBlink) : Appearance.Normal;
            if (appearance != entry.Appearance)
            {
                (entry.Appearance, _blinksAreStale) = (appearance, true);
                _dirty.Add(entry.Reach);
            }
            else if (entry.IsVisible)
            {
                _dirty.Add(element.Due <= context.Now ? entry.Reach : element.Dirty);
            }

            element.Dirty = default;
        }

        return nextBlink;
    }

    private Appearance AppearanceOf(in Entry entry, Layer screen, ref long nextBlink)
    {
        ScreenElement element = entry.Element;
        if (element.VisibleWhen?.Shown == false)
        {
            return Appearance.Hidden;
        }

        Appearance appearance = element.InvertWhen?.Shown == true ? Appearance.Inverted : Appearance.Normal;
        if (!element.AlwaysBlinks && element.BlinkWhen?.Shown != true)
        {
            return appearance;
        }

        // A pop-up can lie over any screen, so it does not count on attributes.
        if (element.CanBlinkByChip && entry.Layer == screen && (screen.Traits.Layers & ChipLayers.Attributes) != 0)
        {
            return appearance | Appearance.BlinkedByChip;
        }

        nextBlink = context.NextBlink;
        return context.IsBlinkOn ? appearance : Appearance.Hidden;
    }

    private void Repaint(Rect area)
    {
        _scene.Begin(area);
        foreach (ref Entry entry in Entries)
        {
            if (!entry.IsVisible || !entry.Reach.Overlaps(area))
            {
                continue;
            }

            _scene.Clip = entry.Layer.Area;
            if (entry.Element.IsOpaque)
            {
                _scene.Cover(entry.Element.Footprint(context), ink: false);
            }

            if ((entry.Appearance & Appearance.Inverted) != 0)
            {
                entry.Element.PaintInverted(_scene, context);
            }
            else
            {
                entry.Element.Paint(_scene, context);
            }
        }

        _scene.CopyTo(_frame);
    }

    private void MarkUses()
    {
        _frame.Uses.AsSpan().Clear();
        foreach (ref Entry entry in Entries)
        {
            CellUse use = entry.Element.Use(context.Viewport);
            foreach (int cell in CellsOf(use == CellUse.Fixed ? default : entry.Element.Area))
            {
                _frame.Uses[cell] = _frame.Uses[cell] == CellUse.Repeating && entry.Layer.Kind != LayerKind.Popup ? CellUse.Repeating : use;
            }
        }
    }

    private void MarkBlinks()
    {
        _blinksAreStale = false;
        if (!_frame.AnyBlinks && (_frame.Screen!.Layers & ChipLayers.Attributes) == 0)
        {
            return;
        }

        if (_blinks.Length == 0)
        {
            _blinks = new bool[_frame.Count];
        }

        _blinks.AsSpan().Clear();
        foreach (ref Entry entry in Entries)
        {
            bool blinks = (entry.Appearance & Appearance.BlinkedByChip) != 0;
            if (!blinks && entry.Element is not WindowElement)
            {
                continue;
            }

            foreach (int cell in CellsOf(entry.Element.Footprint(context)))
            {
                _blinks[cell] = blinks;
            }
        }

        for (int cell = 0; cell < _blinks.Length; cell++)
        {
            _frame.SetBlink(cell, _blinks[cell]);
        }
    }

    private void FindCursorAndDueTime(long due)
    {
        Rect cursor = default;
        foreach (ref Entry entry in Entries)
        {
            if (entry.IsVisible)
            {
                due = Math.Min(due, entry.Element.Due);
                cursor = entry.Element switch
                {
                    TerminalElement { HasCursor: true } terminal when context.Viewport.IsUpright => terminal.Cursor,
                    WindowElement window when window.Area.Overlaps(cursor) => default,
                    _ => cursor,
                };
            }
        }

        Due = due;
        _frame.Cursor =
            cursor.IsEmpty ? null : (cursor.Y / LcdPanel.CellHeight * _frame.Panel.Columns) + (cursor.X / _frame.Panel.CellWidth);
    }

    private CellRange CellsOf(Rect area) => _frame.CellsOf(context.Viewport.ToPanel(area));

    private struct Entry
    {
        public ScreenElement Element;
        public Layer Layer;
        public Rect Reach;
        public Appearance Appearance;

        public readonly bool IsVisible => (Appearance & Appearance.Hidden) == 0;
    }
}
