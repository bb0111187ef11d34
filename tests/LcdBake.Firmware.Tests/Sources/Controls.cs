// Every kind of input and of setting. The tests compile it as it is, and again for keys in a baked font.

public enum Mode { Off = 2, Auto, Manual }

[Flags]
public enum Alarms { None = 0, Hot = 1, Dry = 2, Open = 4 }

[Lcd(240, 128, Vram = 32768, CellWidth = 6, Input = LcdInput.Knob)]
public partial class Controls
{
    [Font(Proportional = true)] public static partial BakedFont Narrow { get; }

    [Part]
    public partial class BarPart
    {
        [Button("Note", Row = 15, Shortcut = LcdKey.F1 /*FONT*/)] public partial ToastPopup Toast { get; }

        [Field(Column = 10, Row = 15, Columns = 6, Invert = true, Editable = true, Min = 0, Max = 99 /*FONT*/)]
        public partial byte Shared { get; set; }
    }

    [Screen, Include(typeof(BarPart))]
    public partial class HomeScreen
    {
        [Field(Columns = 8, Editable = true, Immediate = true, Saved = true,
            Default = Mode.Auto /*FONT*/)] public partial Mode Mode { get; set; }

        [Field(Column = 10, Columns = 14, Align = TextAlign.Right, Editable = true, Saved = true, EnabledWhen = "Mode != Off" /*FONT*/)]
        public partial int? Count { get; set; }

        [Field(X = 3, Y = 12, Width = 80, Padding = 2, Align = TextAlign.Center, Editable = true, Immediate = true, Saved = true,
            MaxLength = 4, Characters = " AЖa0", Default = "Aa" /*FONT*/)]
        public partial string Name { get; set; }

        [Field(Column = 20, Row = 2, Columns = 8, Format = "0%", Min = 0, Max = 2, Saved = true, Default = 0.5)]
        public partial double Share { get; set; }

        [List(Row = 4, Rows = 3, Columns = 16, VisibleWhen = "Mode != Manual" /*FONT*/)] public partial LcdList Files { get; }

        [Button("Values", Y = 72, Width = 60 /*FONT*/)] public partial ValuesScreen Values { get; }
        [Button("Times", X = 70, Y = 72, Width = 60, VisibleWhen = "Mode == Auto" /*FONT*/)] public partial TimesScreen Times { get; }
        [Button("Log", X = 70, Y = 72, Width = 60, VisibleWhen = "Mode != Auto" /*FONT*/)] public partial LogScreen Log { get; }
        [Button("Ask", X = 140, Y = 72, Shortcut = LcdKey.F2, EnabledWhen = "Mode != Off" /*FONT*/)] public partial AskPopup Ask { get; }
    }

    [Screen, Menu(Rows = 7, Title = "Values" /*FONT*/)]
    public partial class ValuesScreen
    {
        [MenuItem("Locked", Saved = true)] public partial bool Locked { get; set; }

        [MenuItem("Volts", Min = -5, Max = 500, Step = 0.05, Format = "0.00", Saved = true, Default = 1.5, Immediate = true)]
        public partial double? Volts { get; set; }

        [MenuItem("Delay", Min = 0, Max = 90, Format = "0 min;;Off", Saved = true,
            EnabledWhen = "!Locked")] public partial int Delay { get; set; }
        [MenuItem("Trim", Min = -90, Max = 90, Format = "+0;-0;0", VisibleWhen = "!Locked")] public partial short Trim { get; set; }
        [MenuItem("Hex", Format = "X8", Saved = true)] public partial uint Hex { get; set; }
        [MenuItem("Port", Saved = true, Immediate = true, Default = 2)] public partial LcdChoice Port { get; }
        [MenuItem("Unit")] public partial LcdChoice Unit { get; }
        [MenuItem("Alarms", Saved = true)] public partial Alarms Alarms { get; set; }
        [MenuItem("Owner", MaxLength = 6, Saved = true)] public partial string Owner { get; set; }
        [MenuItem("Serial", ReadOnly = true)] public partial string Serial { get; set; }
        [MenuItem("Times", EnabledWhen = "!Locked")] public partial TimesScreen Times { get; }
    }

    [Screen, Menu(Rows = 12, RowHeight = 12 /*FONT*/)]
    public partial class TimesScreen
    {
        [MenuItem("Clock", Format = "HH:mm", Saved = true, Default = "06:30", Immediate = true)] public partial TimeOnly Clock { get; set; }
        [MenuItem("Date", Format = "dd.MM.yyyy", Saved = true)] public partial DateOnly? Date { get; set; }
        [MenuItem("Stamp", Format = "yy-MM-dd HH:mm:ss", Saved = true)] public partial DateTime Stamp { get; set; }
        [MenuItem("Timer", Format = @"mm\:ss", Min = -600, Max = 3599, Saved = true,
            Default = 90)] public partial TimeSpan Timer { get; set; }
        [MenuItem("Long", Format = @"d\.hh\:mm", Max = 500000000)] public partial TimeSpan Long { get; set; }
        [MenuItem("Home")] public partial HomeScreen Home { get; }
    }

    [Screen, Include(typeof(BarPart))]
    public partial class LogScreen
    {
        [List(Rows = 5 /*FONT*/)] public partial LcdList Lines { get; }
    }

    [Popup(X = 43, Y = 21, Width = 120, Height = 60, Radius = 9, Timeout = 3), Menu(X = 12, Y = 8, Width = 96, Height = 24 /*FONT*/)]
    public partial class AskPopup
    {
        [MenuItem("Level", Min = 1, Max = 9, Immediate = true)] public partial int Level { get; set; }
        [MenuItem("Log")] public partial LogScreen Log { get; }
    }

    [Popup(Column = 20, Row = 6, Columns = 10, Rows = 3, Radius = 2, Timeout = 1), Label("Noted", Column = 2, Row = 1)]
    public partial class ToastPopup;
}
