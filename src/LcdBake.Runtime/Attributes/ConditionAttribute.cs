namespace LcdBake;

/// <summary>
/// Makes a bool or enum partial property a condition for <see cref="ElementAttribute.VisibleWhen"/>,
/// <see cref="ElementAttribute.InvertWhen"/> and <see cref="ElementAttribute.BlinkWhen"/>. It draws nothing, and starts as zero.
/// </summary>
/// <example>
/// <code>
/// [Condition] public partial bool Overload { get; set; }
/// [Field(Format = "0.00 A", BlinkWhen = nameof(Overload))] public partial double Current { get; set; }
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class ConditionAttribute : Attribute;
