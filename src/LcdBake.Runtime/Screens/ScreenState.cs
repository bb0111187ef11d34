using System.Globalization;
using LcdBake.CompilerServices;
using LcdBake.Drawing;
using LcdBake.Painting;

namespace LcdBake.Screens;

/// <summary>Keeps one screen's scene up to date with its elements, and says which cells that touched.</summary>
internal sealed class ScreenState
{
    private readonly PaintContext _context;
    private readonly Element[] _elements;
    private readonly LiveElement[] _live;
    private readonly TerminalElement? _scroller;
    private readonly TerminalElement? _cursorOwner;
    private readonly bool[] _blinks;
    private readonly bool[] _repeats;
    private CultureInfo? _culture;
    private long _scrolled;

    public ScreenState(ScreenPlan plan, LcdPanel panel, PaintContext context)
    {
        _context = context;
        _elements = plan.Elements;
        _live = [.. _elements.OfType<LiveElement>()];
        _scroller = Terminals.FirstOrDefault(terminal => terminal.ScrollsPanel(panel));
        _cursorOwner = Terminals.FirstOrDefault(terminal => terminal.Cursor is not null);
        Layers = plan.Layers;
        Scene = new Scene(panel);
        Backdrop = new Scene(panel);
        _blinks = new bool[Scene.Codes.Length];
        _repeats = new bool[Scene.Codes.Length];
        foreach (LiveElement element in _live.Where(element => element.RepeatsCells(panel)))
        {
            Mark(_repeats, element.Area);
        }
    }

    public ScreenLayers Layers { get; }

    public Scene Scene { get; }

    /// <summary>Gets the fixed elements alone, as of the last update.</summary>
    public Scene Backdrop { get; }

    public IEnumerable<TerminalElement> Terminals => _live.OfType<TerminalElement>();

    public bool Scrolls => _scroller is not null;

    /// <summary>Gets the dot under the hardware cursor, or null for no cursor.</summary>
    public (int X, int Y)? Cursor => _cursorOwner?.Cursor;

    public bool Blinks(int cell) => _blinks[cell];

    /// <summary>Whether a live element that tends to repeat its cells is on this one.</summary>
    public bool Repeats(int cell) => _repeats[cell];

    /// <summary>Repaints what changed, and adds its cells to <paramref name="changed"/>. Returns whether anything did.</summary>
    public bool Update(CellSet changed)
    {
        bool any = !ReferenceEquals(_culture, _context.Culture);
        bool whole = any;
        if (whole)
        {
            _culture = _context.Culture;
            PaintBackdrop();
            Scene.CopyFrom(Backdrop, Scene.Bounds);
            changed.AddAll();
        }

        foreach (LiveElement element in _live)
        {
            Rect part = element.TakeChanges();
            part = whole ? element.Area : part;
            if (!part.IsEmpty)
            {
                any = true;
                Scene.CopyFrom(Backdrop, part);
                element.Paint(Scene, _context, part);
                changed.Add(Scene.CellsOf(part));
            }
        }

        return any;
    }

    /// <summary>Returns how many dots the picture has moved up since the last call.</summary>
    public long TakeScroll()
    {
        (long before, _scrolled) = (_scrolled, _scroller?.Scrolled ?? 0);
        return _scrolled - before;
    }

    private void PaintBackdrop()
    {
        Backdrop.Clear();
        _blinks.AsSpan().Clear();
        foreach (Element element in _elements)
        {
            Mark(_blinks, element.BlinkArea(_context));
            if (element is not LiveElement)
            {
                element.Paint(Backdrop, _context);
            }
        }

        foreach (LiveElement element in _live)
        {
            Backdrop.Flatten(element.CoversText ? element.Area : default);
        }
    }

    private void Mark(bool[] cells, Rect area)
    {
        foreach (int cell in Scene.CellsOf(area))
        {
            cells[cell] = true;
        }
    }
}
