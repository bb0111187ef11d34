using System.Globalization;
using LcdBake.Elements.Focus;
using LcdBake.Formatting;
using LcdBake.Painting;

namespace LcdBake.Elements.Menus;

/// <summary>A menu row that runs a method.</summary>
internal sealed class ActionRow(LocalizedTexts caption, Action action) : ScreenElement(default), IMenuRow, IControl, IInputCallback
{
    public override string Kind => "MenuItem";

    public LocalizedTexts Caption => caption;

    public IControl Control => this;

    public override IEnumerable<LocalizedTexts> Texts => [caption];

    public ReadOnlySpan<char> ValueText(TextBlock block, CultureInfo culture) => default;

    public void Activate(IInputHost host) => host.Call(this);

    public void Invoke(int argument) => action();

    public override void Paint(Scene scene, PaintContext context)
    {
    }
}
