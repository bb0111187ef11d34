namespace LcdBake;

/// <summary>Shows one of several pictures, picked by a bool, enum or int partial property.</summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class IconAttribute : PlacedAttribute
{
    /// <summary>Names the pictures.</summary>
    /// <param name="images">The names of <c>[Image]</c> properties: for false and true, for each enum member in order, or from 0
    /// up.</param>
    public IconAttribute(params string[] images) => Images = images;

    /// <summary>Gets the names of <c>[Image]</c> properties: for false and true, for each enum member in order, or from 0 up.</summary>
    public IReadOnlyList<string> Images { get; }

    /// <summary>Gets or sets the value that <c>lcdbake preview</c> shows.</summary>
    public object? Sample { get; set; }
}
