using LcdBake;

namespace Samples;

/// <summary>The program behind the oven's display. It regulates a simulated heater, and has no code for input.</summary>
public sealed class OvenController : IDevice
{
    private const double RoomTemperature = 22;

    private double _temperature = RoomTemperature;
    private TimeSpan _runTime;

    public OvenController(LcdBus bus)
    {
        Lcd = new Oven(bus);
        Lcd.Setup.Profile.Items = ["Leaded", "Lead-free", "Drying"];
        Lcd.Setup.Serial = "RF-0042";
        Tick();
        Lcd.Show(Lcd.Home);
    }

    public Oven Lcd { get; }

    public LcdDisplay Display => Lcd;

    public void Tick()
    {
        (Oven.HomeScreen home, Oven.SetupScreen setup) = (Lcd.Home, Lcd.Setup);
        _runTime = home.Running ? _runTime + IDevice.TickInterval : TimeSpan.Zero;
        if (setup.Limit > 0 && _runTime.TotalMinutes >= setup.Limit)
        {
            home.Running = false;
        }

        double error = home.Running ? home.Setpoint - _temperature : 0;
        double power = Math.Clamp(setup.Mode == Regulator.Pid ? setup.Gain * error : 100 * Math.Sign(error), 0, 100);
        _temperature += (power / 100) - ((_temperature - RoomTemperature) / 1500);
        using (Lcd.BeginUpdate())
        {
            (home.Name, home.Temperature, home.Power) = (setup.Name, (int)Math.Round(_temperature), (int)power);
        }
    }
}
