using LcdBake.Frames;

namespace LcdBake.Updates;

/// <summary>Brings the panel from one frame to the next: chooses the layers, maps the changed cells and writes them.</summary>
internal sealed class Presenter
{
    private readonly SlotPool _slots;
    private readonly LayerRegisters _registers;
    private readonly TileTable _table;
    private readonly ViewBuilder _views;
    private readonly CellMapper _mapper;
    private readonly FrameWriter _writer;
    private readonly GraphicsAdvisor _advisor;
    private ScreenTraits? _screen;
    private View _view;

    public Presenter(MemoryPlan plan, SlotPool slots, ShadowRam ram, LayerRegisters registers)
    {
        (_slots, _registers) = (slots, registers);
        _table = new TileTable(plan.Panel);
        _views = new ViewBuilder(plan, slots, _table);
        _mapper = new CellMapper(plan, ram, _table);
        _writer = new FrameWriter(plan, ram, registers, _table, _mapper);
        _advisor = new GraphicsAdvisor(plan.Panel, ram, _writer);
    }

    /// <summary>Forgets all that the chip holds. The panel must be off.</summary>
    public void Reset()
    {
        (_screen, _view) = (null, default);
        _slots.Clear();
    }

    /// <summary>Sends what differs between a frame and the chip.</summary>
    /// <param name="frame">The picture to show.</param>
    /// <param name="checkRegisters">Whether to bring the registers up to date even if the picture has not changed.</param>
    public void Present(Frame frame, bool checkRegisters)
    {
        _table.Time++;
        if (frame.Screen != _screen)
        {
            ChangeScreen(frame);
        }
        else if (!frame.Changed.Items.IsEmpty || frame.Cursor != _registers.Current.Cursor || checkRegisters)
        {
            Update(frame);
        }

        frame.Changed.Clear();
        (frame.Scrolled, frame.MayScrollSoon) = (0, false);
    }

    private static InvalidOperationException TooManyTiles() =>
        new("The screen needs more tiles than the compiler planned for, and has no graphic layer.");

    private void ChangeScreen(Frame frame)
    {
        ScreenTraits screen = _screen = frame.Screen!;
        frame.Changed.AddAll();
        _slots.CountScreenChange();
        _advisor.Reset();
        if (_view.Text is { } hidden)
        {
            _table.SaveTo(hidden);
        }

        View next = default;
        (Page? ownText, Page? ownGraphic) = (SlotPool.OwnedBy(screen, _slots.Text), SlotPool.OwnedBy(screen, _slots.Graphic));
        MapOptions options = MapOptions.KeepVisibleTiles;
        if (_views.StartsWithGraphics(frame))
        {
            next = next with { Graphic = _views.TakeGraphic(screen, _view) };
            if (next.Graphic != ownGraphic)
            {
                options |= MapOptions.NewGraphicPage;
            }
        }

        bool takesVisibleTiles = false;
        if (next.Graphic is null || _views.NeedsText(frame, frame.Changed.Items))
        {
            next = _views.AddText(frame, next, _view, out takesVisibleTiles);
        }

        if (_views.NeedsAttributes(frame))
        {
            next = next with { Attributes = _views.TakeAttributes(screen, _view) };
        }

        // A blank panel is better than garbage: an overwritten page or tile, or one screen's codes with the other's tiles or attributes.
        bool keepsTextPage = next.Text is not null && next.Text == _view.Text;
        bool swapsAttributes = _view.Attributes is not null && (next.Graphic ?? next.Attributes ?? _view.Attributes) != _view.Attributes;
        if (takesVisibleTiles || _view.IsDamagedBy(next) || (keepsTextPage && (next.Tiles != _view.Tiles || swapsAttributes)))
        {
            _registers.TurnOff();
            _view = default;
        }

        _table.Restart(next.Tiles, keepShown: _view.Text is not null && next.Text is not null && next.Tiles == _view.Tiles);
        Send(frame, next, options, scrolled: (next.Text, next.Graphic) == (ownText, ownGraphic) ? frame.Scrolled : 0);
    }

    private void Update(Frame frame)
    {
        ScreenTraits screen = frame.Screen!;
        bool canAddGraphics = _view.Graphic is null && _views.CanHaveGraphics(screen);
        bool changesPlot = canAddGraphics && GraphicsAdvisor.ChangesPlot(frame);
        if (changesPlot && (_advisor.AdvisesGraphics || ScrollsOnlyAsGraphics(frame)))
        {
            AddGraphics(frame);
            return;
        }

        View next = _view;
        if (next.Text is null && _views.NeedsText(frame, frame.Changed.Items))
        {
            next = _views.AddText(frame, next, _view, out _);
            _table.Restart(next.Tiles, keepShown: false);
            frame.Changed.AddAll();
        }

        if (next.Attributes is null && _views.NeedsAttributes(frame))
        {
            next = next with { Attributes = _views.TakeAttributes(screen, _view) };
            frame.Changed.AddAll();
        }

        if (changesPlot)
        {
            _advisor.BeginFlush(frame);
        }

        bool isSent = next == _view
            ? TrySendAroundCursor(frame, canGiveUp: canAddGraphics)
            : TrySend(frame, frame.Changed.Items, next, MapOptions.None, scrolled: 0, canGiveUp: false);
        _advisor.EndFlush();
        if (!isSent)
        {
            if (!canAddGraphics)
            {
                throw TooManyTiles();
            }

            AddGraphics(frame);
        }
        else if (frame.MayScrollSoon && frame.Scrolled == 0 && _view.Text is { } text)
        {
            _writer.PrepareToScroll(text);
        }
    }

    /// <summary>Whether the picture has scrolled in a way that a graphic page could follow, and the text page cannot.</summary>
    private bool ScrollsOnlyAsGraphics(Frame frame) =>
        frame.Scrolled != 0
        && (frame.Scrolled % LcdPanel.CellHeight != 0 || _view.Text!.ScrollRows == 0)
        && _slots.Graphic[^1].ScrollRows > 0;

    /// <summary>Sends the changes. If the cursor moves onto dots that go, their cell waits until the cursor covers them.</summary>
    private bool TrySendAroundCursor(Frame frame, bool canGiveUp)
    {
        long scrolled = frame.Scrolled;
        if (frame.Cursor is { } cursor && cursor != _registers.Current.Cursor && _writer.LosesCursorDots(frame, cursor))
        {
            frame.Changed.MoveToEnd(cursor);
            ReadOnlySpan<int> cells = frame.Changed.Items;
            if (TrySend(frame, cells[..^1], _view, MapOptions.None, scrolled, canGiveUp))
            {
                return TrySend(frame, cells[^1..], _view, MapOptions.None, 0, canGiveUp);
            }
        }

        return TrySend(frame, frame.Changed.Items, _view, MapOptions.None, scrolled, canGiveUp);
    }

    /// <summary>Brings the graphic layer in under a visible screen. A text page or a block in its RAM moves out first.</summary>
    private void AddGraphics(Frame frame)
    {
        ScreenTraits screen = frame.Screen!;
        Page graphic = _slots.Choose(_slots.Graphic, screen, _view);
        if (graphic.Overlaps(_view.Text))
        {
            _view = _view with { Text = _views.TakeText(screen, _view, graphic) };
            _writer.MoveText(_view.Text);
        }

        if (graphic.Overlaps(_view.Tiles))
        {
            _view = _view with { Tiles = _views.TakeBlockOutside(graphic, screen) };
            _writer.MoveTiles(_view.Tiles);
        }

        frame.Changed.AddAll();
        View next = _view with { Graphic = _slots.Take(graphic, _slots.Graphic, screen) };
        if (!_views.NeedsText(frame, frame.Changed.Items))
        {
            next.Text!.Evict();
            next = next with { Text = null, Tiles = null };
        }

        Send(frame, next, MapOptions.NewGraphicPage | MapOptions.KeepVisibleTiles, scrolled: 0);
    }

    private void Send(Frame frame, View view, MapOptions options, long scrolled)
    {
        if (!TrySend(frame, frame.Changed.Items, view, options, scrolled, canGiveUp: false))
        {
            throw TooManyTiles();
        }
    }

    private bool TrySend(Frame frame, ReadOnlySpan<int> cells, View view, MapOptions options, long scrolled, bool canGiveUp)
    {
        if (frame.Screen!.Scrolls && view.Graphic is { ScrollRows: > 0 })
        {
            options |= MapOptions.ScrollingGraphics | MapOptions.KeepVisibleTiles;
        }

        if (!_mapper.TryMap(frame, cells, view, options) || !_writer.TryWrite(frame, cells, view, scrolled, canGiveUp))
        {
            return false;
        }

        _view = view;
        return true;
    }
}
