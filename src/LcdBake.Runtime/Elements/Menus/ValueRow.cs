using System.Globalization;
using LcdBake.Elements.Rows;
using LcdBake.Formatting;
using LcdBake.Painting;

namespace LcdBake.Elements.Menus;

/// <summary>A menu row with a property behind it.</summary>
internal sealed class ValueRow<T>(LocalizedTexts caption, ValueText<T> text, ValueEditor<T> editor, T value)
    : ValueElement<T>(default, value), IMenuRow, IInputCallback
{
    private T _beforeEdit = value;
    private T _confirmed = value;

    public override string Kind => "MenuItem";

    public LocalizedTexts Caption => caption;

    public override ValueText Text => text;

    public ValueEditor Editor => editor;

    public override IEnumerable<LocalizedTexts> Texts => text.Names is { } names ? [caption, names] : [caption];

    /// <summary>Gets or sets the user's code for a confirmed edit.</summary>
    public Action<T>? Confirmed { get; set; }

    public ReadOnlySpan<char> ValueText(TextBlock block, CultureInfo culture) => text.Of(Shown, block, culture);

    public InputResult Activate(CultureInfo culture, out ValueEditor? started)
    {
        editor.Begin(_beforeEdit = Value, culture);
        started = editor.ConfirmsAtOnce ? null : editor;
        return editor.ConfirmsAtOnce ? ConfirmEdit() : new InputResult(true);
    }

    public InputResult ConfirmEdit()
    {
        // An edit rounds, so a value that the user only looked at is confirmed as it was.
        Value = _confirmed = editor.IsModified ? editor.Result : _beforeEdit;
        return new InputResult(true, this);
    }

    public void Invoke(int row)
    {
        T confirmed;
        lock (Changes.Gate)
        {
            confirmed = _confirmed;
        }

        Confirmed?.Invoke(confirmed);
    }

    public override void Paint(Scene scene, PaintContext context)
    {
    }
}
