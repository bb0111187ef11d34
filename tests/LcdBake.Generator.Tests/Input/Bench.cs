using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Input;

/// <summary>Two displays with the same screens, one for keys and one for a knob, compiled once for the tests of input.</summary>
internal sealed class Bench
{
    private const string Screens = """
        public System.Collections.Generic.List<string> Log { get; } = [];

        [Font("bars.bdf")] public static partial BakedFont Bars { get; }
        [Image("dot.pbm")] public static partial BakedImage Dot { get; }

        [Screen]
        public partial class HomeScreen
        {
            [Condition] public partial Mode State { get; set; }

            [Field(Columns = 8, Format = "0 C", Editable = true, Min = 20, Max = 1300, Immediate = true, Default = 180,
                EnabledWhen = "State != Off")]
            public partial int Setpoint { get; set; }

            [Button("Go", Row = 1, Shortcut = LcdKey.F1, VisibleWhen = "State != OnOff")] private void Go() => Log("go", Mode.OnOff);
            [Button("End", Row = 1, Shortcut = LcdKey.F1, VisibleWhen = "State == OnOff")] private void End() => Log("end", Mode.Pid);
            [Button("Setup", X = 64, Y = 8, Height = 16)] public partial SetupScreen Setup { get; }
            [Button(Image = nameof(Dot), X = 128, Y = 8)] public partial FilesScreen Files { get; }
            [Button("About", Row = 4)] public partial AboutScreen About { get; }

            partial void OnSetpointChanged(int value) => Display.Log.Add($"setpoint {value}");

            private void Log(string text, Mode state)
            {
                State = state;
                Display.Log.Add(text);
            }
        }

        [Screen, Menu(Title = "Setup")]
        public partial class SetupScreen
        {
            [MenuItem("Mode")] public partial Mode Mode { get; set; }
            [MenuItem("Gain", Max = 99, Min = 0, VisibleWhen = "Mode == Pid")] public partial int Gain { get; set; }
            [MenuItem("Locked")] public partial bool Locked { get; set; }
            [MenuItem("Profile", EnabledWhen = "!Locked")] public partial LcdChoice Profile { get; }
            [MenuItem("Serial", ReadOnly = true, Default = "A-1")] public partial string Serial { get; set; }
            [MenuItem("Reset")] public partial QuestionPopup Reset { get; }
            [MenuItem("Erase", EnabledWhen = "!Locked")] private void Erase() => Display.Log.Add("erase");
        }

        [Screen] public partial class FilesScreen { [List(Title = "Files")] public partial LcdList Names { get; } }

        [Screen, Label("Version 1")] public partial class AboutScreen;

        [Screen]
        public partial class EditorsScreen
        {
            [Condition] public partial Kind Kind { get; set; }

            [Field(Editable = true, MaxLength = 3, Characters = "ABC", VisibleWhen = "Kind == Name")]
            public partial string Name { get; set; }
            [Field(Editable = true, Format = "HH:mm", VisibleWhen = "Kind == Time")] public partial TimeOnly Time { get; set; }
            [Field(Editable = true, Format = "dd.MM.yyyy", VisibleWhen = "Kind == Date")] public partial DateOnly Date { get; set; }
            [Field(Editable = true, Format = @"mm\:ss", Min = -600, VisibleWhen = "Kind == Span")]
            public partial TimeSpan Span { get; set; }
            [Field(Editable = true, Format = "0.00", Min = -5, Max = 30, VisibleWhen = "Kind == Volts")]
            public partial double Volts { get; set; }
            [Field(Editable = true, Format = "0%", Min = 0, Max = 1, VisibleWhen = "Kind == Share")]
            public partial double Share { get; set; }
            [Field(Editable = true, Format = "X4", VisibleWhen = "Kind == Hex")] public partial ushort Hex { get; set; }
            [Field(Editable = true, Min = 280, Max = 1300, VisibleWhen = "Kind == Heat")] public partial int Heat { get; set; }
            [Field(Editable = true, VisibleWhen = "Kind == Whole")] public partial int Whole { get; set; }
            [Field(Editable = true, VisibleWhen = "Kind == Vast")] public partial long Vast { get; set; }
            [Field(Editable = true, Format = "0 min;;Off", Min = 0, Max = 99, VisibleWhen = "Kind == Delay")]
            public partial int Delay { get; set; }
            [Field(Editable = true, Format = "+0.0;-0.0;0.0", VisibleWhen = "Kind == Trim")] public partial double Trim { get; set; }
            [Button("Home", Row = 1)] public partial HomeScreen Home { get; }
        }

        [Screen, Menu(Font = nameof(Bars), Width = 24)]
        public partial class LettersScreen
        {
            [MenuItem("", MaxLength = 3, Characters = "T", Default = "TTT")] public partial string Word { get; set; }
            [MenuItem("T")] private void Leave() { }
        }

        [Popup(Columns = 8, Rows = 2), Menu]
        public partial class QuestionPopup
        {
            [MenuItem("No")] private void No() => Display.Close(this);
            [MenuItem("Yes")] private void Yes() => Display.Log.Add("yes");
        }

        [Popup(Columns = 8, Rows = 2)] public partial class PickPopup { [List] public partial LcdList Names { get; } }

        [Popup(Column = 10, Row = 4, Columns = 8, Rows = 3, Radius = 4, Timeout = 2), Label("Saved", Column = 1, Row = 1)]
        public partial class ToastPopup;

        [Popup(Columns = 12, Rows = 1), Label("Too hot")] public partial class AlarmPopup;
        """;

    private static readonly Lazy<Build> s_build = new(() =>
    {
        using Project project = new Project($$"""
            public enum Mode { Pid, OnOff, Off }
            public enum Kind { Name, Time, Date, Span, Volts, Share, Hex, Heat, Whole, Vast, Delay, Trim }
            [Lcd(192, 56)] public partial class Keys { {{Screens}} }
            [Lcd(192, 56, Input = LcdInput.Knob)] public partial class Knob { {{Screens}} }
            """)
            .WithPicture("dot.pbm", "#.# .#.")
            .With("bars.bdf", BdfFile.Of((' ', ". . ."), ('H', "#.# ### #.#"), ('T', "### .#. .#.")));
        return project.Build();
    });

    public Bench(LcdInput input, string screen = "Home")
    {
        Test = s_build.Value.Connect(input.ToString());
        Test.Show(screen);
    }

    public TestDisplay Test { get; }

    public LcdDisplay Display => Test.Display;

    public dynamic Lcd => Test.Lcd;

    public List<string> Log => Lcd.Log;

    /// <summary>Gets the visible text, with a bar between its lines.</summary>
    public string Text => Display.GetVisibleText().Replace('\n', '|');

    /// <summary>Gets the first line of the visible text.</summary>
    public string Line => Text.Split('|')[0];

    /// <summary>Gets or sets the one value that <see cref="Editing"/> has left visible.</summary>
    public object Value
    {
        get => Get(Lcd.Editors, $"{Lcd.Editors.Kind}");
        set => Set(Lcd.Editors, $"{Lcd.Editors.Kind}", value);
    }

    /// <summary>A screen on which one editable field has the focus.</summary>
    public static Bench Editing(LcdInput input, string kind)
    {
        var bench = new Bench(input, "Editors");
        Set(bench.Lcd.Editors, "Kind", kind);
        return bench;
    }

    public static object Get(object owner, string property) => owner.GetType().GetProperty(property)!.GetValue(owner)!;

    /// <summary>Sets a property. An enum takes the name of its member.</summary>
    public static void Set(object owner, string property, object? value)
    {
        var target = owner.GetType().GetProperty(property)!;
        target.SetValue(owner, target.PropertyType.IsEnum ? Enum.Parse(target.PropertyType, (string)value!) : value);
    }

    /// <summary>Sends keys, detents and typed strings, each of which must be used, and flushes.</summary>
    public void Do(params object[] inputs)
    {
        Assert.All(inputs, input => Assert.True(input switch
        {
            LcdKey key => Display.Press(key),
            int detents => Display.Turn(detents),
            _ => ((string)input).All(Display.Type),
        }));
        Display.Flush();
    }

    public void Wait(int milliseconds) => Display.Advance(TimeSpan.FromMilliseconds(milliseconds));

    /// <summary>A part of the panel, as rows of <c>#</c> and <c>.</c> with spaces between them.</summary>
    public string Art(int x, int y, int width, int height)
    {
        Display.Flush();
        var frame = Test.Glass.Capture();
        return Dots.Art(width, height, (column, row) => frame[x + column, y + row]).Replace('\n', ' ');
    }
}
