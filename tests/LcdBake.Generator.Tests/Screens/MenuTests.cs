using System.Globalization;
using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;
using static LcdBake.LcdKey;

namespace LcdBake.Generator.Tests.Screens;

/// <summary>Each screen here has one item, so keys go straight to it. The random displays cover long menus and navigation.</summary>
public sealed class MenuTests
{
    private const int Columns = 24;

    private static readonly (string Name, string Type, string Arguments)[] s_items =
    [
        ("Double", "double", "Step = 0.1"), ("Float", "float", "Step = 0.1, Format = \"0.0\""), ("Decimal", "decimal", "Format = \"0.0\""),
        ("Half", "Half", "Step = 0.1"), ("Byte", "byte", ""), ("Long", "long", ""), ("ULong", "ulong", ""),
        ("Big", "System.Numerics.BigInteger", ""),
        ("Native", "nint", "Format = \"D3\""), ("Wide", "Int128", ""), ("Hex", "ushort", "Format = \"X4\""),
        ("Optional", "double?", "Min = 2, Max = 9"),
        ("Percent", "double", "Min = -1, Max = 1, Format = \"0%\""), ("Grouped", "int", "Format = \"#,0 'x10'\""),
        ("Loose", "double", "Format = \"0.##\""), ("Single", "float", "Min = -0.3f, Max = 1.1f, Step = 0.1f, Format = \"0.0\""),
        ("Bits", "byte", "Format = \"B4\""), ("Signed", "short?", "Format = \"X4\""),
        ("Exponent", "double", "Min = 0, Max = 1, Step = 0.0001, Format = \"0.00E0\""),
        ("Name", "string?", "MaxLength = 3"), ("Mode", "DayOfWeek?", ""), ("Flag", "bool?", "Format = \"Y;N\""),
        ("Time", "TimeOnly", "Format = \"h:mm tt\", Step = 15"), ("Span", "TimeSpan", "Format = @\"mm\\:ss\""),
        ("Limited", "TimeSpan?", "Min = 30, Max = 90, Step = 10, Format = @\"m\\:ss\""),
        ("Date", "DateOnly", "Format = \"ddd d MMM yyyy\""),
        ("Moment", "DateTime", "Format = \"yyyy-MM-dd HHmm\""), ("Zoned", "DateTimeOffset?", "Format = \"dd.MM. HH:mm\""),
    ];

    private static readonly Lazy<Build> s_build = new(() =>
    {
        IEnumerable<string> screens = s_items.Select(item => $$"""
            [Screen, Menu] public partial class {{item.Name}}Screen
            {
                [MenuItem("x"{{(item.Arguments.Length > 0 ? ", " : "")}}{{item.Arguments}})]
                public partial {{item.Type}} Value { get; set; }
            }
            """);
        using Project project = new Project($$"""
            [Lcd({{Columns * 8}}, 32, Strings = "Texts")]
            public partial class Display
            {
                public enum Fan { Slow, Fast }

                {{string.Join('\n', screens)}}

                [Screen, Menu]
                public partial class MainScreen
                {
                    [MenuItem(Key = "Gain", Min = 0, Max = 9, Step = 0.5, Format = "0.0")] public partial double Gain { get; set; }
                    [MenuItem(Key = "Fan")] public partial Fan Speed { get; set; }
                    [MenuItem("Beep", ValueKey = "Switch")] public partial bool Beep { get; set; }
                    [MenuItem("Run")] private void @event() => Called?.Invoke("run");
                    [MenuItem("More")] public partial DoubleScreen More { get; }

                    public Action<string>? Called { get; set; }

                    partial void OnGainChanged(double confirmed) => Called?.Invoke(FormattableString.Invariant($"gain {confirmed} {Gain}"));
                    private void OnBeepChanged(bool value) => Called?.Invoke($"beep {value}");
                }
            }
            """)
            .WithStrings("Texts.resx", ("Gain", "Gain"), ("Fan", "Fan"), ("Fan_Slow", "slow"), ("Fan_Fast", "fast"), ("Switch_True", "on"),
                ("Switch_False", "off"))
            .WithStrings("Texts.de.resx", ("Gain", "Pegel"), ("Fan", "Lüfter"), ("Fan_Slow", "leise"), ("Fan_Fast", "laut"),
                ("Switch_True", "an"), ("Switch_False", "aus"));
        return project.Build();
    });

    private readonly TestDisplay _bench = s_build.Value.Connect();

    public static TheoryData<string, object?, LcdKey[], string, object?> Edits => new()
    {
        { "Double", 0.0, [Up, Up, Up], "0.[3]", 0.3 },
        { "Float", 0.0f, [Up, Up, Up], "0.[3]", 0.3f },
        { "Decimal", 0m, [Up, Up, Up], "0.[3]", 0.3m },
        { "Double", 0.1, [Down, Down], "-0.[1]", -0.1 },
        { "Double", double.NaN, [], "0.[0]", 0.0 },
        { "Double", 1e300, [Down], "999999998.[9]", 999999998.9 },
        { "Single", float.NegativeInfinity, [], "-0.[3]", -0.3f },
        { "Single", float.NaN, [], "0.[0]", 0f },
        { "Optional", double.PositiveInfinity, [], "[9]", 9.0 },
        { "Single", 0.9f, [Up, Up, Up], "1.[1]", 1.1f },
        { "Bits", (byte)0b0101, [Left, Up], "01[1]1", (byte)0b0111 },
        { "Bits", (byte)0b0101, [Left, Left, Left, Left, Left], "[0]00101", (byte)0b0101 },
        { "Signed", (short)0, [Down, Left, Down], "FF[E]F", (short)-17 },
        { "Exponent", 0.00123, [Up], "1.[3]3E-3", 0.00133 },
        { "Float", 1.26f, [], "1.[3]", 1.26f },
        { "Float", 1.26f, [Up], "1.[4]", 1.4f },
        { "Byte", (byte)250, [Left, Up, Left, Left, Left], "[2]55", (byte)255 },
        { "Byte", (byte)5, [Left, Left], "[0]05", (byte)5 },
        { "Byte", (byte)5, [Left, Down], "[0]0", (byte)0 },
        { "Long", long.MinValue + 1, [Down, Down], "-922337203685477580[8]", long.MinValue },
        { "ULong", ulong.MaxValue - 1, [Up, Up], "1844674407370955161[5]", ulong.MaxValue },
        { "Hex", (ushort)0x0F9, [Up, Left, Up], "01[0]A", (ushort)0x10A },
        { "Optional", null, [], "[2]", 2.0 },
        { "Percent", 0.05, [Down, Left, Down], "-[0]6%", -0.06 },
        { "Grouped", 999, [Up, Left, Left, Left], "[1],000 x10", 1000 },
        { "Loose", 1.0, [], "1.0[0]", 1.0 },
        { "Name", null, [Up, Right, Right, Right, Down], "A [#]", "A #" },
        { "Name", "Zoë and more", [Right], "Z[o]ë", "Zoë and more" },
        { "Name", "AB", [Right, Down, Down], "A[ ] ", "A" },
        { "Mode", DayOfWeek.Friday, [Up, Up], "[Saturday]", DayOfWeek.Saturday },
        { "Mode", null, [], "[Sunday]", DayOfWeek.Sunday },
        { "Time", new TimeOnly(23, 50), [Up], "12:[05] AM", new TimeOnly(0, 5) },
        { "Time", new TimeOnly(12, 0), [Left, Down, Down, Down], "[9]:00 AM", new TimeOnly(9, 0) },
        { "Span", TimeSpan.FromSeconds(3590), [Left, Up], "[59]:59", TimeSpan.FromSeconds(3599) },
        { "Span", TimeSpan.Zero, [Down], "00:[00]", TimeSpan.Zero },
        { "Limited", null, [Up, Up, Up, Up, Up, Up, Up], "1:[30]", TimeSpan.FromSeconds(90) },
        { "Date", new DateOnly(2028, 1, 31), [Right, Up], "Tue 29 [Feb] 2028", new DateOnly(2028, 2, 29) },
        { "Date", new DateOnly(2027, 3, 9), [Up], "Wed [10] Mar 2027", new DateOnly(2027, 3, 10) },
        { "Date", DateOnly.MinValue, [Down, Right, Right, Down], "Mon 1 Jan [0001]", DateOnly.MinValue },
        { "Moment", new DateTime(2027, 12, 31, 23, 59, 7), [Up, Left], "2028-01-01 [00]00", new DateTime(2028, 1, 1, 0, 0, 7) },
        { "Moment", new DateTime(2027, 5, 31), [Left, Left, Left], "2027-[05]-31 0000", new DateTime(2027, 5, 31) },
    };

    [Theory]
    [MemberData(nameof(Edits), DisableDiscoveryEnumeration = true)]
    public void Keys_change_the_marked_part_and_Enter_confirms(string screen, object? value, LcdKey[] keys, string marked, object? result)
    {
        Set(screen, value);
        _bench.Show(screen);

        Press([Enter, .. keys]);
        AssertEditing(marked);
        Assert.Equal(value, Get(screen));

        Press(Enter);
        Assert.Equal(result, Get(screen));
    }

    [Fact]
    public void Every_other_number_type_steps_too()
    {
        (string Screen, object Expected)[] cases =
            [("Half", (Half)0.3), ("Big", new System.Numerics.BigInteger(3)), ("Native", (nint)3), ("Wide", (Int128)3)];

        Assert.All(cases, each =>
        {
            _bench.Show(each.Screen);
            Press(Enter, Up, Up, Up, Enter);
            Assert.Equal(each.Expected, Get(each.Screen));
        });
    }

    [Fact]
    public void An_edit_keeps_the_time_zone_offset_and_a_null_bool_becomes_true()
    {
        var moment = new DateTimeOffset(2027, 3, 1, 18, 42, 0, TimeSpan.FromHours(3));
        Set("Zoned", moment);

        _bench.Show("Zoned");
        Press(Enter, Up, Enter);
        _bench.Show("Flag");
        Press(Enter);

        Assert.True(moment.AddMinutes(1).EqualsExact((DateTimeOffset)Get("Zoned")!));
        Assert.Equal(true, Get("Flag"));
    }

    [Fact]
    public void Any_keys_and_turns_leave_every_item_showing_something()
    {
        var random = new Random(1);
        foreach (string screen in s_items.Select(item => item.Name))
        {
            _bench.Show(screen);
            Press(Enter);
            for (int step = 0; step < 60; step++)
            {
                _ = random.Next(4) == 0
                    ? _bench.Display.Turn(random.GetItems([int.MinValue, int.MaxValue, -7, 100], 1)[0])
                    : _bench.Display.Press(random.GetItems([Up, Down, Left, Left, Right, Enter], 1)[0]);
                _bench.Flush();
                LcdFrame frame = _bench.Glass.Capture();
                Assert.Contains(Enumerable.Range(0, frame.Width), x => frame[x, 0] && frame[x, 7]);
            }
        }

        Assert.Empty(_bench.Glass.Violations);
    }

    [Fact]
    public void Back_cancels_an_edit_and_so_does_leaving_the_screen()
    {
        _bench.Show("Byte");
        Press(Enter, Up, Back);
        Press(Enter, Up);
        _bench.Show("Long");
        _bench.Show("Byte");

        Assert.Equal((byte)0, Get("Byte"));
        _bench.AssertShows(_bench.Blank().Highlight(0, 0, "x" + "0 ".PadLeft(Columns - 1)));
    }

    [Fact]
    public void Enter_confirms_the_value_that_is_shown_even_if_the_program_has_set_another()
    {
        _bench.Show("Byte");
        Press(Enter);

        Set("Byte", (byte)9);
        Press(Enter);

        Assert.Equal((byte)0, Get("Byte"));
    }

    [Fact]
    public void Callbacks_run_after_the_property_is_set_and_with_no_lock_held()
    {
        List<string> calls = [];
        _bench.Lcd.Main.Called = new Action<string>(call =>
        {
            calls.Add(call);
            var other = new Thread(() => _bench.Display.Show(_bench.Screen("Main")));
            other.Start();
            other.Join();
        });
        _bench.Show();
        _bench.Lcd.Main.Gain = 1.0;

        Press(Enter, Up, Back, Enter, Up, Enter, Down, Down, Enter, Down, Enter);

        Assert.Equal(["gain 1.5 1.5", "beep True", "run"], calls);
    }

    [Fact]
    public void An_exception_in_a_callback_reaches_the_caller_and_leaves_the_menu_working()
    {
        _bench.Lcd.Main.Called = new Action<string>(call => throw new IOException(call));
        _bench.Show();
        Press(Enter, Up);

        Assert.Throws<IOException>(() => _bench.Display.Press(Enter));

        Press(Down);
        Assert.Matches("^Gain +0.5", _bench.Text[0]);
    }

    [Fact]
    public void A_link_goes_to_its_screen_at_the_next_flush_and_Back_returns()
    {
        _bench.Show();
        _bench.Display.Turn(4);

        Assert.Equal(0, _bench.Cost(() => _bench.Display.Press(Enter)));
        Assert.Same(_bench.Lcd.Main.More, _bench.Display.Shown);
        Assert.True(_bench.Display.Press(Back));
        Assert.False(_bench.Display.Press(Back));
        Assert.Same(_bench.Screen("Main"), _bench.Display.Shown);
    }

    [Fact]
    public void Captions_values_and_an_edit_follow_the_language()
    {
        _bench.Show();
        Press(Enter, Up);

        _bench.Display.Culture = CultureInfo.GetCultureInfo("de-AT");
        _bench.Flush();

        Assert.Equal(["Pegel 0,", "Lüfter leise", "Beep aus"], _bench.Text.Take(3).Select(row => string.Join(' ', Words(row))));

        // The marked digit and the cells beside the scroll bar are tiles, which are not read as text.
        static IEnumerable<string> Words(string row) =>
            string.Concat(row.Where(each => char.IsLetterOrDigit(each) || each is ' ' or ','))
                .Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    [Theory]
    [InlineData("Main")]
    [InlineData("Double")]
    [InlineData("Hex")]
    [InlineData("Mode")]
    [InlineData("Time")]
    [InlineData("Date")]
    [InlineData("Limited")]
    public void Once_warm_a_key_and_its_flush_allocate_nothing(string screen)
    {
        LcdKey[] keys = [Enter, Up, Left, Up, Down, Right, Down, Enter, Down, Enter, Up, Back, Down, Enter, Down, Enter, Down, Enter, Back];
        _bench.Show(screen);
        Walk();
        Walk();

        Assert.Equal(0, Allocated(Walk));

        void Walk()
        {
            foreach (LcdKey key in keys)
            {
                _bench.Display.Press(key);
                _bench.Display.Flush();
            }

            _bench.Display.Press(Back);
            _bench.Display.Turn(-9);
            _bench.Display.Flush();
        }
    }

    private object? Get(string screen) => _bench.Screen(screen).GetType().GetProperty("Value")!.GetValue(_bench.Screen(screen));

    private void Set(string screen, object? value) =>
        _bench.Screen(screen).GetType().GetProperty("Value")!.SetValue(_bench.Screen(screen), value);

    private void Press(params LcdKey[] keys)
    {
        Assert.All(keys, key => Assert.True(_bench.Display.Press(key)));
        _bench.Flush();
    }

    /// <summary>Asserts the row, whose marked part is given in brackets.</summary>
    private void AssertEditing(string marked)
    {
        string[] parts = marked.Split('[', ']');
        int column = Columns - 1 - string.Concat(parts).Length;
        int start = column + parts[0].Length;
        _bench.AssertShows(_bench.Blank().Text(0, 0, "x").Text(column, 0, string.Concat(parts))
            .Highlight(start, 0, parts[1]).Fill(8 * (start + parts[1].Length), 0, 1, 8));
    }
}
