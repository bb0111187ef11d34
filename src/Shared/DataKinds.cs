using LcdBake.Compiler.Declarations;
using Microsoft.CodeAnalysis;

namespace LcdBake.Symbols;

/// <summary>Sorts the types of live properties.</summary>
internal static class DataKinds
{
    /// <summary>The type itself, or the one that a nullable value type holds.</summary>
    public static ITypeSymbol WithoutNullable(ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;

    public static DataKind Of(ITypeSymbol type) => type switch
    {
        { TypeKind: TypeKind.Enum } => type.GetAttributes().Any(IsFlags) ? DataKind.Flags : DataKind.Enum,
        { SpecialType: SpecialType.System_String } => DataKind.String,
        { SpecialType: SpecialType.System_Boolean } => DataKind.Bool,
        { SpecialType: >= SpecialType.System_SByte and <= SpecialType.System_UInt64 } or { IsNativeIntegerType: true } => DataKind.Integer,
        { SpecialType: SpecialType.System_Decimal } => DataKind.Decimal,
        { SpecialType: SpecialType.System_Single or SpecialType.System_Double } => DataKind.Float,
        _ => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat) switch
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

    private static bool IsFlags(AttributeData attribute) =>
        attribute.AttributeClass is { Name: nameof(FlagsAttribute), ContainingNamespace.Name: nameof(System) };
}
