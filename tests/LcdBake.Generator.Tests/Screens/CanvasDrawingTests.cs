using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;
using LcdBake.Generator.Tests.Manual;

namespace LcdBake.Generator.Tests.Screens;

/// <summary>What holds for every way to draw on a canvas, text in a baked font included.</summary>
public sealed class CanvasDrawingTests
{
    private const int Width = 45, Height = 30;

    private static readonly Lazy<Build> s_build = new(() =>
    {
        using var project = new Project("""
            [Lcd(128, 64)]
            public partial class Display
            {
                [Font] public static partial BakedFont Small { get; }
                [Image("a.pbm", Width = 12)] public static partial BakedImage Art { get; }

                [Screen]
                public partial class MainScreen
                {
                    [Canvas(X = 5, Y = 3, Width = 45, Height = 30)] public partial LcdCanvas Plot { get; }
                }
            }
            """).WithPicture("a.pbm", "#.# .## #..");
        return project.Build();
    });

    private readonly TestDisplay _bench = s_build.Value.Connect();
    private readonly BakedFont _font;

    /// <summary>Each draws at a point, with parts that share dots where it can.</summary>
    private readonly Action<LcdCanvas, int, int>[] _calls;

    public CanvasDrawingTests()
    {
        _font = _bench.Static<BakedFont>("Small");
        BakedImage image = _bench.Static<BakedImage>("Art");
        byte[] grey = [.. Enumerable.Range(0, 13 * 11).Select(at => (byte)(at * 7))];
        var sprite = new LcdCanvas(11, 9);
        sprite.DrawCircle(5, 4, 4);
        _calls =
        [
            (canvas, x, y) => canvas.DrawLine(x, y, 20, 9),
            (canvas, x, y) => canvas.DrawPolyline([(x, y), (30, 4), (x, y), (3, 25)]),
            (canvas, x, y) => canvas.DrawPolygon([(x, y), (30, 4), (31, 5)]),
            (canvas, x, y) => canvas.FillPolygon([(x, y), (30, 4), (3, 25), (40, 20)]),
            (canvas, x, y) => canvas.DrawBox(x, y, 17, 12, radius: 4),
            (canvas, x, y) => canvas.FillBox(x, y, 17, 12, radius: 4),
            (canvas, x, y) => canvas.DrawCircle(x, y, 9),
            (canvas, x, y) => canvas.FillCircle(x, y, 9),
            (canvas, x, y) => canvas.DrawArc(x, y, 12, 100, 300, thickness: 3),
            (canvas, x, y) => canvas.FillPie(x, y, 12, 20, -130),
            (canvas, x, y) => canvas.DrawText(_font, "Ag\nW", x, y),
            (canvas, x, y) => canvas.DrawText(_font, "Ag\nW", x, y, TextAlign.Center),
            (canvas, x, y) => canvas.DrawText(_font, "Ag\nW", x, y, TextAlign.Right),
            (canvas, x, y) => canvas.DrawImage(image, x, y),
            (canvas, x, y) => canvas.DrawCanvas(sprite, x, y),
            (canvas, x, y) => canvas.DrawGrayscale(grey, x, y, 13, 11),
        ];
    }

    [Fact]
    public void XOR_inverts_once_the_dots_that_a_call_would_darken_and_the_panel_follows()
    {
        _bench.Show();
        LcdCanvas plot = _bench.Lcd.Main.Plot;
        plot.Xor = true;
        bool[,] expected = new bool[Width, Height];
        var random = new Random(1);
        for (int round = 0; round < 6 * _calls.Length; round++)
        {
            (int left, int top) = (random.Next(-5, Width), random.Next(-5, Height));
            var plain = new LcdCanvas(Width, Height);
            _calls[round % _calls.Length](plain, left, top);
            _calls[round % _calls.Length](plot, left, top);
            _bench.Flush();

            _bench.AssertShows(Dots.Art(128, 64, (x, y) => IsOnPlot(x, y) && (expected[x - 5, y - 3] ^= plain[x - 5, y - 3])), $"{round}");
        }
    }

    [Fact]
    public void Only_the_dots_inside_the_clip_change_and_the_panel_follows()
    {
        _bench.Show();
        LcdCanvas plot = _bench.Lcd.Main.Plot;
        Action<LcdCanvas, int, int>[] calls = [.. _calls, (canvas, _, _) => canvas.Clear(), (canvas, x, y) => canvas[x, y] = true];
        var random = new Random(2);
        for (int round = 0; round < 12 * calls.Length; round++)
        {
            (int left, int top, int clipX, int clipY) = (random.Next(Width), random.Next(Height), random.Next(-9, 30), random.Next(-9, 20));
            LcdCanvas before = Copy(plot), unclipped = Copy(plot);
            plot.Xor = unclipped.Xor = random.Next(3) == 0;
            plot.SetClip(clipX, clipY, 21, 14);
            calls[round % calls.Length](unclipped, left, top);
            calls[round % calls.Length](plot, left, top);
            _bench.Flush();

            _bench.AssertShows(
                Dots.Art(128, 64, (x, y) => ((uint)(x - 5 - clipX) < 21 && (uint)(y - 3 - clipY) < 14 ? unclipped : before)[x - 5, y - 3]),
                $"{round}");
        }

        static LcdCanvas Copy(LcdCanvas source)
        {
            var copy = new LcdCanvas(Width, Height);
            copy.DrawCanvas(source, 0, 0);
            return copy;
        }
    }

    [Fact]
    public void Whatever_is_drawn_at_the_most_distant_places_leaves_the_canvas_blank()
    {
        int[] places = [int.MinValue, int.MinValue + 3, int.MaxValue - 3, int.MaxValue];
        var canvas = new LcdCanvas(Width, Height);
        foreach ((Action<LcdCanvas, int, int> call, int place) in _calls.Skip(4).SelectMany(call => places.Select(place => (call, place))))
        {
            call(canvas, place, 5);
            call(canvas, 5, place);
            call(canvas, place, place);
        }

        Assert.DoesNotContain('#', Art(canvas));
    }

    [Fact]
    public void Nothing_is_allocated_once_warm()
    {
        LcdCanvas plot = _bench.Lcd.Main.Plot;
        Action draw = () =>
        {
            for (int round = 0; round < 2 * _calls.Length; round++)
            {
                plot.Xor = round < _calls.Length;
                plot.SetClip(round, 0, 30, 30);
                _calls[round % _calls.Length](plot, 9, 9);
                plot.ResetClip();
            }
        };
        draw();

        Assert.Equal(0, Allocated(draw));
    }

    [Theory]
    [InlineData(TextAlign.Left, 21, 21)]
    [InlineData(TextAlign.Center, 9, 17)]
    [InlineData(TextAlign.Right, -3, 13)]
    public void Each_line_is_aligned_by_itself(TextAlign align, int firstLeft, int lastLeft)
    {
        (LcdCanvas aligned, LcdCanvas placed) = (new(Width, Height), new(Width, Height));

        aligned.DrawText(_font, "Ag!\r\n\nW", 21, 2, align);
        placed.DrawText(_font, "Ag!", firstLeft, 2);
        placed.DrawText(_font, "W", lastLeft, 18);

        Assert.Equal((24, 8), (_font.Measure("Ag!"), _font.Ascent + _font.Descent));
        Dots.AssertEqual(Art(placed), Art(aligned));
    }

    [Fact]
    public void The_manual_shows_what_its_listing_draws()
    {
        using var project = new Project(Listing.All.First(listing => listing.Page == "docs/canvas.md").Code);
        var canvas = new LcdCanvas(240, 64);

        project.Build().Assembly.GetType("Dashboard")!.GetMethod("Draw")!.Invoke(null, [canvas]);

        ManualPicture.AssertCurrent("canvas.png", LcdFrame.Parse(Art(canvas)).ToPng(LcdLook.Plain with { Scale = 3 }));
    }

    private static bool IsOnPlot(int x, int y) => (uint)(x - 5) < Width && (uint)(y - 3) < Height;

    private static string Art(LcdCanvas canvas) => Dots.Art(canvas.Width, canvas.Height, (x, y) => canvas[x, y]);
}
