using static LcdBake.Assets.Tests.Images.Pictures;

namespace LcdBake.Assets.Tests.Images;

public sealed class CArrayTests
{
    private const string Shown = "##.......# .#......#.";
    private const string Values = "{ 0xC0, 0x40, 0x40, 0x80 };";
    private const string Mirrored = "{ 0x03, 0x02, 0x02, 0x01 };";

    [Theory]
    [InlineData("#define LOGO_HEIGHT 2\n#define LOGO_WIDTH 10\nstatic const unsigned char PROGMEM logo_bmp[] =\n" + Values)]
    [InlineData("#define s_width 10\n#define s_height 2\nconst uint8_t s_data[] = { B11000000, B01000000, B1000000, 0b10000000, };")]
    [InlineData("// Größe: 'logo', 10x2px\nconst unsigned char logo [] PROGMEM = " + Values + "\nconst char* all[1] = { logo };")]
    [InlineData("const unsigned char logo[] = {\n// 'logo', 10x2px\n192, 64, 0100, 128u };")]
    [InlineData("/* Image size: 10 × 2, for a 128x64 display */ byte logo[4] = " + Values)]
    [InlineData("/* width: 10, height: 2 */ byte logo[2 * 2] = " + Values)]
    [InlineData("constexpr int logoWidth = 10;\nconstexpr int logoHeight = 2;\nconstexpr uint8_t logo[] " + Values)]
    [InlineData("#define LOGO_W (10)\n#define LOGO_H (2)\n#define LCD_WIDTH 240\n#define LCD_HEIGHT 64\nchar logo[] = " + Values)]
    [InlineData("#define LOGO_WIDTH 10\n#define LOGO_HEIGHT 2\n#define A_WIDTH 8\n#define A_HEIGHT 4\nchar logo[] = " + Values)]
    [InlineData("#define A_H\n#define WIDTH 10\nextern \"C\" {\nchar *names[] = { \"a\" };\nchar a[] = " + Values + "}")]
    [InlineData("// 10x2\nconst uint8_t logo[2][2] = { { 0xC0, 0x40 }, { 0x40, 0x80 }, };")]
    [InlineData("// 10x2\n#include <array>\nconstexpr std::array<uint8_t, 4> logo = " + Values)]
    [InlineData("// 10x2\nconst std::array<std::uint16_t, 2> logo{{ 0xC040, 0x4080 }};")]
    [InlineData("// 10x2\nconst uint16_t logo[] = { 0xC040, 0x4080 };")]
    [InlineData("// 10x2\nconst uint32_t logo[] = { 0xC0400000UL, 0x40800000UL };")]
    [InlineData("#define LOGO_WIDTH 10\n#define LOGO_HEIGHT 2\nstatic const unsigned char logo_bits[] U8X8_PROGMEM = " + Mirrored)]
    [InlineData("// 10x2\nconst uint8_t logo_xbm[] = " + Mirrored)]
    [InlineData("// For the 128x64 panel\n#define LOGO_BMPWIDTH 10\nchar logo[] = " + Values)]
    [InlineData("// Up to 128x64\n#define START_BMPWIDTH 10\nchar logo[] = " + Values)]
    [InlineData("// Was 8x4\n#define LOGO_WIDTH 10\nchar logo[] = " + Values)]
    [InlineData("// For a 10x64 OLED\n#define LOGO_WIDTH 10\nchar logo[] = " + Values)]
    [InlineData("#define SCREEN_WIDTH 128\n#define SCREEN_HEIGHT 64\n#define LOGO_WIDTH 10\nchar logo[] = " + Values)]
    [InlineData("#define BAR_WIDTH 8\n// 10x2\nchar logo[] = " + Values)]
    [InlineData("// 10x2\nchar a[] = { (uint8_t)0xC0, (unsigned char) B1000000, uint8_t(0x40), static_cast<char>(0x80) };")]
    [InlineData("// 10x2\nint8_t steps[] = { -1, 1 };\nsigned char a[] = { (char)-64, (0x40), +64, -128 };")]
    [InlineData("// 10x2\n#if 0\nchar old[] = { 1 };\n#endif\nchar a[] = { 0xC0, 0x40,\n#ifdef X\n0, 0\n#else\n0x40, 0x80\n#endif\n};")]
    public void The_high_bit_is_the_left_dot_unless_the_name_is_that_of_an_XBM(string text) => Assert.All(Saving.EveryWay(text), file =>
    {
        AssertBakes(Shown, file);
        Assert.Empty(Warnings(file));
    });

    [Theory]
    [InlineData("char a[] = " + Values, 10, null, Shown)]
    [InlineData("char a[] = " + Values, 10, 2, Shown)]
    [InlineData("char a[] = " + Values, null, 2, "##.......#...... .#......#.......")]
    [InlineData("char a[][1] = { { 0xC0 }, { 0x41 } };", null, null, "##...... .#.....#")]
    [InlineData("char a_bits[] = " + Mirrored, 10, null, Shown)]
    [InlineData("// For a 128x64 display\nchar a[] = " + Values, 10, 2, Shown)]
    [InlineData("// 2x1\nchar a[] = { 0x80 };", 4, null, "##.. ##..")]
    public void The_options_give_the_size_that_the_file_lacks_and_otherwise_resize(string text, int? width, int? height, string expected) =>
        AssertBakes(expected, Bytes(text), new(width, height));

    [Fact]
    public void An_array_with_no_size_asks_for_its_width() => AssertFault(
        FaultCode.BadAssetOption, "\"a\" has 4 values, and the file gives no size; set Width", () => Bake(Bytes("char a[] = " + Values)));

    [Theory]
    [InlineData("char a[] = " + Values, 20, "line 1: the array has more values than the 3 that 20 x 1 pixels need: 4")]
    [InlineData("// 10x3\nchar a[] = " + Values, 10, "line 2: the array ends after 4 values, but 10 x 3 pixels need 6")]
    [InlineData("// 5x1\nuint16_t a[] = { 1, 2, 3, 4, 0xF800 };", null, "it seems to hold colours")]
    [InlineData("// 4x7\nchar a[] = " + Values, null, "its bytes seem to run down the picture")]
    [InlineData("// 10x2\nchar a[] = { 1, 2,\n3", null, "line 3: the file is truncated")]
    [InlineData("// 10x2\nchar a[] = { 1, 2, ~3, 4 };", null, "expected a number, but found '~3,'")]
    [InlineData("// 10x2\nchar a[] = { 1, 2, 4 - 3 };", null, "expected a comma, but found '-'")]
    [InlineData("// 10x2\nchar a[] = { 1, 2, 3, -129 };", null, "-0x81 does not fit in 8 bits")]
    [InlineData("// 10x3\n#define A_WIDTH 10\nchar a[] = " + Values, null, "the array ends after 4 values, but 10 x 3 pixels need 6")]
    public void Values_that_do_not_fit_the_size_are_refused(string text, int? width, string message) =>
        AssertFault(FaultCode.FileUnreadable, message, () => Bake(Bytes(text), new(width)));

    [SharedDataFact]
    public void The_logo_that_a_user_brought_has_its_declared_width() => Dots.AssertEqual(
        Dots.ReadPbm(Repository.Shared("corpus/brought/logo.pbm")),
        Bake(File.ReadAllBytes(Repository.Shared("corpus/brought/logo.h"))).Art());

    [Fact]
    public void A_second_array_is_warned_of()
    {
        byte[] file = Bytes("// 10x2\nchar one[] = " + Values + "\n// 8x4\nchar two[] = " + Values);

        AssertBakes(Shown, file);
        Assert.Contains("\"one\", is baked, and not \"two\"", Assert.Single(Warnings(file)).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a", "high", null)]
    [InlineData("a_bits", "low", null)]
    [InlineData("a", "low", "end its name with _bits")]
    [InlineData("a_bits", "high", "give it a name with no _bits")]
    [InlineData("a", "columns", "export it again with horizontal bytes")]
    public void Bits_in_another_order_than_the_name_says_are_warned_of(string name, string order, string? advice)
    {
        IEnumerable<int> bytes = Enumerable.Range(0, 48 * 32 / 8).Select(at => Enumerable.Range(0, 8).Sum(bit => order switch
        {
            "high" => Ring((at % 6 * 8) + 7 - bit, at / 6),
            "low" => Ring((at % 6 * 8) + bit, at / 6),
            _ => Ring(at % 48, (at / 48 * 8) + bit),
        } << bit));

        Assert.Equal(
            advice is null ? [] : [(FaultCode.DoubtfulArray, true)],
            Warnings(Bytes($"// 48x32\nchar {name}[] = {{ {string.Join(',', bytes)} }};"))
                .Select(warning => (warning.Code, warning.Message.Contains(advice ?? ""))));

        static int Ring(int x, int y) => double.Hypot(x - 21, y - 15) is > 6 and < 14 ? 1 : 0;
    }
}
