using LcdBake.Compiler.Faults;
using Microsoft.CodeAnalysis;

namespace LcdBake.Symbols;

/// <summary>
/// Finds attributes that use a generated constant or type. A generator sees no generated code, so to it they look half typed,
/// and yet C# has no error to report in the end. The generator leaves a marker for each attribute that it could not read,
/// and the analyzer reports the marked ones that compile.
/// </summary>
internal static class UnreadAttributes
{
    private const string Prefix = "LcdUnread_";

    /// <summary>The name of the marking constant. It changes with the text, so a marker that an editor has kept matches nothing.</summary>
    public static string Marker(AttributeUse use) => Prefix + Fingerprint.Of($"{use.Site.Member}|{use.Syntax}");

    public static IEnumerable<Fault> Check(INamedTypeSymbol type)
    {
        if (!type.MemberNames.Any(name => name.StartsWith(Prefix, StringComparison.Ordinal)))
        {
            return [];
        }

        return
            from owner in type.OurMembers().Where(member => member is not IPropertySymbol property || Resolves(property.Type)).Prepend(type)
            from use in AttributeUse.On(owner)
            where use.IsWellFormed && !type.GetMembers(Marker(use)).IsEmpty
            select new Fault(
                FaultCode.WrongShape,
                use.Site,
                $"{PropertyShape.Written(use)} depends on a constant or type that is itself generated, and no generator can see those; "
                    + "write the value here, or declare it in your own code or in another project");
    }

    private static bool Resolves(ITypeSymbol type) =>
        type.TypeKind != TypeKind.Error && (type is not INamedTypeSymbol named || named.TypeArguments.All(Resolves));
}
