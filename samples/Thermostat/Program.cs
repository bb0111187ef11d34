using LcdBake;
using LcdBake.Emulator;
using LcdBake.Gpio;
using Samples;

switch (args)
{
    case []:
        return Desk.Run("thermostat", Thermostat.Panel, LcdLook.Green, ThermostatTour.Run);

    case ["--gpio"]:
        try
        {
            using var bus = new GpioBus(LcdPins.RaspberryPi, options: new LcdBusOptions { Panel = Thermostat.Panel });
            ThermostatTour.Run(bus, stop =>
            {
                Console.WriteLine($"On the panel: {stop}");
                Thread.Sleep(TimeSpan.FromSeconds(3));
            });
            return 0;
        }
        catch (Exception problem) when (problem is IOException or LcdTimeoutException)
        {
            Console.Error.WriteLine(problem.Message);
            return 1;
        }

    default:
        Console.Error.WriteLine(
            "With no arguments the sample runs on the emulator. --gpio runs it on a panel wired as docs/hardware.md shows.");
        return 2;
}
