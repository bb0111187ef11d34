using LcdBake.Generator.Tests.Harness;
using LcdBake.Generator.Tests.Screens;

namespace LcdBake.Generator.Tests.Updates;

/// <summary>Screens that together want more tiles than a block of character RAM holds.</summary>
public sealed class TileSharingTests
{
    private const string Digits = "[Font(Scale = 5, Advance = 30)] public static partial BakedFont Big { get; }";

    private static readonly string[] s_values = ["20.48°C", "35.96 V", "1&7%#@?", "QRSKGXZ"];

    [Fact]
    public void Screens_in_one_script_share_its_letters_and_stay_in_the_text_layer()
    {
        const string Text = "Съешь же ещё этих мягких\nфранцузских булок, да выпей";
        TestDisplay test =
            Connect("240, 128", Enumerable.Range(0, 8).Select(n => $"[Label(@\"{Text} {n}\")] public partial class S{n}Screen;"));

        Assert.All(Tour(test, 8, n => test.Blank().Text(0, 0, $"{Text} {n}")), cost => Assert.InRange(cost, 480, 800));
        Assert.All(Tour(test, 8, n => test.Blank().Text(0, 0, $"{Text} {n}")), cost => Assert.Equal(3, cost));
    }

    [Fact]
    public void Each_half_of_a_dual_scan_panel_has_tiles_of_its_own_in_each_block()
    {
        TestDisplay test = Connect(
            "240, 128, Vram = 32768, CellWidth = 6, Scan = LcdScan.Dual",
            Enumerable.Range(0, 3).Select(
                n => $"public partial class S{n}Screen {{ [Canvas(Row = 3)] public partial LcdCanvas Plot {{ get; }} }}"));
        LcdCanvas[] plots = [.. Enumerable.Range(0, 3).Select(n => (LcdCanvas)((dynamic)test.Screen($"S{n}")).Plot)];
        Array.ForEach([0, 1, 2], n => Scenarios.Scribble(plots[n], 6, 400, seed: n));

        Assert.All(Tour(test, 3, Expected), cost => Assert.InRange(cost, 640 + (8 * 400), 4000));
        Assert.All(Tour(test, 3, Expected), cost => Assert.Equal(8, cost));

        ExpectedPicture Expected(int n) => test.Blank().Paint(0, 24, 240, 104, (x, y) => plots[n][x, y]);
    }

    [Fact]
    public void Large_values_keep_their_tiles_in_spare_blocks()
    {
        TestDisplay test = Values("240, 128, Vram = 32768", "");
        HashSet<int> offsets = [];

        Tour(test, 4, Expected);
        long[] returns = Tour(test, 4, Expected);

        // The panel off, the offset register, the text home, and the panel on.
        Assert.All(returns, cost => Assert.InRange(cost, 3, 8));
        Assert.InRange(offsets.Count, 2, 4);

        ExpectedPicture Expected(int n)
        {
            offsets.Add(test.Glass.Registers.OffsetRegister);
            return test.Blank().Text(test.Static<BakedFont>("Big"), s_values[n], 3, 3 + n);
        }
    }

    [Fact]
    public void Pinned_character_RAM_is_the_only_block()
    {
        TestDisplay test = Values("240, 128, Vram = 32768", "[CharacterRam(Offset = 5)]");

        for (int round = 0; round < 2; round++)
        {
            Tour(test, 4, n =>
            {
                Assert.Equal(5, test.Glass.Registers.OffsetRegister);
                return test.Blank().Text(test.Static<BakedFont>("Big"), s_values[n], 3, 3 + n);
            });
        }
    }

    private static TestDisplay Values(string lcd, string map)
    {
        TestDisplay test = Connect(lcd, s_values.Select((_, n) => $$"""
            public partial class S{{n}}Screen { {{OneScreen.Property($"Field(X = 3, Y = {3 + n}, Font = nameof(Big))", "string")}} }
            """), map);
        foreach ((int n, string value) in s_values.Index())
        {
            ((dynamic)test.Screen($"S{n}")).Value = value;
        }

        return test;
    }

    private static TestDisplay Connect(string lcd, IEnumerable<string> screens, string map = "") =>
        new Project($"[Lcd({lcd})] {map} public partial class Display {{ {Digits} [Screen] {string.Join("[Screen]", screens)} }}")
            .Build().Connect();

    private static long[] Tour(TestDisplay test, int screens, Func<int, ExpectedPicture> expected) =>
    [
        .. Enumerable.Range(0, screens).Select(n =>
        {
            long cost = test.Show($"S{n}");
            test.AssertShows(expected(n));
            return cost;
        }),
    ];
}
