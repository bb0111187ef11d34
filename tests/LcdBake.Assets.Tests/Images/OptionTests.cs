using LcdBake.Assets.Images;
using LcdBake.Assets.Images.Model;
using LcdBake.Emulator;
using static LcdBake.Assets.Tests.Images.Pictures;

namespace LcdBake.Assets.Tests.Images;

public sealed class OptionTests
{
    private static readonly Dither[] s_dithers = Enum.GetValues<Dither>();

    [Theory]
    [InlineData(0, "......")]
    [InlineData(1, "#.....")]
    [InlineData(128, "###...")]
    [InlineData(129, "####..")]
    [InlineData(255, "#####.")]
    [InlineData(256, "######")]
    public void A_pixel_below_the_threshold_is_dark(int threshold, string expected) =>
        AssertBakes(expected, Bytes("P2 6 1 255 0 1 127 128 254 255"), new(Threshold: threshold));

    [Fact]
    public void Invert_swaps_every_dot() => Assert.All(s_dithers, dither =>
    {
        byte[] ramp = Pgm(37, 9, (x, _) => x * 7);
        BakedImage plain = Bake(ramp, new(Dither: dither));

        AssertBakes(Dots.Art(37, 9, (x, y) => !plain[x, y]), ramp, new(Dither: dither, Invert: true));
    });

    [Theory]
    [InlineData(Dither.FloydSteinberg)]
    [InlineData(Dither.Ordered)]
    public void A_dither_keeps_the_tone(Dither dither) => Assert.All((int[])[16, 64, 100, 128, 192, 240], level =>
        Assert.Equal(1 - (level / 255.0), Bake(Pgm(64, 64, (_, _) => level), new(Dither: dither)).Ink() / 4096.0, 0.015));

    [Theory]
    [InlineData(24, 1, 1)]
    [InlineData(64, 0.78, 0.86)]
    [InlineData(128, 0.48, 0.52)]
    [InlineData(231, 0, 0)]
    public void Atkinson_keeps_shadows_and_highlights_clean(int level, double least, double most) =>
        Assert.InRange(Bake(Pgm(64, 64, (_, _) => level), new(Dither: Dither.Atkinson)).Ink() / 4096.0, least, most);

    [Theory]
    [InlineData(Dither.FloydSteinberg, new[] { 7, 0, 0, 3, 5, 1, 0, 0, 0, 0, 0, 0 })]
    [InlineData(Dither.Atkinson, new[] { 2, 2, 0, 2, 2, 2, 0, 0, 0, 2, 0, 0 })]
    public void Error_diffusion_matches_the_textbook_kernel_in_floating_point(Dither dither, int[] sixteenths)
    {
        const int Side = 12;
        var random = new Random(1);
        double[] levels = [.. Enumerable.Range(0, Side * Side).Select(_ => (double)random.Next(1, 255))];
        byte[] file = Pgm(Side, Side, (x, y) => (int)levels[(y * Side) + x]);

        // The weights are in reading order, five to a row, from the dot to the right.
        string expected = Dots.Art(Side, Side, (x, y) =>
        {
            double level = levels[(y * Side) + x];
            for (int index = 0; index < sixteenths.Length; index++)
            {
                (int toX, int toY) = (x + ((index + 3) % 5) - 2, y + ((index + 3) / 5));
                if (toX is >= 0 and < Side && toY < Side)
                {
                    levels[(toY * Side) + toX] += (level < 128 ? level : level - 255) * sixteenths[index] / 16;
                }
            }

            return level < 128;
        });

        AssertBakes(expected, file, new(Dither: dither));
    }

    [Theory]
    [InlineData(128, ".#.# #.#. .#.# #.#.")]
    [InlineData(191, ".... #.#. .... #.#.")]
    public void The_ordered_dither_is_regular(int level, string expected) =>
        AssertBakes(expected, Pgm(4, 4, (_, _) => level), new(Dither: Dither.Ordered));

    [Fact]
    public void No_dither_puts_specks_on_black_or_white_beside_grey() => Assert.All(s_dithers, dither =>
    {
        BakedImage image = Bake(Pgm(30, 30, (x, y) => x < 10 ? 120 + y : x < 20 ? 255 : 0), new(Dither: dither, Threshold: 90));

        Assert.All(image.Art().Split('\n'), row => Assert.Equal("..........##########", row[10..]));
    });

    [Fact]
    public void A_higher_threshold_darkens_a_dithered_picture() => Assert.All(s_dithers, dither =>
    {
        byte[] ramp = Pgm(64, 16, (x, _) => x * 4);
        int[] ink = [.. ((int[])[0, 64, 128, 192, 256]).Select(threshold => Bake(ramp, new(Threshold: threshold, Dither: dither)).Ink())];

        Assert.Equal(ink.Order().Distinct(), ink);
        Assert.Equal((0, 1024), (ink[0], ink[^1]));
    });

    [Theory]
    [InlineData(50, null, 50, 15)]
    [InlineData(null, 10, 33, 10)]
    [InlineData(5, null, 5, 2)]
    [InlineData(1, null, 1, 1)]
    [InlineData(7, 70, 7, 70)]
    public void One_side_alone_keeps_the_aspect(int? width, int? height, int expectedWidth, int expectedHeight)
    {
        BakedImage image = Bake(Pgm(100, 30, (_, _) => 0), new(width, height));

        Assert.Equal((expectedWidth, expectedHeight, expectedWidth * expectedHeight), (image.Width, image.Height, image.Ink()));
    }

    [Fact]
    public void Each_new_pixel_is_the_mean_of_the_area_that_it_covers()
    {
        var random = new Random(1);
        for (int round = 0; round < 100; round++)
        {
            GreyImage source = Decode(Pgm(random.Next(1, 12), random.Next(1, 12), (_, _) => random.Next(256)));
            (int width, int height) = (random.Next(1, 12), random.Next(1, 12));

            // Blown up to a common multiple of both sizes, each new pixel is a whole block.
            IEnumerable<byte> means =
                from y in Enumerable.Range(0, height)
                from x in Enumerable.Range(0, width)
                let block =
                    from down in Enumerable.Range(y * source.Height, source.Height)
                    from across in Enumerable.Range(x * source.Width, source.Width)
                    select (int)source.Pixels[(down / height * source.Width) + (across / width)]
                select (byte)Math.Round(block.Average(), MidpointRounding.AwayFromZero);

            Assert.Equal(means, AreaResizer.Resize(source, width, height, CancellationToken.None).Pixels);
        }
    }

    [Fact]
    public void A_whole_multiple_keeps_pixel_art_exact() =>
        AssertBakes("###... ###... ###... ...### ...### ...###", Bytes("P1 2 2 1001"), new(Width: 6, Dither: Dither.FloydSteinberg));

    [Theory]
    [InlineData(0, null, 128, 0, "Width", "Width is 0; use 1 or more")]
    [InlineData(null, -4, 128, 0, "Height", "Height is -4; use 1 or more")]
    [InlineData(null, null, -1, 0, "Threshold", "Threshold is -1; use 0 to 256")]
    [InlineData(null, null, 257, 0, "Threshold", "Threshold is 257; use 0 to 256")]
    [InlineData(null, null, 128, 4, "Dither", "Dither is 4; use Dither.None")]
    public void A_bad_option_is_laid_on_its_argument(int? width, int? height, int threshold, int dither, string argument, string message) =>
        AssertFault(
            FaultCode.BadAssetOption, message, () => Bake(Sample("icon.pbm"), new(width, height, threshold, (Dither)dither)), argument);

    [Theory]
    [InlineData(int.MaxValue, null, "Width")]
    [InlineData(8192, 8193, "Height")]
    public void A_size_past_the_limit_is_laid_on_the_larger_side(int? width, int? height, string argument) =>
        AssertFault(FaultCode.PastLimit, "64 megapixels", () => Bake(Sample("icon.pbm"), new(width, height)), argument);

    [Fact]
    public void A_canvas_dithers_as_the_baker_does()
    {
        byte[] file = Pgm(37, 21, (x, y) => ((x * x) + (7 * y)) % 256);
        foreach (Dither dither in s_dithers)
        {
            var canvas = new LcdCanvas(37, 21);
            canvas.DrawGrayscale(Decode(file).Pixels, 0, 0, 37, 21, dither, threshold: 100);

            Dots.AssertEqual(Bake(file, new(Threshold: 100, Dither: dither)).Art(), Dots.Art(37, 21, (x, y) => canvas[x, y]));
        }
    }

    [Fact]
    public void The_manual_shows_what_the_dithers_make()
    {
        const int Width = 96, Height = 72, Pitch = Width + 4;
        byte[] scene = Pgm(5 * Width / 2, 5 * Height / 2, BallOverRamp);
        BakedImage[] images = [.. s_dithers.Select(dither => Bake(scene, new(Width, Dither: dither)))];
        string row = Dots.Art((images.Length * Pitch) - 4, Height, (x, y) => x % Pitch < Width && images[x / Pitch][x % Pitch, y]);

        ManualPicture.AssertCurrent("dithers.png", LcdFrame.Parse(row).ToPng(LcdLook.Plain with { Scale = 2 }));

        static int BallOverRamp(int x, int y)
        {
            (double right, double down) = ((x - 120) / 68.0, (y - 72) / 68.0);
            double depth = 1 - (right * right) - (down * down);
            double light = Math.Max(0, (0.7 * Math.Sqrt(depth)) - (0.5 * right) - (0.5 * down));
            return y >= 150 ? x * 255 / 239 : depth < 0 ? 255 : 10 + (int)(235 * light * Math.Sqrt(light));
        }
    }
}
