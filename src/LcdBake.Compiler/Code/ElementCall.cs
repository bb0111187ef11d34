namespace LcdBake.Compiler.Code;

/// <summary>The C# call that makes an element at run time.</summary>
/// <param name="Method">The factory's class and method in <c>LcdBake.CompilerServices</c>, with its type argument.</param>
/// <param name="Arguments">Its arguments.</param>
/// <param name="ValueType">The type of the value, for an element with a property behind it.</param>
internal sealed record ElementCall(string Method, IReadOnlyList<string> Arguments, string? ValueType = null)
{
    /// <summary>Gets whether the element reports confirmed edits to the partial method <c>On…Changed</c>.</summary>
    public bool ReportsEdits { get; init; }

    /// <summary>Gets further calls on the element, which each return it.</summary>
    public IReadOnlyList<string> Modifiers { get; init; } = [];

    public override string ToString() =>
        Syntax.Call(Literal.Support + Method, Arguments) + string.Concat(Modifiers.Select(call => ("\n." + call).Replace("\n", "\n    ")));
}
