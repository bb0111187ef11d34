using System.Runtime.Loader;
using System.Text;
using LcdBake.Text;
using static LcdBake.Runtime.Tests.Text.CellArt;

namespace LcdBake.Runtime.Tests.Text;

public class BuiltInFontTests
{
    private delegate bool TryGetCell(int codePoint, int cellWidth, out ulong cell);

    private const string CapitalsAndDigits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZБЖЗИЛУЧШЫЭЮЯΓΔΘΛΞΠΣΦΨΩ";

    [Theory]
    [InlineData(0x0020, 0x007E)]
    [InlineData(0x00A0, 0x017F)]
    [InlineData(0x0218, 0x021B)]
    [InlineData(0x0384, 0x038A)]
    [InlineData(0x038E, 0x03A1)]
    [InlineData(0x03A3, 0x03CE)]
    [InlineData(0x0400, 0x045F)]
    [InlineData(0x2080, 0x2089)]
    [InlineData(0x2190, 0x2199)]
    [InlineData(0x2550, 0x2570)]
    [InlineData(0x2580, 0x259F)]
    [InlineData(0xFF61, 0xFF9F)]
    public void A_block_is_covered_without_gaps(int first, int last) =>
        Assert.Empty(Enumerable.Range(first, last - first + 1).Except(BuiltInFont.CodePoints));

    [Fact]
    public void The_signs_that_instruments_need_are_covered() =>
        Assert.Empty("ẞΌҐґ€\u03A9\u2126≤≥≠≈∞√∆‰℃℉№™…•–—−‘’‚“”„⁰⁴⁵⁶⁷⁸⁹▲▼◀▶○●□■✓✗⚠♥♪\uFFFD"
            .Select(c => (int)c).Except(BuiltInFont.CodePoints));

    [Theory]
    [InlineData(-1)]
    [InlineData('\n')]
    [InlineData(0x7F)]
    [InlineData('漢')]
    [InlineData(0x10041)]
    public void A_character_outside_the_font_has_no_cell(int codePoint)
    {
        Assert.False(BuiltInFont.TryGetCell(codePoint, 6, out ulong cell));
        Assert.Equal(0UL, cell);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(9)]
    public void A_width_that_the_chip_lacks_is_refused(int width) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => BuiltInFont.TryGetCell('A', width, out _));

    [Fact]
    public void The_code_points_ascend() => Assert.Equal(BuiltInFont.CodePoints.Distinct().Order(), BuiltInFont.CodePoints);

    [Fact]
    public void A_letter_sits_at_the_top_right_of_a_wide_cell() => Dots.AssertEqual(
        """
        ...#####
        ...#....
        ...#....
        ...####.
        ...#....
        ...#....
        ...#....
        ........
        """,
        Draw(8, "F"));

    [Theory]
    [InlineData(5)]
    [InlineData(6)]
    [InlineData(7)]
    [InlineData(8)]
    public void Only_spaces_are_blank_and_no_hidden_bit_is_set(int width) => Assert.All(BuiltInFont.CodePoints, codePoint =>
    {
        ulong cell = CellOf(codePoint, width);
        Assert.Equal(char.IsWhiteSpace((char)codePoint), cell == 0);
        Assert.All(BitConverter.GetBytes(cell), row => Assert.Equal(0, row >> width));
    });

    [Fact]
    public void Capitals_and_digits_fill_rows_0_to_6() => Assert.All(CapitalsAndDigits, character =>
    {
        ulong cell = CellOf(character, 5);
        Assert.NotEqual(0UL, cell & 0xFF);
        Assert.InRange(cell >> 48, 1UL, 0x1FUL);
    });

    [Fact]
    public void Only_declared_look_alikes_share_a_drawing()
    {
        IEnumerable<int> lookAlikes = File.ReadLines(Repository.File("src/LcdBake.Runtime/Text/Glyphs/look-alikes.txt"))
            .Where(line => line.StartsWith('='))
            .SelectMany(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Skip(2))
            .Select(name => name.Length == 1 ? name[0] : Convert.ToInt32(name[2..], 16));
        IEnumerable<int> drawn = BuiltInFont.CodePoints.Except(lookAlikes);

        Assert.Empty(drawn
            .GroupBy(codePoint => CellOf(codePoint, 8), codePoint => new Rune(codePoint))
            .Where(group => group.Count() > 1)
            .Select(group => string.Concat(group)));
    }

    [Fact]
    public void Full_width_katakana_show_as_their_half_width_forms() => Dots.AssertEqual(Draw(6, "｢ｴﾗｰ｣ﾒﾆｭｰ｡"), Draw(6, "「エラー」メニュー。"));

    [Fact]
    public void The_first_lookup_of_a_process_unpacks_nothing()
    {
        var context = new AssemblyLoadContext("fresh", isCollectible: true);
        Type font = context.LoadFromAssemblyPath(typeof(BuiltInFont).Assembly.Location).GetType(typeof(BuiltInFont).FullName!)!;
        TryGetCell tryGetCell = font.GetMethod(nameof(BuiltInFont.TryGetCell))!.CreateDelegate<TryGetCell>();
        ulong cell = 0;

        Assert.InRange(Allocated(() => tryGetCell('Ж', 6, out cell)), 0, 1024);
        Assert.Equal(CellOf('Ж', 6), cell);
    }

    [Fact]
    public void Looking_up_a_character_allocates_nothing()
    {
        LookUpAll();

        Assert.Equal(0, Allocated(LookUpAll));

        static void LookUpAll()
        {
            foreach (char character in "Aé╬▒ｱ漢")
            {
                BuiltInFont.TryGetCell(character, 7, out _);
                RomTable.TryGetCode(CharacterRom.Latin, character, out _);
            }
        }
    }
}
