using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;
using Samples;
using Xunit.Abstractions;

namespace LcdBake.Generator.Tests.Updates;

/// <summary>The bus cost of the thermostat and of a bench supply, as docs/performance.md gives it.</summary>
public sealed class RealScreenTests(ITestOutputHelper log)
{
    [Fact]
    public void Power_on_to_the_thermostats_home_screen()
    {
        (TestDisplay test, _, Thermostat lcd) = Thermostat(21.5);

        lcd.Initialize();
        lcd.Show(lcd.Home);

        AssertFirstShow(test, test.Glass.Writes, allTiles: 2126);
        Assert.Contains("Humidity", test.Glass.CaptureText(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_thermostat_counts_up_and_returns_from_its_forecast()
    {
        (TestDisplay test, FlickerProbe probe, Thermostat lcd) = Thermostat(18);
        lcd.Show(lcd.Home);
        var rival = new PlainDifference(test.Glass.Panel with { CellWidth = 8 });
        rival.Cost(test.Glass.Capture());
        (long ours, long plain) = (0, 0);
        for (int tenths = 181; tenths <= 260; tenths++)
        {
            lcd.Home.Temperature = tenths / 10.0;
            ours += probe.AssertSteady(lcd.Flush);
            plain += rival.Cost(test.Glass.Capture());
        }

        LcdFrame home = test.Glass.Capture();
        Thermostat.ForecastScreen forecast = lcd.Forecast;
        (forecast.Day1, forecast.Sky1, forecast.High1) = (new DateOnly(2027, 3, 1), Sky.Sunny, 14);
        (forecast.Day2, forecast.Sky2, forecast.High2) = (new DateOnly(2027, 3, 2), Sky.Cloudy, 9);
        (forecast.Day3, forecast.Sky3, forecast.High3) = (new DateOnly(2027, 3, 3), Sky.Rainy, 6);
        long away = test.Show("Forecast");
        long plainAway = rival.Cost(test.Glass.Capture());
        long back = test.Show("Home");

        log.WriteLine($"A tenth: {ours / 80.0}, plain {plain / 80.0}.");
        log.WriteLine($"Forecast: {away}, plain {plainAway}. Back: {back}, plain {rival.Cost(home)}.");
        Assert.Equal(home, test.Glass.Capture());
        Assert.InRange(ours / 80.0, 1, 145);
        Assert.InRange(back, 1, 8);
    }

    [Fact]
    public void The_supplys_meter_and_plot_appear_without_the_graphic_layer()
    {
        (TestDisplay test, _) = Scenarios.Probe("Samples.PowerSupply");
        dynamic lcd = test.Lcd;
        lcd.Menu.Battery = 2;
        lcd.Menu.Choose(0);
        test.Show("Menu");
        var rival = new PlainDifference(test.Glass.Panel);
        rival.Cost(test.Glass.Capture());

        (lcd.Meter.Volts, lcd.Meter.Amperes, lcd.Meter.Load, lcd.Meter.Output, lcd.Meter.AlarmArmed) = (12.004, 1.25, 1.25, true, true);
        AssertFirstShow(test, test.Show("Meter"), allTiles: 918);
        log.WriteLine($"Plain difference {rival.Cost(test.Glass.Capture())}.");

        lcd.Menu.Choose(1);
        test.Show("Menu");
        rival.Cost(test.Glass.Capture());
        lcd.Plot.Plot(Ringing(0, 1));
        AssertFirstShow(test, test.Show("Plot"), allTiles: 1086);
        log.WriteLine($"Plain difference {rival.Cost(test.Glass.Capture())}.");
    }

    [Theory]
    [InlineData(1, 1.0)]
    [InlineData(3, 1.0)]
    [InlineData(8, 1.0)]
    [InlineData(1, 0.3)]
    [InlineData(0, 0.97)]
    public void On_write_only_GPIO_a_moving_plot_takes_no_longer_than_its_rows_as_one_run(int speed, double decay)
    {
        TimedBus? bus = null;
        var test = new TestDisplay(Scenarios.Named("Samples.PowerSupply"), new() { WriteOnly = true }, glass => bus = new TimedBus(glass));
        test.Show("Meter");
        test.Lcd.Plot.Plot(Ringing(0, 1));
        test.Show("Plot");
        List<(long Ours, long Run)> times = [];
        for (int step = 1; step <= 30; step++)
        {
            (LcdFrame before, long start) = (test.Glass.Capture(), bus!.Microseconds);
            test.Lcd.Plot.Plot(Ringing(step * speed, speed == 0 ? Math.Pow(decay, step) : decay));
            test.Flush();
            LcdFrame after = test.Glass.Capture();
            int[] rows = [.. Enumerable.Range(0, 128).Where(y => Enumerable.Range(0, 240).Any(x => before[x, y] != after[x, y]))];
            times.Add((bus.Microseconds - start, rows.Length == 0 ? 0 : bus.RunTime(30 * (rows[^1] - rows[0] + 1))));
        }

        log.WriteLine($"{times.Average(time => time.Ours) / 1000:0.0} ms, one run {times.Average(time => time.Run) / 1000:0.0} ms.");
        Assert.All(times, time => Assert.InRange(time.Ours, 0, time.Run));
    }

    private static double[] Ringing(int delay, double amplitude) =>
    [
        .. Enumerable.Range(-30, 208).Select(time => time + delay)
            .Select(time => time < 0 ? 12 : 12 - (amplitude * Math.Exp(-time / 45.0) * Math.Sin(time / 6.0))),
    ];

    private static (TestDisplay TestDisplay, FlickerProbe Probe, Thermostat Lcd) Thermostat(double temperature)
    {
        (TestDisplay test, FlickerProbe probe) = Scenarios.Probe(typeof(Thermostat));
        var lcd = (Thermostat)test.Display;
        (lcd.Home.Time, lcd.Home.Temperature, lcd.Home.Target, lcd.Home.Humidity) = (new TimeOnly(18, 42), temperature, 22, 46);
        lcd.Home.Mode = lcd.Home.Symbol = Mode.Heating;
        return (test, probe, lcd);
    }

    private void AssertFirstShow(TestDisplay test, long cost, int allTiles)
    {
        var tiles = AllTiles.Of(test.Glass);
        log.WriteLine($"{cost} writes; all tiles {tiles.Writes}.");
        Assert.Equal(allTiles, tiles.Writes);
        Assert.InRange(cost, 1, tiles.Limit);
        Assert.Empty(test.Glass.Violations);
    }

    /// <summary>Adds up the times that a write-only GPIO bus takes with its default options.</summary>
    private sealed class TimedBus(LcdEmulator glass) : LcdBus, ILcdBusCost
    {
        public LcdBusCost Cost { get; } = new(Data: 64, Command: 64, BitCommand: 544, AutoData: 64) { RegisterCommand = 544 };

        public long Microseconds { get; private set; }

        public override bool CanRead => false;

        public long RunTime(int bytes) => (2 * Cost.Data) + Cost.RegisterCommand + (2 * Cost.Command) + (bytes * Cost.AutoData);

        public override void Reset() => glass.Reset();

        public override void WriteCommand(byte command)
        {
            Microseconds += command < 0x80 ? Cost.RegisterCommand : command >= 0xF0 ? Cost.BitCommand : Cost.Command;
            glass.WriteCommand(command);
        }

        public override void WriteData(byte data)
        {
            Microseconds += Cost.Data;
            glass.WriteData(data);
        }

        public override byte ReadStatus() => glass.ReadStatus();

        public override byte ReadData() => glass.ReadData();
    }
}
