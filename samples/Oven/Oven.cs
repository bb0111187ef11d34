using LcdBake;

namespace Samples;

public enum Regulator { Pid, OnOff }

/// <summary>A reflow oven that one knob operates. The Arduino sketch beside it is exported from this same class.</summary>
[Lcd(240, 128, CellWidth = 6, Input = LcdInput.Knob)]
public partial class Oven
{
    [Font(Scale = 3, Proportional = true, Smooth = true)] public static partial BakedFont Big { get; }

    [Screen]
    [Label("Reflow oven", Column = 1), Line(0, 10, 239, 10)]
    [Label("Set", Column = 1, Row = 7), Label("Power", Column = 1, Row = 9), Box(48, 71, 54, 9)]
    public partial class HomeScreen
    {
        [Condition] public partial bool Running { get; set; }

        [Field(Column = 31, Columns = 8, Align = TextAlign.Right, Sample = "Oven 1")]
        public partial string Name { get; set; }

        [Field(X = 6, Y = 20, Width = 96, Font = nameof(Big), Format = "0°C", Align = TextAlign.Right, Sample = 163)]
        public partial int Temperature { get; set; }

        [Field(Column = 8, Row = 7, Columns = 9, Format = "0 °C", Align = TextAlign.Center,
            Editable = true, Min = 20, Max = 1300, Immediate = true, Saved = true, Default = 180)]
        public partial int Setpoint { get; set; }

        [Bar(X = 50, Y = 73, Width = 50, Height = 5, Sample = 70)] public partial int Power { get; set; }

        /// <summary>Gets the measured temperature, and dotted, the profile that it should follow.</summary>
        [Chart(X = 108, Y = 16, Width = 130, Height = 90, Series = 2, Sweep = true, Max = 200,
            Axis = true, Grid = true, Format = "0", LabelWidth = 24, XMax = 5, XFormat = "0m")]
        public partial LcdChart Plot { get; }

        [Button("Start", Y = 112, Width = 72, Height = 16, Shortcut = LcdKey.F1, VisibleWhen = "!Running")]
        private void Start()
        {
            Running = true;
            Display.Open(Display.Started);
        }

        [Button("Stop", Y = 112, Width = 72, Height = 16, Shortcut = LcdKey.F1, VisibleWhen = "Running")]
        private void Stop() => Running = false;

        [Button("Setup", X = 84, Y = 112, Width = 72, Height = 16, EnabledWhen = "!Running")]
        public partial SetupScreen Setup { get; }

        [Button("Profiles", X = 168, Y = 112, Width = 72, Height = 16, EnabledWhen = "!Running")]
        public partial ProfilesScreen Profiles { get; }
    }

    [Screen]
    public partial class ProfilesScreen
    {
        [List(Title = "Profile\tSoak\tPeak", RowHeight = 16, Sample = "Leaded\t135 °C\t215 °C\nLead-free\t171 °C\t245 °C",
            TabStops = [120, 180], ColumnAlign = [TextAlign.Left, TextAlign.Right, TextAlign.Right])]
        public partial LcdList Table { get; }
    }

    [Screen, Menu(Title = "Setup", RowHeight = 16)]
    public partial class SetupScreen
    {
        [MenuItem("Mode", Saved = true, Default = Regulator.Pid)] public partial Regulator Mode { get; set; }

        [MenuItem("Gain", Min = 0.5, Max = 20, Format = "0.0", VisibleWhen = "Mode == Pid", Saved = true, Default = 4.5)]
        public partial double Gain { get; set; }

        [MenuItem("Switch off after", Min = 0, Max = 120, Format = "0 min;;Never", Saved = true)]
        public partial int Limit { get; set; }

        [MenuItem("Locked", Format = "Yes;No", Saved = true)] public partial bool Locked { get; set; }

        [MenuItem("Profile", EnabledWhen = "!Locked", Saved = true, Sample = "Leaded\nLead-free")]
        public partial LcdChoice Profile { get; }

        [MenuItem("Name", Saved = true, Default = "Oven 1")] public partial string Name { get; set; }

        [MenuItem("Serial", ReadOnly = true, MaxLength = 8, Sample = "RF-0042")] public partial string Serial { get; set; }

        [MenuItem("Factory reset", EnabledWhen = "!Locked")] public partial ResetPopup Reset { get; }
    }

    [Popup(Column = 9, Row = 4, Columns = 22, Rows = 8, Radius = 4)]
    [Menu(Title = "Reset all settings?", Column = 1, Row = 1, Columns = 20, Rows = 6, RowHeight = 16)]
    public partial class ResetPopup
    {
        [MenuItem("No")] private void No() => Display.Close(this);

        [MenuItem("Yes")]
        private void Yes()
        {
            Display.ResetSettings();
            Display.Close(this);
        }
    }

    [Popup(Column = 14, Row = 10, Columns = 11, Rows = 3, Radius = 4, Timeout = 2), Label("Started", Column = 2, Row = 1)]
    public partial class StartedPopup;
}
