using LcdBake.Generator.Tests.Harness;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Tests.Images;

/// <summary>Pictures all the way: from a file, through generated code, to the bytes in the display's RAM.</summary>
public sealed class ImageTests
{
    [Fact]
    public void Six_dot_cells_take_six_dots_to_a_byte()
    {
        using Project project = new Project(SixDot("Wide", 160, "row.pbm", 0), SixDot("Narrow", 128, "dot.pbm", 127))
            .WithPicture("row.pbm", new string('#', 160))
            .WithPicture("dot.pbm", "#");
        Build build = project.Build();

        AssertFirstRow(build.Connect("Wide"), 0, [.. Enumerable.Repeat<byte>(0x3F, 26), 0x3C]);
        AssertFirstRow(build.Connect("Narrow"), 127, [.. new byte[21], 0x10]);

        // A small picture goes into character RAM, unless its screen once had more different cells than that holds.
        static string SixDot(string name, int width, string file, int x) => $$"""
            [Lcd({{width}}, 64, CellWidth = 6), CharacterRam]
            public partial class {{name}}
            {
                [Image("{{file}}")] public static partial BakedImage Art { get; }
                [Screen, Picture(nameof(Art), X = {{x}}, Y = 0)] public partial class TiledScreen;

                [Screen, Picture(nameof(Art), X = {{x}}, Y = 0)]
                public partial class GraphicScreen
                {
                    [Canvas(X = 0, Y = 8, Width = 126, Height = 56)] public partial LcdCanvas Plot { get; }
                }
            }
            """;

        static void AssertFirstRow(TestDisplay test, int darkFrom, byte[] expected)
        {
            ExpectedPicture picture = test.Blank().Fill(darkFrom, 0, test.Glass.Panel.Width - darkFrom, 1);
            test.Show("Tiled");
            test.AssertShows(picture);
            LcdCanvas plot = test.Lcd.Graphic.Plot;
            Updates.Scenarios.Scribble(plot, cellWidth: 6, cells: 140, seed: 1);
            test.Show("Graphic");
            plot.Clear();
            test.Flush();
            test.AssertShows(picture);
            int home = test.Glass.Registers.GraphicHome;
            Assert.Equal(expected, Enumerable.Range(home, test.Layout("GraphicColumns")).Select(test.Glass.Peek));
        }
    }

    [Fact]
    public void A_picture_is_known_by_its_content_and_takes_every_option()
    {
        string files = Repository.File("tests/LcdBake.Assets.Tests/Images/Files");
        using Project project = new Project("""
            [Lcd(128, 64)]
            public partial class Display
            {
                [Image(@"ART\photo.png")] public static partial BakedImage Photo { get; }
                [Image("grey.pgm", Width = 4, Threshold = 192, Dither = Dither.Ordered)] public static partial BakedImage Grey { get; }
                [Image("grey.pgm", Height = 3, Invert = true)] public static partial BakedImage Block { get; }

                [Screen, Picture(nameof(Photo), X = 3, Y = 5), Picture(nameof(Grey), X = 30, Y = 0), Picture(nameof(Block), X = 40, Y = 0)]
                public partial class MainScreen;
            }
            """)
            .With("art/Photo.PNG", File.ReadAllBytes(Path.Combine(files, "icon-pillow-turned.jpg")))
            .With("grey.pgm", "P2 2 1 255 192 192");
        TestDisplay test = project.Build().Connect();
        test.Show();

        string icon = Dots.ReadPbm(Path.Combine(files, "icon.pbm"));
        test.AssertShows(test.Blank().Art(3, 5, icon).Art(30, 0, ".#.#\n#.#.").Fill(40, 0, 6, 3));
    }

    [Fact]
    public void An_animation_has_every_frame_and_a_picture_of_the_same_file_has_the_first()
    {
        string files = Repository.File("tests/LcdBake.Assets.Tests/Images/Files");
        using Project project = new Project("""
            public static partial class Art
            {
                [Image("a.gif")] public static partial BakedAnimation Moving { get; }
                [Image("a.gif", Width = 1700)] public static partial BakedAnimation Large { get; }
                [Image("a.gif")] public static partial BakedImage Still { get; }
            }
            """).With("a.gif", File.ReadAllBytes(Path.Combine(files, "icon-magick-animated.gif")));
        Type art = project.Build().Assembly.GetType("Art")!;
        (BakedAnimation moving, BakedAnimation large) = (Get<BakedAnimation>("Moving"), Get<BakedAnimation>("Large"));
        string icon = Dots.ReadPbm(Path.Combine(files, "icon.pbm"));

        Assert.Equal((17, 13, 2, TimeSpan.FromMilliseconds(100)), (moving.Width, moving.Height, moving.Count, moving.GetDelay(1)));
        Dots.AssertEqual(icon, Dots.Art(17, 13, (x, y) => Get<BakedImage>("Still")[x, y]));
        Dots.AssertEqual(icon, Dots.Art(17, 13, (x, y) => moving[0][x, y]));
        Dots.AssertEqual(icon, Dots.Art(17, 13, (x, y) => !moving[1][x, y]));
        Dots.AssertEqual(icon, Dots.Art(17, 13, (x, y) => !large[1][100 * x, 100 * y]));

        T Get<T>(string name) => (T)art.GetProperty(name)!.GetValue(null)!;
    }

    [Fact]
    public async Task A_warning_lies_on_the_path_and_the_picture_is_still_shown()
    {
        using Project project = new Project("""
            [Lcd(128, 64)]
            public partial class Display
            {
                [Image("a.svg", Height = 4, Ink = ImageInk.Opaque)] public static partial BakedImage Icon { get; }
                [Screen, Picture(nameof(Icon), X = 3, Y = 5)] public partial class MainScreen;
            }
            """).With("a.svg", "<svg viewBox='0 0 2 2'><path fill='#fff' d='M0 0h1v2H0'/>\n<text>A</text></svg>");

        Diagnostic warning = Assert.Single(await project.Build().DiagnosticsAsync());

        Assert.Equal("\"a.svg\"", project.Parse(project.Sources[0], 0).GetText().ToString(warning.Location.SourceSpan));
        Assert.Contains("warning LCD114: \"a.svg\": line 2: <text> is not drawn", warning.ToString(), StringComparison.Ordinal);
        project.Configure = options =>
            options.WithSpecificDiagnosticOptions(options.SpecificDiagnosticOptions.Add("LCD114", ReportDiagnostic.Suppress));
        TestDisplay test = project.Build().Connect();
        test.Show();
        test.AssertShows(test.Blank().Fill(3, 5, 2, 4));
    }

    [Fact]
    public void A_picture_far_larger_than_any_panel_is_not_written_byte_by_byte()
    {
        using Project project = new Project("""
            public partial struct Art { [Image("a.pbm", Width = 2000)] public static partial BakedImage Poster { get; } }
            """).WithPicture("a.pbm", "#. .#");
        Build build = project.Build();
        var poster = (BakedImage)build.Assembly.GetType("Art")!.GetProperty("Poster")!.GetValue(null)!;

        Assert.Equal([true, false, false, true], [poster[999, 999], poster[1000, 999], poster[999, 1000], poster[1999, 1999]]);
        Assert.InRange(build.Driver.GetRunResult().GeneratedTrees.Sum(tree => tree.GetRoot().DescendantTokens().Count()), 1, 200);
    }

    [Fact]
    public async Task Each_fault_is_one_error_on_its_argument_with_no_cascade()
    {
        using Project project = new Project("""
            [Lcd(128, 64)]
            public partial class Display
            {
                [Image("art/lgoo.pbm")] public static partial BakedImage Missing { get; }
                [Image("../brand.png")] public static partial BakedImage Outside { get; }
                [Image("gone.png")] public static partial BakedImage Gone { get; }
                [Image("pointer.png")] public static partial BakedImage Pointer { get; }
                [Image("cut.pbm")] public static partial BakedImage Cut { get; }
                [Image("huge.pbm")] public static partial BakedImage Huge { get; }
                [Image("heavy.png")] public static partial BakedImage Heavy { get; }
                [Image("art/logo.pbm", Width = 0)] public static partial BakedImage Thin { get; }

                [Screen, Picture(nameof(Missing)), Picture(nameof(Cut)), Picture(nameof(Thin))] public partial class MainScreen;
            }

            [Lcd(128, 64, Strings = "Strings")]
            public partial class Translated { [Screen, Label(Key = "Title")] public partial class MainScreen; }
            """)
            .WithPicture("art/logo.pbm", "#")
            .With("gone.png", "").With("heavy.png", "")
            .With("pointer.png", "version https://git-lfs.github.com/spec/v1\n")
            .With("cut.pbm", "P1\n2 2\n1 0\n")
            .With("huge.pbm", "P4 9000 9000\n")
            .WithStrings("Strings.resx", ("Title", "Home"))
            .With("Strings.de.resx", "<root>\n<data name='Title'>\n</root>");
        File.Delete(Path.Combine(project.Folder, "gone.png"));
        using (FileStream heavy = File.OpenWrite(Path.Combine(project.Folder, "heavy.png")))
        {
            heavy.SetLength(70_000_000);
        }

        Diagnostic[] errors = await project.Build().DiagnosticsAsync();

        Assert.Collection(
            errors.OrderBy(error => error.Location.SourceSpan.Start),
            Error("LCD101", "\"art/lgoo.pbm\"", "the nearest name is \"art/logo.pbm\""),
            Error("LCD101", "\"../brand.png\"", "add <LcdAsset Include=\"../brand.png\" />"),
            Error("LCD101", "\"gone.png\"", "was not found"),
            Error("LCD102", "\"pointer.png\"", "a Git LFS pointer"),
            Error("LCD102", "\"cut.pbm\"", "\"cut.pbm\": line 3: the file is truncated"),
            Error("LCD103", "\"huge.pbm\"", "9000 x 9000"),
            Error("LCD103", "\"heavy.png\"", "70,000,000 bytes"),
            Error("LCD105", "Width = 0", "use 1 or more"),
            Error("LCD102", "Strings = \"Strings\"", "\"Strings.de.resx\": line 3: the XML is broken"));

        Action<Diagnostic> Error(string id, string argument, string part) => error =>
        {
            Assert.Equal((id, argument), (error.Id, project.Parse(project.Sources[0], 0).GetText().ToString(error.Location.SourceSpan)));
            Assert.Contains(part, error.ToString(), StringComparison.Ordinal);
        };
    }
}
