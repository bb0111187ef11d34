using LcdBake;

namespace Samples;

public enum Mode { Idle, Heating, Cooling }

[Lcd(LcdModule.Hdm128Gs24, CellWidth = 6, Strings = "Strings")]
public partial class Thermostat
{
    [Font("fonts/numerals.bdf")] public static partial BakedFont Big { get; }
    [Font("fonts/heading.bdf")] public static partial BakedFont Heading { get; }
    [Image("art/house.png")] public static partial BakedImage House { get; }
    [Image("art/leaf.png")] public static partial BakedImage Leaf { get; }
    [Image("art/flame.png")] public static partial BakedImage Flame { get; }
    [Image("art/snowflake.png")] public static partial BakedImage Snowflake { get; }

    [Screen]
    [Label(Key = "Room", X = 6, Y = 2, Font = nameof(Heading))]
    [Line(0, 20, 239, 20)]
    [Picture(nameof(House), X = 174, Y = 26)]
    [Box(0, 88, 240, 40, Radius = 6)]
    [Label(Key = "Target", Column = 7, Row = 14)]
    [Label(Key = "Humidity", Column = 24, Row = 12)]
    [Box(144, 110, 84, 10)]
    public partial class HomeScreen
    {
        [Field(X = 186, Y = 2, Width = 48, Font = nameof(Heading), Format = "HH:mm", Align = TextAlign.Right, Sample = "18:42")]
        public partial TimeOnly Time { get; set; }

        [Field(X = 6, Y = 34, Width = 150, Font = nameof(Big), Format = "0.0°C", Align = TextAlign.Right, Sample = 21.5)]
        public partial double Temperature { get; set; }

        [Icon(nameof(Leaf), nameof(Flame), nameof(Snowflake), X = 9, Y = 96, Sample = Mode.Heating)]
        public partial Mode Symbol { get; set; }

        [Field(Key = "Mode", Column = 7, Row = 12, Sample = Mode.Heating)]
        public partial Mode Mode { get; set; }

        [Field(Column = 14, Row = 14, Columns = 6, Format = "0.0°C", Sample = 22)]
        public partial double Target { get; set; }

        [Bar(X = 146, Y = 112, Width = 80, Height = 6, Max = 100, Sample = 46)]
        public partial int Humidity { get; set; }
    }
}
