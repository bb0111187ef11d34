namespace LcdBake;

/// <summary>How a chart draws its samples.</summary>
public enum ChartStyle
{
    /// <summary>As a line through them.</summary>
    Line,

    /// <summary>As a solid area below them.</summary>
    Area,
}
