// Terminals alone, under a title, in other fonts and in a pop-up. SurfaceTests makes a display of this for each of its panels.

[Lcd(PANEL)]
public partial class NAME
{
    [Font("fonts/heading.bdf")] public static partial BakedFont Heading { get; }
    [Font(Proportional = true)] public static partial BakedFont Narrow { get; }

    [Screen]
    public partial class AloneScreen
    {
        [Terminal(Cursor = CURSOR)] public partial LcdTerminal Log { get; }
    }

    [Screen, Label("Title")]
    public partial class TitledScreen
    {
        [Terminal(Row = 1, Column = 1, Cursor = CURSOR)] public partial LcdTerminal Log { get; }
    }

    [Screen]
    public partial class FontsScreen
    {
        [Terminal(X = 3, Y = 1, Width = 71, Height = 37, Font = nameof(Heading), Cursor = CURSOR, VisibleWhen = nameof(Flag))]
        public partial LcdTerminal Large { get; }

        [Terminal(X = 5, Y = 41, Height = 36, Font = nameof(Narrow), InvertWhen = nameof(Flag))] public partial LcdTerminal Small { get; }
        [Condition] public partial bool Flag { get; set; }
    }

    [Popup(Column = 2, Row = 3, Columns = 8, Rows = 5)]
    public partial class NotePopup
    {
        [Terminal(Row = 1, Column = 1, Columns = 6, Rows = 3, Cursor = CURSOR)] public partial LcdTerminal Log { get; }
    }
}
