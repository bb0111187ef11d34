using LcdBake.Assets.Fonts.Model;
using LcdBake.Compiler.Baking.Forms;
using LcdBake.Drawing;
using LcdBake.Generator.Tests.Harness;
using LcdBake.Text;

namespace LcdBake.Generator.Tests.Fonts;

/// <summary>The proportional, bold and smooth forms of the built-in font. The manual's picture shows how they look.</summary>
public sealed class BuiltInFormTests
{
    private static readonly int[] s_letters =
        [.. BuiltInFont.CodePoints.Where(code => code is (> ' ' and <= '~') or (>= 'À' and <= 'ÿ') or (>= 'Ѐ' and <= 'џ'))];

    public static IEnumerable<object[]> Forms =>
        from scale in new[] { 1, 2, 3, 4, 7 }
        from flags in Enumerable.Range(1, 7)
        where scale > 1 || flags < 4
        select new object[] { scale, (flags & 1) != 0, (flags & 2) != 0, (flags & 4) != 0 };

    [Theory]
    [MemberData(nameof(Forms))]
    public void Letters_stay_apart_and_distinct_and_digits_have_one_width(int scale, bool proportional, bool bold, bool smooth)
    {
        var form = new FontForm(CellWidth: 6, scale, proportional, bold, smooth);
        Dictionary<string, ulong> seen = [];

        foreach (int letter in s_letters)
        {
            BuiltInFont.TryGetCell(letter, 6, out ulong cell);
            Glyph glyph = form.Make(letter, cell);
            Rect ink = glyph.Ink();
            string shape = $"{ink} {Convert.ToHexString(glyph.Dots.Bits)}";
            int gap = proportional ? 1 : 0;

            Assert.True(ink.X >= 1 - gap && ink.Right <= glyph.Advance - gap, $"{(char)letter} is at {ink}");
            Assert.True(seen.TryAdd(shape, cell) || seen[shape] == cell, $"{(char)letter} has the dots of another letter");
            if (letter is >= '0' and <= '9')
            {
                Assert.Equal(form.Make('0', cell).Advance, glyph.Advance);
            }
        }
    }

    [Fact]
    public void A_form_has_the_displays_own_glyphs_joins_box_lines_and_can_be_a_fallback()
    {
        using Project project = new Project("""
            [Lcd(128, 32, CellWidth = 6), Glyph("i", "###### #....#")] public partial class Display
            {
                [Font(Proportional = true)] public static partial BakedFont Narrow { get; }
                [Font(Weight = 700, Scale = 2, Smooth = true)] public static partial BakedFont Bold { get; }
                [Font("a.bdf", Characters = "aЖ", Fallback = nameof(Bold))] public static partial BakedFont Mixed { get; }
                [Screen, Label("li", X = 3, Y = 1, Font = nameof(Narrow)), Label("──", Y = 16, Font = nameof(Bold))]
                public partial class MainScreen;
            }
            """).With("a.bdf", BdfFile.Of(('a', "#")));
        TestDisplay test = project.Build().Connect();

        test.Show();

        test.AssertShows(test.Blank().Fill(3, 1, 1, 6).Fill(4, 7, 1, 1).Art(6, 1, "###### #....#").Fill(0, 22, 26, 2));
        Assert.Equal(test.Static<BakedFont>("Bold").Measure("Ж"), test.Static<BakedFont>("Mixed").Measure("Ж"));
    }
}
