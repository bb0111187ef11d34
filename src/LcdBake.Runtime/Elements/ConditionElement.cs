using LcdBake.Painting;

namespace LcdBake.Elements;

/// <summary>A bool that other elements depend on. It draws nothing.</summary>
internal sealed class ConditionElement() : ValueElement<bool>(default, false)
{
    public override string Kind => "Condition";

    public override void Paint(Scene scene, PaintContext context)
    {
    }
}
