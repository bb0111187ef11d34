using LcdBake.Chip;
using LcdBake.Frames;

namespace LcdBake.Updates;

/// <summary>Writes mapped cells to the chip in an order that does not flicker.</summary>
/// <remarks>
/// A layer is either rewritten in place, or written while hidden and then shown by a register. Where a cell's dots move from one layer to
/// the other, the new ones come before the old ones go. So the order is: graphics that are added, tiles, codes, registers, and graphics
/// that are removed.
/// </remarks>
internal sealed class FrameWriter(MemoryPlan plan, ShadowRam ram, LayerRegisters registers, TileTable table, CellMapper mapper)
{
    private const ulong CursorDots = 0xFFUL << 56;

    private readonly LcdPanel _panel = plan.Panel;

    /// <summary>The dots that each layer shows now.</summary>
    private readonly ulong[] _shownText = new ulong[table.Codes.Length], _shownGraphics = new ulong[table.Codes.Length];

    /// <summary>The dots of a cell that the panel shows now.</summary>
    public ulong ShownAt(int cell) => _shownText[cell] | _shownGraphics[cell];

    /// <summary>Whether a cell is about to lose dots in the row that a cursor covers.</summary>
    public bool LosesCursorDots(Frame frame, int cell) => (ShownAt(cell) & ~frame.DotsAt(cell) & CursorDots) != 0;

    /// <summary>Writes cells that were just mapped, and shows a view.</summary>
    /// <param name="frame">The picture.</param>
    /// <param name="cells">The cells.</param>
    /// <param name="view">The slots to write to.</param>
    /// <param name="scrolled">How many dots most of the picture has moved up.</param>
    /// <param name="canGiveUp">Whether to stop and return false if a cell could get a tile only with a flicker.</param>
    public bool TryWrite(Frame frame, ReadOnlySpan<int> cells, View view, long scrolled, bool canGiveUp)
    {
        (bool textChanges, bool bothChange) = FindChanges(cells);
        if (scrolled != 0 && !mapper.AnyWaiting)
        {
            Scroll(view, scrolled, textChanges);
        }

        (LayerSettings now, LayerSettings next) = (registers.Current, view.ToSettings(frame.Cursor));
        bool textInPlace = next.Text is not null && next.Text == now.Text;
        bool secondInPlace = next.SecondLayer is not null && (next.Graphic, next.Attributes) == (now.Graphic, now.Attributes);
        if (plan.Merge == LayerMerge.Xor && bothChange && (textInPlace || secondInPlace))
        {
            registers.ForcesOr = true;
            registers.Apply(now);
        }

        WriteSecondLayer(frame, cells, next, secondInPlace, keepOldDots: true);
        if (textInPlace && !secondInPlace && next.SecondLayer is not null)
        {
            registers.Apply(now with { Graphic = next.Graphic, Attributes = next.Attributes });
        }

        if (next.Text is { } text && !TryWriteText(frame, cells, text, textInPlace, canGiveUp))
        {
            return false;
        }

        if (secondInPlace)
        {
            registers.Apply(textInPlace ? next with { Cursor = now.Cursor } : next);
            WriteSecondLayer(frame, cells, next, inPlace: true, keepOldDots: false);
        }

        registers.Apply(next);
        if (registers.ForcesOr)
        {
            registers.ForcesOr = false;
            registers.Apply(next);
        }

        foreach (int cell in cells)
        {
            (_shownText[cell], _shownGraphics[cell]) = (mapper.Text[cell], mapper.Graphics[cell]);
        }

        return true;
    }

    /// <summary>Copies the visible text page to another and shows that, which changes no dot.</summary>
    public void MoveText(Page page)
    {
        new LayerBytes(_panel, table.ShownCodes).Stage(ram, page.Window);
        ram.Commit();
        registers.Apply(registers.Current with { Text = page.Window });
    }

    /// <summary>Copies the visible tiles to another block and shows that, which changes no dot.</summary>
    public void MoveTiles(TileCache block)
    {
        table.MoveTo(block);
        for (int cell = 0; cell < table.ShownCodes.Length; cell++)
        {
            StageTile(cell, table.ShownCodes[cell]);
        }

        ram.Commit();
        registers.Apply(registers.Current with { Offset = block.Offset });
    }

    public void PrepareToScroll(Page text)
    {
        text.PrepareToScroll(ram, new LayerBytes(_panel, table.Codes));
        ram.Commit();
    }

    private (bool Text, bool Both) FindChanges(ReadOnlySpan<int> cells)
    {
        (bool text, bool both) = (false, false);
        foreach (int cell in cells)
        {
            text |= _shownText[cell] != mapper.Text[cell];
            both |= _shownText[cell] != mapper.Text[cell] && _shownGraphics[cell] != mapper.Graphics[cell];
        }

        return (text, both);
    }

    /// <summary>Graphics jump to their new dots at one moment, so the text layer must do so too, or not change.</summary>
    private void Scroll(View view, long dots, bool textChanges)
    {
        if (textChanges && dots % LcdPanel.CellHeight == 0)
        {
            view.Text?.Scroll(ram, new LayerBytes(_panel, table.Codes), dots / LcdPanel.CellHeight);
        }

        if (!textChanges || view.Text?.Window != registers.Current.Text)
        {
            view.Graphic?.Scroll(ram, new LayerBytes(_panel, mapper.Graphics), dots);
        }
    }

    /// <summary>Writes graphics or attributes. Until its text has changed, a visible cell keeps its old dots or its blinking.</summary>
    private void WriteSecondLayer(Frame frame, ReadOnlySpan<int> cells, LayerSettings next, bool inPlace, bool keepOldDots)
    {
        if (next.Graphic is { } hidden && !inPlace)
        {
            new LayerBytes(_panel, mapper.Graphics).Stage(ram, hidden);
        }
        else if (next.Graphic is { } graphic)
        {
            foreach (int cell in cells)
            {
                ulong kept = keepOldDots && _shownText[cell] != mapper.Text[cell] ? _shownGraphics[cell] : 0;
                ram.StageCell(mapper.GraphicAddress(graphic, cell), graphic.Stride, mapper.Graphics[cell] | kept, mapper.RowsOf(cell));
            }
        }
        else if (next.Attributes is { } attributes)
        {
            foreach (int cell in cells)
            {
                int address = mapper.TextAddress(attributes, cell);
                bool blinks = frame.Blinks(cell)
                    || (inPlace && keepOldDots && _shownText[cell] != mapper.Text[cell] && ram[address] == AttributeCode.Blink);
                ram.Stage(address, blinks ? AttributeCode.Blink : AttributeCode.Normal);
            }
        }

        ram.Commit();
    }

    /// <summary>Each round writes the cells that have a code, and so frees codes for those that wait.</summary>
    private bool TryWriteText(Frame frame, ReadOnlySpan<int> cells, Window text, bool inPlace, bool canGiveUp)
    {
        for (WriteRound(cells, text, inPlace); mapper.AnyWaiting; WriteRound(cells, text, inPlace))
        {
            if (mapper.LoadWaiting(frame))
            {
                continue;
            }

            if (canGiveUp)
            {
                return false;
            }

            mapper.ForceWaiting();
        }

        return true;
    }

    private void WriteRound(ReadOnlySpan<int> cells, Window text, bool inPlace)
    {
        foreach (int cell in cells)
        {
            StageTile(cell, table.Codes[cell]);
        }

        ram.Commit();
        if (!inPlace)
        {
            new LayerBytes(_panel, table.Codes).Stage(ram, text);
        }

        foreach (int cell in cells)
        {
            if (!mapper.IsWaiting(cell))
            {
                ram.Stage(mapper.TextAddress(text, cell), table.Codes[cell]);
                table.MarkShown(cell);
            }
        }

        ram.Commit();
    }

    private void StageTile(int cell, byte code)
    {
        if (table.Cache is { } cache && cache.IsInRam(code))
        {
            int tile = table.TileOf(cell, code);
            ram.StageCell(cache.AddressOf(tile), 1, cache.Patterns[tile]);
        }
    }
}
