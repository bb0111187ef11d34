using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace LcdBake.Generator.Emitting;

/// <summary>Values as C#, the same in every culture.</summary>
internal static class Literal
{
    /// <summary>The namespace of the types that only generated code uses.</summary>
    public const string Support = "global::LcdBake.CompilerServices.";

    public static string Of(string? text) => text is null ? "null" : SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Of(bool value) => value ? "true" : "false";

    public static string Of(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>The shortest form that reads back exactly. "R" is not that on .NET Framework, where the compiler may run.</summary>
    public static string Of(double value)
    {
        string text = value.ToString("G15", CultureInfo.InvariantCulture);
        bool isExact = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double back) && back == value;
        return isExact ? text : value.ToString("G17", CultureInfo.InvariantCulture);
    }

    public static string Member<TEnum>(TEnum value)
        where TEnum : Enum =>
        string.Join(" | ", value.ToString().Split(',').Select(name => $"global::{typeof(TEnum).FullName}.{name.Trim()}"));

    /// <summary>A number and its noun, for a comment.</summary>
    public static string Count(int count, string noun) => $"{Of(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Hex(long value, int digits = 4) => "0x" + value.ToString("X" + Of(digits), CultureInfo.InvariantCulture);
}
