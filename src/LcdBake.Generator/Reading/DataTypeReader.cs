using System.Globalization;
using LcdBake.Compiler.Declarations;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using static System.FormattableString;

namespace LcdBake.Generator.Reading;

/// <summary>Reads the type of a live property.</summary>
internal static class DataTypeReader
{
    /// <summary>The type, or null if its name does not resolve.</summary>
    public static DataType? Read(ITypeSymbol type)
    {
        ITypeSymbol value = DataKinds.WithoutNullable(type);
        if (value.TypeKind == TypeKind.Error)
        {
            return null;
        }

        string name = Names.Qualified(value).TrimEnd('?');
        IFieldSymbol[] members = value.TypeKind == TypeKind.Enum ? [.. MembersOf(value)] : [];
        return new DataType(DataKinds.Of(value), name, !ReferenceEquals(value, type), [.. members.Select(member => member.Name)])
        {
            Expressions = [.. members.Select(member => ExpressionOf(member, name))],
            Constants = value.TypeKind == TypeKind.Enum ? [.. ConstantsOf(value).Select(NameAndNumber)] : default,
            Underlying = (value as INamedTypeSymbol)?.EnumUnderlyingType?.ToDisplayString(),
            IsMisplacedLayer = value.Has(Role.Layer) && value.ContainingType?.Has(Role.Display) != true,
            MetadataName = value is INamedTypeSymbol { TypeKind: TypeKind.Class } named ? AttributeUse.MetadataName(named) : null,
        };
    }

    /// <summary>One member for each value: the first that is not discouraged, or else the first.</summary>
    private static IEnumerable<IFieldSymbol> MembersOf(ITypeSymbol type) =>
        ConstantsOf(type).GroupBy(field => field.ConstantValue, (_, same) => same.OrderBy(IsDiscouraged).First());

    private static IEnumerable<IFieldSymbol> ConstantsOf(ITypeSymbol type) =>
        type.GetMembers().OfType<IFieldSymbol>().Where(field => field.HasConstantValue);

    private static (string, decimal) NameAndNumber(IFieldSymbol member) =>
        (member.Name, Convert.ToDecimal(member.ConstantValue, CultureInfo.InvariantCulture));

    private static string ExpressionOf(IFieldSymbol member, string type) =>
        IsDiscouraged(member) ? Invariant($"({type})({member.ConstantValue})") : $"{type}.{Names.Identifier(member.Name)}";

    /// <summary>Whether naming the member gives a diagnostic. It may be an error, which no pragma turns off.</summary>
    private static bool IsDiscouraged(IFieldSymbol member) =>
        member.GetAttributes().Any(attribute => attribute.AttributeClass?.Name is nameof(ObsoleteAttribute) or "ExperimentalAttribute");
}
