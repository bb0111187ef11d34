using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Model;

// The widgets that take input, other than lists.
internal sealed partial class Widgets
{
    /// <summary>Gets whether the display has buttons, editable fields, titles, conditional rows and settings.</summary>
    public bool IsInstrument { get; init; }

    public bool IsKnob { get; init; }

    public Widget Menu(Slot slot, IReadOnlyList<Flag> flags)
    {
        ItemModel[] items = [.. Enumerable.Range(0, random.Next(1, 12)).Select(index => Row($"M{index}", flags))];

        // With an action, one knob can leave any screen.
        var menu = new MenuModel(
            BelowTitle(slot, out string title), IsInstrument ? [.. items, Conditional(new ItemModel("Act"), flags)] : items);
        return new Widget($"Menu({slot.InCells}{title}", slot.Area, (sketch, _) => DrawRows(sketch, slot, menu))
        {
            Members = menu.Source,
            Keys = menu,
            Change = (dice, _) => menu.Change(dice),
            IsTitled = title != "",
        };
    }

    public Widget Field(Slot slot, IReadOnlyList<Flag> flags)
    {
        slot = slot with { Rows = 1 };
        ValueModel value = Dress(ValueModel.OfKind(random.Next(6), $"P{_properties++}", random));
        (ControlModel field, Flag? enabled, bool isRight) = (new(value), Test(flags), random.Next(2) == 0);
        string attribute = $"Field({slot.InCells}, Editable = true, Align = TextAlign.{(isRight ? "Right" : "Left")}{value.Arguments}";
        return new Widget(attribute, slot.Area, Draw)
        {
            Property = value.Member,
            Keys = field,
            Change = (dice, _) => value.Change(dice),
            VisibleWhen = Test(flags),
            EnabledWhen = enabled,
        };

        void Draw(ExpectedPicture sketch, DrawContext context)
        {
            string text = value.IsEditing ? "" : value.Text;
            text = isRight ? text.PadLeft(slot.Columns) : text.PadRight(slot.Columns);
            _ = field.HasFocus ? sketch.Highlight(slot.Column, slot.Row, text) : sketch.Text(slot.Column, slot.Row, text);
            if (value.IsEditing)
            {
                value.DrawEdit(sketch, slot.Column + (isRight ? slot.Columns : 0), slot.Row, isRight, slot.Area);
            }

            slot.FadeUnless(enabled, sketch);
        }
    }

    /// <summary>A button of one row has brackets, and one of two or three a frame.</summary>
    public Widget Button(Slot slot, IReadOnlyList<Flag> flags, LcdKey? shortcut, bool mayLink)
    {
        string name = $"B{_properties++}";
        ItemModel item = mayLink && random.Next(3) > 0 ? ItemModel.LinkTo(Destinations[random.Next(Destinations.Count)], name) : new(name);
        (ControlModel button, Flag? enabled, string caption) = (new(item), Test(flags), Letters(random, slot.Columns - 2));
        string attribute = $"Button(\"{caption}\", {slot.InCells}{(shortcut is null ? "" : $", Shortcut = LcdKey.{shortcut}")}";
        return new Widget(attribute, slot.Area, Draw) { Property = item.Member, Keys = button, EnabledWhen = enabled, Shortcut = shortcut };

        void Draw(ExpectedPicture sketch, DrawContext context)
        {
            (int x, int y, int width, int height) = slot.Area;
            var letters = new ExpectedPicture(new LcdPanel(caption.Length * slot.CellWidth, 8) { CellWidth = slot.CellWidth });
            bool isCompact = button.HasFocus && slot.Rows == 1;
            _ = isCompact ? letters.Highlight(0, 0, caption) : letters.Text(0, 0, caption);
            sketch.Paint(x, y, width, height, (i, j) => IsDark(Math.Min(i, width - 1 - i), j, Math.Min(j, height - 1 - j)) ? true : null);
            sketch.Paint(x + ((width - letters.Panel.Width) / 2), y + ((height - 7) / 2), letters.Panel.Width, 8,
                (i, j) => letters[i, j] != isCompact ? !button.HasFocus : null);
            slot.FadeUnless(enabled, sketch);
        }

        bool IsDark(int fromSide, int row, int fromEnd) => (slot.Rows, button.HasFocus) switch
        {
            (1, true) => true,
            (1, false) => fromSide == 1 ? row < 7 : fromSide == 2 && row is 0 or 6,
            _ => fromSide + fromEnd > 0 && (button.HasFocus || fromSide == 0 || fromEnd == 0),
        };
    }

    /// <summary>No condition, or a flag, or its opposite.</summary>
    public Flag? Test(IReadOnlyList<Flag> flags) =>
        flags.Count > 0 && random.Next(3) == 0 && flags[random.Next(flags.Count)] is var flag
            ? random.Next(3) == 0 ? flag : flag.Not
            : null;

    private static void DrawRows(ExpectedPicture sketch, Slot slot, RowsModel rows)
    {
        if (rows.Slot != slot)
        {
            sketch.Text(slot.Column, slot.Row, "Top").Fill(slot.Area.X, slot.Area.Y + 11, slot.Area.Width, 1);
        }

        rows.Draw(sketch);
    }

    private Slot BelowTitle(Slot slot, out string argument)
    {
        bool hasTitle = IsInstrument && slot.Rows > 2 && random.Next(2) == 0;
        argument = hasTitle ? ", Title = \"Top\"" : "";
        return hasTitle ? slot with { Row = slot.Row + 2, Rows = slot.Rows - 2 } : slot;
    }

    private ItemModel Row(string name, IReadOnlyList<Flag> flags)
    {
        if (!IsInstrument)
        {
            return ItemModel.Any(name, random, Destinations);
        }

        ItemModel item = random.Next(8) == 0 ? ValueModel.OfKind(6, name, random) : ItemModel.Any(name, random, Destinations);
        if (item is ValueModel value)
        {
            Dress(value).IsReadOnly = !value.IsImmediate && random.Next(5) == 0;
        }

        return Conditional(item, flags);
    }

    private ItemModel Conditional(ItemModel item, IReadOnlyList<Flag> flags)
    {
        (item.VisibleWhen, item.EnabledWhen) = (Test(flags), Test(flags));
        return item;
    }

    private ValueModel Dress(ValueModel value)
    {
        (value.IsKnob, value.IsImmediate, value.IsSaved) = (IsKnob, random.Next(3) == 0, random.Next(2) == 0);
        if (random.Next(2) == 0)
        {
            value.StartElsewhere();
        }

        return value;
    }
}
