using LcdBake.Compiler.Declarations;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Reading;

/// <summary>Reads the type of a live property.</summary>
internal static class DataTypeReader
{
    /// <summary>The type, or null if its name does not resolve.</summary>
    public static DataType? Read(ITypeSymbol type)
    {
        ITypeSymbol value = type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;
        return value.TypeKind == TypeKind.Error
            ? null
            : new DataType(KindOf(value), Names.Qualified(value).TrimEnd('?'), !ReferenceEquals(value, type), [.. MembersOf(value)]);
    }

    private static IEnumerable<string> MembersOf(ITypeSymbol type) => type.TypeKind == TypeKind.Enum
        ? type.GetMembers().OfType<IFieldSymbol>().Where(field => field.HasConstantValue).GroupBy(field => field.ConstantValue, (_, same) => same.First().Name)
        : [];

    private static DataKind KindOf(ITypeSymbol type) => type switch
    {
        { TypeKind: TypeKind.Enum } =>
            type.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == nameof(FlagsAttribute)) ? DataKind.Flags : DataKind.Enum,
        { SpecialType: SpecialType.System_String } => DataKind.String,
        { SpecialType: SpecialType.System_Boolean } => DataKind.Bool,
        { SpecialType: >= SpecialType.System_SByte and <= SpecialType.System_UInt64 } or { IsNativeIntegerType: true } => DataKind.Integer,
        { SpecialType: SpecialType.System_Decimal } => DataKind.Decimal,
        { SpecialType: SpecialType.System_Single or SpecialType.System_Double } => DataKind.Float,
        _ => Names.Qualified(type) switch
        {
            "global::System.Int128" or "global::System.UInt128" or "global::System.Numerics.BigInteger" => DataKind.Integer,
            "global::System.Half" => DataKind.Float,
            "global::System.DateTime" => DataKind.DateTime,
            "global::System.DateTimeOffset" => DataKind.DateTimeOffset,
            "global::System.DateOnly" => DataKind.DateOnly,
            "global::System.TimeOnly" => DataKind.TimeOnly,
            "global::System.TimeSpan" => DataKind.TimeSpan,
            _ => DataKind.Unsupported,
        },
    };
}
