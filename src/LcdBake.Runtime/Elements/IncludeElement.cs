using LcdBake.Painting;

namespace LcdBake.Elements;

/// <summary>Stands for a part in a screen's list of elements. The screen's stack has the part's elements in its place.</summary>
internal sealed class IncludeElement(Type part) : ScreenElement(default)
{
    public override string Kind => "Include";

    public Type Part => part;

    public override void Paint(Scene scene, PaintContext context)
    {
    }
}
