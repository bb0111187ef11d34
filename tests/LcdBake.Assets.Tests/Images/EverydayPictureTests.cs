using LcdBake.Assets.Images.Model;
using static LcdBake.Assets.Tests.Images.Pictures;

namespace LcdBake.Assets.Tests.Images;

/// <summary>The pictures of the outside corpus that are saved as users have them.</summary>
public sealed class EverydayPictureTests
{
    [SharedDataTheory]
    [InlineData("white.png", null, "ImageInk.Opaque")]
    [InlineData("amber.png", null, "ImageInk.Opaque")]
    [InlineData("thin.png", 24, "Threshold = ")]
    public void A_picture_that_bakes_blank_says_which_option_helps(string name, int? width, string option)
    {
        var options = new ImageOptions(width);

        Assert.Contains(option, Assert.Single(Warnings(Read(name), options)).Message, StringComparison.Ordinal);
        Assert.All(
            InkTests.FollowAdvice(Read(name), options),
            picture => Assert.InRange(picture.Ink(), 20, picture.Width * picture.Height * 3 / 4));
    }

    [SharedDataTheory]
    [InlineData("array-binary.h", null)]
    [InlineData("array-size-in-comment.h", null)]
    [InlineData("array-no-size.c", 29)]
    public void An_array_is_the_picture_that_it_was_made_from(string name, int? width)
    {
        Dots.AssertEqual(Dots.ReadPbm(PathOf("arrays.pbm")), Bake(Read(name), new(width)).Art());
        Assert.Empty(Warnings(Read(name), new(width)));
    }

    [SharedDataFact]
    public void Defines_alone_do_not_make_an_array_an_XBM()
    {
        string[] rows = Bake(Read("splash.h")).Art().Split('\n');

        Assert.Equal(["......####....................#.", "....########.................##."], rows[1..3]);
        Assert.Empty(Warnings(Read("splash.h")));
    }

    [SharedDataFact]
    public void Each_drawing_is_as_rsvg_convert_draws_it()
    {
        string[] drawings = Directory.GetFiles(PathOf("svg"), "*.svg");

        Assert.NotEmpty(drawings);
        Assert.All(drawings, path =>
        {
            GreyImage reference = Decode(File.ReadAllBytes(Path.ChangeExtension(path, "pgm")));
            Assert.Equal(0, Bake(File.ReadAllBytes(path), new(Height: 32)).WrongDots(reference));
            Assert.Empty(Warnings(File.ReadAllBytes(path), new(Height: 32)));
        });
    }

    [SharedDataFact]
    public void The_spinner_has_the_same_four_frames_as_a_GIF_and_as_an_APNG()
    {
        BakedAnimation[] both = [BakeAnimation(Read("spinner.gif")), BakeAnimation(Read("spinner.png"))];

        Assert.All(both, animation => Assert.Equal([100, 100, 200, 100], Delays(animation)));
        Assert.Equal(FrameArt(both[0]), FrameArt(both[1]));
        Assert.Equal(4, FrameArt(both[0]).Distinct().Count());
        Assert.Equal([both[0][0].Art(), both[0][0].Art()], [Bake(Read("spinner.gif")).Art(), Bake(Read("spinner.png")).Art()]);
    }

    private static string PathOf(string name) => Repository.Shared($"corpus/everyday/{name}");

    private static byte[] Read(string name) => File.ReadAllBytes(PathOf(name));
}
