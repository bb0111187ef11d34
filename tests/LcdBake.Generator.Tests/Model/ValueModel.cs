using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Model;

/// <summary>A value of a random menu or field, and its edit.</summary>
internal abstract partial class ValueModel(string name) : ItemModel(name)
{
    public bool IsKnob { get; set; }

    public bool IsImmediate { get; set; }

    public bool IsReadOnly { get; set; }

    public bool IsSaved { get; set; }

    public bool IsEditing { get; protected set; }

    public bool IsTyping { get; protected set; }

    /// <summary>Gets the steps in its range at the mark.</summary>
    public virtual int Steps => 0;

    /// <summary>Gets the text during an edit, and its marked part.</summary>
    protected abstract (string Text, int Start, int Length) Edited { get; }

    /// <summary>A value of one of six kinds. A seventh, which only a row can have, is a choice among the program's strings.</summary>
    public static ValueModel OfKind(int kind, string name, Random random) => kind switch
    {
        0 => new Toggle(name),
        1 => new Level(name),
        2 => new Word(name),
        3 => new Clock(name),
        4 => new Number(name, decimals: 0, step: random.Next(1, 4)),
        5 => new Number(name, decimals: 2, step: new[] { 1, 5, 25 }[random.Next(3)]),
        _ => new Choice(name),
    };

    /// <summary>Gives it a <c>Default</c>.</summary>
    public abstract void StartElsewhere();

    public abstract Change? Change(Random dice);

    /// <summary>Returns what loading the present value again, or resetting it, does.</summary>
    public abstract Action Remember(bool asDefault);

    public abstract void Begin();

    public abstract void Step(int count);

    /// <summary>Returns whether the mark has moved.</summary>
    public abstract bool Move(int direction);

    /// <summary>Returns whether a push of the knob goes on to another letter or unit.</summary>
    public virtual bool MoveOn() => false;

    public virtual bool Accepts(char character) => false;

    public abstract void Type(char character);

    public abstract void End(bool confirmed);

    /// <summary>
    /// Draws the edit, which ends at a column or starts there. In a bar it has a light window, whose lowest row stays dark.
    /// </summary>
    public void DrawEdit(ExpectedPicture sketch, int column, int row, bool endsThere, Area? bar)
    {
        (string text, int start, int length) = Edited;
        int cell = sketch.Panel.CellWidth;
        column -= endsThere ? text.Length : 0;
        if (bar is { } box)
        {
            int left = Math.Max(box.X, (column * cell) - 2);
            sketch.Fill(left, box.Y, Math.Min(box.X + box.Width, ((column + text.Length) * cell) + 2) - left, 7, ink: false);
        }

        sketch.Text(column, row, text);
        if (bar is null || length < text.Length)
        {
            int end = (column + start + length) * cell;
            sketch.Highlight(column + start, row, text.Substring(start, length))
                .Fill(end, 8 * row, end < bar?.X + bar?.Width || bar is null ? 1 : 0, 8);
        }
    }

    /// <summary>A value, its copy during an edit, and the place of the mark.</summary>
    private abstract class Editable<T>(string name, string type, string arguments, T initial) : ValueModel(name)
    {
        private T _default = initial;
        private string _written = "";
        private T _before = initial;
        private bool _hasStepped;

        public override string Member => $"public partial {type} {Caption} {{ get; {(type == nameof(LcdChoice) ? "" : "set; ")}}}";

        public override string Arguments =>
            arguments + _written + (IsImmediate ? ", Immediate = true" : "") + (IsReadOnly ? ", ReadOnly = true" : "")
            + (IsSaved ? ", Saved = true" : "");

        protected T Value { get; set; } = initial;

        protected T Copy { get; set; } = initial;

        protected int Place { get; set; }

        /// <summary>Gets the characters that have been typed in a row.</summary>
        protected string Typed { get; private set; } = "";

        protected abstract (T Value, string Code) Default { get; }

        protected virtual T Result => Copy;

        protected virtual (int First, int Start, int Last) Places => default;

        public override void StartElsewhere()
        {
            Value = _default = Default.Value;
            _written = $", Default = {Default.Code}";
        }

        public override Action Remember(bool asDefault)
        {
            T value = asDefault ? _default : Value;
            return () => Value = value;
        }

        public override void Begin()
        {
            (Copy, _before, _hasStepped, IsEditing, IsTyping) = (Value, Value, false, true, false);
            Place = Places.Start;
        }

        public override void Step(int count)
        {
            IsTyping = false;
            Add(count);
            if (IsImmediate)
            {
                (Value, _hasStepped) = (Result, true);
            }
        }

        public override bool Move(int direction)
        {
            (int before, IsTyping) = (Place, false);
            Place = Math.Clamp(Place + direction, Places.First, Places.Last);
            return Place != before;
        }

        public override void Type(char character)
        {
            (Typed, IsTyping) = ((IsTyping ? Typed : "") + character, true);
            ReadTyped();
        }

        public override void End(bool confirmed)
        {
            IsEditing = false;
            if (confirmed || _hasStepped)
            {
                Value = confirmed ? Result : _before;
            }
        }

        protected abstract void Add(int count);

        protected virtual void ReadTyped() => throw new NotSupportedException();
    }
}
