namespace LcdBake;

/// <summary>
/// Makes a get-only partial property of type <c>LcdCanvas</c> a surface to draw on. The default place is the whole panel.
/// </summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class CanvasAttribute : PlacedAttribute;
