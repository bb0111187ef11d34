namespace LcdBake.Assets.Images.Vectors;

internal enum LineCap
{
    Butt,
    Round,
    Square,
}

internal enum LineJoin
{
    Miter,
    Round,
    Bevel,
}

/// <summary>How the line along a path is drawn.</summary>
internal sealed record Stroke(double Width, LineCap Cap, LineJoin Join, double MiterLimit)
{
    /// <summary>Gets the lengths of dashes and gaps in turn, an even number of them. A solid line has none.</summary>
    public double[] Dashes { get; init; } = [];

    public double DashOffset { get; init; }

    /// <summary>Gets the length that the whole path counts as for the dashes, or null for its true length.</summary>
    public double? PathLength { get; init; }

    /// <summary>Gets whether the width is that of the whole drawing's space, whatever transforms apply to the path.</summary>
    public bool IsNonScaling { get; init; }
}
