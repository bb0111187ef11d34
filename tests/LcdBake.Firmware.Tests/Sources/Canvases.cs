// Canvases over fixed content, with conditions and in a pop-up. SurfaceTests makes a display of this for each of its panels.

[Lcd(PANEL)]
public partial class NAME
{
    [Font("fonts/heading.bdf")] public static partial BakedFont Heading { get; }
    [Font("kerned.ttf", Size = 8, Kerning = true)] public static partial BakedFont Kerned { get; }
    [Font(Scale = 3, Ranges = "20-7E")] public static partial BakedFont Tripled { get; }
    [Image("art/house.png")] public static partial BakedImage House { get; }

    [Screen, Label("Beneath", Column = 1, Row = 1), Line(0, 0, 70, 60)]
    public partial class MainScreen
    {
        [Canvas(X = 3, Y = 5, Height = 53)] public partial LcdCanvas Plot { get; }
        [Canvas(X = 5, Y = 59, Width = 21, InvertWhen = nameof(Flag))] public partial LcdCanvas Strip { get; }
        [Condition] public partial bool Flag { get; set; }
    }

    [Screen, Box(0, 0, 50, 40)]
    public partial class SmallScreen
    {
        [Canvas(X = 11, Y = 7, Width = 45, Height = 26, VisibleWhen = nameof(Flag))] public partial LcdCanvas Plot { get; }
        [Condition] public partial bool Flag { get; set; }
    }

    [Popup(X = 13, Y = 21, Width = 47, Height = 37), Box(0, 0, 47, 37)]
    public partial class NotePopup
    {
        [Canvas(X = 2, Y = 3, Width = 40, Height = 30)] public partial LcdCanvas Sketch { get; }
    }
}
