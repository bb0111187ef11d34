using System.Linq.Expressions;
using LcdBake.Generator.Tests.Harness;
using Xunit.Abstractions;

namespace LcdBake.Generator.Tests.Updates;

public sealed class AllocationTests(ITestOutputHelper log)
{
    [Theory]
    [InlineData("OneField8192")]
    [InlineData("OneField32768")]
    [InlineData("OneField65536")]
    [InlineData("OneLargeField8192")]
    [InlineData("OneLargeField65536")]
    public void From_new_to_the_first_picture_a_one_field_display_allocates_at_most_150_KB(string name)
    {
        Type type = Scenarios.Named(name);
        Func<LcdDisplay> create = Expression.Lambda<Func<LcdDisplay>>(
            Expression.New(type.GetConstructors()[0], Expression.Constant(new IdleBus()))).Compile();

        long bytes = Allocated(() =>
        {
            LcdDisplay lcd = create();
            lcd.Initialize();
            lcd.Show((LcdScreen)lcd.State.Layers[0].Owner);
        });

        log.WriteLine($"{bytes} bytes.");
        Assert.InRange(bytes, 1, 150_000);
    }

    [Fact]
    public void Changing_screens_outgrowing_the_tiles_and_refreshing_allocate_nothing()
    {
        Run();
        Assert.Equal([0, 0, 0, 0], Run());

        // The first run warms up the runtime; the second display has only painted each of its screens once.
        static long[] Run()
        {
            dynamic display = Activator.CreateInstance(Scenarios.Named("Plots"), new IdleBus())!;
            (LcdDisplay lcd, LcdScreen one, LcdScreen two, LcdCanvas plot) =
                ((LcdDisplay)display, (LcdScreen)display.One, (LcdScreen)display.Two, (LcdCanvas)display.Two.Plot);
            lcd.Show(two);
            lcd.Show(one);
            Scenarios.Scribble(plot, 6, 250, seed: 1);
            long bytes = Allocated(() => lcd.Show(two));
            Scenarios.Scribble(plot, 6, 400, seed: 2);
            return [bytes, Allocated(lcd.Flush), Allocated(() => lcd.Show(one)), Allocated(lcd.Refresh)];
        }
    }

    [Fact]
    public void Scrolling_a_list_allocates_nothing()
    {
        dynamic display = Activator.CreateInstance(Scenarios.Named("Files"), new IdleBus())!;
        var lcd = (LcdDisplay)display;
        display.Main.List.Items = Enumerable.Range(0, 200).Select(index => $"Preset {index * 7919}").ToArray();
        lcd.Show((LcdScreen)display.Main);
        Action scroll = () =>
        {
            for (int step = 0; step < 60; step++)
            {
                lcd.Press(LcdKey.Down);
                lcd.Flush();
            }
        };
        scroll();

        Assert.Equal(0, Allocated(scroll));
    }

    [Theory]
    [InlineData("Plots")]
    [InlineData("ByHand")]
    public void A_flush_on_a_dead_bus_allocates_only_its_exception(string name)
    {
        var bus = new TappedBus(new IdleBus());
        var lcd = (LcdDisplay)Activator.CreateInstance(Scenarios.Named(name), bus)!;
        bus.Before = () => throw new IOException();
        Assert.Throws<IOException>(lcd.Initialize);
        Assert.Throws<IOException>(lcd.Flush);

        Assert.InRange(Allocated(() => Assert.Throws<IOException>(lcd.Flush)), 1, 4096);
    }
}
