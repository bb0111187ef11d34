using static System.FormattableString;

namespace LcdBake.Generator.Tests.Model;

// The kinds of value. None is more than six letters wide.
internal abstract partial class ValueModel
{
    private sealed class Toggle(string name) : Editable<bool>(name, "bool", ", Format = \"On;Off\"", false)
    {
        public override string Text => Value ? "On" : "Off";

        protected override (string, int, int) Edited => throw new NotSupportedException();

        protected override (bool, string) Default => (true, "true");

        public override Change Change(Random dice) => new SetValue(Caption, Value = dice.Next(2) == 0);

        public override void Begin() => Value = !Value;

        protected override void Add(int count) => throw new NotSupportedException();
    }

    private sealed class Level(string name) : Editable<int>(name, "Level", "", 0)
    {
        private static readonly string[] s_names = ["Low", "Medium", "High"];

        public override string Text => s_names[Value];

        protected override (string, int, int) Edited => (s_names[Copy], 0, s_names[Copy].Length);

        protected override (int, string) Default => (2, "Level.High");

        public override Change? Change(Random dice) => null;

        protected override void Add(int count) => Copy = Math.Clamp(Copy + count, 0, 2);
    }

    private sealed class Choice(string name) : Editable<int>(name, nameof(LcdChoice), "", 0)
    {
        private string[] _items = [];

        public override string Text => _items.ElementAtOrDefault(Math.Min(Value, _items.Length - 1)) ?? "";

        protected override (string, int, int) Edited => (_items[Result], 0, _items[Result].Length);

        protected override (int, string) Default => (1, "1");

        protected override int Result => Math.Min(Copy, _items.Length - 1);

        public override Change? Change(Random dice) =>
            IsEditing
                ? null
                : new SetChoices(Caption, _items = [.. Enumerable.Range(0, dice.Next(5)).Select(_ => Widgets.Letters(dice, 6))]);

        public override void Begin()
        {
            if (_items.Length > 0)
            {
                base.Begin();
            }
        }

        protected override void Add(int count) => Copy = Math.Clamp(Result + count, 0, _items.Length - 1);
    }

    private sealed class Word(string name) : Editable<string>(name, "string", $", MaxLength = 4, Characters = \"{Alphabet}\"", "")
    {
        private const string Alphabet = " ABЖ9";
        private const char EndMark = '↵';

        public override string Text => Value;

        protected override (string, int, int) Edited =>
            ((Letters[Place] == EndMark ? Letters[..(Place + 1)] : Letters.Split(EndMark)[0]).PadRight(4), Place, 1);

        protected override (string, string) Default => ("ЖA", "\"ЖA\"");

        protected override string Result => Copy.Split(EndMark)[0].TrimEnd();

        protected override (int, int, int) Places => (0, 0, Math.Min(3, Letters.Split(EndMark)[0].Length));

        private string Letters => Copy.PadRight(4, IsKnob ? EndMark : ' ');

        public override Change Change(Random dice) => new SetValue(Caption, Value = new string(dice.GetItems<char>("ABЖ9", dice.Next(5))));

        public override bool MoveOn() => Move(1);

        public override bool Accepts(char character) => Alphabet.Contains(character, StringComparison.Ordinal);

        protected override void Add(int count)
        {
            (char[] letters, string ring) = (Letters.ToCharArray(), (IsKnob ? $"{EndMark}" : "") + Alphabet);
            letters[Place] = ring[(ring.IndexOf(letters[Place], StringComparison.Ordinal) + count + (100 * ring.Length)) % ring.Length];
            Copy = new string(letters);
        }

        protected override void ReadTyped() => (Copy, Place) = (string.Concat(Typed.Take(4)), Math.Min(Typed.Length, 3));
    }

    private sealed class Clock(string name) : Editable<TimeOnly>(name, "TimeOnly", ", Format = \"HH:mm\"", default)
    {
        public override string Text => Invariant($"{Value:HH:mm}");

        protected override (string, int, int) Edited => (Invariant($"{Copy:HH:mm}"), 3 * Place, 2);

        protected override (TimeOnly, string) Default => (new TimeOnly(6, 30), "\"6:30\"");

        protected override (int, int, int) Places => (0, IsKnob ? 0 : 1, 1);

        public override Change Change(Random dice) => new SetValue(Caption, Value = new TimeOnly(dice.Next(24), dice.Next(60)));

        public override bool MoveOn() => Move(1);

        public override bool Accepts(char character) => char.IsAsciiDigit(character) || character is '.' or '-';

        protected override void Add(int count) => Copy = Copy.AddMinutes(Place == 0 ? 60 * count : count);

        protected override void ReadTyped()
        {
            string[] units = ["", ""];
            Place = 0;
            foreach (char character in Typed)
            {
                Place = units[0].Length >= (char.IsDigit(character) ? 2 : 1) ? 1 : Place;
                units[Place] += char.IsDigit(character) && units[Place].Length < 2 ? character : "";
            }

            Copy = new TimeOnly(Math.Min(23, int.Parse("0" + units[0], null)), Math.Min(59, int.Parse("0" + units[1], null)));
        }
    }

    /// <summary>A whole number of hundredths or of units, from -500 to 1200. A place is minus the exponent of its digit.</summary>
    private sealed class Number(string name, int decimals, int step) : Editable<int>(
        name,
        decimals == 0 ? "int" : "double",
        decimals == 0
            ? $", Min = {Min}, Max = {Max}, Step = {step}"
            : Invariant($", Min = {Min / 100.0}, Max = {Max / 100.0}, Step = {step / 100.0}, Format = \"0.00\""),
        0)
    {
        private const int Min = -500, Max = 1200;

        public override string Text => Print(Value, 1);

        public override int Steps => (Max - Min) / Amount;

        protected override (string, int, int) Edited
        {
            get
            {
                bool marksDigit = !IsTyping && !(IsKnob && Place == Places.Last);
                string text = Print(Copy, marksDigit ? 1 - Place : 1);
                int point = decimals > 0 && -Place >= decimals ? 1 : 0;
                return marksDigit ? (text, text.Length - 1 + Place - point, 1) : (text, 0, text.Length);
            }
        }

        protected override (int, string) Default => (-125, decimals == 0 ? "-125" : "-1.25");

        protected override int Result => Math.Clamp(Copy, Min, Max);

        protected override (int First, int Start, int Last) Places => step >= 10 ? (-3, -1, -1) : (-3, 0, 0);

        private int Amount => Place == Places.Last ? step : (int)Math.Pow(10, -Place);

        public override Change Change(Random dice)
        {
            Value = dice.Next(Min, Max + 1);
            return new SetValue(Caption, decimals == 0 ? Value : (object)(Value / 100.0));
        }

        public override bool Accepts(char character) =>
            char.IsAsciiDigit(character) || character == '-' || (character == '.' && decimals > 0);

        protected override void Add(int count) => Copy = Math.Clamp(Result + (count * Amount), Min, Max);

        protected override void ReadTyped()
        {
            string[] parts = Typed.Replace("-", "", StringComparison.Ordinal).Split('.');
            string digits = "0" + parts[0] + string.Concat(parts.Skip(1)).PadRight(decimals, '0')[..decimals];
            Copy = (int)Math.Min(double.Parse(digits, null), Max) * (Typed.Count('-') % 2 == 0 ? 1 : -1);
        }

        private string Print(int value, int leastDigits)
        {
            string digits = Invariant($"{Math.Abs(value)}").PadLeft(Math.Max(leastDigits, decimals + 1), '0');
            return (value < 0 ? "-" : "") + (decimals == 0 ? digits : digits.Insert(digits.Length - decimals, "."));
        }
    }
}
