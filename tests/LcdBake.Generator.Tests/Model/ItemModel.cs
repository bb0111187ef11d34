using static System.FormattableString;

namespace LcdBake.Generator.Tests.Model;

/// <summary>A row of a random menu. This base class is an action.</summary>
internal class ItemModel(string name)
{
    public string Caption => name;

    public virtual string Source => $"[MenuItem(\"{name}\")] private static void {name}() {{ }}";

    public virtual string Text => "";

    /// <summary>Gets the text during an edit, and its marked part.</summary>
    public virtual (string Text, int Start, int Length) Edited => default;

    public virtual string? Destination => null;

    public static ItemModel Any(string name, Random random, IReadOnlyList<string> destinations) => random.Next(9) switch
    {
        0 => new ItemModel(name),
        1 or 2 => new Link(name, destinations[random.Next(destinations.Count)]),
        3 => new Toggle(name),
        4 => new Choice(name),
        5 => new Word(name),
        6 => new Clock(name),
        7 => new Number(name, decimals: 0, step: random.Next(1, 4)),
        _ => new Number(name, decimals: 2, step: new[] { 1, 5, 25 }[random.Next(3)]),
    };

    public virtual Change? Change(Random dice) => null;

    /// <summary>Returns whether an edit starts.</summary>
    public virtual bool Begin() => false;

    public virtual void Step(int count)
    {
    }

    public virtual void Move(int direction)
    {
    }

    public virtual void End(bool confirmed)
    {
    }

    private string Property(string type, string arguments = "", string accessors = "get; set;") =>
        $"[MenuItem(\"{name}\"{arguments})] public partial {type} {name} {{ {accessors} }}";

    private sealed class Link(string name, string destination) : ItemModel(name)
    {
        public override string Source => Property(destination, accessors: "get;");

        public override string Text => ">";

        public override string Destination => destination;
    }

    private sealed class Toggle(string name) : ItemModel(name)
    {
        private bool _value;

        public override string Source => Property("bool", ", Format = \"On;Off\"");

        public override string Text => _value ? "On" : "Off";

        public override Change Change(Random dice) => new SetValue(Caption, _value = dice.Next(2) == 0);

        public override bool Begin()
        {
            _value = !_value;
            return false;
        }
    }

    /// <summary>A value, its copy during an edit, and the place of the mark.</summary>
    private abstract class Editable<T>(string name, T initial) : ItemModel(name)
    {
        protected T Value { get; set; } = initial;

        protected T Copy { get; set; } = initial;

        protected int Place { get; set; }

        protected virtual int FirstPlace => 0;

        protected virtual int LastPlace => 0;

        protected virtual int StartPlace => FirstPlace;

        public override bool Begin()
        {
            (Copy, Place) = (Value, StartPlace);
            return true;
        }

        public override void Move(int direction) => Place = Math.Clamp(Place + direction, FirstPlace, LastPlace);

        public override void End(bool confirmed) => Value = confirmed ? Copy : Value;
    }

    private sealed class Choice(string name) : Editable<int>(name, 0)
    {
        private static readonly string[] s_names = ["Low", "Medium", "High"];

        public override string Source => Property("Level");

        public override string Text => s_names[Value];

        public override (string, int, int) Edited => (s_names[Copy], 0, s_names[Copy].Length);

        public override void Step(int count) => Copy = Math.Clamp(Copy + count, 0, 2);
    }

    private sealed class Word(string name) : Editable<string>(name, "")
    {
        private const string Alphabet = " ABЖ9";

        public override string Source => Property("string", $", MaxLength = 4, Characters = \"{Alphabet}\"");

        public override string Text => Value;

        public override (string, int, int) Edited => (Copy.PadRight(4), Place, 1);

        protected override int LastPlace => 3;

        public override Change Change(Random dice) => new SetValue(Caption, Value = new string(dice.GetItems<char>("ABЖ9", dice.Next(5))));

        public override void Step(int count)
        {
            char[] letters = [.. Copy.PadRight(4)];
            letters[Place] = Alphabet[(Alphabet.IndexOf(letters[Place]) + count + (100 * Alphabet.Length)) % Alphabet.Length];
            Copy = new string(letters).TrimEnd();
        }
    }

    private sealed class Clock(string name) : Editable<TimeOnly>(name, default)
    {
        public override string Source => Property("TimeOnly", ", Format = \"HH:mm\"");

        public override string Text => Invariant($"{Value:HH:mm}");

        public override (string, int, int) Edited => (Invariant($"{Copy:HH:mm}"), 3 * Place, 2);

        protected override int LastPlace => 1;

        protected override int StartPlace => 1;

        public override Change Change(Random dice) => new SetValue(Caption, Value = new TimeOnly(dice.Next(24), dice.Next(60)));

        public override void Step(int count) => Copy = Copy.AddMinutes(Place == 0 ? 60 * count : count);
    }

    /// <summary>A whole number of hundredths or of units, from -500 to 1200. A place is minus the exponent of its digit.</summary>
    private sealed class Number(string name, int decimals, int step) : Editable<int>(name, 0)
    {
        private const int Min = -500, Max = 1200;

        public override string Source => decimals == 0
            ? Property("int", $", Min = {Min}, Max = {Max}, Step = {step}")
            : Property("double", Invariant($", Min = {Min / 100.0}, Max = {Max / 100.0}, Step = {step / 100.0}, Format = \"0.00\""));

        public override string Text => Print(Value, 1);

        public override (string, int, int) Edited
        {
            get
            {
                string text = Print(Copy, 1 - Place);
                return (text, text.Length - 1 + Place - (decimals > 0 && -Place >= decimals ? 1 : 0), 1);
            }
        }

        protected override int FirstPlace => -3;

        protected override int LastPlace => step >= 10 ? -1 : 0;

        protected override int StartPlace => LastPlace;

        public override Change Change(Random dice)
        {
            Value = dice.Next(Min, Max + 1);
            return new SetValue(Caption, decimals == 0 ? Value : (object)(Value / 100.0));
        }

        public override void Step(int count) =>
            Copy = Math.Clamp(Copy + (count * (Place == LastPlace ? step : (int)Math.Pow(10, -Place))), Min, Max);

        private string Print(int value, int leastDigits)
        {
            string digits = Invariant($"{Math.Abs(value)}").PadLeft(Math.Max(leastDigits, decimals + 1), '0');
            return (value < 0 ? "-" : "") + (decimals == 0 ? digits : digits.Insert(digits.Length - decimals, "."));
        }
    }
}
