using static LcdBake.Runtime.Tests.Drawing.CanvasAssert;

namespace LcdBake.Runtime.Tests.Drawing;

public sealed class CanvasPictureTests
{
    [Fact]
    public void A_canvas_is_drawn_with_its_light_dots_at_any_place_even_on_itself()
    {
        var random = new Random(1);
        for (int round = 0; round < 300; round++)
        {
            LcdCanvas target = Noise(random);
            LcdCanvas source = round % 3 == 0 ? target : Noise(random);
            (int left, int top) = (random.Next(-20, 20), random.Next(-20, 20));
            string expected = Dots.Art(target.Width, target.Height, (x, y) =>
                (uint)(x - left) < source.Width && (uint)(y - top) < source.Height ? source[x - left, y - top] : target[x, y]);

            target.DrawCanvas(source, left, top);

            Dots.AssertEqual(expected, target.Art(), $"Round {round}.");
        }
    }

    [Fact]
    public async Task Two_threads_can_draw_two_canvases_on_each_other_and_see_only_whole_pictures()
    {
        (LcdCanvas first, LcdCanvas second) = (new(64, 64), new(64, 64));

        Task[] threads = [Task.Run(() => Exchange(first, second)), Task.Run(() => Exchange(second, first))];

        await Task.WhenAll(threads).WaitAsync(TimeSpan.FromMinutes(1));

        static void Exchange(LcdCanvas target, LcdCanvas source)
        {
            var seen = new LcdCanvas(64, 64);
            for (int round = 0; round < 3000; round++)
            {
                source.FillBox(0, 0, 64, 64, ink: round % 2 == 0);
                target.DrawCanvas(source, 0, 0);
                seen.DrawCanvas(target, 0, 0);
                Assert.Equal(seen[0, 0], seen[63, 63]);
            }
        }
    }

    [Fact]
    public void With_no_dither_a_pixel_is_dark_below_the_threshold() =>
        AssertDraws(".##. ..##", canvas => canvas.DrawGrayscale([0, 99, 100, 255, 50, 1], 1, 0, 3, 2, Dither.None, threshold: 100));

    [Fact]
    public void Floyd_Steinberg_matches_the_textbook_in_floating_point()
    {
        const int Width = 9, Height = 7;
        byte[] pixels = [.. Enumerable.Range(0, Width * Height).Select(at => (byte)(1 + (at * 37 % 254)))];
        double[,] levels = new double[Width + 2, Height + 1];
        string expected = Dots.Art(Width, Height, (x, y) =>
        {
            double level = levels[x + 1, y] + pixels[(y * Width) + x];
            double error = level < 128 ? level : level - 255;
            levels[x + 2, y] += error * 7 / 16;
            levels[x, y + 1] += error * 3 / 16;
            levels[x + 1, y + 1] += error * 5 / 16;
            levels[x + 2, y + 1] += error / 16;
            return level < 128;
        });

        AssertDraws(expected, canvas => canvas.DrawGrayscale(pixels, 0, 0, Width, Height));
    }

    [Theory]
    [InlineData(2, 3, Dither.None, 128, "pixels")]
    [InlineData(65536, 65536, Dither.None, 128, "pixels")]
    [InlineData(-2, -2, Dither.None, 128, "width")]
    [InlineData(2, 2, (Dither)4, 128, "dither")]
    [InlineData(2, 2, Dither.None, 257, "threshold")]
    public void A_wrong_argument_is_named(int width, int height, Dither dither, int threshold, string parameter) => Assert.Equal(
        parameter,
        Assert.ThrowsAny<ArgumentException>(() => new LcdCanvas(1, 1).DrawGrayscale([1, 2, 3, 4], 0, 0, width, height, dither, threshold))
            .ParamName);

    [Fact]
    public void An_empty_picture_draws_nothing() => AssertDraws(".", canvas =>
    {
        canvas.DrawGrayscale([], 0, 0, 0, 5);
        canvas.DrawCanvas(new LcdCanvas(0, 0), 0, 0);
    });

    private static LcdCanvas Noise(Random random)
    {
        var canvas = new LcdCanvas(random.Next(1, 30), random.Next(1, 20));
        for (int at = 0; at < canvas.Width * canvas.Height; at++)
        {
            canvas[at % canvas.Width, at / canvas.Width] = random.Next(2) == 0;
        }

        return canvas;
    }
}
