using System.Globalization;
using LcdBake.Emulator;
using LcdBake.Gpio.Tests.Simulation;
using Samples;
using Xunit.Abstractions;
using static LcdBake.LcdKey;

namespace LcdBake.Gpio.Tests;

/// <summary>On the simulated clock of write-only GPIO, no flush of a sample takes longer than its changed rows as one run.</summary>
public sealed class FlushTimeTests(ITestOutputHelper log)
{
    [Fact]
    public void The_thermostat()
    {
        Rig rig = WriteOnlyGpio(Thermostat.Panel);
        var lcd = new Thermostat(rig.Bus);
        lcd.Initialize();
        lcd.Home.Temperature = 19;

        AssertTimes(rig, lcd,
        [
            () => lcd.Show(lcd.Home),
            .. Steps(25, step => lcd.Home.Temperature = 19 + (step / 10.0)),
            .. Steps(8, step => lcd.Home.Humidity = 40 + step),
            .. Steps(3, step => lcd.Home.Time = new TimeOnly(18, 57).AddMinutes(step)),
            .. Steps(2, step => lcd.Home.Mode = lcd.Home.Symbol = (Mode)step),
            () => lcd.Show(lcd.Forecast),
            () => lcd.Show(lcd.Home),
            () => lcd.Culture = new CultureInfo("de"),
            () => lcd.Culture = new CultureInfo("ru"),
        ]);
    }

    [Fact]
    public void The_terminal()
    {
        Rig rig = WriteOnlyGpio(BoilerLog.Panel);
        var lcd = new BoilerLog(rig.Bus);
        lcd.Show(lcd.Console);

        AssertTimes(rig, lcd, Steps(40, step => lcd.Console.Log.WriteLine($"06:{step:00} Подача {32 + step} °C ↑")));
    }

    [Fact]
    public void The_supply()
    {
        Rig rig = WriteOnlyGpio(PowerSupply.Panel);
        var supply = new Device(typeof(PowerSupply), "SupplyController", rig.Bus);
        LcdKey[] keys = [Enter, Down, Up, Enter, Left, Up, Enter, Down, Down, Down, Enter, Down, Down, Back, Back];

        AssertTimes(
            rig,
            supply.Display,
            [.. Steps(40, _ => supply.Call("Tick")), .. Steps(keys.Length, step => supply.Call("Press", keys[step - 1]))]);
    }

    [Fact]
    public void The_player()
    {
        Rig rig = WriteOnlyGpio(MusicPlayer.Panel);
        var player = new Device(typeof(MusicPlayer), "PlayerController", rig.Bus);
        for (int tick = 0; tick < 90; tick++)
        {
            player.Call("Tick");
        }

        AssertTimes(
            rig,
            player.Display,
            [.. Steps(12, Tick), () => player.Call("Turn", 1), .. Steps(16, Tick), () => player.Call("Press", Back)]);

        void Tick(int step)
        {
            player.Call("Tick");
            player.Display.Advance(TimeSpan.FromMilliseconds(100));
        }
    }

    private static Rig WriteOnlyGpio(LcdPanel panel) => new(Hookup.GpioWriteOnly, panel) { Options = new() { Panel = panel } };

    private static Action[] Steps(int count, Action<int> step) =>
        [.. Enumerable.Range(1, count).Select(index => (Action)(() => step(index)))];

    private static long TimeOf(Rig rig, Action action)
    {
        long start = rig.Clock.Now;
        action();
        return rig.Clock.Now - start;
    }

    private void AssertTimes(Rig rig, LcdDisplay lcd, Action[] changes)
    {
        // A run's time grows in step with its length, so two runs on other hardware give all the others.
        LcdPanel panel = rig.Emulator.Panel;
        Rig other = WriteOnlyGpio(panel);
        var chip = new T6963C(other.Bus, panel);
        chip.Reset();
        long oneRow = TimeOf(other, () => chip.WriteBlock(0, new byte[panel.Columns]));
        long furtherRow = (TimeOf(other, () => chip.WriteBlock(0, new byte[9 * panel.Columns])) - oneRow) / 8;

        List<(long Ours, long Run)> times = [];
        foreach (Action change in changes)
        {
            LcdFrame before = rig.Emulator.Capture();
            long time = TimeOf(rig, change + lcd.Flush);
            LcdFrame after = rig.Emulator.Capture();
            int[] rows =
                [.. Enumerable.Range(0, panel.Height).Where(y => Enumerable.Range(0, panel.Width).Any(x => before[x, y] != after[x, y]))];
            times.Add((time, rows.Length == 0 ? 0 : oneRow + ((rows[^1] - rows[0]) * furtherRow)));
        }

        log.WriteLine($"Mean {times.Average(time => time.Ours) / 1e6:0.0} ms; as one run {times.Average(time => time.Run) / 1e6:0.0} ms.");
        Assert.All(times, time => Assert.InRange(time.Ours, 0, time.Run));
        Assert.Empty(rig.Violations);
    }

    /// <summary>A sample's own program, which is internal to it.</summary>
    private sealed class Device(Type display, string name, LcdBus bus)
    {
        private readonly object _instance =
            Activator.CreateInstance(display.Assembly.GetType($"Samples.{name}", throwOnError: true)!, bus)!;

        public LcdDisplay Display => (LcdDisplay)Call("get_Display")!;

        public object? Call(string method, params object[] arguments) =>
            _instance.GetType().GetMethod(method)!.Invoke(_instance, arguments);
    }
}
