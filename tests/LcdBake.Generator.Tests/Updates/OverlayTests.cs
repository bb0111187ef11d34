using LcdBake.Compiler.Memory;
using LcdBake.Compiler.Planning;
using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Updates;

/// <summary>Pages and blocks that borrow the RAM of a graphic page.</summary>
public sealed class OverlayTests
{
    [Fact]
    public void A_picture_takes_its_page_back_and_the_overlays_return_once_it_is_no_longer_shown()
    {
        (TestDisplay test, _) = Scenarios.Probe("Plots");
        Scenarios.Scribble((LcdCanvas)test.Lcd.One.Plot, 6, 400, seed: 1);
        Scenarios.Scribble((LcdCanvas)test.Lcd.Two.Plot, 6, 200, seed: 2);
        test.Show("One");
        Alternate(2);
        Assert.InRange(test.Show("One"), 1, 700);
        Assert.InRange(Alternate(2), 100, 2500);

        Alternate(10);

        Assert.InRange(Alternate(1), 1, 8);

        long Alternate(int times) => Enumerable.Range(0, times).Select(_ => Math.Max(test.Show("Two"), test.Show("Text"))).ToArray()[^1];
    }

    [Fact]
    public void Overlays_keep_out_of_declared_and_reserved_areas()
    {
        (TestDisplay test, _) = Scenarios.Probe("PinnedPlots");
        int[] untouched = [.. Enumerable.Range(0x0300, 3840), .. Enumerable.Range(0x1400, 64)];
        byte[] before = [.. untouched.Select(test.Glass.Peek)];
        foreach (int index in new[] { 0, 1, 2, 3, 0, 1 })
        {
            Scenarios.Scribble((LcdCanvas)((dynamic)test.Screen($"S{index}")).Plot, 8, 200, seed: index);
            test.Show($"S{index}");
        }

        Assert.Equal(before, untouched.Select(test.Glass.Peek));
        Assert.Empty(test.Glass.Violations);
    }

    [Theory]
    [InlineData(0x0400, null)]
    [InlineData(0x0100, "over the text area")]
    [InlineData(0x1F00, "outside RAM")]
    public void The_build_refuses_a_plan_whose_overlay_is_not_inside_graphic_or_free_RAM(int home, string? problem)
    {
        var panel = new LcdPanel(240, 128);
        MemoryMap map = MapPlanner.TryPlace(new MapDeclaration(default, panel, LayerMerge.Or), new MapDemand(1, 1, CharacterUse.None))!;
        var plan = new RamPlan(map, null, []) { Overlays = new Overlays(map.Text! with { Home = home }, null, []) };

        Exception? refusal = Record.Exception(() => ArrangementCheck.Require(plan));

        Assert.Equal(problem is null, refusal is null);
        Assert.Contains(problem ?? "", refusal?.Message ?? "", StringComparison.Ordinal);
    }
}
