using LcdBake;

namespace Samples;

/// <summary>A music player: a scrolling title, a spectrum, a rolling chart of the loudness, a playlist and a volume pop-up.</summary>
[Lcd(240, 128, CellWidth = 6, Vram = 32768)]
public partial class MusicPlayer
{
    [Font(Proportional = true, Ranges = "20-FF,401-451")] public static partial BakedFont Text { get; }
    [Font(Scale = 2, Proportional = true, Smooth = true, Ranges = "20-FF,401-451")] public static partial BakedFont Large { get; }
    [Image("art/note.svg", Height = 32)] public static partial BakedImage Note { get; }
    [Image("art/speaker.svg", Height = 16)] public static partial BakedImage Speaker { get; }
    [Image("art/disc.gif")] public static partial BakedAnimation Disc { get; }
    [Image("fonts/transport.bdf", Glyph = "pause")] public static partial BakedImage Pause { get; }
    [Image("fonts/transport.bdf", Glyph = "play")] public static partial BakedImage Play { get; }
    [Image("fonts/transport.bdf", Glyph = "note")] public static partial BakedImage Track { get; }

    [Screen, Picture(nameof(Note), X = 2)]
    [Box(46, 40, 148, 7), Line(0, 112, 149, 112), Box(156, 56, 84, 57)]
    [Label("Spectrum", Y = 118, Font = nameof(Text)), Label("Loudness", X = 156, Y = 118, Font = nameof(Text))]
    public partial class PlayingScreen
    {
        [Field(X = 42, Width = 198, Font = nameof(Large), Overflow = TextOverflow.Scroll, Sample = "Nocturne for a Spare Oscillator")]
        public partial string Title { get; set; }

        [Field(X = 42, Y = 22, Width = 180, Font = nameof(Text), Sample = "The Pull-Up Resistors")]
        public partial string Artist { get; set; }

        [Animation(nameof(Disc), X = 224, Y = 20)] public partial bool Spinning { get; set; }
        [Icon(nameof(Pause), nameof(Play), Row = 5, Sample = true)] public partial bool IsPlaying { get; set; }
        [Field(Column = 2, Row = 5, Columns = 5, Format = @"m\:ss", Sample = "0:01:12")] public partial TimeSpan Elapsed { get; set; }
        [Bar(X = 48, Y = 42, Width = 144, Height = 3, Max = 1, Sample = 0.3)] public partial double Progress { get; set; }

        [Field(Column = 34, Row = 5, Format = @"m\:ss", Align = TextAlign.Right, Sample = "0:03:58")]
        public partial TimeSpan Length { get; set; }

        [Bars(25, Y = 56, Width = 150, Height = 55, Max = 1)] public partial LcdBars Spectrum { get; }
        [Chart(X = 157, Y = 57, Width = 82, Height = 55, Max = 1, Style = ChartStyle.Area)] public partial LcdChart Loudness { get; }
    }

    [Screen, Label("Playlist", X = 2, Y = 1, Font = nameof(Large)), Line(0, 19, 239, 19)]
    public partial class PlaylistScreen
    {
        [List(Row = 3, RowHeight = 12, Pictures = [nameof(Track), nameof(Play)], Overflow = TextOverflow.Scroll,
            TabStops = [198], ColumnAlign = [TextAlign.Left, TextAlign.Right], Sample = "Flux\t3:04\nContrast\t3:42")]
        public partial LcdList Tracks { get; }
    }

    [Popup(Column = 7, Row = 6, Columns = 26, Rows = 4, Radius = 5)]
    [Picture(nameof(Speaker), X = 8, Y = 8), Box(30, 12, 90, 8)]
    public partial class VolumePopup
    {
        [Bar(X = 32, Y = 14, Width = 86, Height = 4, Max = 30, Sample = 18)] public partial int Level { get; set; }

        [Field(X = 126, Y = 9, Width = 24, Font = nameof(Large), Align = TextAlign.Right, Sample = 18)]
        public partial int Number { get; set; }
    }
}
