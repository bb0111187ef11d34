using LcdBake;

namespace Samples;

/// <summary>A measurement that ends in a short circuit.</summary>
public static class PowerSupplyTour
{
    /// <summary>Drives the display, and calls <paramref name="stop"/> whenever there is something to see.</summary>
    public static void Run(LcdBus bus, Action<string> stop)
    {
        var lcd = new PowerSupply(bus);
        lcd.Initialize();

        lcd.Menu.Battery = 2;
        lcd.Menu.Choose(0);
        lcd.Show(lcd.Menu);
        stop("menu");

        lcd.Meter.Volts = 12.004;
        lcd.Meter.Amperes = lcd.Meter.Load = 1.25;
        lcd.Meter.Output = lcd.Meter.AlarmArmed = true;
        lcd.Show(lcd.Meter);
        stop("meter");

        lcd.Menu.Choose(1);
        lcd.Show(lcd.Menu);
        stop("menu-again");

        lcd.Plot.Plot([.. Enumerable.Range(-30, lcd.Plot.Trace.Width).Select(Ringing)]);
        lcd.Show(lcd.Plot);
        stop("plot");

        lcd.Alarm.Peak = 3.42;
        lcd.Show(lcd.Alarm);
        stop("alarm");
    }

    private static double Ringing(int time) => time < 0 ? 12 : 12 - (Math.Exp(-time / 45.0) * Math.Sin(time / 6.0));
}
