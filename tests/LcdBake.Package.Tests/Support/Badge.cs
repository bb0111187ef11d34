namespace LcdBake.Package.Tests.Support;

/// <summary>A small display with a picture and a live bar: it needs the assets, partial properties and the runtime to work.</summary>
public static class Badge
{
    public const string Picture = "#.#.\n.##.";

    public const string OtherPicture = "...#\n##..";

    private const string Display = """
        using LcdBake;

        [Lcd(128, 64)]
        public partial class Badge
        {
            [Image("art/mark.pbm")]
            public static partial BakedImage Mark { get; }

            [Screen]
            [Picture(nameof(Mark), X = 0, Y = 0)]
            public partial class HomeScreen
            {
                [Bar(X = 0, Y = 2, Width = 4, Height = 1, Max = 4, Sample = 3)]
                public partial int Level { get; set; }
            }
        }
        """;

    private const string Program = """
        var glass = new LcdBake.Emulator.LcdEmulator(Badge.Panel);
        var lcd = new Badge(glass);
        lcd.Initialize();
        lcd.Show(lcd.Home);
        lcd.Home.Level = 3;
        lcd.Flush();
        string[] rows = glass.Capture().ToString().Split('\n');
        System.Console.Write($"{rows[0][..4]}\n{rows[1][..4]}\n{rows[2][..4]}");
        return glass.Violations.Count;
        """;

    /// <summary>The corner of the glass, which the program prints and a preview shows.</summary>
    public static string Corner(string picture = Picture) => picture + "\n###.";

    public static Consumer DeclaringBadge(this Consumer project) => project.Write("Badge.cs", Display).Draw("art/mark.pbm", Picture);

    public static Consumer ShowingBadge(this Consumer project) => project.Write("Program.cs", Program);
}
