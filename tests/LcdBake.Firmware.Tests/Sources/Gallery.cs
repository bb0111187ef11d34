// What the random displays lack: formats, languages, proportional and kerned fonts, wrapping, and every kind of editor.

public enum Mode { Idle, Heating = 5, Cooling = -2 }

[Flags]
public enum Alarms : byte { None = 0, Hot = 1, Wet = 2, Both = 3, Open = 16 }

public static partial class Faces
{
    [Font("fonts/heading.bdf")] public static partial BakedFont Heading { get; }
    [Font("kerned.ttf", Size = 8, Kerning = true)] public static partial BakedFont Kerned { get; }
    [Font(Advance = 5, Ranges = "20-7E,B0,400-45F")] public static partial BakedFont Narrow { get; }
}

[Lcd(240, 128, Vram = 32768, CellWidth = 6, Strings = "Strings")]
public partial class Formats
{
    [Screen, Label(Key = "Room", Column = 26)]
    public partial class NumbersScreen
    {
        [Field(Row = 0, Columns = 18, Format = "N2")] public partial double Grouped { get; set; }
        [Field(Row = 1, Columns = 12, Format = "0.0°C", Align = TextAlign.Right)] public partial float Degrees { get; set; }
        [Field(Row = 2, Columns = 12, Format = "#.##", Align = TextAlign.Center)] public partial decimal Trimmed { get; set; }
        [Field(Row = 3, Columns = 14, Format = "+0.0;(0.0);'off'")] public partial double Sections { get; set; }
        [Field(Row = 4, Columns = 14, Format = "P1")] public partial double? Percent { get; set; }
        [Field(Row = 5, Columns = 8, Format = "X4")] public partial ushort Hex { get; set; }
        [Field(Row = 6, Columns = 8, Format = "b8")] public partial byte Bits { get; set; }
        [Field(Row = 7, Columns = 12, Format = "D5")] public partial uint Padded { get; set; }
        [Field(Row = 8, Columns = 16)] public partial double Plain { get; set; }
        [Field(Row = 9, Columns = 14, Format = "00-00", Invert = true)] public partial long? Dashed { get; set; }
        [Field(Row = 10, Columns = 6, Rows = 2, Format = "0 'mA max'")] public partial short Wrapped { get; set; }
        [Field(Row = 12, Columns = 18, Format = "C")] public partial decimal Price { get; set; }
        [Field(X = 123, Y = 13, Width = 61, Font = nameof(Faces.Heading), Format = "0.00", Align = TextAlign.Center)]
        public partial double Large { get; set; }

        [Field(Column = 20, Row = 5, Columns = 12, Key = "Mode")] public partial Mode Mode { get; set; }
        [Field(Column = 20, Row = 6, Columns = 10)] public partial Alarms? Alarms { get; set; }
        [Field(Column = 20, Row = 7, Format = "Yes;No")] public partial bool? Maybe { get; set; }
        [Bar(X = 120, Y = 70, Width = 100, Height = 5, Max = 1)] public partial double Ties { get; set; }
        [Bar(X = 120, Y = 80, Width = 7, Height = 41, Min = -2.5, Max = 0.5, Vertical = true)] public partial float? Below { get; set; }
        [Bar(X = 130, Y = 80, Width = 99, Height = 3, Min = -100000000, Max = 900000000)] public partial int Wide { get; set; }
    }

    [Screen, Label(Key = "Humidity", Row = 15, Columns = 9, Overflow = TextOverflow.Scroll, InvertWhen = nameof(On))]
    public partial class TimesScreen
    {
        [Field(Row = 0, Columns = 12)] public partial TimeOnly Clock { get; set; }
        [Field(Row = 1, Columns = 12, Format = "h:mm:ss tt")] public partial TimeOnly? Twelve { get; set; }
        [Field(Row = 2, Columns = 40, Format = "D")] public partial DateOnly Long { get; set; }
        [Field(Row = 3, Columns = 24)] public partial DateTime Stamp { get; set; }
        [Field(Row = 4, Columns = 24, Format = "ddd d MMM yy")] public partial DateOnly Short { get; set; }
        [Field(Row = 5, Columns = 30, Format = "yyyy-MM-dd HH:mm zzz")] public partial DateTimeOffset Zoned { get; set; }
        [Field(Row = 6, Columns = 20)] public partial TimeSpan Elapsed { get; set; }
        [Field(Row = 7, Columns = 20, Format = @"m\:ss\.ff")] public partial TimeSpan Lap { get; set; }
        [Field(Row = 8, Columns = 20, Format = "g")] public partial TimeSpan? General { get; set; }
        [Field(Row = 9, Format = "On;Off")] public partial bool On { get; set; }
    }
}

[Lcd(160, 128, Scan = LcdScan.Dual, CellWidth = 7, Vram = 16384, Rotation = LcdRotation.Rotate270, Strings = "Strings")]
[Glyph("⏚", "..#.. ..#.. ##### ..... .###. ..... ..#..")]
public partial class Texts
{
    [Screen, Line(0, 0, 127, 159), Label(Key = "Target", X = 3, Y = 141, Font = nameof(Faces.Heading), BlinkWhen = nameof(Flag))]
    public partial class MainScreen
    {
        [Condition] public partial bool Flag { get; set; }
        [Field(Columns = 9, Rows = 3)] public partial string Cells { get; set; }
        [Field(X = 67, Y = 3, Width = 59, Height = 27, Font = nameof(Faces.Narrow), Align = TextAlign.Center, InvertWhen = nameof(Flag))]
        public partial string Centred { get; set; }

        [Field(X = 1, Y = 33, Width = 101, Height = 36, Font = nameof(Faces.Heading), Align = TextAlign.Right, Wrap = false)]
        public partial string Unwrapped { get; set; }

        [Field(X = 5, Y = 73, Width = 77, Font = nameof(Faces.Heading), Overflow = TextOverflow.Scroll)]
        public partial string Marquee { get; set; }
        [Field(X = 5, Y = 95, Width = 23, Height = 24, Font = nameof(Faces.Kerned), Align = TextAlign.Right)]
        public partial string Kerned { get; set; }
        [List(X = 40, Y = 95, Width = 83, Height = 44, Font = nameof(Faces.Narrow))] public partial LcdList Files { get; }
    }

    [Popup(X = 13, Y = 21, Width = 71, Height = 45), Box(0, 0, 71, 45, Radius = 5)]
    [Label(Key = "Room", X = 4, Y = 3, Font = nameof(Faces.Narrow))]
    public partial class NotePopup
    {
        [Field(X = 3, Y = 20, Width = 60, Font = nameof(Faces.Heading), Format = "0.0")] public partial double Value { get; set; }
    }
}

[Lcd(240, 128, Vram = 32768, Strings = "Strings")]
public partial class Editors
{
    [Screen, Menu(Rows = 8), Label("hot", Row = 12, VisibleWhen = nameof(Output))]
    public partial class NumbersScreen
    {
        [MenuItem(Key = "Target", Min = -5, Max = 500, Step = 0.05, Format = "0.00 V")] public partial double Volts { get; set; }
        [MenuItem("Grouped", Step = 25, Format = "N0")] public partial int? Grouped { get; set; }
        [MenuItem("Hex", Format = "X8")] public partial uint Hex { get; set; }
        [MenuItem("Trimmed", Min = -9, Max = 99, Format = "#.##")] public partial decimal Trimmed { get; set; }
        [MenuItem("Output", Format = "On;Off")] public partial bool Output { get; set; }
        [MenuItem("Maybe")] public partial bool? Maybe { get; set; }
        [MenuItem("Mode", ValueKey = "Mode")] public partial Mode? Mode { get; set; }
        [MenuItem("Alarms")] public partial Alarms Alarms { get; set; }
        [MenuItem("Name", MaxLength = 5, Characters = " AЖé€")] public partial string Name { get; set; }
        [MenuItem("Times")] public partial TimesScreen Times { get; }
    }

    [Screen, Menu(X = 3, Y = 5, Width = 231, Height = 100, Font = nameof(Faces.Narrow))]
    public partial class TimesScreen
    {
        [MenuItem("Clock", Format = "h:mm tt", Step = 15)] public partial TimeOnly Clock { get; set; }
        [MenuItem("Date")] public partial DateOnly? Date { get; set; }
        [MenuItem("Named", Format = "d MMMM yyyy")] public partial DateOnly Named { get; set; }
        [MenuItem("Stamp", Format = "yy-MM-dd HH:mm:ss")] public partial DateTime Stamp { get; set; }
        [MenuItem("Timer", Format = @"mm\:ss", Step = 5)] public partial TimeSpan Timer { get; set; }
        [MenuItem("Long", Format = @"d\.hh\:mm", Min = -100000, Max = 5000000)] public partial TimeSpan? Long { get; set; }
        [MenuItem("Numbers")] public partial NumbersScreen Numbers { get; }
    }
}

[Lcd(240, 128, Vram = 32768, CellWidth = 6, Strings = "Strings")]
public partial class Plots
{
    [Screen, Label(Key = "Room", Width = 64, Padding = 2, Invert = true, Overflow = TextOverflow.Scroll, ScrollSpeed = 30)]
    public partial class ChartsScreen
    {
        [Condition] public partial bool Flag { get; set; }
        [Chart(X = 66, Height = 60, Series = 3, Style = ChartStyle.Area, AutoRange = true, Axis = true, Grid = true, XMin = -1.5, XMax = 0)]
        public partial LcdChart Free { get; }

        [Chart(Y = 16, Width = 63, Height = 44, Min = 0, AutoRange = true, Sweep = true, Axis = true, Format = "0.0")]
        public partial LcdChart Pinned { get; }

        [Chart(Y = 64, Width = 150, Series = 2, Sweep = true, Min = -0.45, Max = 1.25, Axis = true, Grid = true, Format = "0.0",
            Font = nameof(Faces.Narrow), InvertWhen = nameof(Flag))]
        public partial LcdChart Fixed { get; }

        [Chart(X = 155, Y = 64, Height = 20, Series = 1, VisibleWhen = nameof(Flag))] public partial LcdChart Bare { get; }
        [Chart(X = 155, Y = 90, Height = 20, Max = -5, AutoRange = true, Axis = true)] public partial LcdChart Low { get; }
    }
}

[Lcd(256, 128, Vram = 32768, Rotation = LcdRotation.Rotate90, Strings = "Strings")]
public partial class Dials
{
    [Image("art/leaf.png", Height = 10)] public static partial BakedImage Leaf { get; }
    [Image("art/flame.png", Height = 7)] public static partial BakedImage Flame { get; }

    [Screen]
    public partial class GaugesScreen
    {
        [Condition] public partial bool Flag { get; set; }
        [Gauge(Height = 70, Min = -1, Max = 1, Format = "0.0", Font = nameof(Faces.Narrow))] public partial double Half { get; set; }
        [Gauge(Y = 72, Width = 60, Height = 60, Angle = 360, InvertWhen = nameof(Flag))] public partial float? Round { get; set; }
        [Gauge(X = 64, Y = 72, Width = 31, Height = 29, BlinkWhen = nameof(Flag))] public partial byte Small { get; set; }
        [Gauge(Y = 134, Width = 70, Height = 60, Angle = 45, Ticks = 0, Min = -2000000)] public partial int Narrow { get; set; }
        [Bar(Y = 200, Height = 5, Min = -5, Max = 5, Origin = 0)] public partial double? Error { get; set; }
        [Bar(X = 100, Y = 110, Height = 77, Min = -20, Origin = 30.5, Vertical = true)] public partial int Level { get; set; }
        [Field(X = 3, Y = 210, Width = 99, Padding = 3, InvertWhen = nameof(Flag), Align = TextAlign.Right)]
        public partial int Count { get; set; }

        [Field(Y = 230, Font = nameof(Faces.Narrow), Padding = 1, Overflow = TextOverflow.Scroll, ScrollSpeed = 23, ScrollPause = 0)]
        public partial string News { get; set; }
    }

    [Screen]
    public partial class TableScreen
    {
        [List(Height = 90, Font = nameof(Faces.Narrow), RowHeight = 13, Pictures = [nameof(Leaf), nameof(Flame)], TabStops = [55, 90],
            ColumnAlign = [TextAlign.Left, TextAlign.Center, TextAlign.Right], Overflow = TextOverflow.Scroll, ScrollSpeed = 40)]
        public partial LcdList Rows { get; }
    }

    [Screen]
    public partial class CellsScreen
    {
        [List(Rows = 6, TabStops = [64], Overflow = TextOverflow.Scroll)] public partial LcdList Rows { get; }
    }
}
