using static LcdBake.Assets.Tests.Images.Pictures;

namespace LcdBake.Assets.Tests.Images;

public sealed class TextFormatTests
{
    private const string Defines = "#define a_width 3\n#define a_height 2\n";

    [Theory]
    [InlineData("P1\n# Größe\n3 2\n0 1 0\n1 1 0\n")]
    [InlineData("\n\n# before\nP1#tight\n\n3\t2\n\n010 # row\n\n110")]
    [InlineData("P2\n# Größe\n3 2\n15\n15 0 8\n7 00 15\n")]
    [InlineData("P3 3 2 1000\n1000 1000 1000  0 0 1000  0 1000 0\n1000 0 0  0 0 0  1000 1000 0\n")]
    [InlineData("/* Größe */\n" + Defines + "static char a_bits[] = {\n   0xfa, 0XFB };\n")]
    [InlineData("#define a_height 2\n\n#define a_width 3\n#define a_x_hot -1\nstatic short a_bits[] = {\n0x0002,\n\n0x0003,\n}")]
    [InlineData("#pragma once\n#include <stdint.h>\n" + Defines + "const uint8_t a_bits[2] PROGMEM = { 0b010, // top\n 3u };")]
    [InlineData("#define my-café.v2_width 3\n#define my-café.v2_height 2\nstatic char my-café.v2_bits[] = { 02, 03 };")]
    public void A_text_picture_reads_the_same_however_it_is_saved(string text) =>
        Assert.All(Saving.EveryWay(text).Append(Bytes(text)), file => AssertBakes(".#. ##.", file));

    [Theory]
    [InlineData("P5\n# Größe\n3 1\n255\n", "")]
    [InlineData("P5\n3 1\n255\n", "\n")]
    [InlineData("P5 3 1 255 ", "P5 1 1 255 x")]
    [InlineData("P5\r\n3 1\r\n255\r\n", "")]
    [InlineData("P5\r\n3 1\r\n255\r\n", "\r\n")]
    [InlineData("P5\r3 1\r255\r", "")]
    [InlineData("P5\n3 1\n255# last\n", "")]
    [InlineData("P5\n\n3 1\n\n255\n\n", "")]
    [InlineData("P5 \r\n3 1 \r\n255 \r\n\r\n", "")]
    [InlineData("\xEF\xBB\xBFP5\n3 1\n255\n", "")]
    public void Raw_pixels_that_look_like_white_space_stay_pixels(string header, string after) =>
        Assert.Equal([10, 35, 200], Decode(Bytes(header + "\n#\xC8" + after)).Pixels);

    [Theory]
    [InlineData("P1\n2 2\n0 1\n1 x\n", "line 4: expected a pixel, 0 or 1, but found 'x'")]
    [InlineData("P1\n2 2\n0 1\n", "line 3: the file is truncated")]
    [InlineData("P1\n2 1\n0 1\n1 1\n", "line 4: there are more than the 2 x 1 pixels")]
    [InlineData("P1\n-2 1\n", "line 2: expected the width, but found '-2'")]
    [InlineData("P1\n\n0 1\n", "line 3: the size is 0 x 1")]
    [InlineData("P2\n1 1\n70000\n0\n", "line 3: the maximum value is 70000")]
    [InlineData("P2\n2 1\n15\n3\n16\n", "line 5: the value 16 is above the maximum, 15")]
    [InlineData("P2\n2 1\n15\n0.5 1\n", "line 4: expected a pixel value, but found '.5'")]
    [InlineData("#define a_width 3\n\n", "line 2: the file ends without an array of numbers")]
    [InlineData(Defines + "char a_bits[] = {\n0x01 };\n", "line 4: the array ends after 1 values, but 3 x 2 pixels need 2")]
    [InlineData(Defines + "char a_bits[] = {\n1, 2,\n3 };\n", "line 5: the array has more values than the 2")]
    [InlineData(Defines + "char a_bits[] = {\n1, 0xG1 };\n", "line 4: expected a number, but found '0xG1'")]
    [InlineData(Defines + "char a_bits[] = {\n1, 0x100 };\n", "line 4: 0x100 does not fit in 8 bits")]
    [InlineData(Defines + "/* open\n\n", "line 3: the comment that starts here is never closed")]
    public void A_mistake_is_reported_with_its_line(string text, string message) =>
        Assert.All(Saving.EveryWay(text), file => AssertUnreadable(message, file));

    [Fact]
    public void Raw_pixels_whose_line_endings_were_converted_are_refused() =>
        AssertUnreadable("change of line endings", Bytes("P5\r\n3 1\r\n255\r\na\r\nb"));
}
