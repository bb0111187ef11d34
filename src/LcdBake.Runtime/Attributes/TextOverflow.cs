namespace LcdBake;

/// <summary>What happens to text that is too long for its box.</summary>
public enum TextOverflow
{
    /// <summary>It is cut, and ends in an ellipsis.</summary>
    Ellipsis,

    /// <summary>It scrolls as a marquee, on the display's clock.</summary>
    Scroll,
}
