using LcdBake;
using LcdBake.Emulator;
using LcdBake.Gpio;
using Samples;

switch (args)
{
    case []:
        return SampleRunner.RunTour("thermostat", Thermostat.Panel, LcdLook.Green, ThermostatTour.Run);

    case ["--gpio" or "--gpio-safe"]:
        try
        {
            using var bus = new GpioBus(args[0] == "--gpio" ? LcdPins.RaspberryPi : LcdPins.RaspberryPiSafe);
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
        return SampleRunner.ExplainArguments(
            "--gpio runs it on a panel wired as LcdPins.RaspberryPi, and --gpio-safe as LcdPins.RaspberryPiSafe: see docs/hardware.md.");
}
