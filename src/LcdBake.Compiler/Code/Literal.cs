using System.Globalization;

namespace LcdBake.Compiler.Code;

/// <summary>Values as C#, the same in every culture.</summary>
internal static class Literal
{
    /// <summary>The namespace of the types that only generated code uses.</summary>
    public const string Support = "global::LcdBake.CompilerServices.";

    public static string Of(string? text) => text is null ? "null" : $"\"{string.Concat(text.Select((_, index) => Escape(text, index)))}\"";

    public static string Of(bool value) => value ? "true" : "false";

    public static string Of(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Of(decimal value) => value.ToString(CultureInfo.InvariantCulture) + "m";

    public static string Of(int value) => Of((long)value);

    public static string OrNull(int? value) => value is { } number ? Of(number) : "null";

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

    private static string Escape(string text, int index) => text[index] switch
    {
        '\\' or '"' => "\\" + text[index],
        '\n' => "\\n",
        var character when IsPrintable(text, index) => character.ToString(),
        var character => "\\u" + ((int)character).ToString("X4", CultureInfo.InvariantCulture),
    };

    private static bool IsPrintable(string text, int index) => char.GetUnicodeCategory(text[index]) switch
    {
        UnicodeCategory.Surrogate => char.IsSurrogatePair(text, index) || (index > 0 && char.IsSurrogatePair(text, index - 1)),
        UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator => false,
        _ => text[index] < '\uFFFE',
    };
}
