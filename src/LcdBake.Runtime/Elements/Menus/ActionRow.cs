using System.Globalization;
using LcdBake.Elements.Rows;
using LcdBake.Formatting;
using LcdBake.Painting;

namespace LcdBake.Elements.Menus;

/// <summary>A menu row that runs a method.</summary>
internal sealed class ActionRow(LocalizedTexts caption, Action action) : ScreenElement(default), IMenuRow, IInputCallback
{
    public override string Kind => "MenuItem";

    public LocalizedTexts Caption => caption;

    public ValueEditor? Editor => null;

    public override IEnumerable<LocalizedTexts> Texts => [caption];

    public ReadOnlySpan<char> ValueText(TextBlock block, CultureInfo culture) => default;

    public InputResult Activate(CultureInfo culture, out ValueEditor? editor)
    {
        editor = null;
        return new InputResult(true, this);
    }

    public InputResult ConfirmEdit() => default;

    public void Invoke(int row) => action();

    public override void Paint(Scene scene, PaintContext context)
    {
    }
}
