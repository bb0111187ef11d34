using System.Reflection;
using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;
using LcdBake.Settings;
using Samples;
using static LcdBake.LcdKey;

namespace LcdBake.Generator.Tests.Input;

public sealed class SettingsTests
{
    private static readonly Lazy<Build> s_build = new(() =>
    {
        using var project = new Project("""
            [Lcd(320, 64)] public partial class Before
            {
                public enum Mode { Pid, OnOff, Manual }
                [Flags] public enum Alarms { Hot = 1, Dry = 2, Open = 4 }

                [Screen, Menu] public partial class MainScreen
                {
                    [MenuItem("a", Saved = true, Default = 7)] public partial int Gain { get; set; }
                    [MenuItem("a", Saved = true, Format = "0.00")] public partial double Offset { get; set; }
                    [MenuItem("a", Saved = true, Default = Mode.Manual)] public partial Mode Mode { get; set; }
                    [MenuItem("a", Saved = true)] public partial Mode Spare { get; set; }
                    [MenuItem("a", Saved = true, Default = Alarms.Hot | Alarms.Dry)] public partial Alarms Alarms { get; set; }
                    [MenuItem("a", Saved = true, Default = "Zoë")] public partial string Name { get; set; }
                    [MenuItem("a", Saved = true, Default = true)] public partial bool? Beep { get; set; }
                    [MenuItem("a", Saved = true, Default = -2.5f)] public partial float? Trim { get; set; }
                    [MenuItem("a", Saved = true, ReadOnly = true)] public partial ulong Count { get; set; }
                    [MenuItem("a", Saved = true, Default = "0.1")] public partial decimal Exact { get; set; }
                    [MenuItem("a", Saved = true, Default = "6:30")] public partial TimeOnly Wake { get; set; }
                    [MenuItem("a", Saved = true, Default = "2027-03-01")] public partial DateOnly? Due { get; set; }
                    [MenuItem("a", Saved = true, Default = "2027-03-01 18:42")] public partial DateTime Stamp { get; set; }
                    [MenuItem("a", Saved = true)] public partial DateTimeOffset Zoned { get; set; }
                    [MenuItem("a", Saved = true, Default = "0:01:30")] public partial TimeSpan Soak { get; set; }
                }
            }

            [Lcd(320, 64)] public partial class After
            {
                public enum Mode { Auto = 3, OnOff = 9, Pid = -1 }
                [Flags] public enum Alarms : byte { Open = 1, Wet = 2, Hot = 128 }

                [Screen] public partial class MainScreen
                {
                    [Field(Row = 0, Saved = true, MaxLength = 3)] public partial string Name { get; set; }
                    [Field(Row = 1, Saved = true, Min = 5, Max = 50)] public partial byte Added { get; set; }
                    [Field(Row = 2, Saved = true)] public partial Alarms Alarms { get; set; }
                    [Field(Row = 3, Saved = true)] public partial Mode Mode { get; set; }
                    [Field(Row = 4, Saved = true, Default = Mode.Pid)] public partial Mode Spare { get; set; }
                    [Field(Row = 5, Saved = true, Min = 1, Max = 99)] public partial double Gain { get; set; }
                    [Field(Row = 6, Saved = true)] public partial int Offset { get; set; }
                    [Field(Row = 7, Saved = true, Default = "new")] public partial string Count { get; set; }
                }
            }

            [Lcd(64, 8)] public partial class One
            {
                [Screen] public partial class MainScreen
                    { [Field(Saved = true, Default = -1.25)] public partial double Offset { get; set; } }
            }
            """);
        return project.Build();
    });

    private readonly TestDisplay _before = s_build.Value.Connect("Before");

    public static TheoryData<string, object?> Values => new()
    {
        { "Gain", int.MinValue }, { "Offset", -0.05 }, { "Offset", 0.123456789012345 }, { "Mode", "OnOff" }, { "Alarms", "Hot, Open" },
        { "Alarms", "0" }, { "Name", "" }, { "Name", "Жук 😀" }, { "Beep", null }, { "Beep", false }, { "Trim", null }, { "Trim", 0.1f },
        { "Count", ulong.MaxValue }, { "Exact", -1.0000000000000000000000000001m }, { "Wake", TimeOnly.MaxValue }, { "Due", null },
        { "Due", DateOnly.MaxValue }, { "Stamp", new DateTime(2028, 2, 29, 23, 59, 59) }, { "Soak", TimeSpan.FromMilliseconds(1500) },
        { "Zoned", new DateTimeOffset(2027, 3, 1, 18, 42, 0, TimeSpan.FromHours(-3.5)) },
    };

    [Theory]
    [MemberData(nameof(Values), DisableDiscoveryEnumeration = true)]
    public void A_value_of_any_type_comes_back_exactly_and_a_reset_gives_its_default(string property, object? value)
    {
        TestDisplay other = s_build.Value.Connect("Before");
        string defaults = Describe(other);
        Bench.Set(_before.Lcd.Main, property, value);

        Assert.True(other.Display.LoadSettings([.. _before.Display.SaveSettings(), 0xFF, 0xFF]));
        Assert.Equal(Bench.Get(_before.Screen("Main"), property), Bench.Get(other.Screen("Main"), property));
        Assert.Equal(_before.Display.SaveSettings(), other.Display.SaveSettings());

        other.Display.ResetSettings();
        Assert.Equal(defaults, Describe(other));
    }

    [Fact]
    public void Values_start_as_their_defaults() => Assert.Equal(
        "7|0|Manual|Pid|Hot, Dry|Zoë|True|-2.5|0|0.1|06:30|03/01/2027|03/01/2027 18:42:00|01/01/0001 00:00:00 +00:00|00:01:30",
            Describe(_before));

    [Fact]
    public void The_bytes_are_those_of_the_manual() => Assert.Contains(
        BitConverter.ToString(s_build.Value.Connect("One").Display.SaveSettings()).Replace('-', ' '),
        File.ReadAllText(Repository.File("docs/settings.md")),
        StringComparison.Ordinal);

    [Fact]
    public void Settings_survive_an_update_that_adds_removes_reorders_and_narrows()
    {
        dynamic main = _before.Lcd.Main;
        (main.Gain, main.Offset, main.Name, main.Count) = (500, -2.5, "Zoë 2", 12UL);
        Bench.Set(main, "Mode", "OnOff");
        Bench.Set(main, "Spare", "Manual");
        Bench.Set(main, "Alarms", "7");
        TestDisplay after = s_build.Value.Connect("After");
        after.Lcd.Main.Added = (byte)20;

        Assert.True(after.Display.LoadSettings(_before.Display.SaveSettings()));

        Assert.Equal("Zoë|5|Open, Hot|OnOff|Pid|99|-3|new", Describe(after));
    }

    [Fact]
    public void Erased_cut_and_damaged_bytes_change_nothing()
    {
        byte[] whole = _before.Display.SaveSettings();
        _before.Lcd.Main.Gain = 42;
        IEnumerable<byte[]> faulty =
        [
            new byte[500],
            [.. Enumerable.Repeat((byte)0xFF, 500)],
            .. Enumerable.Range(0, whole.Length).Select(length => whole[..length]),
            .. Enumerable.Range(0, 8 * whole.Length)
                .Select(bit => whole.Select((value, at) => (byte)(at == bit / 8 ? value ^ (1 << (bit % 8)) : value)).ToArray()),
        ];

        Assert.DoesNotContain(faulty, bytes => _before.Display.LoadSettings(bytes));
        Assert.Equal(42, (int)_before.Lcd.Main.Gain);
    }

    [Fact]
    public void Records_of_any_content_load_without_an_exception()
    {
        var random = new Random(1);
        for (int round = 0; round < 2000; round++)
        {
            IEnumerable<Setting> noise = _before.Display.State.Settings.Select(setting => new Noise(setting.Key, random));
            Assert.True(_before.Display.LoadSettings(SettingsFormat.Save(noise)));
        }
    }

    [Fact]
    public void The_event_comes_once_for_each_confirmed_edit_and_the_file_follows_it()
    {
        using var folder = new Scratch();
        Oven lcd = new OvenController(new LcdEmulator(Oven.Panel)).Lcd;
        List<int> seen = [];
        lcd.SettingsChanged += () => seen.Add(lcd.Home.Setpoint);
        using (var file = new LcdSettingsFile(lcd, folder["a"]))
        {
            Array.ForEach([Enter, Up, Back, Enter, Up, Up, Enter], key => lcd.Press(key));
            Assert.Equal((false, false), (file.WasLoaded, file.Save()));
            Assert.Throws<IOException>(() => new LcdSettingsFile(lcd, folder["a"]));
        }

        Assert.Equal([182], seen);
        Assert.Equal(182, Reopen(oven => oven.ResetSettings()));
        Assert.Equal(180, Reopen(_ => { }));

        int Reopen(Action<Oven> then)
        {
            var oven = new Oven(new LcdEmulator(Oven.Panel));
            using var file = new LcdSettingsFile(oven, folder["a"]);
            int setpoint = oven.Home.Setpoint;
            then(oven);
            return setpoint;
        }
    }

    [Fact]
    public void A_file_of_version_1_still_opens()
    {
        using var folder = new Scratch();
        File.Copy(Repository.File("tests/LcdBake.Generator.Tests/Input/oven-version-1.settings"), folder["a"]);
        Oven lcd = new OvenController(new LcdEmulator(Oven.Panel)).Lcd;

        using var file = new LcdSettingsFile(lcd, folder["a"]);

        Oven.SetupScreen setup = lcd.Setup;
        Assert.Equal(
            (245, Regulator.OnOff, 12.5, 30, true, 2, "Bench 2"),
            (lcd.Home.Setpoint, setup.Mode, setup.Gain, setup.Limit, setup.Locked, setup.Profile.SelectedIndex, setup.Name));
    }

    /// <summary>The count of saves comes round after 256, and the name moves the later records and the count.</summary>
    [Fact]
    public void A_power_cut_at_any_byte_leaves_the_old_settings_or_the_new()
    {
        var random = new Random(1);
        var lcd = new Oven(new LcdEmulator(Oven.Panel));
        (byte[] disk, byte[]? old) = ([], null);
        for (int save = 0; save < 300; save++)
        {
            (lcd.Home.Setpoint, lcd.Setup.Name) = (20 + save, save % 50 < 5 ? new string('x', random.Next(9)) : "Oven");
            byte[] next = lcd.SaveSettings();
            for (int writes = 0; ; writes++)
            {
                using var stream = new FailingStream(disk, writes, (byte)random.Next(256));
                bool isCut = Record.Exception(() => new SlotStore(stream, () => { }).Write(next)) is IOException;
                byte[]? found = new SlotStore(stream, () => { }).Read();
                Assert.Contains(found, new[] { isCut ? old : next, next });
                if (!isCut)
                {
                    // Two bytes of the setpoint, the checksum and the count.
                    Assert.InRange(writes, 1, save % 50 < 7 ? next.Length + 1 : 7);
                    (disk, old) = (stream.ToArray(), next);
                    break;
                }
            }
        }
    }

    private static string Describe(TestDisplay test) => string.Join(
        '|',
        from property in test.Screen("Main").GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance)
        where property.Name != "Display"
        select FormattableString.Invariant($"{property.GetValue(test.Screen("Main"))}"));

    private sealed class Noise(uint key, Random random) : Setting
    {
        public override uint Key => key;

        public override void Reset() => throw new NotSupportedException();

        public override byte[] Save() => random.GetItems<byte>([0, 0, 1, 28, 29, 0x7F, 0x80, 0xC3, 0xFF], random.Next(20));

        public override void Load(ReadOnlySpan<byte> bytes) => throw new NotSupportedException();
    }

    /// <summary>A disk that loses power after some writes, and leaves any value in the byte that it was writing.</summary>
    private sealed class FailingStream : MemoryStream
    {
        private readonly byte _torn;
        private int _writes;

        public FailingStream(byte[] content, int writes, byte torn)
        {
            Write(content);
            (_writes, _torn) = (writes, torn);
        }

        public override void WriteByte(byte value)
        {
            base.WriteByte(_writes > 0 ? value : _torn);
            if (_writes-- == 0)
            {
                throw new IOException("The power is cut.");
            }
        }
    }
}
