namespace LcdBake.Updates;

/// <summary>The slots that show a screen. A layer that is off has none.</summary>
internal readonly record struct View(Page? Text, TileCache? Tiles, Page? Graphic, Page? Attributes)
{
    /// <summary>Whether writing to a slot would damage another slot of this view.</summary>
    public bool IsDamagedBy(RamSlot? slot) =>
        slot is not null && (Conflicts(slot, Text) || Conflicts(slot, Tiles) || Conflicts(slot, Graphic) || Conflicts(slot, Attributes));

    public bool IsDamagedBy(View other) =>
        IsDamagedBy(other.Text) || IsDamagedBy(other.Tiles) || IsDamagedBy(other.Graphic) || IsDamagedBy(other.Attributes);

    /// <summary>The registers that show it. Attributes take the text's stride, the only one that the chip is known to honour.</summary>
    public LayerSettings ToSettings(int? cursor)
    {
        Window? attributes = Attributes is null ? null : Text!.Window with { Home = Attributes.Window.Home };
        return new LayerSettings(Text?.Window, Tiles?.Offset, Graphic?.Window, attributes, cursor);
    }

    private static bool Conflicts(RamSlot slot, RamSlot? visible) => slot != visible && slot.Overlaps(visible);
}
