namespace LcdBake;

/// <summary>Declares a partial class, nested in a display, as one of its screens.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ScreenAttribute : Attribute;
