using System.Globalization;
using System.Text.RegularExpressions;
using LcdBake.Assets.Images.Model;
using static LcdBake.Assets.Tests.Images.ImageFiles;
using static LcdBake.Assets.Tests.Images.Pictures;

namespace LcdBake.Assets.Tests.Images;

/// <summary><see cref="ImageAttribute.Ink"/>, and the warning for a picture that bakes to one colour.</summary>
public sealed partial class InkTests
{
    private static readonly ImageOptions s_opaque = new(Ink: ImageInk.Opaque);

    /// <summary>Bakes again with each remedy that the warning names, and returns the pictures.</summary>
    internal static BakedImage[] FollowAdvice(byte[] file, ImageOptions options)
    {
        AssetWarning warning = Assert.Single(Warnings(file, options));
        Assert.Equal(FaultCode.OneColour, warning.Code);
        return [.. warning.Message.Split("; ")[1].Split(", or ").Select(remedy =>
        {
            ImageOptions changed = options with
            {
                Ink = remedy.Contains("ImageInk.Opaque") ? ImageInk.Opaque : remedy.Contains("remove Ink") ? ImageInk.Dark : options.Ink,
                Threshold = Threshold().Match(remedy) is { Success: true } match
                    ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
                    : options.Threshold,
                Dither = remedy.Contains("no Dither") ? Dither.None : options.Dither,
                Width = remedy.Contains("larger Width") ? null : options.Width,
            };
            Assert.Empty(Warnings(file, changed));
            return Bake(file, changed);
        })];
    }

    [Fact]
    public void Opaque_draws_whatever_is_not_transparent_in_every_form_of_transparency()
    {
        byte[][] files =
        [
            Png(3, 1, 8, 6, [0, 255, 255, 255, 255, 0, 0, 0, 127, 0, 0, 0, 128]),
            Png(3, 1, 8, 4, [0, 255, 255, 0, 0, 0, 255]),
            Png(3, 1, 8, 3, [0, 1, 0, 2], ("PLTE", [0, 0, 0, 255, 255, 255, 0, 0, 0]), ("tRNS", [0])),
            Png(3, 1, 8, 0, [0, 255, 9, 0], ("tRNS", [0, 9])),
            Png(3, 1, 16, 0, [0, 255, 255, 0, 9, 0, 0], ("tRNS", [0, 9])),
            Png(3, 1, 8, 2, [0, 255, 255, 255, 1, 2, 3, 0, 0, 0], ("tRNS", [0, 1, 0, 2, 0, 3])),
            AnimatedGif(3, 1, new Frame("._#")),
            Bmp(3, 1, 8, 1, [0xFFFFFF, 0], [1, 0, 0, 2, 1, 0, 1, 1, 0, 1]),
            Bmp(3, 1, 32, 6, [0xFF0000, 0xFF00, 0xFF, 0xFF000000], [255, 255, 255, 255, 0, 0, 0, 0, 0, 0, 0, 255]),
            Bytes("<svg viewBox='0 0 3 1'><path d='M0 0h1v1H0' fill='#fff'/><path d='M2 0h1v1H2'/></svg>"),
        ];

        Assert.All(files, file => AssertBakes("#.#", file, s_opaque));
    }

    [Fact]
    public void An_ink_that_does_not_exist_is_refused() =>
        AssertFault(FaultCode.BadAssetOption, "Ink is 2; use", () => Bake(Sample("icon.pbm"), new(Ink: (ImageInk)2)), "Ink");

    [Theory]
    [InlineData("icon.pbm")]
    [InlineData("icon-cjpeg-grey.jpg")]
    [InlineData("icon-netpbm-24bit.bmp")]
    [InlineData("icon-magick.xbm")]
    public void Opaque_on_a_picture_with_no_transparency_says_to_remove_it(string name) =>
        Dots.AssertEqual(Icon, Assert.Single(FollowAdvice(Sample(name), s_opaque)).Art());

    [Theory]
    [InlineData(255, 255, 1)]
    [InlineData(200, 255, 2)]
    [InlineData(0, 60, 1)]
    [InlineData(255, 60, 1)]
    public void A_pale_or_faint_icon_is_warned_of_and_each_remedy_shows_it(byte grey, byte alpha, int remedies) => Assert.Equal(
        Enumerable.Repeat("#.", remedies),
        FollowAdvice(Png(2, 1, 8, 4, [0, grey, alpha, 0, 0]), new()).Select(picture => picture.Art().Trim()));

    [Theory]
    [InlineData(20, 90, 128, Dither.None, false)]
    [InlineData(20, 90, 128, Dither.None, true)]
    [InlineData(254, 255, 128, Dither.Atkinson, false)]
    [InlineData(0, 255, 0, Dither.None, false)]
    [InlineData(0, 255, 256, Dither.Ordered, false)]
    public void Two_tones_on_one_side_of_the_threshold_get_one_between_them(int dark, int light, int threshold, Dither dither, bool invert)
    {
        byte[] file = Pgm(2, 1, (x, _) => x == 0 ? dark : light);

        Assert.Equal(invert ? ".#" : "#.", Assert.Single(FollowAdvice(file, new(null, null, threshold, dither, invert))).Art().Trim());
    }

    [Fact]
    public void Thin_lines_that_scaling_loses_get_a_threshold_that_keeps_them() => Assert.Equal(
        "#..#", Assert.Single(FollowAdvice(Pgm(40, 10, (x, _) => x is 3 or 35 or 36 ? 0 : 255), new(Width: 4))).Art().Trim());

    [Fact]
    public void Detail_that_scaling_evens_out_needs_a_larger_size() =>
        Assert.Equal("#.#.", Assert.Single(FollowAdvice(Pgm(4, 1, (x, _) => x % 2 * 255), new(Width: 2))).Art().Trim());

    [Fact]
    public void A_plain_picture_and_an_animation_with_a_blank_frame_get_no_warning()
    {
        Assert.All((int[])[0, 200, 255], level => Assert.Empty(Warnings(Pgm(9, 2, (_, _) => level))));
        Assert.Empty(Warnings(AnimatedGif(2, 1, new(".."), new("##")), new() { IsAnimation = true }));
    }

    [Fact]
    public void An_animation_is_judged_by_all_its_frames() => Assert.Contains(
        "ImageInk.Opaque",
        Assert.Single(Warnings(AnimatedGif(2, 1, new("__"), new("._")), new() { IsAnimation = true })).Message,
        StringComparison.Ordinal);

    [GeneratedRegex(@"Threshold = (\d+)")]
    private static partial Regex Threshold();
}
