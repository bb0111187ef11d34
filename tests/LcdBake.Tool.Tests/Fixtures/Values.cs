namespace LcdBake.Tool.Tests.Fixtures.Values;

[Lcd(240, 128)]
internal sealed partial class EveryType
{
    [Screen]
    public sealed partial class MainScreen
    {
        [Field(Row = 0, Columns = 30, Sample = "1.50")] public partial decimal Price { get; set; }
        [Field(Row = 1, Columns = 30, Sample = -7)] public partial float? Nullable { get; set; }
        [Field(Row = 2, Columns = 30, Sample = 22.0)] public partial byte Whole { get; private set; }
        [Field(Row = 3, Columns = 30, Sample = "Friday")] public partial DayOfWeek Named { get; set; }
        [Field(Row = 4, Columns = 30, Sample = 2)] public partial DayOfWeek Numbered { get; set; }
        [Field(Row = 5, Columns = 30, Format = "s", Sample = "2027-03-01T18:42+09:00")] public partial DateTime Moment { get; set; }
        [Field(Row = 6, Columns = 30, Sample = "1:30")] public partial TimeSpan Span { get; set; }
        [Field(Row = 7, Columns = 30, Sample = 42)] public partial string Text { get; set; }
        [Field(Row = 8, Columns = 30)] public partial int Unset { get; set; }
    }
}

[Lcd(128, 64)]
internal sealed partial class BadSample
{
    [Screen]
    public sealed partial class MainScreen
    {
        [Field(Columns = 8, Sample = "1,5")] public partial double Volts { get; set; }
    }
}

[Lcd(128, 64)]
internal sealed partial class NeedsHardware
{
    public int Pin { get; } = Open();

    private static int Open() => throw new PlatformNotSupportedException("There is no GPIO here.");
}
