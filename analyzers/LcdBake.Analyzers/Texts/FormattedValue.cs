using System.Text.RegularExpressions;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Elements;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace LcdBake.Analyzers.Texts;

/// <summary>The characters that a number, date, bool or enum can become in a string.</summary>
/// <param name="Required">Those that it is sure to need for some value.</param>
/// <param name="Signs">Those that it needs only if it can be negative.</param>
internal sealed record FormattedValue(string Required, string Signs = "")
{
    private static readonly Regex s_hole = new(@"\{\{|\}\}|\{(\d{1,6})[^{}:]*(?::([^{}]*))?\}", RegexOptions.CultureInvariant);

    /// <summary>Reads a value that is joined to a string or interpolated, or a call of <c>ToString</c> or <c>string.Format</c>.</summary>
    /// <returns>Null if it can be any text.</returns>
    public static FormattedValue? Of(IOperation value) => value switch
    {
        IInvocationOperation { TargetMethod.Name: nameof(ToString), Instance.Type: { } type } call => Of(type, Constant(call, "format")),
        IInvocationOperation { TargetMethod.Name: nameof(string.Format) } call
            when call.TargetMethod.ContainingType.SpecialType == SpecialType.System_String =>
            Constant(call, "format") is { } format ? OfComposite(format, [.. call.Arguments.SelectMany(Values)]) : null,
        _ => Of(value.Type, Hole(value)?.FormatString?.ConstantValue.Value as string),
    };

    private static IInterpolationOperation? Hole(IOperation value)
    {
        IOperation? outer = value.Parent;
        while (outer is IConversionOperation or IConditionalOperation or ICoalesceOperation)
        {
            outer = outer.Parent;
        }

        return outer as IInterpolationOperation;
    }

    private static string? Constant(IInvocationOperation call, string parameter) =>
        call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == parameter)?.Value.ConstantValue.Value as string;

    /// <summary>The values that an argument of <c>string.Format</c> gives to its holes.</summary>
    private static IEnumerable<IOperation> Values(IArgumentOperation argument) => argument switch
    {
        { Parameter.Name: "format" or "provider" } => [],
        { Value: IArrayCreationOperation { Initializer: { } array } } => array.ElementValues,
        { Value: ICollectionExpressionOperation list } => list.Elements,
        _ => [argument.Value],
    };

    private static FormattedValue OfComposite(string format, IOperation[] values)
    {
        string signs = "";
        string required = s_hole.Replace(format, hole =>
        {
            if (!int.TryParse(hole.Groups[1].Value, out int index))
            {
                return hole.Value[..1];
            }

            IOperation? value = values.ElementAtOrDefault(index);
            FormattedValue? formatted = Of(((value as IConversionOperation)?.Operand ?? value)?.Type, hole.Groups[2].Value);
            signs += formatted?.Signs;
            return formatted?.Required ?? "";
        });
        return new FormattedValue(required, signs);
    }

    private static FormattedValue? Of(ITypeSymbol? type, string? format)
    {
        if (type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T, TypeArguments: [var underlying] })
        {
            type = underlying;
        }

        if (type?.SpecialType == SpecialType.System_Boolean)
        {
            return new FormattedValue(bool.TrueString + bool.FalseString);
        }

        if (type?.TypeKind == TypeKind.Enum && format is null or "" or "G" or "g" or "F" or "f")
        {
            return new FormattedValue(string.Concat(type.GetMembers().OfType<IFieldSymbol>().Select(member => member.Name)));
        }

        var data = new DataType(KindOf(type), "");
        var probe = new FormatProbe(data, format);
        if (!data.IsFormatted || probe.Problem() is not null)
        {
            return null;
        }

        bool isUnsigned = type!.SpecialType is SpecialType.System_Byte or SpecialType.System_UInt16 or SpecialType.System_UInt32
            or SpecialType.System_UInt64 || format is ['x' or 'X', ..];
        return new FormattedValue(string.Concat(probe.Required), data.IsNumber && !isUnsigned ? "-" : "");
    }

    private static DataKind KindOf(ITypeSymbol? type) => type switch
    {
        { TypeKind: TypeKind.Enum } or { SpecialType: >= SpecialType.System_SByte and <= SpecialType.System_UInt64 } => DataKind.Integer,
        { SpecialType: SpecialType.System_Decimal } => DataKind.Decimal,
        { SpecialType: SpecialType.System_Single or SpecialType.System_Double } => DataKind.Float,
        { ContainingNamespace: { Name: nameof(System) or "Numerics" }, IsValueType: true } => type.Name switch
        {
            nameof(IntPtr) or nameof(UIntPtr) or "Int128" or "UInt128" or "BigInteger" => DataKind.Integer,
            "Half" => DataKind.Float,
            nameof(DateTime) => DataKind.DateTime,
            nameof(DateTimeOffset) => DataKind.DateTimeOffset,
            nameof(TimeSpan) => DataKind.TimeSpan,
            "DateOnly" => DataKind.DateOnly,
            "TimeOnly" => DataKind.TimeOnly,
            _ => DataKind.Unsupported,
        },
        _ => DataKind.Unsupported,
    };
}
