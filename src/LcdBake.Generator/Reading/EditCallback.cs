using LcdBake.Symbols;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Reading;

/// <summary>The method that a menu calls when an edit of a property is confirmed.</summary>
/// <param name="Name">Its name: <c>OnOffsetChanged</c> for <c>Offset</c>.</param>
/// <param name="Declaration">The partial declaration to generate; null if the user has written a whole method of that name.</param>
internal sealed record EditCallback(string Name, string? Declaration)
{
    /// <summary>Null for a property that no menu edits.</summary>
    public static EditCallback? Of(IPropertySymbol property)
    {
        if (CallbackShape.NameFor(property) is not { } name)
        {
            return null;
        }

        // The declaration repeats the user's parameter name, since C# warns if the two differ.
        IMethodSymbol? own = CallbackShape.Find(property);
        bool needsDeclaration = own is null || ActionShape.LacksDefinition(own);
        string parameter = own is null ? "value" : Names.Identifier(own.Parameters[0].Name);
        return new EditCallback(name, needsDeclaration ? $"partial void {name}({Names.Qualified(property.Type)} {parameter})" : null);
    }
}
