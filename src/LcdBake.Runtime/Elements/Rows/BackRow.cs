using LcdBake.Elements.Focus;
using LcdBake.Formatting;

namespace LcdBake.Elements.Rows;

/// <summary>The first row of a list or a menu that one knob operates, on a screen that was reached from another.</summary>
internal sealed class BackRow(LocalizedTexts caption) : IControl
{
    public LocalizedTexts Caption => caption;

    public void Activate(IInputHost host) => host.GoBack();
}
