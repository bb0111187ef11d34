using LcdBake;

namespace Samples;

public enum Regulation { Off, CV, CC }

public enum OverloadAction { Limit, Trip }

/// <summary>A bench power supply: a meter with a chart, a settings menu, presets, a question and an alarm. It needs no font file.</summary>
[Lcd(240, 128, Vram = 32768)]
public partial class PowerSupply
{
    [Font(Proportional = true, Ranges = "20-7E")] public static partial BakedFont Text { get; }
    [Font(Proportional = true, Weight = 700, Ranges = "20-7E")] public static partial BakedFont Bold { get; }
    [Font(Scale = 2, Proportional = true, Weight = 700, Smooth = true)] public static partial BakedFont Title { get; }
    [Font(Scale = 4, Proportional = true, Weight = 700, Smooth = true)] public static partial BakedFont Digits { get; }
    [Image("art/warning.png")] public static partial BakedImage Warning { get; }

    [Part, Box(0, 0, 240, 12, Fill = true)]
    [Label("LOCK", X = 102, Font = nameof(Bold), Invert = true, Padding = 2, VisibleWhen = nameof(Locked))]
    public partial class StatusPart
    {
        [Condition] public partial bool Locked { get; set; }

        [Field(X = 2, Width = 90, Font = nameof(Bold), Invert = true, Padding = 2, Sample = "PSU-1")]
        public partial string Name { get; set; }

        [Field(X = 168, Font = nameof(Bold), Invert = true, Padding = 2, Sample = Regulation.CV)]
        public partial Regulation Mode { get; set; }

        [Field(X = 202, Font = nameof(Bold), Invert = true, Padding = 2, Format = "HH:mm", Sample = "18:42")]
        public partial TimeOnly Time { get; set; }
    }

    [Screen, Include(typeof(StatusPart))]
    [Label("V", X = 146, Y = 30, Font = nameof(Title)), Label("A", X = 146, Y = 64, Font = nameof(Title))]
    [Box(168, 16, 72, 28, Radius = 3), Label("Set", X = 173, Y = 20, Font = nameof(Text))]
    [Box(168, 50, 72, 28, Radius = 3), Label("Limit", X = 173, Y = 54, Font = nameof(Text))]
    [Line(0, 117, 239, 117), Label("◀ Lock", X = 2, Y = 120, Font = nameof(Text))]
    [Label("↵ Menu", Y = 120, Font = nameof(Text), Align = TextAlign.Center)]
    [Label("Output ▶", Y = 120, Width = 238, Font = nameof(Text), Align = TextAlign.Right)]
    public partial class MeterScreen
    {
        [Condition] public partial bool Overload { get; set; }

        [Field(Y = 16, Width = 144, Font = nameof(Digits), Format = "0.000", Align = TextAlign.Right, Sample = 12.004)]
        public partial double Volts { get; set; }

        [Field(Y = 50, Width = 144, Font = nameof(Digits), Format = "0.000", Align = TextAlign.Right, Sample = 1.25,
            BlinkWhen = nameof(Overload))]
        public partial double Amperes { get; set; }

        [Field(X = 172, Y = 32, Width = 64, Font = nameof(Bold), Format = "0.00 V", Align = TextAlign.Right, Sample = 12)]
        public partial double SetVolts { get; set; }

        [Field(X = 172, Y = 66, Width = 64, Font = nameof(Bold), Format = "0.00 A", Align = TextAlign.Right, Sample = 2)]
        public partial double LimitAmperes { get; set; }

        [Chart(X = 2, Y = 82, Width = 158, Height = 34, Max = 3, Sweep = true,
            Axis = true, Grid = true, Font = nameof(Text), Format = "0 A")]
        public partial LcdChart History { get; }

        /// <summary>Gets or sets the current, as a percentage of its limit.</summary>
        [Gauge(X = 168, Y = 82, Height = 33, Ticks = 11, Sample = 62)]
        public partial int Load { get; set; }
    }

    [Screen, Include(typeof(StatusPart)), Menu(Y = 16, Height = 96, RowHeight = 16, Font = nameof(Text))]
    [Line(0, 117, 239, 117), Label("↵ Edit", X = 2, Y = 120, Font = nameof(Text))]
    [Label("Esc Back", Y = 120, Width = 238, Font = nameof(Text), Align = TextAlign.Right)]
    public partial class SettingsScreen
    {
        [MenuItem("Voltage", Min = 0, Max = 30, Step = 0.01, Format = "0.00 V", Sample = 12)]
        public partial double Volts { get; set; }

        [MenuItem("Current limit", Min = 0.01, Max = 3, Step = 0.01, Format = "0.00 A", Sample = 2)]
        public partial double Amperes { get; set; }

        [MenuItem("Output", Format = "On;Off", Sample = true)] public partial bool Output { get; set; }
        [MenuItem("On overload")] public partial OverloadAction OnOverload { get; set; }
        [MenuItem("Presets")] public partial PresetsScreen Presets { get; }
        [MenuItem("Meter offset", Min = -0.5, Max = 0.5, Step = 0.05, Format = "0.00 V")] public partial double Offset { get; set; }
        [MenuItem("Name", MaxLength = 8, Sample = "PSU-1")] public partial string Name { get; set; }
        [MenuItem("Clock", Format = "HH:mm", Sample = "18:42")] public partial TimeOnly Clock { get; set; }
        [MenuItem("Reset settings")] public partial ResetPopup Reset { get; }

        /// <summary>Occurs when the clock has been set.</summary>
        public event Action<TimeOnly>? ClockSet;

        partial void OnClockChanged(TimeOnly value) => ClockSet?.Invoke(value);
    }

    [Screen, Include(typeof(StatusPart))]
    [Line(0, 117, 239, 117), Label("↵ Recall", X = 2, Y = 120, Font = nameof(Text))]
    [Label("Esc Back", Y = 120, Width = 238, Font = nameof(Text), Align = TextAlign.Right)]
    public partial class PresetsScreen
    {
        [List(Y = 15, Height = 100, RowHeight = 11, Font = nameof(Text), Title = "Preset\tVoltage\tLimit", TabStops = [130, 184],
            ColumnAlign = [TextAlign.Left, TextAlign.Right, TextAlign.Right], Sample = "Logic\t3.3 V\t0.50 A\nUSB port\t5.0 V\t0.90 A")]
        public partial LcdList Files { get; }
    }

    [Popup(Column = 6, Row = 4, Columns = 18, Rows = 7, Radius = 4)]
    [Label("Reset all settings?", X = 12, Y = 10, Font = nameof(Bold))]
    [Menu(X = 10, Y = 24, Width = 124, Height = 22, RowHeight = 11, Font = nameof(Text))]
    public partial class ResetPopup
    {
        /// <summary>Occurs when the question is answered, with true for yes.</summary>
        public event Action<bool>? Answered;

        [MenuItem("No, keep them")] private void Keep() => Answered?.Invoke(false);
        [MenuItem("Yes, reset")] private void Confirm() => Answered?.Invoke(true);
    }

    [Screen]
    [Box(0, 0, 240, 128, Radius = 8)]
    [Picture(nameof(Warning), X = 16, Y = 24)]
    [Label("OVERCURRENT", X = 80, Y = 24, Font = nameof(Title), Blink = true)]
    [Label("The output is off.", Y = 88, Font = nameof(Bold), Align = TextAlign.Center)]
    [Label("Remove the short, then press any key.", Y = 104, Font = nameof(Text), Align = TextAlign.Center)]
    public partial class AlarmScreen
    {
        [Field(X = 80, Y = 48, Width = 104, Font = nameof(Bold), Format = "'Trip at' 0.00 A", Sample = 3.42)]
        public partial double Peak { get; set; }
    }
}
