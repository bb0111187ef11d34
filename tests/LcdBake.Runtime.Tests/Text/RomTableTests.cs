using System.Text;
using LcdBake.Text;
using static LcdBake.Runtime.Tests.Text.CellArt;

namespace LcdBake.Runtime.Tests.Text;

public class RomTableTests
{
    [Fact]
    public void Rom_0101_is_ascii_a_blank_and_part_of_code_page_437()
    {
        string accented = CodePagesEncodingProvider.Instance.GetEncoding(437)!
            .GetString([.. Enumerable.Range(0x80, 32).Select(b => (byte)b)]);

        Assert.Equal([.. Enumerable.Range(0x20, 0x5F), ' ', .. accented], Characters(CharacterRom.Latin));
    }

    [Fact]
    public void Rom_0201_is_upper_case_ascii_with_a_yen_sign_and_then_katakana() => Assert.Equal(
        [
            .. Enumerable.Range(0x20, 0x3C), 0xA5, ']', '^', '_',
            0x5343, 0x4E07, 0x5186, 0x2192, 0x2190, 0x2588, .. Enumerable.Range(0xFF66, 0x3A),
        ],
        Characters(CharacterRom.Katakana));

    [Theory]
    [InlineData(CharacterRom.Latin, 0x5F)]
    [InlineData(CharacterRom.Katakana, 0x45)]
    public void Every_code_but_one_is_found_from_its_character(CharacterRom rom, int exception) => Assert.Equal(
        [exception],
        Enumerable.Range(0, 0x80).Where(code => !RomTable.TryGetCode(rom, RomTable.CodePoint(rom, code), out byte found) || found != code));

    [Theory]
    [InlineData(CharacterRom.Latin)]
    [InlineData(CharacterRom.Katakana)]
    public void A_code_shows_the_same_dots_as_the_font_at_every_width(CharacterRom rom)
    {
        for (int codePoint = -1; codePoint <= 0x10100; codePoint++)
        {
            for (int width = 5; width <= 8 && RomTable.TryGetCode(rom, codePoint, out byte code); width++)
            {
                Assert.Equal(CellOf(codePoint, width), RomTable.Cell(rom, code));
            }
        }
    }

    [Theory]
    [InlineData(CharacterRom.Latin, "АВЕКМНОРСТХаеорсухёіїјѕ", "ABEKMHOPCTXaeopcyxëiïjs")]
    [InlineData(CharacterRom.Latin, "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEZHIKMNOPTYXo")]
    [InlineData(CharacterRom.Latin, "\u00A0\u202F\u2212", "  -")]
    [InlineData(CharacterRom.Katakana, "СТОΝアー", "CTONｱｰ")]
    public void A_look_alike_gets_the_code_of_the_letter_in_the_rom(CharacterRom rom, string lookAlikes, string letters) => Assert.Equal(
        letters,
        string.Concat(lookAlikes.Select(c => RomTable.TryGetCode(rom, c, out byte code) ? (char)RomTable.CodePoint(rom, code) : '?')));

    [Theory]
    [InlineData(CharacterRom.Latin, "ßñ°µ€Жｱ─\u007F\u0080")]
    [InlineData(CharacterRom.Katakana, "a\\`~é█═")]
    public void A_character_outside_the_rom_has_no_code(CharacterRom rom, string characters) =>
        Assert.DoesNotContain(characters, character => RomTable.TryGetCode(rom, character, out _));

    [Fact]
    public void The_block_in_rom_0201_is_five_by_seven() => Dots.AssertEqual(
        Dots.Art(8, 8, (x, y) => x >= 3 && y < 7),
        Dots.Art(8, 8, (x, y) => Dot(RomTable.Cell(CharacterRom.Katakana, 0x45), 8, x, y)));

    private static int[] Characters(CharacterRom rom) => [.. Enumerable.Range(0, 0x80).Select(code => RomTable.CodePoint(rom, code))];
}
