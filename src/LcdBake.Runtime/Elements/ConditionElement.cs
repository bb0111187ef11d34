using LcdBake.Painting;

namespace LcdBake.Elements;

/// <summary>A bool or an enum that other elements depend on. It draws nothing.</summary>
internal sealed class ConditionElement<T>() : ValueElement<T>(default, default!)
{
    public override string Kind => "Condition";

    public override void Paint(Scene scene, PaintContext context)
    {
    }
}
