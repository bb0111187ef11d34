namespace LcdBake.Compiler.Elements;

/// <summary>One kind of element: its attribute, the declaration that it belongs on, and how it is read.</summary>
/// <param name="Attribute">The attribute's class.</param>
/// <param name="IsOnMember">Whether it goes on a property or method, and not on the class.</param>
/// <param name="Read">Reads the attribute.</param>
internal sealed record ElementKind(Type Attribute, bool IsOnMember, Func<IElementSource, ElementDeclaration> Read)
{
    /// <summary>Gets the type of its get-only property. It is null where the property holds the user's own value.</summary>
    public Type? PropertyType { get; init; }
}
