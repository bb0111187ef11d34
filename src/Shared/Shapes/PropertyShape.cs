using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Compiler.Faults;
using Microsoft.CodeAnalysis;

namespace LcdBake.Symbols;

/// <summary>The property that each attribute asks for.</summary>
internal static class PropertyShape
{
    private const string NeedsSetter = "have get and set";

    public static Fault? Check(IPropertySymbol property)
    {
        AttributeUse[] uses = [.. AttributeUse.On(property).Where(use => Roles.Of(use.Name) is Role.Live or Role.Asset)];
        if (uses.Length == 0)
        {
            return null;
        }

        // The same attribute twice is an error of C#'s own.
        AttributeUse first = uses[0];
        if (uses.Where(use => use.Name != first.Name).ToArray() is [var second, ..])
        {
            string both = $"'{property.Name}' has both {Written(first)} and {Written(second)}; give each a property of its own";
            return new Fault(FaultCode.WrongShape, second.Site, both, first.Site);
        }

        if (property.IsIndexer)
        {
            return new Fault(FaultCode.WrongShape, first.Site, $"{Written(first)} belongs on a property, not on an indexer");
        }

        List<string> needs = [.. Needs(property, first.Name)];
        if (!property.IsPartialDefinition)
        {
            needs.Insert(0, "be partial");
        }

        bool mayWantReadOnly = needs.Contains(NeedsSetter) && first.Name == nameof(MenuItemAttribute) && property.SetMethod is null
            && !first.Flag(nameof(MenuItemAttribute.ReadOnly));
        string advice = mayWantReadOnly ? "; for a row that only shows what the program sets, add ReadOnly = true too" : "";
        return needs.Count == 0
            ? null
            : ShapeRules.Wrong(
                property,
                $"{Written(first)} property '{property.Name}' must {string.Join(" and ", needs)}: {Model(property, first.Name)}{advice}");
    }

    /// <summary>What the property lacks, apart from being partial.</summary>
    public static IEnumerable<string> Needs(IPropertySymbol property, string attribute)
    {
        string? type = TypeFor(attribute, property);
        bool asset = Roles.Of(attribute) == Role.Asset;
        if (property.IsStatic != asset)
        {
            yield return asset ? "be static" : "not be static";
        }

        if (type is not null && property.Type is { TypeKind: not TypeKind.Error } own && (own.Name != type || !IsKnown(own)))
        {
            yield return "be of type " + type;
        }

        if (property.RefKind != RefKind.None)
        {
            yield return "not return by reference";
        }

        if (type is not null && (property.GetMethod is null || property.SetMethod is not null))
        {
            yield return "be get-only";
        }

        // No accessor would help a type that the attribute cannot show, which has an error of its own.
        if (type is null
            && (property.GetMethod is null || (property.SetMethod is not { IsInitOnly: false } && CanShow(attribute, property))))
        {
            yield return NeedsSetter;
        }

        if (property.PartialImplementationPart is { } implementation && ShapeRules.IsHandWritten(implementation))
        {
            yield return "leave its implementation to LcdBake";
        }
    }

    /// <summary>The attribute as users write it.</summary>
    public static string Written(AttributeUse use) => $"[{use.Name[..^nameof(Attribute).Length]}]";

    /// <summary>The type of a get-only property, or null for an attribute that shows the user's own value.</summary>
    private static string? TypeFor(string attribute, IPropertySymbol property) => attribute switch
    {
        nameof(FontAttribute) => nameof(BakedFont),
        nameof(ImageAttribute) => property.Type.Name == nameof(BakedAnimation) ? nameof(BakedAnimation) : nameof(BakedImage),
        nameof(MenuItemAttribute) or nameof(ButtonAttribute) when property.Type.Has(Role.Layer) => property.Type.Name,
        nameof(MenuItemAttribute) when property.Type.Name == nameof(LcdChoice) && AttributeUse.IsOurs(property.Type) => nameof(LcdChoice),
        _ => ElementKinds.Find(attribute)?.PropertyType?.Name,
    };

    private static bool CanShow(string attribute, IPropertySymbol property) =>
        attribute != nameof(ButtonAttribute) && DataKinds.Of(DataKinds.WithoutNullable(property.Type)) != DataKind.Unsupported;

    private static bool IsKnown(ITypeSymbol type) => AttributeUse.IsOurs(type) || type.Has(Role.Layer);

    private static string Model(IPropertySymbol property, string attribute) => TypeFor(attribute, property) is { } type
        ? $"{(Roles.Of(attribute) == Role.Asset ? "static " : "")}partial {type} {property.Name} {{ get; }}"
        : $"partial {property.Type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)} {property.Name} {{ get; set; }}";
}
