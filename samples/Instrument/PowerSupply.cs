using LcdBake;

namespace Samples;

/// <summary>A bench power supply: a menu, a meter, a plot and an alarm. It needs no font file.</summary>
[Lcd(240, 128, Vram = 32768)]
[Glyph("⏚", "..#.. ..#.. ##### ..... .###. ..... ..#..")]
public partial class PowerSupply
{
    [Font(Scale = 4, Advance = 24)] public static partial BakedFont Digits { get; }
    [Font(Scale = 2, Advance = 12)] public static partial BakedFont Title { get; }
    [Image("art/bell.png")] public static partial BakedImage Bell { get; }
    [Image("art/warning.png")] public static partial BakedImage Warning { get; }
    [Image("art/battery0.png")] public static partial BakedImage Empty { get; }
    [Image("art/battery1.png")] public static partial BakedImage Low { get; }
    [Image("art/battery2.png")] public static partial BakedImage Half { get; }
    [Image("art/battery3.png")] public static partial BakedImage Full { get; }

    [Screen]
    [Label("MAIN MENU", Column = 1)]
    [Line(0, 10, 239, 10)]
    [Box(8, 20, 224, 80, Radius = 4)]
    [Label("Meter", Column = 5, Row = 4)]
    [Label("Load transient", Column = 5, Row = 6)]
    [Label("Limits and alarms", Column = 5, Row = 8)]
    [Label("Calibrate to ⏚", Column = 5, Row = 10)]
    [Label("↑↓ choose   → open", Column = 1, Row = 14)]
    public partial class MenuScreen
    {
        [Icon(nameof(Empty), nameof(Low), nameof(Half), nameof(Full), Column = 27, Row = 14, Sample = 2)]
        public partial int Battery { get; set; }

        [Field(Column = 3, Row = 4, Columns = 1, Rows = 7, Sample = "▶")]
        public partial string Marker { get; private set; }

        /// <summary>Moves the marker to an entry, counted from 0.</summary>
        public void Choose(int entry) => Marker = new string('\n', 2 * entry) + "▶";
    }

    [Screen]
    [Label("METER", Column = 1)]
    [Line(0, 10, 239, 10)]
    [Label("V", X = 176, Y = 30, Font = nameof(Title))]
    [Label("A", X = 176, Y = 70, Font = nameof(Title))]
    [Label("Load", Column = 1, Row = 13)]
    [Box(46, 102, 148, 12), Box(205, 100, 33, 15, Radius = 4)]
    public partial class MeterScreen
    {
        [Field(X = 24, Y = 16, Width = 144, Font = nameof(Digits), Format = "0.000", Align = TextAlign.Right, Sample = 12.004)]
        public partial double Volts { get; set; }

        [Field(X = 24, Y = 56, Width = 144, Font = nameof(Digits), Format = "0.000", Align = TextAlign.Right, Sample = 1.25)]
        public partial double Amperes { get; set; }

        [Icon(nameof(Bell), X = 216, Y = 16, Sample = true)]
        public partial bool AlarmArmed { get; set; }

        [Bar(X = 48, Y = 104, Width = 144, Height = 8, Max = 3, Sample = 1.25)]
        public partial double Load { get; set; }

        [Field(Column = 26, Row = 13, Columns = 3, Format = "ON;OFF", Sample = true)]
        public partial bool Output { get; set; }
    }

    [Screen]
    [Label("LOAD TRANSIENT", Column = 1)]
    [Line(0, 10, 239, 10)]
    [Label("13V", Row = 2), Label("12V", Row = 7), Label("11V", Row = 12)]
    [Line(30, 16, 30, 104), Line(30, 104, 239, 104)]
    [Label("0", Column = 3, Row = 14), Label("500 µs", Column = 24, Row = 14)]
    public partial class PlotScreen
    {
        [Canvas(X = 32, Y = 16, Width = 208, Height = 88)]
        public partial LcdCanvas Trace { get; }

        [Field(Column = 8, Row = 14, Columns = 13, Format = "'dip' 0 'mV'", Align = TextAlign.Center, Sample = 640)]
        public partial int Dip { get; set; }

        /// <summary>Draws a voltage for each column of the plot.</summary>
        public void Plot(IReadOnlyList<double> volts)
        {
            Trace.Clear();
            for (int x = 1; x < volts.Count; x++)
            {
                Trace.DrawLine(x - 1, RowOf(volts[x - 1]), x, RowOf(volts[x]));
            }

            Dip = (int)Math.Round(1000 * (12 - volts.Min()));

            static int RowOf(double value) => (int)Math.Round(43 - (40 * (value - 12)));
        }
    }

    [Screen]
    [Box(0, 0, 240, 128, Radius = 8)]
    [Picture(nameof(Warning), X = 16, Y = 24)]
    [Label("OVERCURRENT", X = 80, Y = 24, Font = nameof(Title), Blink = true)]
    [Label("The output is off. Remove the short, then press any key.",
        Column = 2, Row = 11, Columns = 26, Rows = 3, Align = TextAlign.Center)]
    public partial class AlarmScreen
    {
        [Field(Column = 10, Row = 7, Columns = 16, Format = "0.00 'A, limit 3'", Sample = 3.42)]
        public partial double Peak { get; set; }
    }
}
