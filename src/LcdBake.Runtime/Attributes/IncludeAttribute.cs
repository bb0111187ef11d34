namespace LcdBake;

/// <summary>Puts a part on a screen. It is painted over the attributes written before this one, and under those after it.</summary>
/// <example>
/// <code>
/// [Screen, Include(typeof(StatusPart))]
/// public partial class HomeScreen;
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class IncludeAttribute : Attribute
{
    /// <summary>Includes a part.</summary>
    /// <param name="part">A <see cref="PartAttribute">[Part]</see> class of the same display.</param>
    public IncludeAttribute(Type part) => Part = part;

    /// <summary>Gets the part's class.</summary>
    public Type Part { get; }
}
