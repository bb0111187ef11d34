using System.Globalization;
using LcdBake.Elements.Focus;
using LcdBake.Formatting;
using LcdBake.Painting;

namespace LcdBake.Elements.Menus;

/// <summary>A menu row whose value is a screen or a pop-up. The display sets that value.</summary>
internal interface ILinkRow : IMenuRow;

/// <summary>A menu row that goes to a screen or opens a pop-up.</summary>
internal sealed class LinkRow<T>(LocalizedTexts caption) : ValueElement<T>(default, default!), ILinkRow, IControl
    where T : class
{
    public override string Kind => "MenuItem";

    public LocalizedTexts Caption => caption;

    public IControl Control => this;

    public override IEnumerable<LocalizedTexts> Texts => [caption];

    public ReadOnlySpan<char> ValueText(TextBlock block, CultureInfo culture) =>
        block.Face.Shows(MenuElement.LinkArrow.AsSpan()) ? MenuElement.LinkArrow.AsSpan() : default;

    public void Activate(IInputHost host) => host.Follow(Value);

    public override void Paint(Scene scene, PaintContext context)
    {
    }
}
