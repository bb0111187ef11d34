using LcdBake.Chip;

namespace LcdBake.Updates;

/// <summary>What the registers show. A layer that is off has no window, and graphics and attributes are never both on.</summary>
/// <param name="Text">The text layer.</param>
/// <param name="Offset">The block of character RAM, if the text layer uses one.</param>
/// <param name="Graphic">The graphic layer.</param>
/// <param name="Attributes">The text attributes.</param>
/// <param name="Cursor">The cell under the cursor, or null for no cursor.</param>
internal readonly record struct LayerSettings(Window? Text, int? Offset, Window? Graphic, Window? Attributes, int? Cursor)
{
    /// <summary>Gets what the graphic registers point at.</summary>
    public Window? SecondLayer => Graphic ?? Attributes;
}

/// <summary>Changes the registers in an order that shows nothing but the old layers and the new ones.</summary>
internal sealed class LayerRegisters(MemoryPlan plan, Registers registers)
{
    public LayerSettings Current { get; private set; }

    /// <summary>Gets or sets whether the panel stays off, whatever the settings.</summary>
    public bool IsBlanked { get; set; }

    /// <summary>Gets or sets whether a display that declares XOR merges by OR for now, so that both layers can hold a dot.</summary>
    public bool ForcesOr { get; set; }

    /// <summary>Turns the panel off. Nothing in RAM is visible afterwards.</summary>
    public void TurnOff()
    {
        registers.SetDisplayMode(DisplayMode.Off);
        (Current, ForcesOr) = (default, false);
    }

    public void Apply(LayerSettings next)
    {
        // A layer that is off moves first, while that cannot be seen.
        LayerSettings now = Current;
        PointText(now.Text is null ? next.Text : null);
        PointSecondLayer(now.SecondLayer is null ? next.SecondLayer : null);
        if (now.Text is null && !registers.IsConservative && next.Offset is { } hiddenOffset)
        {
            registers.SetOffset(hiddenOffset);
        }

        // A blank panel for a few writes is better than one page's codes with another's tiles or attributes.
        bool swapsText = now.Text is not null && next.Text is not null && now.Text != next.Text;
        bool swapsMerge = (now.Graphic is not null && next.Attributes is not null)
            || (now.Attributes is not null && next.Graphic is not null);
        if (IsBlanked || swapsMerge || (swapsText && (now.Offset != next.Offset || now.Attributes != next.Attributes)))
        {
            registers.SetDisplayMode(DisplayMode.Off);
        }
        else if (now.Attributes is not null && next.Attributes is null)
        {
            registers.SetDisplayMode(ModeOf(now with { Attributes = null }));
        }

        PointSecondLayer(next.SecondLayer);
        PointText(next.Text);
        PlaceCursor(next.Cursor);

        // The layers never share a dot, except a ROM character and a line through it, so AND has no use here.
        LayerMerge merge =
            next.Attributes is not null ? LayerMerge.Attribute
            : plan.Merge == LayerMerge.Xor && !ForcesOr ? LayerMerge.Xor
            : LayerMerge.Or;
        registers.SetBits(Opcode.SetMode, (int)merge | (plan.ExternalCharacters ? Opcode.ExternalCharacters : 0));
        if (next.Offset is { } offset)
        {
            registers.SetOffset(offset);
        }

        registers.SetDisplayMode(IsBlanked ? DisplayMode.Off : ModeOf(next));
        Current = next;
    }

    private static DisplayMode ModeOf(LayerSettings settings) =>
        (settings.Text is null ? 0 : DisplayMode.Text)
        | (settings.SecondLayer is null ? 0 : DisplayMode.Graphic)
        | (settings.Cursor is null ? 0 : DisplayMode.Cursor | DisplayMode.CursorBlink);

    private void PointText(Window? window) => Point(window, Opcode.SetTextArea, Opcode.SetTextHome);

    private void PointSecondLayer(Window? window) => Point(window, Opcode.SetGraphicArea, Opcode.SetGraphicHome);

    private void Point(Window? window, byte setArea, byte setHome)
    {
        if (window is { } shown)
        {
            registers.Set(setArea, shown.Stride);
            registers.Set(setHome, shown.Home);
        }
    }

    private void PlaceCursor(int? cursor)
    {
        if (cursor is { } cell)
        {
            int row = Math.DivRem(cell, plan.Panel.Columns, out int column);
            if (row >= plan.Panel.HalfRows)
            {
                row += LcdPanel.LowerHalfCursorRow - plan.Panel.HalfRows;
            }

            registers.Set(Opcode.SetCursorPointer, column | (row << 8));
            registers.SetBits(Opcode.SetCursorHeight, 0);
        }
    }
}
