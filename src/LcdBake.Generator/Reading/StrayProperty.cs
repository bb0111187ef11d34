using LcdBake.Compiler;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Reading;

/// <summary>A property with one of our attributes that cannot be given its real implementation.</summary>
/// <param name="Owner">The metadata name of its type.</param>
/// <param name="Implementable">The property, if it can at least be given one that throws.</param>
/// <param name="Unread">The markers of <see cref="UnreadAttributes"/>.</param>
internal sealed record StrayProperty(string Owner, PartialProperty? Implementable, EquatableArray<string> Unread)
{
    public static StrayProperty Of(IPropertySymbol property, Compilation compilation, CancellationToken cancellation)
    {
        INamedTypeSymbol owner = property.ContainingType;
        bool canImplement =
            ShapeRules.IsWaiting(property) && LanguageRules.Check(owner) is null && ShapeRules.GetsPart(owner, compilation, cancellation);
        return new StrayProperty(
            AttributeUse.MetadataName(owner),
            canImplement ? PartialProperty.Of(property) : null,
            [.. AttributeUse.On(property).Where(use => !use.IsWellFormed).Select(UnreadAttributes.Marker)]);
    }

    /// <summary>Null for a property of a screen, which its display implements.</summary>
    public static StrayProperty? OfLive(IPropertySymbol property, Compilation compilation, CancellationToken cancellation) =>
        ScreenReader.Implements(property) ? null : Of(property, compilation, cancellation);
}
