using LcdBake.Package.Tests.Support;

namespace LcdBake.Package.Tests;

[Collection(nameof(Workspace))]
public sealed class RebuildTests(Workspace workspace)
{
    [Fact]
    public void Each_build_follows_the_content_of_the_assets()
    {
        Consumer project = workspace.Consumer("Edited", "net10.0").DeclaringBadge().ShowingBadge();
        string picture = project.PathOf("art/mark.pbm");
        project.Dotnet("build").Clean();
        DateTime compiled = project.CompiledAt();

        // Saved again with the same content.
        project.Draw(picture, Badge.Picture).BuildAgain().Clean();
        Assert.Equal(compiled, project.CompiledAt());

        // Replaced by a file of the same size and date, as unpacking an archive may do.
        DateTime saved = File.GetLastWriteTimeUtc(picture);
        project.Draw(picture, Badge.OtherPicture);
        File.SetLastWriteTimeUtc(picture, saved);
        project.BuildAgain().Clean();
        Assert.Equal(Badge.Corner(Badge.OtherPicture), project.Run());

        File.Delete(picture);
        Assert.Matches(@"Badge\.cs\(6,\d+\): error LCD101", Assert.Single(project.BuildAgain().Failed().Diagnostics));

        Assert.True(File.Exists(project.Intermediate("LcdBake.assets.txt")));
        project.Dotnet("clean").Clean();
        Assert.False(File.Exists(project.Intermediate("LcdBake.assets.txt")));
    }

    [Fact]
    public void A_translation_that_is_added_is_in_the_next_build()
    {
        Consumer project = workspace.Consumer("Translated", "net10.0")
            .Write("Strings.resx", Resx("Heat"))
            .Write("Program.cs", """
                using LcdBake;

                var glass = new LcdBake.Emulator.LcdEmulator(Sign.Panel);
                var lcd = new Sign(glass) { Culture = new System.Globalization.CultureInfo("de") };
                lcd.Initialize();
                lcd.Show(lcd.Translated);
                var translated = glass.Capture();
                lcd.Show(lcd.German);
                System.Console.Write(translated.Equals(glass.Capture()) ? "German" : "not German");

                [Lcd(128, 64, Strings = "Strings")]
                partial class Sign
                {
                    [Screen, Label(Key = "Title")] public partial class TranslatedScreen;
                    [Screen, Label("Wärme")] public partial class GermanScreen;
                }
                """);
        project.Dotnet("build").Clean();
        Assert.Equal("not German", project.Run());

        project.Write("Strings.de.resx", Resx("Wärme")).BuildAgain().Clean();
        Assert.Equal("German", project.Run());
    }

    [SharedDataFact]
    public void A_real_font_and_PNG_give_the_expected_pixels_and_an_edited_PNG_gives_its_own()
    {
        Consumer project = workspace.Consumer("Corpus", "net10.0")
            .Copy(Repository.Shared("corpus/fonts/helvB24.bdf"), "fonts/helvB24.bdf")
            .Write("Program.cs", """
                using LcdBake;

                var glass = new LcdBake.Emulator.LcdEmulator(Card.Panel);
                var lcd = new Card(glass);
                lcd.Initialize();
                lcd.Show(lcd.Home);
                System.Console.Write(glass.Capture());
                return glass.Violations.Count;

                [Lcd(240, 128)]
                partial class Card
                {
                    [Font("fonts/helvB24.bdf")] public static partial BakedFont Big { get; }
                    [Image("art/logo.png")] public static partial BakedImage Logo { get; }

                    [Screen]
                    [Label("Hello, World!", Font = nameof(Big), X = 3, Y = 5)]
                    [Picture(nameof(Logo), X = 101, Y = 70)]
                    public partial class HomeScreen;
                }
                """);
        string[] text = Expected("fonts/helvB24.bdf.1.pbm");

        foreach (string image in new[] { "basn3p04", "basn6a08" })
        {
            project.Copy(Repository.Shared($"corpus/images/pngsuite/{image}.png"), "art/logo.png").Dotnet("build").Clean();

            string[] logo = Expected($"images/{image}.pbm");
            Dots.AssertEqual(Dots.Art(240, 128, (x, y) => IsInk(text, x - 3, y - 5) || IsInk(logo, x - 101, y - 70)), project.Run(), image);
        }

        static string[] Expected(string name) => Dots.ReadPbm(Repository.Shared($"corpus/expected/{name}")).Split('\n');

        static bool IsInk(string[] rows, int x, int y) => rows.ElementAtOrDefault(y)?.ElementAtOrDefault(x) == '#';
    }

    private static string Resx(string title) => $"""<root><data name="Title"><value>{title}</value></data></root>""";
}
