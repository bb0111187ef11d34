namespace LcdBake.Tool.Tests.Fixtures.Names;

// Displays whose names and texts clash with HTML, C or a file system.

[Lcd(240, 128)]
internal sealed partial class Marks
{
    public const string Markup = "</script><b>";

    [Screen]
    [Label(Markup), Label("\"><i>&amp;{0}", Row = 1), Label("*/ /*", Row = 2), Label("??/", Row = 3), Label("two\nlines\\", Row = 4)]
    public sealed partial class MainScreen
    {
        [Field(Row = 8, Format = "\"Да1\" ??/;*/\\")] public partial bool Choice { get; set; }
        [Field(Row = 9, Columns = 20, Sample = Markup)] public partial string Température { get; set; }
    }
}

[Lcd(128, 64)]
internal sealed partial class Lcdbake
{
    [Screen, Label("1")]
    public sealed partial class HomePageScreen
    {
        [Field(Row = 1, Columns = 3)] public partial int @int { get; set; }
        [Field(Row = 2, Columns = 3)] public partial int Int { get; set; }
    }

    [Screen, Label("2")]
    public sealed partial class HomepageScreen;

    [Screen, Label("3")]
    public sealed partial class Home_Page;

    [Screen, Label("4")]
    public sealed partial class Главная;
}

[Lcd(128, 64)]
internal sealed partial class _1;

internal sealed partial class Outer<TKey, TValue>
    where TKey : struct, IComparable<TKey>
    where TValue : IDisposable
{
    [Image("house.png")] public static partial BakedImage House { get; }

    [Lcd(128, 64)]
    private sealed partial class Marks
    {
        [Screen, Picture(nameof(House))]
        public sealed partial class MainScreen;
    }
}
