namespace LcdBake;

/// <summary>Something on a screen, a part or a pop-up.</summary>
/// <remarks>
/// A condition is <c>Name</c> or <c>!Name</c> for a bool, and <c>Name == Member</c> or <c>Name != Member</c> for an enum. It names a
/// partial property of the same class: a <see cref="ConditionAttribute"/>, or one that an element or a menu item shows.
/// </remarks>
/// <example>
/// <code>
/// [Screen, Label("LOCK", Column = 25, VisibleWhen = nameof(Locked))]
/// public partial class MeterScreen
/// {
///     [Condition] public partial bool Locked { get; set; }
/// }
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Property, Inherited = false)]
public abstract class ElementAttribute : Attribute
{
    private protected ElementAttribute()
    {
    }

    /// <summary>
    /// Gets or sets the condition under which the element is shown. Such an element may overlap others, and the later one is on top.
    /// By default it is always shown.
    /// </summary>
    public string? VisibleWhen { get; set; }

    /// <summary>
    /// Gets or sets the condition under which dark and light are swapped in the element's box. By default they never are.
    /// </summary>
    public string? InvertWhen { get; set; }

    /// <summary>
    /// Gets or sets the condition under which the element blinks: by the chip where it can, and otherwise on the clock that
    /// <c>RunAsync</c> or <c>Advance</c> drives. By default it does not blink.
    /// </summary>
    public string? BlinkWhen { get; set; }
}
