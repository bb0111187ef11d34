namespace LcdBake.Assets.Images.Vectors;

/// <summary>A part of a drawing, with every reference, style and unit resolved.</summary>
internal abstract record Node
{
    /// <summary>The box around the geometry, without strokes and masks.</summary>
    public Box Bounds(WorkBudget budget) => Box.Around(Outline(Matrix.Identity, budget));

    private IEnumerable<Point> Outline(Matrix transform, WorkBudget budget)
    {
        budget.SpendPoints(1);
        return this is Group group
            ? group.Children.SelectMany(child => child.Outline(transform * group.Transform, budget))
            : ((Shape)this).Path.Flatten(scale: 1, budget).SelectMany(line => line.Points).Select(point => transform * point);
    }
}

/// <summary>A path that is filled or, given a stroke, stroked. One with no paint counts only towards bounding boxes.</summary>
internal sealed record Shape(VectorPath Path, Paint? Paint, bool EvenOdd = false, Stroke? Stroke = null) : Node;

/// <summary>Nodes that are drawn in order, then masked and faded together.</summary>
internal sealed record Group(Matrix Transform, IReadOnlyList<Node> Children) : Node
{
    public double Opacity { get; init; } = 1;

    /// <summary>Gets the clips and masks, in the same space as the children.</summary>
    public IReadOnlyList<Mask> Masks { get; init; } = [];
}

/// <summary>Lets a group show where the content is opaque, as a clip does, or where it is bright.</summary>
internal sealed record Mask(Node Content, bool ByLuminance = false)
{
    public static Mask Rectangle(Box box) => new(new Shape(VectorPath.Rectangle(box), new SolidPaint(Shade.Black)));
}
