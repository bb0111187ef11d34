namespace LcdBake;

/// <summary>A fixed picture on a screen. It covers what was painted before it.</summary>
/// <example>
/// <code>
/// [Screen, Picture(nameof(Logo), X = 8, Y = 8)]
/// public partial class HomeScreen;
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class PictureAttribute : PlacedAttribute
{
    /// <summary>Shows a picture.</summary>
    /// <param name="image">The name of an <c>[Image]</c> property.</param>
    public PictureAttribute(string image) => Image = image;

    /// <summary>Gets the name of an <c>[Image]</c> property.</summary>
    public string Image { get; }
}
