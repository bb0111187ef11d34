using LcdBake;

namespace Samples;

public enum Regulation { Off, CV, CC }

public enum OverloadAction { Limit, Trip }

/// <summary>A bench power supply: a meter with a chart, a settings menu, presets, a question and an alarm. It needs no font file.</summary>
[Lcd(240, 128, Vram = 32768)]
public partial class PowerSupply
{
    [Font(Scale = 3)] public static partial BakedFont Digits { get; }
    [Font(Scale = 2, Advance = 12)] public static partial BakedFont Title { get; }
    [Image("art/warning.png")] public static partial BakedImage Warning { get; }

    [Part, Line(0, 10, 239, 10)]
    [Label("LOCK", Column = 14, VisibleWhen = nameof(Locked))]
    public partial class StatusPart
    {
        [Condition] public partial bool Locked { get; set; }
        [Field(Columns = 8, Sample = "PSU-1")] public partial string Name { get; set; }
        [Field(Column = 20, Sample = Regulation.CV)] public partial Regulation Mode { get; set; }
        [Field(Column = 25, Format = "HH:mm", Sample = "18:42")] public partial TimeOnly Time { get; set; }
    }

    [Screen, Include(typeof(StatusPart))]
    [Label("V", X = 152, Y = 24, Font = nameof(Title)), Label("A", X = 152, Y = 56, Font = nameof(Title))]
    [Label("Set", Column = 23, Row = 2), Label("Limit", Column = 23, Row = 6)]
    [Line(175, 16, 175, 71), Box(0, 78, 240, 36)]
    [Label("< lock   Enter menu   output >", Row = 15)]
    public partial class MeterScreen
    {
        [Condition] public partial bool Overload { get; set; }

        [Field(Y = 16, Width = 144, Font = nameof(Digits), Format = "0.000", Align = TextAlign.Right, Sample = 12.004)]
        public partial double Volts { get; set; }

        [Field(Y = 48, Width = 144, Font = nameof(Digits), Format = "0.000", Align = TextAlign.Right, Sample = 1.25,
            BlinkWhen = nameof(Overload))]
        public partial double Amperes { get; set; }

        [Field(Column = 23, Row = 4, Format = "0.00 V", Align = TextAlign.Right, Sample = 12)]
        public partial double SetVolts { get; set; }

        [Field(Column = 23, Row = 8, Format = "0.00 A", Align = TextAlign.Right, Sample = 2)]
        public partial double LimitAmperes { get; set; }

        [Chart(X = 2, Y = 80, Width = 236, Height = 32, Max = 3, Sweep = true)]
        public partial LcdChart History { get; }
    }

    [Screen, Include(typeof(StatusPart)), Menu(Row = 2, Rows = 12, RowHeight = 10)]
    [Line(0, 113, 239, 113), Label("Enter edit           Esc back", Row = 15)]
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
    [Line(0, 113, 239, 113), Label("Enter recall         Esc back", Row = 15)]
    public partial class PresetsScreen
    {
        [List(Row = 2, Rows = 11, Sample = "Logic, 3.3 V\nLogic, 5 V\nUSB port")]
        public partial LcdList Files { get; }
    }

    [Popup(Column = 4, Row = 4, Columns = 22, Rows = 8), Box(2, 2, 172, 60, Radius = 4)]
    [Label("Reset all settings?", Column = 1, Row = 2), Menu(Column = 2, Row = 4, Columns = 18, Rows = 2)]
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
    [Label("The output is off. Remove the short, then press any key.",
        Column = 2, Row = 11, Columns = 26, Rows = 3, Align = TextAlign.Center)]
    public partial class AlarmScreen
    {
        [Field(Column = 10, Row = 7, Columns = 16, Format = "'Trip at' 0.00 A", Sample = 3.42)]
        public partial double Peak { get; set; }
    }
}
