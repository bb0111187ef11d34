using LcdBake.Compiler.Declarations;

namespace LcdBake.Compiler.Elements;

/// <summary>The conditions of an element as they are written. What is null was not.</summary>
internal readonly record struct Conditions(string? VisibleWhen, string? InvertWhen, string? BlinkWhen, string? EnabledWhen = null)
{
    public bool Any => this != default;

    public static Conditions Read(IElementSource source) => new(
        source.String(nameof(VisibleWhen)),
        source.String(nameof(InvertWhen)),
        source.String(nameof(BlinkWhen)),
        source.String(nameof(EnabledWhen)));
}

/// <summary>The conditions of an element once they are checked. What is null was not written.</summary>
internal readonly record struct ConditionTests(ConditionTest? Visible, ConditionTest? Invert, ConditionTest? Blink, ConditionTest? Enabled)
{
    /// <summary>Gets those that decide whether it takes input.</summary>
    public IEnumerable<ConditionTest> ForInput => new[] { Visible, Enabled }.OfType<ConditionTest>();
}

/// <summary>A comparison of a bool or an enum with one of its values.</summary>
/// <param name="Layer">The metadata name of the class that has the property.</param>
/// <param name="Property">The property's name.</param>
/// <param name="Type">Its type.</param>
/// <param name="Operand">The number of the enum's member, or 1 for true.</param>
/// <param name="HoldsIfEqual">False for <c>!Name</c> and <c>Name != Member</c>. Null is equal to nothing.</param>
internal sealed record ConditionTest(string Layer, string Property, DataType Type, decimal Operand, bool HoldsIfEqual)
{
    /// <summary>Whether the two can never hold together.</summary>
    public bool Excludes(ConditionTest other) =>
        (Layer, Property) == (other.Layer, other.Property)
        && (Operand == other.Operand ? HoldsIfEqual != other.HoldsIfEqual : HoldsIfEqual && other.HoldsIfEqual);
}
