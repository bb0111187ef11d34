using LcdBake.Chip;
using LcdBake.CompilerServices;
using LcdBake.Frames;

namespace LcdBake.Updates;

/// <summary>Puts a screen on the glass: picks its pages, maps its changed cells, writes RAM, and only then moves the registers.</summary>
internal sealed class Presenter
{
    private readonly DisplayPlan _plan;
    private readonly Registers _registers;
    private readonly ShadowRam _ram;
    private readonly TileBlocks _tiles;
    private readonly CellMapper _mapper;
    private readonly PagePool? _textPages;
    private readonly PagePool? _graphicPages;
    private readonly PagePool? _attributePages;
    private View _onShow;
    private int? _cursor;

    public Presenter(DisplayPlan plan, Registers registers, ShadowRam ram, int scrollingScreens)
    {
        int cells = plan.Panel.Columns * plan.Panel.Rows;
        _plan = plan;
        _registers = registers;
        _ram = ram;
        _tiles = new TileBlocks(plan);
        _mapper = new CellMapper(plan, ram, _tiles);
        _textPages = plan.Text is null ? null : new PagePool(plan.Text, scrollingScreens, cells);
        _graphicPages = plan.Graphic is null ? null : new PagePool(plan.Graphic, scrollingScreens, 0);
        _attributePages = plan.Attributes is null ? _graphicPages : new PagePool(plan.Attributes, 0, 0);
    }

    /// <summary>Sends what differs between the screen and the chip.</summary>
    /// <param name="frame">The picture to show.</param>
    /// <param name="isBlanked">Whether to keep the panel off.</param>
    /// <param name="checkRegisters">Whether to bring the registers up to date even if the picture has not changed.</param>
    public void Present(Frame frame, bool isBlanked, bool checkRegisters)
    {
        ScreenTraits screen = frame.Screen!;
        if (frame.Changed.Items.IsEmpty && screen == _onShow.Screen && frame.Cursor == _cursor && !checkRegisters)
        {
            return;
        }

        bool arriving = screen != _onShow.Screen;
        TileCache blockOnShow = _tiles.Current;
        View view = Arrange(frame, screen, arriving);
        if (!_mapper.TryMap(frame, frame.Changed.Items, view.Text, view.Graphic?.Window, arriving))
        {
            view = view with { Graphic = _graphicPages?.Acquire(screen, _onShow.SecondLayer) };
            frame.Changed.AddAll();
            if (view.Attributes is not null || !_mapper.TryMap(frame, frame.Changed.Items, view.Text, view.Graphic?.Window, arriving))
            {
                throw new InvalidOperationException("The screen needs more tiles than the compiler planned for, and has no graphic layer.");
            }
        }

        // A moment of blank glass is better than a moment of garbage: of a tile rewritten under the old screen, of
        // attributes shown as graphics, or of one screen's codes with another's block.
        bool changesMerge = _onShow.Screen is not null && (view.Attributes is null) != (_onShow.Attributes is null);
        TurnOffIf(_tiles.Current.SpoiltFrameOnShow || (changesMerge && view.SecondLayer == _onShow.SecondLayer));
        WriteRam(view, frame);
        TurnOffIf(changesMerge || (blockOnShow != _tiles.Current && _onShow.Text is not null));
        WriteRegisters(view, frame, isBlanked);

        frame.Changed.Clear();
        (_onShow, _cursor) = (view, frame.Cursor);
    }

    private View Arrange(Frame frame, ScreenTraits screen, bool arriving)
    {
        bool attributes = (screen.Layers & ChipLayers.Attributes) != 0;
        bool graphics = !attributes && ((screen.Layers & ChipLayers.Graphic) != 0 || _graphicPages?.PageOf(screen) is not null);
        var view = new View(
            screen,
            (screen.Layers & ChipLayers.Text) != 0 ? _textPages?.Acquire(screen, _onShow.Text) : null,
            graphics ? _graphicPages?.Acquire(screen, _onShow.SecondLayer) : null,
            attributes ? _attributePages?.Acquire(screen, _onShow.SecondLayer) : null);

        _tiles.BeginUpdate();
        if (arriving)
        {
            _tiles.ChangePage(_onShow.Text, view.Text, _tiles.HasChoice ? _mapper.TilesWanted(frame, view.Graphic?.Window) : []);
            frame.Changed.AddAll();
        }

        // Scrolling is only a good guess at a home address. The difference against the shadow is right wherever it lands.
        (long dots, frame.Scrolled) = (frame.Scrolled, 0);
        bool textMoved = dots % LcdPanel.CellHeight == 0 && view.Text?.Scroll(dots / LcdPanel.CellHeight) == true;
        if (view.Graphic?.Scroll(dots) == true || textMoved)
        {
            frame.Changed.AddAll();
        }

        return view;
    }

    /// <summary>Tiles go first and codes last, so that no code is on show before its tile is there.</summary>
    private void WriteRam(View view, Frame frame)
    {
        if (view.Text is { } tiled && _tiles.Current.Offset is { } offset)
        {
            foreach (int cell in frame.Changed.Items)
            {
                byte code = tiled.Codes[cell];
                if (_plan.ExternalCharacters || _tiles.Current.IsTile(code))
                {
                    int half = _plan.Panel.Halves == 2 ? _mapper.TextAddress(tiled.Window, cell) & LcdPanel.LowerHalf : 0;
                    _ram.StageCell(half + CharacterRamLayout.Address(offset, code), 1, _tiles.Current.PatternOf(code));
                }
            }

            _ram.Commit();
        }

        if (SecondWindow(view) is { } second)
        {
            foreach (int cell in frame.Changed.Items)
            {
                if (view.Attributes is null)
                {
                    _ram.StageCell(_mapper.GraphicAddress(second, cell), second.Stride, _mapper.Graphics[cell], _mapper.RowsOf(cell));
                }
                else
                {
                    _ram.Stage(_mapper.TextAddress(second, cell), frame.Blinks(cell) ? AttributeCode.Blink : AttributeCode.Normal);
                }
            }

            _ram.Commit();
        }

        if (view.Text is { Window: var window } text)
        {
            foreach (int cell in frame.Changed.Items)
            {
                _ram.Stage(_mapper.TextAddress(window, cell), text.Codes[cell]);
            }

            _ram.Commit();
        }
    }

    private void WriteRegisters(View view, Frame frame, bool isBlanked)
    {
        DisplayMode mode = DisplayMode.Off;
        if (_tiles.Current.Offset is { } offset)
        {
            _registers.Set(Opcode.SetOffsetRegister, offset);
        }

        // A layer that is coming on moves first, while that cannot be seen.
        if (_onShow.Text is null)
        {
            mode |= Point(view.Text?.Window, Opcode.SetTextArea, Opcode.SetTextHome, DisplayMode.Text);
        }

        mode |= Point(SecondWindow(view), Opcode.SetGraphicArea, Opcode.SetGraphicHome, DisplayMode.Graphic);
        mode |= Point(view.Text?.Window, Opcode.SetTextArea, Opcode.SetTextHome, DisplayMode.Text);
        if (frame.Cursor is { } cursor)
        {
            int row = Math.DivRem(cursor, _plan.Panel.Columns, out int column);
            row = row < _plan.Panel.HalfRows ? row : row - _plan.Panel.HalfRows + LcdPanel.LowerHalfCursorRow;
            _registers.Set(Opcode.SetCursorPointer, column | (row << 8));
            _registers.SetBits(Opcode.SetCursorHeight, 0);
            mode |= DisplayMode.Cursor | DisplayMode.CursorBlink;
        }

        // The layers never share a dot, except a ROM character and a line through it, so AND has no use here.
        LayerMerge merge =
            view.Attributes is not null ? LayerMerge.Attribute
            : _plan.Merge == LayerMerge.Xor ? LayerMerge.Xor
            : LayerMerge.Or;
        _registers.SetBits(Opcode.SetMode, (int)merge | (_plan.ExternalCharacters ? Opcode.ExternalCharacters : 0));
        _registers.SetBits(Opcode.SetDisplayMode, (int)(isBlanked ? DisplayMode.Off : mode));
    }

    private DisplayMode Point(Window? window, byte setArea, byte setHome, DisplayMode layer)
    {
        if (window is not { } shown)
        {
            return DisplayMode.Off;
        }

        _registers.Set(setArea, shown.Stride);
        _registers.Set(setHome, shown.Home);
        return layer;
    }

    /// <summary>
    /// What the graphic registers point at. Attributes take the text's stride, the only one that the chip is known to honour.
    /// </summary>
    private static Window? SecondWindow(View view) =>
        view is { Attributes: { } attributes, Text: { } text } ? text.Window with { Home = attributes.Window.Home } : view.Graphic?.Window;

    private void TurnOffIf(bool condition)
    {
        if (condition)
        {
            _registers.SetBits(Opcode.SetDisplayMode, (int)DisplayMode.Off);
        }
    }

    /// <summary>A screen and the pages that show it.</summary>
    private readonly record struct View(ScreenTraits? Screen, Page? Text, Page? Graphic, Page? Attributes)
    {
        public Page? SecondLayer => Graphic ?? Attributes;
    }
}
