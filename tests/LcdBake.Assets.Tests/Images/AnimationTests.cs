using LcdBake.Assets.Images;
using LcdBake.Assets.Images.Model;
using static LcdBake.Assets.Tests.Images.ImageFiles;
using static LcdBake.Assets.Tests.Images.Pictures;

namespace LcdBake.Assets.Tests.Images;

public sealed class AnimationTests
{
    /// <summary>Users' assemblies hold tables like this one. Never change it: a new layout takes a new version.</summary>
    private static readonly byte[] s_version1 =
    [
        1, 3, 0, 0, 0, 10, 0, 0, 0,
        0, 0, 0, 0, 50, 0, 0, 0, 1, 0, 0, 0, 44, 1, 0, 0, 0, 0, 0, 0, 50, 0, 0, 0,
        1, 2, 0, 0, 0, 1, 0, 0, 0, 0x80,
        1, 2, 0, 0, 0, 1, 0, 0, 0, 0x40,
    ];

    public static TheoryData<string> Formats => ["GIF", "APNG"];

    [Fact]
    public void A_table_of_version_1_still_opens()
    {
        var animation = new BakedAnimation(() => s_version1);

        Assert.Equal((2, 1), (animation.Width, animation.Height));
        Assert.Equal(["#.", ".#", "#."], FrameArt(animation));
        Assert.Equal([50, 300, 50], Delays(animation));
        Assert.Same(animation[0], animation[2]);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void The_baker_writes_version_1_and_stores_equal_frames_once(string format)
    {
        byte[] file = File(format, 2, 1, new("#."), new(".#", Milliseconds: 300), new("#."));

        Assert.Equal(s_version1, ImageBaker.Bake(file, new() { IsAnimation = true }, default).Table);
    }

    [Fact]
    public void A_later_or_cut_table_is_refused()
    {
        Assert.Throws<NotSupportedException>(() => new BakedAnimation(() => s_version1.Patched(0, 2)));
        Assert.All(
            Enumerable.Range(0, s_version1.Length),
            length => Assert.Throws<ArgumentException>(() => new BakedAnimation(() => s_version1.AsSpan(0, length))));
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(3)]
    public void A_frame_that_is_not_there_is_refused(int index)
    {
        var animation = new BakedAnimation(() => s_version1);

        Assert.Throws<ArgumentOutOfRangeException>(nameof(index), () => animation[index]);
        Assert.Throws<ArgumentOutOfRangeException>(nameof(index), () => animation.GetDelay(index));
    }

    [Fact]
    public void Playing_allocates_nothing_once_each_frame_was_shown()
    {
        var animation = new BakedAnimation(() => s_version1);
        var canvas = new LcdCanvas(2, 1);
        Action play = () =>
        {
            for (int frame = 0; frame < animation.Count; frame++)
            {
                canvas.DrawImage(animation[frame], 0, animation.GetDelay(frame).Days);
            }
        };
        play();

        Assert.Equal(0, Allocated(play));
    }

    [Theory]
    [InlineData(0, "#.#. ....|##.. .#..|##.. .#.#")]
    [InlineData(1, "#.#. ....|##.. .#..|#... ...#")]
    [InlineData(2, "#.#. ....|##.. .#..|#.#. ...#")]
    public void A_frame_is_kept_cleared_or_undone_as_its_file_says(int disposal, string expected) => Assert.All(
        (string[])["GIF", "APNG"],
        format => Assert.Equal(
            expected.Split('|'),
            FrameArt(BakeAnimation(File(format, 4, 2, new("#.#_ ...."), new("#. #_", X: 1, Disposal: disposal), new("__ _#", X: 2))))));

    [Fact]
    public void An_APNG_frame_blends_with_the_canvas_or_replaces_it()
    {
        byte[] file = File("APNG", 3, 1, new("#%."), new("%%%"), new("_%", Blends: false));
        var request = new ImageRequest(new() { IsAnimation = true }, default);

        Assert.Equal<byte[]>(
            [[0, 127, 255], [0, 63, 127], [255, 127, 127]],
            ImageReader.Open(file, request).Frames.Select(frame => frame.Picture.Pixels.ToArray()));
    }

    [Fact]
    public void The_still_picture_of_an_APNG_may_be_no_frame_of_it()
    {
        List<(string Type, byte[] Content)> chunks = ApngChunks(2, 1, new Frame(".#"));
        (chunks[2], chunks[3], byte[] data) = (("IDAT", Zlib([0, 0, 255, 0, 0])), chunks[2], chunks[3].Content);
        chunks.Insert(4, ("fdAT", [.. Big(1), .. data]));

        Assert.Equal([".#"], FrameArt(BakeAnimation(Chunks([.. chunks]))));
        AssertBakes("#.", Chunks([.. chunks]));
    }

    [Fact]
    public void A_later_GIF_frame_is_cut_to_the_canvas() =>
        Assert.Equal(
            [".. ..", ".. .#", ".. .#"], FrameArt(BakeAnimation(AnimatedGif(2, 2, new(".."), new("## ##", 1, 1), new("#", 9, 9)))));

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_delay_of_10_ms_or_less_is_100_as_in_a_browser(string format) => Assert.Equal(
        [100, 100, 20, 60_000],
        Delays(BakeAnimation(File(format, 1, 1, [.. ((int[])[0, 10, 20, 60_000]).Select(delay => new Frame("#", Milliseconds: delay))]))));

    [Theory]
    [MemberData(nameof(Formats))]
    public void Every_frame_takes_the_options(string format) => Assert.Equal(
        ["..## ..##", ".... ...."],
        FrameArt(BakeAnimation(File(format, 2, 1, new("._"), new("_.")), new(Width: 4, Invert: true, Ink: ImageInk.Opaque))));

    [Theory]
    [InlineData("icon.pbm")]
    [InlineData("icon-magick-grey-alpha.png")]
    public void A_still_picture_is_one_frame(string name) =>
        Dots.AssertEqual(Icon, Assert.Single(FrameArt(BakeAnimation(Sample(name)))).Replace(' ', '\n'));

    [Fact]
    public void Frames_that_Pillow_saved_are_whole()
    {
        BakedAnimation animation = BakeAnimation(Sample("icon-pillow-animated.png"));

        Dots.AssertEqual(Icon, animation[0].Art());
        Dots.AssertEqual(Icon, Dots.Art(17, 13, (x, y) => animation[1][16 - x, 12 - y]));
    }

    [Fact]
    public void A_lost_frame_is_an_error_for_the_animation_but_not_for_the_still_picture()
    {
        List<(string Type, byte[] Content)> chunks = ApngChunks(2, 1, new("#."), new(".#"), new("##"));
        byte[] gif = AnimatedGif(2, 1, new("#."), new(".#"));
        (byte[] File, string Message)[] cases =
        [
            (Chunks([.. chunks[..6], chunks[^1]]), "promises 3 frames, but it holds 2"),
            (Chunks([.. chunks[..4], .. chunks[6..]]), "out of order, or one is missing"),
            (gif.Patched(Array.LastIndexOf(gif, (byte)0x21), 0x55), "0x55 stands where its next frame should"),
        ];

        Assert.All(cases, each =>
        {
            AssertFault(FaultCode.FileUnreadable, each.Message, () => BakeAnimation(each.File));
            AssertBakes("#.", each.File);
        });
    }

    [Theory]
    [InlineData(1, 4097, "limit of 4096 frames")]
    [InlineData(8192, 5, "limit of 256 megapixels in all its frames")]
    [InlineData(8192, 2, "2 frames of 8192 x 8192 dots are past the limit of 64 megapixels")]
    public void An_animation_past_a_limit_is_refused_before_a_frame_is_decoded(int side, int count, string message) => Assert.All(
        (string[])["GIF", "APNG"],
        format =>
        {
            byte[] file = File(format, side, side, [.. Enumerable.Repeat(new Frame("#"), count)]);
            Assert.InRange(Allocated(() => AssertFault(FaultCode.PastLimit, message, () => BakeAnimation(file))), 0, 4 << 20);
        });

    private static byte[] File(string format, int width, int height, params Frame[] frames) =>
        format == "GIF" ? AnimatedGif(width, height, frames) : Chunks([.. ApngChunks(width, height, frames)]);
}
