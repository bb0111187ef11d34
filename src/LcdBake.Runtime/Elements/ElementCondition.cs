namespace LcdBake.Elements;

/// <summary>
/// A comparison of a bool or an enum with one of its values, which decides how an element looks or whether it takes input.
/// </summary>
internal abstract class ElementCondition
{
    /// <summary>Gets the element whose value is compared.</summary>
    public abstract ValueElement Source { get; }

    /// <summary>Gets what it is compared with.</summary>
    public abstract object? Operand { get; }

    /// <summary>Gets whether it holds now.</summary>
    public abstract bool Value { get; }

    /// <summary>Gets whether it held at the last commit.</summary>
    public abstract bool Shown { get; }
}

/// <inheritdoc/>
internal sealed class ElementCondition<T>(ValueElement<T> source, T operand, bool holdsIfEqual) : ElementCondition
{
    public override ValueElement Source => source;

    public override object? Operand => operand;

    public override bool Value => Holds(source.Value);

    public override bool Shown => Holds(source.Shown);

    private bool Holds(T value) => EqualityComparer<T>.Default.Equals(value, operand) == holdsIfEqual;
}
