using LcdBake;

namespace Samples;

public enum Sky { Sunny, Cloudy, Rainy }

public partial class Thermostat
{
    [Image("art/sun.png")] public static partial BakedImage Sun { get; }
    [Image("art/cloud.png")] public static partial BakedImage Cloud { get; }
    [Image("art/rain.png")] public static partial BakedImage Rain { get; }
    [Image("art/drop.png")] public static partial BakedImage Drop { get; }

    [Screen]
    [Label(Key = "Forecast", X = 6, Y = 2, Font = nameof(Heading))]
    [Picture(nameof(Drop), X = 180, Y = 2)]
    [Line(0, 20, 239, 20)]
    [Line(80, 32, 80, 119)]
    [Line(159, 32, 159, 119)]
    public partial class ForecastScreen
    {
        [Field(X = 198, Y = 2, Width = 36, Font = nameof(Heading), Format = "0%", Align = TextAlign.Right, Sample = 0.4)]
        public partial double ChanceOfRain { get; set; }

        [Field(Column = 1, Row = 4, Columns = 11, Format = "dddd", Align = TextAlign.Center, Sample = "2027-03-01")]
        public partial DateOnly Day1 { get; set; }

        [Icon(nameof(Sun), nameof(Cloud), nameof(Rain), X = 23, Y = 52, Sample = Sky.Sunny)]
        public partial Sky Sky1 { get; set; }

        [Field(Column = 1, Row = 12, Columns = 11, Font = nameof(Heading), Format = "0°C", Align = TextAlign.Center, Sample = 14)]
        public partial int High1 { get; set; }

        [Field(Column = 14, Row = 4, Columns = 12, Format = "dddd", Align = TextAlign.Center, Sample = "2027-03-02")]
        public partial DateOnly Day2 { get; set; }

        [Icon(nameof(Sun), nameof(Cloud), nameof(Rain), X = 104, Y = 52, Sample = Sky.Cloudy)]
        public partial Sky Sky2 { get; set; }

        [Field(Column = 14, Row = 12, Columns = 12, Font = nameof(Heading), Format = "0°C", Align = TextAlign.Center, Sample = 9)]
        public partial int High2 { get; set; }

        [Field(Column = 28, Row = 4, Columns = 11, Format = "dddd", Align = TextAlign.Center, Sample = "2027-03-03")]
        public partial DateOnly Day3 { get; set; }

        [Icon(nameof(Sun), nameof(Cloud), nameof(Rain), X = 185, Y = 52, Sample = Sky.Rainy)]
        public partial Sky Sky3 { get; set; }

        [Field(Column = 28, Row = 12, Columns = 11, Font = nameof(Heading), Format = "0°C", Align = TextAlign.Center, Sample = 6)]
        public partial int High3 { get; set; }
    }
}
