using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Screens;

/// <summary>No flush shows a state that never existed.</summary>
public sealed class UpdateTests
{
    private const int Frames = 400;

    private static readonly Lazy<Build> s_build = new(() =>
    {
        using var project = new Project("""
            [Lcd(128, 64)]
            public partial class Display
            {
                [Screen]
                public partial class MainScreen
                {
                    [Field(Columns = 8)] public partial int Left { get; set; }
                    [Field(Column = 8)] public partial int Right { get; set; }
                    [Canvas(Row = 1, Rows = 2)] public partial LcdCanvas Plot { get; }
                    [Terminal(Row = 3)] public partial LcdTerminal Log { get; }
                }

                [Screen]
                public partial class OtherScreen
                {
                    [Field(Columns = 8)] public partial int Value { get; set; }
                    [List(Row = 1)] public partial LcdList Rows { get; }
                }
            }
            """);
        return project.Build();
    });

    private readonly TestDisplay _bench = s_build.Value.Connect();

    private dynamic Main => _bench.Lcd.Main;

    [Fact]
    public async Task A_flush_inside_an_update_shows_what_came_before_it_on_any_thread()
    {
        _bench.Show();
        Main.Left = 1;
        LcdUpdate update = _bench.Display.BeginUpdate();
        Main.Right = 2;
        Main.Plot.FillBox(0, 0, 9, 9);
        Main.Log.Write("new");
        _bench.Display.BeginUpdate().Dispose();

        _bench.Flush();
        await Task.Run(_bench.Display.Flush);
        _bench.AssertShows(_bench.Blank().Text(0, 0, "1       0"));
        Assert.Equal(2, Main.Right);

        await Task.Run(update.Dispose);
        _bench.Flush();
        _bench.AssertShows(_bench.Blank().Text(0, 0, "1       2\n\n\nnew").Fill(0, 8, 9, 9));
    }

    [Fact]
    public void A_screen_shown_inside_an_update_has_its_earlier_values_and_keys_wait_too()
    {
        (_bench.Lcd.Other.Value, _bench.Lcd.Other.Rows.Items) = (1, new[] { "a", "b" });
        using (_bench.Display.BeginUpdate())
        {
            _bench.Lcd.Other.Value = 2;
            _bench.Show("Other");
            _bench.Display.Press(LcdKey.Down);
            _bench.Flush();
            Assert.Equal(("1", "b"), (_bench.Text[0], _bench.Text[2]));
        }

        _bench.Flush();
        Assert.Equal(("2", "a"), (_bench.Text[0], _bench.Text[1]));
    }

    [Fact]
    public void Disposing_an_update_twice_does_not_end_another()
    {
        _bench.Show();
        LcdUpdate first = _bench.Display.BeginUpdate();
        first.Dispose();
        using LcdUpdate second = _bench.Display.BeginUpdate();
        Main.Left = 5;

        first.Dispose();
        default(LcdUpdate).Dispose();

        Assert.Equal(0, _bench.Flush());
    }

    [Fact]
    public void Fields_a_canvas_and_a_terminal_that_change_together_are_never_seen_apart()
    {
        (LcdCanvas plot, LcdTerminal log) = (Main.Plot, Main.Log);
        Action<int> setLeft = Setter("Left"), setRight = Setter("Right");

        Stress(
            count =>
            {
                using LcdUpdate update = _bench.Display.BeginUpdate();
                setLeft(count);
                plot.Clear();
                log.Clear();
                plot.FillBox(count % 100, 0, 20, 8);
                log.Write(count);
                plot.FillBox(count % 100, 8, 20, 8);
                setRight(count);
            },
            () =>
            {
                int count = int.Parse(_bench.Text[0][..8], null);
                ExpectedPicture expected = _bench.Blank().Text(0, 0, $"{count,-8}{count}");
                _bench.AssertShows(count == 0 ? expected : expected.Fill(count % 100, 8, 20, 16).Text(0, 3, $"{count}"));
                return count;
            });
    }

    [Fact]
    public void A_terminal_shows_only_lines_that_stood_together()
    {
        LcdTerminal log = Main.Log;

        // Every third line is overwritten in place, which changes one row and does not scroll.
        Stress(
            count => log.Write(count % 3 == 0 ? $"\r{count / 3:D7}*" : count % 3 == 1 ? $"\n{(count / 3) + 1:D7}" : ""),
            () =>
            {
                string[] lines = [.. _bench.Text.Skip(3).Where(line => line.Length > 0)];
                int[] numbers = [.. lines.Select(line => int.Parse(line[..7], null))];
                Assert.Equal(Enumerable.Range(numbers.FirstOrDefault(), numbers.Length), numbers);
                Assert.All(lines.SkipLast(1), line => Assert.EndsWith("*", line, StringComparison.Ordinal));
                return numbers.LastOrDefault();
            });
    }

    [Fact]
    public void An_update_allocates_nothing()
    {
        Action<int> setLeft = Setter("Left");
        _bench.Show();
        Update();

        Assert.Equal(0, Allocated(Update));

        void Update()
        {
            using (_bench.Display.BeginUpdate())
            {
                setLeft(7);
            }

            _bench.Display.Flush();
        }
    }

    [Fact]
    public void A_panel_that_is_turned_off_stays_blank_until_it_is_turned_on()
    {
        _bench.Show();
        _bench.Display.TurnOff();
        Action[] others =
            [_bench.Display.Flush, () => _bench.Show("Other"), _bench.Display.Refresh, () => _bench.Display.Repair(), () => _bench.Show()];

        foreach (Action action in others)
        {
            Main.Left += 1;
            action();
            _bench.AssertShows(_bench.Blank());
        }

        _bench.Display.TurnOn();
        _bench.AssertShows(_bench.Blank().Text(0, 0, "5       0"));
    }

    private Action<int> Setter(string property) =>
        _bench.Screen("Main").GetType().GetProperty(property)!.SetMethod!.CreateDelegate<Action<int>>(_bench.Screen("Main"));

    /// <summary>Writes on one thread, and flushes and checks on this one until enough different frames have been seen.</summary>
    private void Stress(Action<int> write, Func<int> check)
    {
        _bench.Show();
        using var done = new CancellationTokenSource();
        var writer = new Thread(() =>
        {
            for (int count = 1; !done.IsCancellationRequested; count = (count % 9_999_999) + 1)
            {
                write(count);
                if (count % 64 == 0)
                {
                    Thread.Yield();
                }
            }
        });
        writer.Start();
        try
        {
            for (int different = 0, last = 0; different < Frames;)
            {
                _bench.Flush();
                int seen = check();
                (different, last) = (different + (seen == last ? 0 : 1), seen);
            }
        }
        finally
        {
            done.Cancel();
            writer.Join();
        }
    }
}
