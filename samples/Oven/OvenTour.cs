using LcdBake;

namespace Samples;

/// <summary>Someone raises the temperature, renames the oven, thinks better of a reset and runs a profile, all with the knob.</summary>
public static class OvenTour
{
    /// <summary>Drives the display, and calls <paramref name="stop"/> whenever there is something to see.</summary>
    public static void Run(LcdBus bus, Action<string> stop)
    {
        var oven = new OvenController(bus);
        Oven lcd = oven.Lcd;
        Stop("home");

        Push();
        lcd.Turn(35);
        Stop("edit");

        Push();
        lcd.Turn(2);
        Push();
        Stop("setup");

        lcd.Turn(5);
        Push(times: 6);
        lcd.Turn(1);
        Stop("name");

        Push(times: 2);
        lcd.Turn(2);
        Push();
        Stop("reset");

        Push();
        lcd.Turn(-9);
        Push();
        lcd.Turn(1);
        Push();
        lcd.Turn(1);
        Stop("profiles");

        Push();
        lcd.Turn(-2);
        Push();
        Wait(ticks: 10);
        Stop("started");

        Wait(ticks: 2200);
        Stop("running");

        void Wait(int ticks)
        {
            for (int tick = 0; tick < ticks; tick++)
            {
                oven.Tick();
                lcd.Advance(IDevice.TickInterval);
            }
        }

        void Push(int times = 1)
        {
            for (; times > 0; times--)
            {
                lcd.Press(LcdKey.Enter);
            }
        }

        void Stop(string picture)
        {
            lcd.Flush();
            stop(picture);
        }
    }
}
