namespace LcdBake;

/// <summary>
/// Makes a get-only partial property of type <c>LcdCanvas</c> a surface to draw on. The default place is the whole panel.
/// </summary>
/// <example>
/// <code>
/// [Canvas(X = 32, Y = 16, Width = 208, Height = 88)] public partial LcdCanvas Trace { get; }
///
/// lcd.Plot.Trace.DrawLine(0, 0, 100, 40);
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class CanvasAttribute : PlacedAttribute;
