using System.Globalization;
using LcdBake.Elements.Focus;
using LcdBake.Formatting;
using LcdBake.Painting;

namespace LcdBake.Elements.Menus;

/// <summary>A menu row with a property behind it.</summary>
internal sealed class ValueRow<T> : ValueElement<T>, IMenuRow, IEditable
{
    private readonly ValueText<T> _text;

    public ValueRow(LocalizedTexts caption, ValueText<T> text, ValueEditor<T> editor, T value)
        : base(default, value) => (Caption, _text, Control) = (caption, text, new ValueControl<T>(this, editor));

    public override string Kind => "MenuItem";

    public LocalizedTexts Caption { get; }

    public override ValueText Text => _text;

    public ValueControl Control { get; }

    IControl IMenuRow.Control => Control;

    public override IEnumerable<LocalizedTexts> Texts => _text.Names is { } names ? [Caption, names] : [Caption];

    public ReadOnlySpan<char> ValueText(TextBlock block, CultureInfo culture) => _text.Of(Shown, block, culture);

    public override void Paint(Scene scene, PaintContext context)
    {
    }
}
