using System.Drawing;
using StbImageSharp;

namespace LcdBake.Emulator.Tests;

public sealed class FrameTests : IDisposable
{
    private const string Art = """
        #.#......#
        ##.......#
        .#........
        """;

    private static readonly LcdFrame Frame = LcdFrame.Parse(Art);

    private readonly string _path = Path.GetTempFileName();

    public void Dispose() => File.Delete(_path);

    [Fact]
    public void A_PNG_has_a_black_pixel_for_each_dark_dot()
    {
        Frame.SavePng(_path);
        byte[] file = File.ReadAllBytes(_path);
        var image = ImageResult.FromMemory(file, ColorComponents.Grey);
        Dots.AssertEqual(Art, Dots.Art(image.Width, image.Height, (x, y) => image.Data[(y * image.Width) + x] == 0));

        // The decoder ignores checksums. This one ends every valid PNG.
        Assert.Equal([0xAE, 0x42, 0x60, 0x82], file[^4..]);
    }

    [Fact]
    public void A_scaled_PNG_has_gaps_a_margin_and_the_looks_colours()
    {
        LcdLook look = LcdLook.Green with { Scale = 3, Margin = 1, On = Color.Red };
        var image = ImageResult.FromMemory(LcdFrame.Parse("#.").ToPng(look), ColorComponents.RedGreenBlue);
        string Where(Color colour) => Dots.Art(image.Width, image.Height, (x, y) =>
            image.Data.AsSpan(3 * ((y * image.Width) + x), 3).SequenceEqual([colour.R, colour.G, colour.B]));

        Dots.AssertEqual("........\n.##.....\n.##.....\n........\n........", Where(look.On));
        Dots.AssertEqual("########\n#..#..##\n#..#..##\n########\n########", Where(look.Glass));
        Assert.Throws<ArgumentOutOfRangeException>(() => look with { Scale = 0 });
    }

    [Fact]
    public void A_saved_PBM_loads_as_an_equal_frame()
    {
        Frame.SavePbm(_path);
        Dots.AssertEqual(Art, Dots.ReadPbm(_path));
        Assert.Equal(Frame, LcdFrame.LoadPbm(_path));
        Assert.Equal(Frame.GetHashCode(), LcdFrame.LoadPbm(_path).GetHashCode());
    }

    [Fact]
    public void A_PBM_may_have_comments_and_dirty_padding()
    {
        File.WriteAllBytes(_path, [.. "P4\n# Created by GIMP 2\n2 1\n"u8, 0xBF]);
        Assert.Equal(LcdFrame.Parse("#."), LcdFrame.LoadPbm(_path));
    }

    [Theory]
    [InlineData("")]
    [InlineData("P1 1 1 0")]
    [InlineData("P4 99999 99999 x")]
    public void A_file_that_is_no_whole_binary_PBM_is_refused(string content)
    {
        File.WriteAllText(_path, content);
        Assert.Throws<InvalidDataException>(() => LcdFrame.LoadPbm(_path));
    }

    [Theory]
    [InlineData(" \n")]
    [InlineData("##\n#")]
    [InlineData("#x")]
    public void Art_that_is_no_rectangle_of_dots_is_refused(string art) => Assert.Throws<FormatException>(() => LcdFrame.Parse(art));

    [Fact]
    public void Terminal_text_packs_dots_into_half_blocks_or_Braille()
    {
        Assert.Equal("█▄▀      █\n ▀        \n", Frame.ToHalfBlocks());
        Assert.Equal("⠳⠁⠀⠀⠘\n", Frame.ToBraille());
    }

    [Fact]
    public void A_dot_outside_the_frame_is_an_error() => Assert.Throws<ArgumentOutOfRangeException>(() => Frame[10, 0]);

    [Fact]
    public void A_difference_says_where_it_is_and_draws_it()
    {
        Assert.Null(Frame.DifferenceFrom(LcdFrame.Parse(Art.ReplaceLineEndings("\r\n  "))));
        Assert.Equal("The frame is 10x3 dots, but 1x1 was expected.", Frame.DifferenceFrom(LcdFrame.Parse("#")));
        Assert.Equal(
            "2 dots differ in x 8-9, y 1-2 (+ is surplus, - is missing). From x 5:\n  0 ....#\n  1 ....+\n  2 ...-.",
            Frame.DifferenceFrom(LcdFrame.Parse("#.#......#\n##........\n.#......#.")));
    }
}
