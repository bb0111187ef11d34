using LcdBake;
using static LcdBake.LcdKey;

namespace Samples;

/// <summary>Someone watches a motor, raises its voltage in the menu, looks through the presets, and trips the current limit.</summary>
public static class PowerSupplyTour
{
    /// <summary>Drives the display, and calls <paramref name="stop"/> whenever there is something to see.</summary>
    public static void Run(LcdBus bus, Action<string> stop)
    {
        var supply = new SupplyController(bus);
        Wait(ticks: 180);
        stop("meter");

        Press(Enter, Down);
        stop("menu");

        Press(Up, Enter, Left, Left, Up, Up, Up);
        stop("edit");

        Press(Enter, Down, Down, Down, Enter, Up, Enter, Down, Enter, Down, Down, Down);
        stop("presets");

        Press(Back, Down, Down, Down, Down, Enter);
        stop("popup");

        Press(Back, Back);
        Wait(ticks: 60);
        stop("alarm");

        void Press(params ReadOnlySpan<LcdKey> keys)
        {
            foreach (LcdKey key in keys)
            {
                supply.Press(key);
                supply.Display.Flush();
            }
        }

        void Wait(int ticks)
        {
            for (int tick = 0; tick < ticks; tick++)
            {
                supply.Tick();
            }

            supply.Display.Flush();
        }
    }
}
