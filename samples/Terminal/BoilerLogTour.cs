using LcdBake;

namespace Samples;

/// <summary>A boiler starts, and its log fills the panel and scrolls.</summary>
public static class BoilerLogTour
{
    /// <summary>Drives the display, and calls <paramref name="stop"/> whenever there is something to see.</summary>
    public static void Run(LcdBus bus, Action<string> stop)
    {
        var lcd = new BoilerLog(bus);
        LcdTerminal log = lcd.Console.Log;
        lcd.Initialize();

        log.WriteLine("╔═══════════════════╗");
        log.WriteLine("║   Котельная №3    ║");
        log.WriteLine("╚═══════════════════╝");
        log.WriteLine("Самопроверка… готово");
        log.WriteLine("Давление 1,8 бар ✓");
        log.WriteLine("Розжиг горелки");
        lcd.Show(lcd.Console);
        stop("start");

        for (int minute = 0; minute < 14; minute++)
        {
            log.WriteLine($"06:{minute:00} Подача {32 + (3 * minute)} °C ↑");
            lcd.Flush();
        }

        log.WriteLine("Насос включён");
        lcd.Flush();
        stop("warming");

        log.WriteLine("Режим поддержания");
        log.Write("> ");
        lcd.Flush();
        stop("scrolled");
    }
}
