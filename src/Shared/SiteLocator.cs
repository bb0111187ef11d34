using LcdBake.Compiler.Faults;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdBake.Symbols;

/// <summary>Finds the source text that a <see cref="Site"/> names.</summary>
internal static class SiteLocator
{
    public static Location Locate(Site site, Compilation compilation, CancellationToken cancellation)
    {
        INamedTypeSymbol? type = compilation.Assembly.GetTypeByMetadataName(site.Type);
        ISymbol? owner = site.Member is null ? type : type?.GetMembers(site.Member)
            .OrderByDescending(member => site.Attribute >= 0 && member.Has(~Role.None))
            .FirstOrDefault();
        AttributeData? attribute = owner?.GetAttributes().ElementAtOrDefault(site.Attribute);
        if (attribute?.ApplicationSyntaxReference?.GetSyntax(cancellation) is not AttributeSyntax syntax)
        {
            return owner?.Locations.FirstOrDefault() ?? Location.None;
        }

        return FindArgument(attribute, syntax, site.Argument)?.GetLocation() ?? syntax.GetLocation();
    }

    /// <summary>The argument for a constructor parameter or property, if it is written.</summary>
    public static AttributeArgumentSyntax? FindArgument(AttributeData attribute, AttributeSyntax syntax, string? name)
    {
        if (name is null || syntax.ArgumentList is null)
        {
            return null;
        }

        return syntax.ArgumentList.Arguments.Where((argument, index) => name == NameOf(argument, index)).FirstOrDefault();

        string? NameOf(AttributeArgumentSyntax argument, int index) =>
            (argument.NameEquals?.Name ?? argument.NameColon?.Name)?.Identifier.ValueText
            ?? attribute.AttributeConstructor?.Parameters.ElementAtOrDefault(index)?.Name;
    }
}
