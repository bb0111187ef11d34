using LcdBake;

namespace Samples;

/// <summary>A track plays, the volume goes up, and another track is chosen.</summary>
public static class MusicPlayerTour
{
    /// <summary>Drives the display, and calls <paramref name="stop"/> whenever there is something to see.</summary>
    public static void Run(LcdBus bus, Action<string> stop)
    {
        var player = new PlayerController(bus);
        Wait(ticks: 690);
        stop("playing");

        player.Turn(3);
        Wait(ticks: 8);
        stop("volume");

        Wait(ticks: 10);
        player.Press(LcdKey.Back);
        player.Turn(4);
        Wait(ticks: 1);
        stop("playlist");

        void Wait(int ticks)
        {
            for (int tick = 0; tick < ticks; tick++)
            {
                player.Tick();
                player.Display.Advance(IDevice.TickInterval);
            }

            player.Display.Flush();
        }
    }
}
