using LcdBake.Compiler.Faults;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdBake.Symbols;

/// <summary>One of LcdBake's attributes on a symbol. Reading it never throws, however little of it has been typed.</summary>
internal readonly struct AttributeUse(AttributeData data, Site site)
{
    public AttributeData Data => data;

    public Site Site => site;

    /// <summary>Gets the attribute as it is written; null in another assembly.</summary>
    public AttributeSyntax? Syntax => data.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax;

    /// <summary>Gets the name of the attribute's class, to compare with <c>nameof(LabelAttribute)</c>.</summary>
    public string Name => data.AttributeClass!.Name;

    /// <summary>Gets whether the attribute compiles. If not, C# reports it, and a fault of ours would be a cascade.</summary>
    public bool IsWellFormed =>
        data.AttributeConstructor is { } constructor
        && constructor.Parameters.Length == data.ConstructorArguments.Length
        && data.ConstructorArguments.All(IsValue)
        && data.NamedArguments.All(argument => IsValue(argument.Value))

        // Roslyn leaves out a named argument whose name it does not know.
        && !(Syntax?.ArgumentList?.Arguments.Count(argument => argument.NameEquals is not null) > data.NamedArguments.Length);

    /// <summary>LcdBake's attributes on a type or member, in an order that does not depend on the order of the files.</summary>
    public static IReadOnlyList<AttributeUse> On(ISymbol symbol)
    {
        List<AttributeUse>? uses = null;
        Site owner = default;
        int index = 0;
        foreach (AttributeData attribute in symbol.GetAttributes())
        {
            if (attribute.Plays(~Role.None))
            {
                if (uses is null)
                {
                    uses = [];
                    owner = symbol is INamedTypeSymbol named
                        ? new Site(MetadataName(named), null, 0)
                        : new Site(MetadataName(symbol.ContainingType), symbol.Name, 0);
                }

                uses.Add(new AttributeUse(attribute, owner with { Attribute = index }));
            }

            index++;
        }

        return uses is null ? []
            : symbol.Locations.Length == 1 ? uses
            : [.. uses.OrderBy(use => SortKey(use.Data.ApplicationSyntaxReference?.SyntaxTree), StringComparer.Ordinal)];
    }

    /// <summary>Whether a type is declared directly in the namespace <c>LcdBake</c>.</summary>
    public static bool IsOurs(ITypeSymbol type) =>
        type is { ContainingType: null, ContainingNamespace: { Name: nameof(LcdBake), ContainingNamespace.IsGlobalNamespace: true } };

    /// <summary>Orders files alike on every system.</summary>
    public static string SortKey(SyntaxTree? tree) => tree?.FilePath.Replace('\\', '/') ?? "";

    public static string MetadataName(INamedTypeSymbol type)
    {
        if (type.ContainingType is { } parent)
        {
            return MetadataName(parent) + "+" + type.MetadataName;
        }

        string name = type.MetadataName;
        for (INamespaceSymbol space = type.ContainingNamespace; space is { IsGlobalNamespace: false }; space = space.ContainingNamespace)
        {
            name = space.Name + "." + name;
        }

        return name;
    }

    /// <summary>A constructor argument, by its parameter's name, or a named argument. Null where it was not written.</summary>
    public TypedConstant? Argument(string name)
    {
        foreach (KeyValuePair<string, TypedConstant> argument in data.NamedArguments)
        {
            if (argument.Key == name)
            {
                return argument.Value;
            }
        }

        for (int i = 0; i < data.ConstructorArguments.Length && i < data.AttributeConstructor?.Parameters.Length; i++)
        {
            if (data.AttributeConstructor.Parameters[i].Name == name)
            {
                return data.ConstructorArguments[i];
            }
        }

        return null;
    }

    /// <summary>An integer or enum argument.</summary>
    public int? Int(string name) => Value(name) as int?;

    public double? Double(string name) => Value(name) as double?;

    public bool Flag(string name) => Value(name) is true;

    public string? String(string name) => Value(name) as string;

    /// <summary>A string that may span lines. A raw or verbatim literal has the line endings of its file, which must not matter.</summary>
    public string? Text(string name) => String(name)?.Replace("\r\n", "\n");

    /// <summary>The <c>Type.Member</c> in an argument that is written as <c>nameof(Type.Member)</c>.</summary>
    public MemberAccessExpressionSyntax? NameOfTarget(string name) =>
        Argument(name) is not null && Syntax is { } syntax && SiteLocator.FindArgument(data, syntax, name)?.Expression
            is InvocationExpressionSyntax { ArgumentList.Arguments: [{ Expression: MemberAccessExpressionSyntax access }] }
            ? access
            : null;

    private static bool IsValue(TypedConstant constant) => constant.Kind switch
    {
        TypedConstantKind.Error => false,
        TypedConstantKind.Type => constant.Value is not ITypeSymbol { TypeKind: TypeKind.Error },
        TypedConstantKind.Array => constant.IsNull || constant.Values.All(IsValue),
        _ => true,
    };

    private object? Value(string name) => Argument(name) is { Kind: not TypedConstantKind.Array } constant ? constant.Value : null;
}
