using System.Globalization;
using LcdBake.Elements.Focus;
using LcdBake.Formatting;
using LcdBake.Painting;
using LcdBake.Text;
using LcdBake.Threading;

namespace LcdBake.Elements.Menus;

/// <summary>The menu row of an <see cref="LcdChoice"/>.</summary>
internal sealed class ChoiceRow : ValueElement<LcdChoice>, IMenuRow, IEditable
{
    private string _item = "";
    private string _text = "";

    public ChoiceRow(LocalizedTexts caption, int index)
        : this(caption, index, new ChangeFlag())
    {
    }

    private ChoiceRow(LocalizedTexts caption, int index, ChangeFlag changes)
        : base(default, new LcdChoice(changes, index))
    {
        LcdChoice choice = Shown;
        (Caption, Changes) = (caption, changes);
        Control = new ValueControl<int>(this, new ItemEditor(choice), () => choice.SelectedIndex, value => choice.SelectedIndex = value)
        {
            Changed = choice.RaiseChanged,
        };
    }

    public override string Kind => "MenuItem";

    public LocalizedTexts Caption { get; }

    public ValueControl Control { get; }

    IControl IMenuRow.Control => Control;

    public override IEnumerable<LocalizedTexts> Texts => [Caption];

    public ReadOnlySpan<char> ValueText(TextBlock block, CultureInfo culture) => _text.AsSpan();

    /// <summary>Reads the chosen item, which can change in place, and returns whether it has.</summary>
    public bool Poll()
    {
        string item = ItemAt(Shown, Shown.SelectedIndex);
        if (item == _item)
        {
            return false;
        }

        (_item, _text) = (item, CodePoints.Compose(item));
        return true;
    }

    public override void Paint(Scene scene, PaintContext context)
    {
    }

    private static string ItemAt(LcdChoice choice, int index) => index < 0 ? "" : LcdList.TextAt(choice.Items, index);

    private sealed class ItemEditor(LcdChoice choice) : ValueEditor<int>
    {
        private int _index;

        public override bool CanBegin => choice.Items.Count > 0;

        public override bool CutsText => true;

        public override ulong StepsInRange => (ulong)Math.Max(0, Last);

        public override int Result => Math.Min(_index, Last);

        private int Last => choice.Items.Count - 1;

        public override void Format(MarkedText into, Typeface face, CultureInfo culture) =>
            into.Set(CodePoints.Compose(ItemAt(choice, Result)).AsSpan());

        protected override void Load(int value, CultureInfo culture) => _index = value;

        protected override void Add(decimal count) => _index = (int)Math.Max(0, Math.Min(Result + count, Last));
    }
}
