using System.Globalization;
using static System.FormattableString;

namespace LcdBake.Tool.Export.CSource;

/// <summary>Builds C statements as lists of lines.</summary>
internal static class Code
{
    public const string True = "true";
    public const string False = "false";

    public static string Of(bool value) => value ? True : False;

    /// <summary>A literal that suits a 16-bit int too.</summary>
    public static string Of(long value) => value switch
    {
        int.MinValue => "INT32_MIN",
        > int.MaxValue => Invariant($"UINT32_C({value})"),
        > short.MaxValue or < -short.MaxValue => Invariant($"INT32_C({value})"),
        _ => value.ToString(CultureInfo.InvariantCulture),
    };

    /// <summary>The conditions that are not null, joined; null if there are none.</summary>
    public static string? And(params string?[] conditions) =>
        conditions.Any(condition => condition is not null) ? string.Join(" && ", conditions.OfType<string>()) : null;

    public static string[] Indent(IEnumerable<string> lines) => [.. lines.Select(line => line.Length > 0 ? "    " + line : line)];

    public static string[] Block(string head, IEnumerable<string> body) => [head + " {", .. Indent(body), "}"];

    /// <summary>Statements under a condition. A null condition always holds.</summary>
    public static string[] If(string? condition, params IEnumerable<string> body) =>
        body.ToArray() is var lines && (condition is null || lines.Length == 0) ? lines : Block($"if ({condition})", lines);

    /// <summary>A switch with the cases that have statements.</summary>
    public static string[] Switch(string value, IEnumerable<(string Label, string[] Body)> cases)
    {
        string[] lines =
        [
            .. cases.Where(each => each.Body.Length > 0)
                .SelectMany(each => Indent([.. each.Body, "break;"]).Prepend($"case {each.Label}:")),
        ];
        return lines.Length == 0 ? [] : [$"switch ({value}) {{", .. lines, "default:", "    break;", "}"];
    }
}
