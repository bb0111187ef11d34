namespace LcdBake;

/// <summary>
/// Plays an animation in a loop while a <see langword="bool"/> partial property is true, and shows nothing while it is false. It runs on
/// the clock that <c>RunAsync</c> or <c>Advance</c> drives. By default it has the size of the animation.
/// </summary>
/// <example>
/// <code>
/// [Image("art/spinner.gif")] public static partial BakedAnimation Spinner { get; }
///
/// [Animation(nameof(Spinner), X = 220, Y = 2)] public partial bool Busy { get; set; }
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class AnimationAttribute : PlacedAttribute
{
    /// <summary>Names the animation.</summary>
    /// <param name="animation">The name of an <c>[Image]</c> property of type <c>BakedAnimation</c>.</param>
    public AnimationAttribute(string animation) => Animation = animation;

    /// <summary>Gets the name of an <c>[Image]</c> property of type <c>BakedAnimation</c>.</summary>
    public string Animation { get; }

    /// <summary>Gets or sets the value that <c>lcdbake preview</c> shows. The default is true.</summary>
    public bool Sample { get; set; } = true;
}
