namespace LcdBake;

/// <summary>Shows one of several pictures, picked by a bool, enum or int partial property.</summary>
/// <remarks>By default it has the size of its largest picture.</remarks>
/// <example>
/// <code>
/// [Icon(nameof(Sun), nameof(Cloud), nameof(Rain), X = 24, Y = 48)] public partial Sky Today { get; set; }
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class IconAttribute : PlacedAttribute
{
    /// <summary>Names the pictures.</summary>
    /// <param name="images">The names of <c>[Image]</c> properties: for false and true, for each enum member in order, or from 0
    /// up.</param>
    public IconAttribute(params string[] images) => Images = images;

    /// <summary>Gets the names of <c>[Image]</c> properties: for false and true, for each enum member in order, or from 0 up.</summary>
    public IReadOnlyList<string> Images { get; }

    /// <summary>Gets or sets the value that <c>lcdbake preview</c> shows. The default is the type's default.</summary>
    public object? Sample { get; set; }
}
