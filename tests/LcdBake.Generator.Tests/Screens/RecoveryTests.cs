using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;
using static LcdBake.Generator.Tests.Screens.OneScreen;

namespace LcdBake.Generator.Tests.Screens;

public sealed class RecoveryTests
{
    /// <summary>Between them the screens use ROM text, tiles, graphics, attributes and the cursor.</summary>
    private static readonly Lazy<Type> s_display = new(() => new OneScreen(
        """[Label("Жар")]""",
        Property("Field(Column = 4, Columns = 4)", "int") + "[Canvas(Row = 1)] public partial LcdCanvas Plot { get; }")
    {
        Lcd = "64, 16",
        Members = """
            [Screen, Label("Ю", Blink = true)]
            public partial class AlarmScreen { [Terminal(Row = 1, Cursor = true)] public partial LcdTerminal Log { get; } }
            """,
    }.ToProject().Build().Assembly.GetType("Display")!);

    public enum Failure
    {
        BeforeTheCycle,
        AfterTheCycle,
        Timeout,
    }

    public static IEnumerable<object[]> Faults =>
        from step in new[] { "boot", "screen change", "update" }
        from failure in Enum.GetValues<Failure>()
        select new object[] { step, failure };

    [Theory]
    [MemberData(nameof(Faults))]
    public void A_fault_at_any_cycle_reaches_the_caller_and_the_next_flush_mends_it(string step, Failure failure)
    {
        int cycle = 0;
        bool leftInAutoMode = false;
        for (; ; cycle++)
        {
            (Bench bench, TappedBus bus) = Connect(seed: cycle);
            bench.Display.Controller.Timeout = failure == Failure.Timeout ? TimeSpan.FromTicks(1) : bench.Display.Controller.Timeout;
            Action act = Prepare(bench, step);
            int left = cycle;
            void Fail()
            {
                bus.Status = failure == Failure.Timeout && left <= 0 ? (byte)LcdStatus.None : null;
                _ = left-- <= 0 && failure != Failure.Timeout ? throw new IOException() : 0;
            }

            (bus.Before, bus.After) = failure == Failure.AfterTheCycle ? (null, Fail) : ((Action?)Fail, (Action?)null);
            Exception? thrown = Record.Exception(act);
            if (thrown is null)
            {
                // A stall that begins at the very last write is never seen.
                Assert.InRange(left, failure == Failure.Timeout ? -1 : 0, 0);
                break;
            }

            Assert.IsType(failure == Failure.Timeout ? typeof(LcdTimeoutException) : typeof(IOException), thrown);
            leftInAutoMode |= bench.Glass.Registers.AutoMode != LcdAutoMode.Off;
            (bus.Before, bus.After, bus.Status) = (null, null, null);
            _ = bench.Display.Shown is null || cycle % 2 == 0 ? bench.Show(step == "screen change" ? "Alarm" : "Main") : bench.Flush();
            bench.AssertShows(Expected(bench, step), $"cycle {cycle}");
        }

        Assert.InRange(cycle, 20, 2000);
        Assert.True(leftInAutoMode);
    }

    [Fact]
    public void Refresh_restores_the_picture_after_a_loss_of_power()
    {
        (Bench bench, _) = Connect();
        Prepare(bench, "update")();

        bench.Glass.PowerCycle();
        bench.Display.Refresh();

        bench.AssertShows(Expected(bench, "update"));
    }

    [Fact]
    public void Repair_finds_and_mends_corrupted_RAM_and_registers()
    {
        (Bench bench, _) = Connect();
        Prepare(bench, "update")();
        Assert.Equal(0, bench.Display.Repair());

        LcdRegisters registers = bench.Glass.Registers;
        foreach (int address in new[] { registers.TextHome + 5, registers.GraphicHome, registers.GraphicHome + 127 })
        {
            bench.Glass.Poke(address, (byte)~bench.Glass.Peek(address));
        }

        var noise = new T6963C(bench.Glass, bench.Glass.Panel);
        noise.SetGraphicHome(0x1000);
        noise.BeginAutoWrite();

        Assert.Equal(3, bench.Display.Repair());
        bench.AssertShows(Expected(bench, "update"));
    }

    [Fact]
    public void Repair_says_that_it_needs_a_bus_that_reads()
    {
        var bench = new Bench(s_display.Value, new LcdEmulatorOptions { WriteOnly = true });

        Assert.Contains("Refresh()", Assert.Throws<NotSupportedException>(() => bench.Display.Repair()).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Commands_by_hand_between_flushes_do_not_mislead_the_display()
    {
        (Bench bench, _) = Connect();
        Action update = Prepare(bench, "update");

        bench.Display.Controller.SetAddressPointer(0x1000);
        bench.Display.Controller.SetTextHome(0x1000);
        update();

        bench.AssertShows(Expected(bench, "update"));
    }

    [Fact]
    public async Task Threads_that_set_show_and_flush_at_once_end_with_the_right_picture()
    {
        (Bench bench, _) = Connect();
        dynamic main = bench.Lcd.Main;
        LcdCanvas plot = main.Plot;
        using var start = new Barrier(4);
        Action<int>[] jobs =
        [
            step => main.Value = step,
            step => plot[step % 64, step / 64 % 4] = step >= 256,
            step => plot[step % 64, 4 + (step / 64 % 4)] = step < 256,
            step => bench.Show(step % 2 == 0 ? "Alarm" : "Main"),
        ];

        await Task.WhenAll(jobs.Select(job => Task.Factory.StartNew(
            () =>
            {
                start.SignalAndWait();
                for (int step = 0; step < 512; step++)
                {
                    job(step);
                    bench.Display.Flush();
                }
            },
            TaskCreationOptions.LongRunning)));

        bench.AssertShows(bench.Sketch().Text(0, 0, "Жар 511").Fill(0, 8, 64, 4));
    }

    private static (Bench Bench, TappedBus Bus) Connect(int seed = 0)
    {
        TappedBus? bus = null;
        return (new Bench(s_display.Value, new LcdEmulatorOptions { Seed = seed }, glass => bus = new TappedBus(glass)), bus!);
    }

    /// <summary>Brings the display to just before a step, and returns the step.</summary>
    private static Action Prepare(Bench bench, string step)
    {
        if (step != "boot")
        {
            bench.Show();
        }

        bench.Lcd.Main.Value = 1234;
        bench.Lcd.Main.Plot.FillBox(3, 1, 50, 2);
        bench.Lcd.Alarm.Log.Write("ok");
        return step switch
        {
            "boot" => () => _ = bench.Cost(bench.Display.Initialize) + bench.Show(),
            "screen change" => () => bench.Show("Alarm"),
            _ => bench.Display.Flush,
        };
    }

    private static Sketch Expected(Bench bench, string step) => step == "screen change"
        ? bench.Sketch().Text(0, 0, "Ю\nok").Fill(16, 15, 8, 1)
        : bench.Sketch().Text(0, 0, "Жар 1234").Fill(3, 9, 50, 2);
}
