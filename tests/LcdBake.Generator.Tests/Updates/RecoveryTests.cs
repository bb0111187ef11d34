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
    public void A_fault_at_any_cycle_reaches_the_caller_and_the_next_flush_corrects_it(string step, Failure failure)
    {
        int cycle = 0;
        bool leftInAutoMode = false;
        for (; ; cycle++)
        {
            (TestDisplay test, TappedBus bus) = Connect(seed: cycle);
            test.Display.Controller.Timeout = failure == Failure.Timeout ? TimeSpan.FromTicks(1) : test.Display.Controller.Timeout;
            Action act = Prepare(test, step);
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
            leftInAutoMode |= test.Glass.Registers.AutoMode != LcdAutoMode.Off;
            (bus.Before, bus.After, bus.Status) = (null, null, null);
            _ = test.Display.Shown is null || cycle % 2 == 0 ? test.Show(ScreenAfter(step)) : test.Flush();
            test.AssertShows(Expected(test, step), $"cycle {cycle}");
        }

        Assert.InRange(cycle, 20, 2000);
        Assert.True(leftInAutoMode);
    }

    [Fact]
    public void Refresh_restores_the_picture_after_a_loss_of_power()
    {
        (TestDisplay test, _) = Connect();
        Prepare(test, "update")();

        test.Glass.PowerCycle();
        test.Display.Refresh();

        test.AssertShows(Expected(test, "update"));
    }

    [Fact]
    public void Repair_finds_and_corrects_corrupted_RAM_and_registers()
    {
        (TestDisplay test, _) = Connect();
        test.Show("Photo");
        Prepare(test, "update")();
        Assert.Equal(0, test.Display.Repair());

        LcdRegisters registers = test.Glass.Registers;
        int tile = (registers.OffsetRegister * 2048) + (8 * test.Glass.Peek(registers.TextHome));
        foreach (int address in new[] { registers.TextHome + 5, tile, registers.GraphicHome, registers.GraphicHome + 127 })
        {
            test.Glass.Poke(address, (byte)~test.Glass.Peek(address));
        }

        var noise = new T6963C(test.Glass, test.Glass.Panel);
        noise.SetGraphicHome(0x1000);
        noise.SetTextHome(0x1000);
        noise.BeginAutoWrite();

        Assert.Equal(4, test.Display.Repair());
        test.AssertShows(Expected(test, "update"));
        test.Show("Photo");
        test.AssertShows(s_photo);
    }

    [Fact]
    public void Repair_restores_an_RA6963s_own_registers_and_leaves_a_blanked_panel_blank()
    {
        TappedBus? bus = null;
        var test = new TestDisplay(Chip.ChipDisplays.Named("KatakanaClone"), new LcdEmulatorOptions(), glass => bus = new TappedBus(glass));
        test.Show();
        test.Display.Controller.SetScreenReverse(true);
        LcdFrame picture = test.Glass.Capture();
        test.Display.TurnOff();
        var noise = new T6963C(test.Glass, test.Glass.Panel);
        noise.SetScreenReverse(false);
        noise.SelectRom(CharacterRom.Latin);

        bus!.After = () => Assert.Equal(DisplayMode.Off, test.Glass.Registers.DisplayMode);
        test.Display.Repair();
        Assert.Equal((true, CharacterRom.Katakana), (test.Glass.Registers.ScreenReverse, test.Glass.Registers.Rom));
        test.Display.Refresh();
        bus.After = null;
        test.Display.TurnOn();

        Assert.Equal(picture, test.Glass.Capture());
    }

    [Fact]
    public void A_fault_while_a_screen_outgrows_its_tiles_is_corrected_too()
    {
        for (int cycle = 0; ; cycle += 701)
        {
            TappedBus? bus = null;
            var test =
                new TestDisplay(Scenarios.Named("Plots"), new LcdEmulatorOptions { Seed = cycle }, glass => bus = new TappedBus(glass));
            LcdCanvas plot = test.Lcd.Two.Plot;
            test.Show("One");
            test.Show("Two");
            Scenarios.Scribble(plot, 6, 300, seed: 1);
            int left = cycle;
            bus!.Before = () => _ = left-- <= 0 ? throw new IOException() : 0;
            if (Record.Exception(test.Display.Flush) is null)
            {
                Assert.InRange(cycle, 2 * 4000, 20_000);
                return;
            }

            bus.Before = null;
            test.Flush();
            test.AssertShows(test.Blank().Text(0, 0, "Channel two").Paint(0, 8, 240, 120, (x, y) => plot[x, y]));
        }
    }

    [Fact]
    public void Repair_says_that_it_needs_a_bus_that_reads()
    {
        var test = new TestDisplay(s_display.Value, new LcdEmulatorOptions { WriteOnly = true });

        Assert.Contains("Refresh()", Assert.Throws<NotSupportedException>(() => test.Display.Repair()).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Commands_by_hand_between_flushes_do_not_mislead_the_display()
    {
        (TestDisplay test, _) = Connect();
        Action update = Prepare(test, "update");

        test.Display.Controller.SetAddressPointer(0x1000);
        test.Display.Controller.SetTextHome(0x1000);
        update();

        test.AssertShows(Expected(test, "update"));
    }

    [Fact]
    public async Task Threads_that_set_show_and_flush_at_once_end_with_the_right_picture()
    {
        (TestDisplay test, _) = Connect();
        dynamic main = test.Lcd.Main;
        LcdCanvas plot = main.Plot;
        using var start = new Barrier(4);
        Action<int>[] jobs =
        [
            step => main.Value = step,
            step => plot[step % 64, step / 64 % 4] = step >= 256,
            step => plot[step % 64, 4 + (step / 64 % 4)] = step < 256,
            step => test.Show(step % 2 == 0 ? "Alarm" : "Main"),
        ];

        await Task.WhenAll(jobs.Select(job => Task.Factory.StartNew(
            () =>
            {
                start.SignalAndWait();
                for (int step = 0; step < 512; step++)
                {
                    job(step);
                    test.Display.Flush();
                }
            },
            TaskCreationOptions.LongRunning)));

        test.AssertShows(test.Blank().Text(0, 0, "Жар 511").Fill(0, 8, 64, 4));
    }

    private static (TestDisplay TestDisplay, TappedBus Bus) Connect(int seed = 0)
    {
        TappedBus? bus = null;
        return (new TestDisplay(s_display.Value, new LcdEmulatorOptions { Seed = seed }, glass => bus = new TappedBus(glass)), bus!);
    }

    /// <summary>Brings the display to just before a step, and returns the step.</summary>
    private static Action Prepare(TestDisplay test, string step)
    {
        if (step != "boot")
        {
            test.Show();
        }

        test.Lcd.Main.Value = 1234;
        test.Lcd.Main.Plot.FillBox(3, 1, 50, 2);
        test.Lcd.Alarm.Log.Write("ok");
        return step switch
        {
            "boot" => () => _ = test.Cost(test.Display.Initialize) + test.Show(),
            "update" => test.Display.Flush,
            _ => () => test.Show(ScreenAfter(step)),
        };
    }

    private static string ScreenAfter(string step) => step switch { "screen change" => "Alarm", "photo" => "Photo", _ => "Main" };

    private static ExpectedPicture Expected(TestDisplay test, string step) => step switch
    {
        "screen change" => test.Blank().Text(0, 0, "Ю\nok").Fill(16, 15, 8, 1),
        "photo" => test.Blank().Art(0, 0, s_photo),
        _ => test.Blank().Text(0, 0, "Жар 1234").Fill(3, 9, 50, 2),
    };
}
