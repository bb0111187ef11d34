using static LcdBake.Assets.Tests.Images.ImageFiles;
using static LcdBake.Assets.Tests.Images.Pictures;

namespace LcdBake.Assets.Tests.Images;

public sealed class BinaryFormatTests
{
    private const uint White = 0xFFFFFF;

    private static readonly byte[] s_jpeg = Sample("icon-cjpeg-422.jpg");

    [Fact]
    public void Colours_are_weighed_by_their_brightness() =>
        Assert.Equal([76, 149, 29, 255], Decode(Png(4, 1, 8, 2, [0, 255, 0, 0, 0, 255, 0, 0, 0, 255, 255, 255, 255])).Pixels);

    [Fact]
    public void Transparency_lies_over_white()
    {
        Assert.Equal([255, 128, 127, 0], Decode(Png(4, 1, 8, 4, [0, 0, 0, 0, 127, 0, 128, 0, 255])).Pixels);
        Assert.Equal([255, 165], Decode(Png(2, 1, 8, 6, [0, 0, 0, 0, 0, 255, 0, 0, 128])).Pixels);
        Assert.Equal([255, 191, 0], Decode(Png(3, 1, 8, 3, [0, 0, 1, 2], ("PLTE", new byte[9]), ("tRNS", [0, 64]))).Pixels);
    }

    [Fact]
    public void A_transparent_colour_of_a_PNG_must_match_in_every_bit()
    {
        AssertBakes(".#", Png(2, 1, 8, 2, [0, 1, 2, 3, 1, 2, 4], ("tRNS", [0, 1, 0, 2, 0, 3])));
        AssertBakes(".#", Png(2, 1, 16, 0, [0, 1, 2, 1, 3], ("tRNS", [1, 2])));
        AssertBakes("#.", Png(2, 1, 2, 0, [0, 0b00_01_0000], ("tRNS", [0, 1])));
    }

    [Fact]
    public void Each_PNG_filter_is_undone() => Assert.Equal(
        [10, 20, 1, 3, 2, 5, 2, 5, 3, 7],
        Decode(Png(2, 5, 8, 0, [0, 10, 20, 1, 1, 2, 2, 1, 2, 3, 1, 2, 4, 1, 2])).Pixels);

    [Fact]
    public void A_damaged_PNG_is_refused_with_the_cause()
    {
        byte[] good = Png(1, 1, 8, 0, [0, 0]);
        byte[] header = good[16..29];
        byte[] data = Zlib([0, 0]);

        AssertUnreadable("IDAT chunk fails its CRC", good.Patched(43, 0x55));
        AssertUnreadable("checked out as text", [.. good[..4], .. good[5..]]);
        AssertUnreadable("fails its checksum", Chunks(("IHDR", header), ("IDAT", data.Patched(data.Length - 1, 9)), ("IEND", [])));
        AssertUnreadable("no IDAT", Chunks(("IHDR", header), ("IEND", [])));
        AssertUnreadable("Apple's CgBI", Chunks(("CgBI", new byte[4])));
        AssertUnreadable("ends before the last row", Png(1, 2, 8, 0, [0, 0]));
        AssertUnreadable("more pixels than its header says", Png(1, 1, 8, 0, [0, 0, 0, 0]));
        AssertUnreadable("unknown filter 5", Png(1, 1, 8, 0, [5, 0]));
        AssertUnreadable("no colour type 2 of depth 4", Png(1, 1, 4, 2, [0, 0, 0]));
        AssertUnreadable("colour 1, but the palette holds 1", Png(1, 1, 8, 3, [0, 1], ("PLTE", new byte[3])));
        AssertUnreadable("0 x 1", Png(0, 1, 8, 0, [0]));
    }

    [Fact]
    public void A_one_bit_BMP_follows_its_palette_whichever_way_round_it_is()
    {
        AssertBakes("..#", Bmp(3, 1, 1, 0, [0, White], [0b1100_0000, 0, 0, 0]));
        AssertBakes("##.", Bmp(3, 1, 1, 0, [White, 0], [0b1100_0000, 0, 0, 0]));
    }

    [Theory]
    [InlineData(2, "#. .#")]
    [InlineData(-2, ".# #.")]
    public void A_BMP_starts_at_the_bottom_unless_its_height_is_negative(int height, string expected) =>
        AssertBakes(expected, Bmp(2, height, 1, 0, [0, White], [0x80, 0, 0, 0, 0x40, 0, 0, 0]));

    [Fact]
    public void A_true_colour_BMP_may_carry_a_palette() => AssertBakes("#.", Bmp(2, 1, 24, 0, [White, 0], [0, 0, 0, 255, 255, 255, 0, 0]));

    [Fact]
    public void The_fourth_byte_of_a_BMP_pixel_is_alpha_only_if_it_is_declared_and_used()
    {
        uint[] fields = [0xFF0000, 0xFF00, 0xFF, 0xFF000000];

        AssertBakes("##", Bmp(2, 1, 32, 0, [], [0, 0, 0, 0, 0, 0, 0, 255]));
        AssertBakes(".#", Bmp(2, 1, 32, 6, fields, [0, 0, 0, 0, 0, 0, 0, 255]));
        AssertBakes("##", Bmp(2, 1, 32, 6, fields, new byte[8]));
    }

    [Fact]
    public void Bit_fields_may_be_of_any_width_and_in_any_order() =>
        Assert.Equal([76, 149, 29], Decode(Bmp(3, 1, 16, 3, [0x0003, 0xFFC0, 0x003C], [0x03, 0, 0xC0, 0xFF, 0x3C, 0, 0, 0])).Pixels);

    [Fact]
    public void Runs_repeat_copy_and_skip_pixels()
    {
        AssertBakes("....## #.#... ######", Bmp(6, 3, 8, 1, [0, White], [6, 0, 0, 0, 0, 3, 0, 1, 0, 0, 0, 2, 1, 1, 2, 0, 0, 1]));
        AssertBakes("#.#.#.##", Bmp(8, 1, 4, 2, [0, White], [5, 0x01, 0, 3, 0x10, 0x00, 0, 1]));
    }

    [Fact]
    public void A_BMP_may_wrap_a_PNG_or_a_JPEG()
    {
        AssertBakes(Icon, Bmp(17, 13, 0, 5, [], Sample("icon-magick-grey-alpha.png")));
        AssertBakes(Icon, Bmp(17, 13, 0, 4, [], s_jpeg));
    }

    [Fact]
    public void A_damaged_BMP_is_refused_with_the_cause()
    {
        AssertUnreadable("leaves the picture", Bmp(4, 1, 8, 1, [0], [9, 0, 0, 1]));
        AssertUnreadable("no compression 1 at 24 bits", Bmp(1, 1, 24, 1, [], new byte[4]));
        AssertUnreadable("0x00000005 has a gap", Bmp(1, 1, 16, 3, [5, 0, 0], new byte[4]));
        AssertUnreadable("64 bits a pixel, which is not supported", Bmp(1, 1, 64, 0, [], new byte[8]));
        AssertUnreadable("-1 x 1", Bmp(-1, 1, 24, 0, [], new byte[4]));
    }

    [Theory]
    [InlineData(4, 3)]
    [InlineData(0, 0)]
    public void A_GIF_frame_lies_in_its_place_on_a_white_canvas_that_holds_it(int width, int height) =>
        AssertBakes(width > 0 ? ".... .#.. ...." : "... .#.", Gif((width, height), (1, 1, 2, 1), 0x80, 0, 1, 0x81));

    [Fact]
    public void A_damaged_GIF_is_refused_with_the_cause()
    {
        AssertUnreadable("after 1 of 2 pixels", Gif((2, 1), (0, 0, 2, 1), 0x80, 0, 0x81));
        AssertUnreadable("after 1 of 2 pixels", Gif((2, 1), (0, 0, 2, 1), 0x80, 0, 0xF0, 0x81));
        AssertUnreadable("more pixels than its header says", Gif((2, 1), (0, 0, 2, 1), 0x80, 0, 0x82, 0x81));
    }

    [Theory]
    [InlineData(0, "top", "left")]
    [InlineData(1, "top", "left")]
    [InlineData(2, "top", "right")]
    [InlineData(3, "bottom", "right")]
    [InlineData(4, "bottom", "left")]
    [InlineData(5, "left", "top")]
    [InlineData(6, "right", "top")]
    [InlineData(7, "right", "bottom")]
    [InlineData(8, "left", "bottom")]
    [InlineData(9, "top", "left")]
    public void A_JPEG_is_turned_as_its_EXIF_says(byte orientation, string firstRow, string firstColumn)
    {
        string[] stored = Icon.Split('\n');
        (int width, int height) = firstRow is "top" or "bottom" ? (17, 13) : (13, 17);
        string expected = Dots.Art(width, height, (x, y) => stored[From(firstRow, x, y)][From(firstColumn, x, y)] == '#');

        AssertBakes(expected, Turned(s_jpeg, orientation, bigEndian: true));
        AssertBakes(expected, Turned(s_jpeg, orientation, bigEndian: false));

        int From(string side, int x, int y) => side switch { "top" => y, "bottom" => height - 1 - y, "left" => x, _ => width - 1 - x };
    }

    [Fact]
    public void A_size_applies_to_the_upright_JPEG() => Assert.Equal(34, Bake(Turned(s_jpeg, 6, bigEndian: true), new(Width: 26)).Height);

    [Fact]
    public void A_webcam_frame_needs_no_Huffman_tables() => Assert.Equal(
        Decode(s_jpeg).Pixels, Decode([.. s_jpeg[..s_jpeg.MarkerAt(0xC4)], .. s_jpeg[s_jpeg.MarkerAt(0xDA)..]]).Pixels);

    [Fact]
    public void A_damaged_JPEG_is_refused_and_not_filled_in()
    {
        int frame = s_jpeg.MarkerAt(0xC0);

        AssertUnreadable("damaged or incomplete", [.. s_jpeg[..^100], 0xFF, 0xD9]);
        AssertUnreadable("damaged or incomplete", s_jpeg.Patched(frame + 6, 40));
        AssertUnreadable("more pixels than its header says", s_jpeg.Patched(frame + 6, 8));
        AssertUnreadable("arithmetic", s_jpeg.Patched(frame + 1, 0xC9));
        AssertUnreadable("3 channels of 12 bits", s_jpeg.Patched(frame + 4, 12));
    }
}
