using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;
using LcdBake.Generator.Tests.Screens;
using static LcdBake.Generator.Tests.Screens.OneScreen;

namespace LcdBake.Generator.Tests.Updates;

public sealed class RecoveryTests
{
    /// <summary>A picture whose 16 cells all differ, so that the graphic layer is its cheapest place.</summary>
    private static readonly string s_photo = Dots.Art(64, 16, (x, y) => (((x / 8) + (y / 8 * 8) + 1) >> (x % 8) & 1) != 0);

    /// <summary>Between them the screens use ROM text, tiles, graphics, attributes and the cursor.</summary>
    private static readonly Lazy<Type> s_display = new(() =>
    {
        using Project project = new OneScreen(
            """[Label("Жар")]""",
            Property("Field(Column = 4, Columns = 4)", "int") + "[Canvas(Row = 1)] public partial LcdCanvas Plot { get; }")
        {
            Lcd = "64, 16",
            Members = """
                [Screen, Label("Ю", Blink = true)]
                public partial class AlarmScreen { [Terminal(Row = 1, Cursor = true)] public partial LcdTerminal Log { get; } }

                [Image("photo.pbm")] public static partial BakedImage Image { get; }
                [Screen, Picture(nameof(Image))] public partial class PhotoScreen;
                """,
        }.ToProject().WithPicture("photo.pbm", s_photo);
        return project.Build().Assembly.GetType("Display")!;
    });

    public enum Failure
    {
        BeforeTheCycle,
        AfterTheCycle,
        Timeout,
    }

    public static IEnumerable<object[]> Faults =>
        from step in new[] { "boot", "screen change", "photo", "update" }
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
            _ = bench.Display.Shown is null || cycle % 2 == 0 ? bench.Show(ScreenAfter(step)) : bench.Flush();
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
        bench.Show("Photo");
        Prepare(bench, "update")();
        Assert.Equal(0, bench.Display.Repair());

        LcdRegisters registers = bench.Glass.Registers;
        int tile = (registers.OffsetRegister * 2048) + (8 * bench.Glass.Peek(registers.TextHome));
        foreach (int address in new[] { registers.TextHome + 5, tile, registers.GraphicHome, registers.GraphicHome + 127 })
        {
            bench.Glass.Poke(address, (byte)~bench.Glass.Peek(address));
        }

        var noise = new T6963C(bench.Glass, bench.Glass.Panel);
        noise.SetGraphicHome(0x1000);
        noise.SetTextHome(0x1000);
        noise.BeginAutoWrite();

        Assert.Equal(4, bench.Display.Repair());
        bench.AssertShows(Expected(bench, "update"));
        bench.Show("Photo");
        bench.AssertShows(s_photo);
    }

    [Fact]
    public void Repair_restores_an_RA6963s_own_registers_and_leaves_a_blanked_panel_blank()
    {
        TappedBus? bus = null;
        var bench = new Bench(Chip.ChipDisplays.Named("KatakanaClone"), new LcdEmulatorOptions(), glass => bus = new TappedBus(glass));
        bench.Show();
        bench.Display.Controller.SetScreenReverse(true);
        LcdFrame picture = bench.Glass.Capture();
        bench.Display.TurnOff();
        var noise = new T6963C(bench.Glass, bench.Glass.Panel);
        noise.SetScreenReverse(false);
        noise.SelectRom(CharacterRom.Latin);

        bus!.After = () => Assert.Equal(DisplayMode.Off, bench.Glass.Registers.DisplayMode);
        bench.Display.Repair();
        Assert.Equal((true, CharacterRom.Katakana), (bench.Glass.Registers.ScreenReverse, bench.Glass.Registers.Rom));
        bench.Display.Refresh();
        bus.After = null;
        bench.Display.TurnOn();

        Assert.Equal(picture, bench.Glass.Capture());
    }

    [Fact]
    public void A_fault_while_a_screen_outgrows_its_tiles_is_mended_too()
    {
        for (int cycle = 0; ; cycle += 701)
        {
            TappedBus? bus = null;
            var bench = new Bench(Scenarios.Named("Plots"), new LcdEmulatorOptions { Seed = cycle }, glass => bus = new TappedBus(glass));
            LcdCanvas plot = bench.Lcd.Two.Plot;
            bench.Show("One");
            bench.Show("Two");
            Scenarios.Scribble(plot, 6, 300, seed: 1);
            int left = cycle;
            bus!.Before = () => _ = left-- <= 0 ? throw new IOException() : 0;
            if (Record.Exception(bench.Display.Flush) is null)
            {
                Assert.InRange(cycle, 2 * 4000, 20_000);
                return;
            }

            bus.Before = null;
            bench.Flush();
            bench.AssertShows(bench.Sketch().Text(0, 0, "Channel two").Paint(0, 8, 240, 120, (x, y) => plot[x, y]));
        }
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
            "update" => bench.Display.Flush,
            _ => () => bench.Show(ScreenAfter(step)),
        };
    }

    private static string ScreenAfter(string step) => step switch { "screen change" => "Alarm", "photo" => "Photo", _ => "Main" };

    private static Sketch Expected(Bench bench, string step) => step switch
    {
        "screen change" => bench.Sketch().Text(0, 0, "Ю\nok").Fill(16, 15, 8, 1),
        "photo" => bench.Sketch().Art(0, 0, s_photo),
        _ => bench.Sketch().Text(0, 0, "Жар 1234").Fill(3, 9, 50, 2),
    };
}
