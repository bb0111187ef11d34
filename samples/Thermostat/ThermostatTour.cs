using System.Globalization;
using LcdBake;

namespace Samples;

/// <summary>An evening in the life of a thermostat.</summary>
public static class ThermostatTour
{
    /// <summary>Drives the display, and calls <paramref name="stop"/> whenever there is something to see.</summary>
    public static void Run(LcdBus bus, Action<string> stop)
    {
        var lcd = new Thermostat(bus);
        lcd.Initialize();

        lcd.Home.Time = new TimeOnly(18, 42);
        lcd.Home.Temperature = 21.5;
        lcd.Home.Target = 22;
        lcd.Home.Humidity = 46;
        lcd.Home.Mode = lcd.Home.Symbol = Mode.Heating;
        lcd.Show(lcd.Home);
        stop("home");

        lcd.Home.Temperature = 21.6;
        lcd.Flush();
        stop("warmer");

        Thermostat.ForecastScreen forecast = lcd.Forecast;
        var today = new DateOnly(2027, 3, 1);
        (forecast.Day1, forecast.Sky1, forecast.High1) = (today, Sky.Sunny, 14);
        (forecast.Day2, forecast.Sky2, forecast.High2) = (today.AddDays(1), Sky.Cloudy, 9);
        (forecast.Day3, forecast.Sky3, forecast.High3) = (today.AddDays(2), Sky.Rainy, 6);
        forecast.ChanceOfRain = 0.4;
        lcd.Show(forecast);
        stop("forecast");

        lcd.Culture = new CultureInfo("de");
        lcd.Show(lcd.Home);
        stop("home-de");

        lcd.Culture = new CultureInfo("ru");
        lcd.Flush();
        stop("home-ru");
    }
}
