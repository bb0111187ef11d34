using System.Collections;
using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Screens;

public sealed class ListTests
{
    private static readonly Lazy<Build> s_build = new(() =>
    {
        using Project project = new OneScreen(Live: "[List] public partial LcdList Files { get; }")
        {
            Members = """
                [Screen] public partial class LargeScreen { [List(Font = nameof(Big), Height = 34)] public partial LcdList Files { get; } }
                """,
            Lcd = "128, 40",
        }.ToProject();
        return project.Build();
    });

    private readonly TestDisplay _bench = s_build.Value.Connect();
    private readonly LcdList _list;

    public ListTests()
    {
        _list = _bench.Lcd.Main.Files;
        _bench.Show();
    }

    [Fact]
    public void An_empty_list_shows_nothing_and_uses_no_key()
    {
        _list.Activated += _ => Assert.Fail("There is no row to activate.");

        Assert.All(Enum.GetValues<LcdKey>(), key => Assert.False(_bench.Display.Press(key)));
        Assert.False(_bench.Display.Turn(3));
        Assert.Equal((-1, 0), (_list.SelectedIndex, _bench.Flush()));
        _bench.AssertShows(_bench.Blank());
        Assert.Throws<ArgumentNullException>(() => _list.Items = null!);
    }

    [Fact]
    public void Items_may_change_in_place_under_the_selection()
    {
        List<string> items = ["a", "b", "c", "d", "e", "f", "g"];
        _list.Items = items;
        _bench.Display.Turn(int.MaxValue);
        _bench.Flush();

        items.RemoveRange(2, 5);
        items[0] = null!;
        _bench.Flush();
        Assert.Equal(1, _list.SelectedIndex);
        _bench.AssertShows(_bench.Blank().Highlight(0, 1, "b".PadRight(16)));

        items.Clear();
        _bench.Flush();
        _bench.AssertShows(_bench.Blank());
    }

    [Fact]
    public void A_row_that_another_thread_removes_during_a_flush_is_blank()
    {
        _list.Items = new Numbers(count: 3, missingFrom: 2);

        _bench.Flush();

        Assert.Equal(["1", ""], _bench.Text.Skip(1).Take(2));
    }

    [Fact]
    public void Scrolling_100000_items_reads_no_more_of_them_than_scrolling_20()
    {
        Assert.Equal(Reads(20), Reads(100_000));
        Assert.Equal("99998", _bench.Text[3][..5]);

        int Reads(int count)
        {
            var items = new Numbers(count);
            _list.Items = items;
            _list.SelectedIndex = count - 11;
            for (int step = 0; step < 10; step++)
            {
                _bench.Display.Press(LcdKey.Down);
                _bench.Flush();
            }

            return items.Reads;
        }
    }

    [Fact]
    public void Enter_activates_the_selected_row_with_no_lock_held()
    {
        List<int> activated = [];
        _list.Items = ["a", "b"];
        _list.Activated += row =>
        {
            activated.Add(row);
            var other = new Thread(_bench.Display.Flush);
            other.Start();
            other.Join();
        };

        Assert.True(_bench.Display.Press(LcdKey.Down) && _bench.Display.Press(LcdKey.Enter));

        Assert.Equal([1], activated);
        Assert.Equal("a", _bench.Text[0]);
    }

    [Fact]
    public void The_highlight_has_a_dark_row_above_and_below_the_capitals()
    {
        _list.Items = ["HE8"];
        _bench.Flush();

        _bench.AssertShows(_bench.Blank().Fill(0, 0, 128, 8).Art(0, 0, """
            ########################
            ###.###.###.....####...#
            ###.###.###.#######.###.
            ###.....###....#####...#
            ###.###.###.#######.###.
            ###.###.###.#######.###.
            ###.###.###.....####...#
            ########################
            """));
    }

    [Fact]
    public void Rows_in_a_baked_font_get_a_margin_above_and_beside_the_text()
    {
        BakedFont big = _bench.Static<BakedFont>("Big");
        _bench.Lcd.Large.Files.Items = new[] { "One", "Two" };

        _bench.Show("Large");

        _bench.AssertShows(_bench.Blank().Fill(0, 0, 128, 17).Text(big, "One", 2, 1, ink: false).Text(big, "Two", 2, 18));
    }

    private sealed class Numbers(int count, int missingFrom = int.MaxValue) : IReadOnlyList<string>
    {
        public int Reads { get; private set; }

        public int Count => count;

        public string this[int index]
        {
            get
            {
                Reads++;
                ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, missingFrom);
                return $"{index}";
            }
        }

        public IEnumerator<string> GetEnumerator() => throw new NotSupportedException("A list is never walked.");

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
