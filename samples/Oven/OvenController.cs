using LcdBake;

namespace Samples;

/// <summary>The program behind the oven's display. It runs a simulated heater through a profile.</summary>
public sealed class OvenController : IDevice
{
    private const double RoomTemperature = 22;

    private static readonly TimeSpan s_length = TimeSpan.FromMinutes(5);

    private static readonly Profile[] s_profiles =
    [
        new("Leaded", Peak: 215, Percent: [12, 40, 63, 68, 73, 78, 100, 100, 70, 45, 30]),
        new("Lead-free", Peak: 245, Percent: [10, 40, 70, 73, 76, 80, 85, 100, 95, 60, 35]),
        new("Drying", Peak: 110, Percent: [20, 60, 100, 100, 100, 100, 100, 100, 100, 70, 45]),
    ];

    private double _temperature = RoomTemperature;
    private TimeSpan _runTime;
    private (Profile? Profile, int Peak) _plotted;
    private int _samples;

    public OvenController(LcdBus bus)
    {
        Lcd = new Oven(bus);
        Lcd.Setup.Profile.Items = [.. s_profiles.Select(profile => profile.Name)];
        Lcd.Setup.Serial = "RF-0042";
        Lcd.Profiles.Table.Items = [.. s_profiles.Select(profile => $"{profile.Name}\t{profile.Soak} °C\t{profile.Peak} °C")];
        Lcd.Profiles.Table.Activated += Choose;
        Tick();
        Lcd.Show(Lcd.Home);
    }

    /// <summary>Occurs when a row of the table has set the profile and the setpoint. Only edits save by themselves.</summary>
    public event Action? ProfileChosen;

    public Oven Lcd { get; }

    public LcdDisplay Display => Lcd;

    public void Tick()
    {
        (Oven.HomeScreen home, Oven.SetupScreen setup) = (Lcd.Home, Lcd.Setup);
        _runTime = home.Running ? _runTime + IDevice.TickInterval : TimeSpan.Zero;
        if (_runTime >= s_length || (setup.Limit > 0 && _runTime.TotalMinutes >= setup.Limit))
        {
            home.Running = false;
        }

        Profile profile = s_profiles[setup.Profile.SelectedIndex];
        double error = home.Running ? (home.Setpoint * profile.At(_runTime / s_length)) - _temperature : 0;
        double power = Math.Clamp(setup.Mode == Regulator.Pid ? setup.Gain * error : 100 * Math.Sign(error), 0, 100);
        _temperature += (power / 250) - ((_temperature - RoomTemperature) / 1200);
        using (Lcd.BeginUpdate())
        {
            (home.Name, home.Temperature, home.Power) = (setup.Name, (int)Math.Round(_temperature), (int)power);
            Plot(home.Plot, profile, home.Setpoint);
        }
    }

    private void Plot(LcdChart plot, Profile profile, int peak)
    {
        if (_plotted != (profile, peak))
        {
            _plotted = (profile, peak);
            plot.SetRange(0, 50 * ((peak / 50) + 1));
            plot.SetSeries(1, [.. profile.Percent.Select(percent => peak * percent / 100.0)]);
        }

        // The last run stays in view until the next one starts.
        if (_runTime == IDevice.TickInterval)
        {
            plot.SetSeries(0, []);
            _samples = 0;
        }

        for (; Lcd.Home.Running && _samples <= (plot.Capacity - 1) * (_runTime / s_length); _samples++)
        {
            plot.Add(_temperature);
        }
    }

    private void Choose(int row)
    {
        if (!Lcd.Setup.Locked)
        {
            (Lcd.Setup.Profile.SelectedIndex, Lcd.Home.Setpoint) = (row, s_profiles[row].Peak);
            ProfileChosen?.Invoke();
        }

        Lcd.Show(Lcd.Home);
    }

    /// <summary>The course of a run, at even steps of time, in percent of its peak.</summary>
    private sealed record Profile(string Name, int Peak, int[] Percent)
    {
        public int Soak => Peak * Percent[2] / 100;

        public double At(double progress)
        {
            double step = progress * (Percent.Length - 1);
            return double.Lerp(Percent[(int)step], Percent[(int)Math.Ceiling(step)], step % 1) / 100;
        }
    }
}
