using System.Globalization;
using LcdBake.Elements.Rows;
using LcdBake.Formatting;
using LcdBake.Painting;

namespace LcdBake.Elements.Menus;

/// <summary>A menu row whose value is a screen or a pop-up. The display sets that value.</summary>
internal interface ILinkRow : IMenuRow;

/// <summary>A menu row that goes to a screen or opens a pop-up.</summary>
internal sealed class LinkRow<T>(LocalizedTexts caption) : ValueElement<T>(default, default!), ILinkRow
    where T : class
{
    public override string Kind => "MenuItem";

    public LocalizedTexts Caption => caption;

    public ValueEditor? Editor => null;

    public override IEnumerable<LocalizedTexts> Texts => [caption];

    public ReadOnlySpan<char> ValueText(TextBlock block, CultureInfo culture) =>
        block.Face.Shows(MenuElement.LinkArrow.AsSpan()) ? MenuElement.LinkArrow.AsSpan() : default;

    public InputResult Activate(CultureInfo culture, out ValueEditor? editor)
    {
        editor = null;
        return new InputResult(true, Destination: Value);
    }

    public InputResult ConfirmEdit() => default;

    public override void Paint(Scene scene, PaintContext context)
    {
    }
}
