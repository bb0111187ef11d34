using LcdBake;
using LcdBake.Emulator;

namespace Samples;

/// <summary>The program of the power supply, with a simulated motor as its load. The settings live in the menu's properties.</summary>
internal sealed class SupplyController : IDevice
{
    private static readonly (string Name, double Volts, double Amperes)[] s_presets =
    [
        ("Core", 1.8, 0.2), ("CMOS logic", 3.3, 0.5), ("TTL logic", 5, 0.5), ("USB port", 5, 0.9), ("USB charger", 5, 3),
        ("Coin cell", 3, 0.02), ("Two AA cells", 3, 1), ("Li-ion, charging", 4.2, 1), ("9 V block", 9, 0.3), ("Car battery", 13.8, 3),
        ("LED strip", 12, 2), ("Relay coil", 24, 0.1), ("Laptop", 19.5, 3), ("Industrial bus", 24, 1.5),
    ];

    // Keys and ticks come on different threads.
    private readonly Lock _gate = new();
    private readonly PowerSupply _lcd;
    private readonly PowerSupply.SettingsScreen _settings;
    private TimeOnly _time = new(18, 42);
    private int _ticks;

    public SupplyController(LcdBus bus)
    {
        _lcd = new PowerSupply(bus);
        _settings = _lcd.Settings;
        _settings.ClockSet += time => _time = time;
        _lcd.Presets.Files.Items =
            [.. s_presets.Select(preset => FormattableString.Invariant($"{preset.Name}\t{preset.Volts:0.0} V\t{preset.Amperes:0.00} A"))];
        _lcd.Presets.Files.Activated += Recall;
        _lcd.Reset.Answered += confirmed =>
        {
            if (confirmed)
            {
                ResetSettings();
            }

            _lcd.Close();
        };

        ResetSettings();
        Tick();
        _lcd.Show(_lcd.Meter);
    }

    public LcdDisplay Display => _lcd;

    public void Connect(LcdSimulator simulator)
    {
        simulator.KeyPressed += Press;
        simulator.Turned += Turn;
    }

    /// <summary>Gives a key to the menus first. One that they do not use works the meter.</summary>
    public void Press(LcdKey key)
    {
        lock (_gate)
        {
            if (_lcd.Press(key) || _lcd.TopPopup is not null)
            {
                return;
            }

            if (_lcd.Shown == _lcd.Meter)
            {
                PressOnMeter(key);
            }
            else if (key == LcdKey.Back || _lcd.Shown == _lcd.Alarm)
            {
                _lcd.Show(_lcd.Meter);
            }
        }
    }

    public void Turn(int detents)
    {
        lock (_gate)
        {
            if (!_lcd.Turn(detents) && _lcd.Shown == _lcd.Meter && !_lcd.Status.Locked)
            {
                _settings.Volts = Math.Round(Math.Clamp(_settings.Volts + (0.1 * detents), 0, 30), 2);
            }
        }
    }

    public void Tick()
    {
        lock (_gate)
        {
            // The motor's load rises and falls, with some ripple.
            double ohms = 10 + (3 * Math.Sin(_ticks / 14.0)) + (0.4 * Math.Sin(_ticks / 2.0));
            double wanted = _settings.Output ? _settings.Volts / ohms : 0;
            bool isOverloaded = wanted > _settings.Amperes;
            _ticks++;
            _time = _time.Add(IDevice.TickInterval);
            ShowMeasurement(Math.Min(wanted, _settings.Amperes), ohms, isOverloaded);
            if (isOverloaded && _settings.OnOverload == OverloadAction.Trip)
            {
                _settings.Output = false;
                _lcd.Alarm.Peak = wanted;
                _lcd.Show(_lcd.Alarm);
            }
        }
    }

    private void ShowMeasurement(double amperes, double ohms, bool isOverloaded)
    {
        // No frame shows the voltage of one measurement beside the current of another.
        using (_lcd.BeginUpdate())
        {
            _lcd.Meter.Volts = (amperes * ohms) + _settings.Offset;
            _lcd.Meter.Amperes = amperes;
            _lcd.Meter.Overload = isOverloaded;
            _lcd.Meter.History.Add(amperes);
            _lcd.Meter.Load = (int)Math.Round(100 * amperes / _settings.Amperes);
            _lcd.Meter.SetVolts = _settings.Volts;
            _lcd.Meter.LimitAmperes = _settings.Amperes;
            _lcd.Status.Mode = !_settings.Output ? Regulation.Off : isOverloaded ? Regulation.CC : Regulation.CV;
            _lcd.Status.Name = _settings.Name;
            _lcd.Status.Time = _settings.Clock = _time;
        }
    }

    private void PressOnMeter(LcdKey key)
    {
        switch (key)
        {
            case LcdKey.Left:
                _lcd.Status.Locked = !_lcd.Status.Locked;
                break;
            case LcdKey.Right:
                _settings.Output = !_settings.Output;
                break;
            case LcdKey.Enter when !_lcd.Status.Locked:
                _lcd.Show(_settings);
                break;
            case LcdKey.Up or LcdKey.Down:
                Turn(key == LcdKey.Up ? 1 : -1);
                break;
        }
    }

    private void Recall(int preset)
    {
        (_, _settings.Volts, _settings.Amperes) = s_presets[preset];
        _lcd.Show(_lcd.Meter);
    }

    private void ResetSettings()
    {
        (_settings.Volts, _settings.Amperes, _settings.Offset) = (12, 2, 0);
        (_settings.Output, _settings.OnOverload, _settings.Name) = (true, OverloadAction.Limit, "PSU-1");
    }
}
