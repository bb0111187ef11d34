namespace LcdBake;

/// <summary>A fixed picture on a screen. It covers what was painted before it.</summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class PictureAttribute : PlacedAttribute
{
    /// <summary>Shows a picture.</summary>
    /// <param name="image">The name of an <c>[Image]</c> property.</param>
    public PictureAttribute(string image) => Image = image;

    /// <summary>Gets the name of an <c>[Image]</c> property.</summary>
    public string Image { get; }
}
