// A plot, a gauge and a table, small enough for an Uno.

[Lcd(240, 128)]
public partial class Recorder
{
    [Font(Proportional = true, Ranges = "20-7E")] public static partial BakedFont Text { get; }
    [Image("art/leaf.png", Height = 10)] public static partial BakedImage Leaf { get; }

    [Screen]
    public partial class HomeScreen
    {
        [Chart(Width = 150, Series = 2, Sweep = true, Axis = true, Grid = true, Font = nameof(Text), Format = "0", XMax = 60)]
        public partial LcdChart Plot { get; }

        [Gauge(X = 155, Height = 60)] public partial double Load { get; set; }
        [Chart(X = 155, Y = 64, Width = 40, AutoRange = true)] public partial LcdChart Trend { get; }
        [Bar(X = 200, Y = 70, Height = 6, Min = -5, Max = 5, Origin = 0)] public partial double Error { get; set; }
    }

    [Screen]
    public partial class FilesScreen
    {
        [List(Font = nameof(Text), RowHeight = 12, TabStops = [120], Pictures = [nameof(Leaf)], Overflow = TextOverflow.Scroll)]
        public partial LcdList Files { get; }
    }
}
