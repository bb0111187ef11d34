using System.Globalization;
using System.Runtime.CompilerServices;

namespace LcdBake.Export.Syntax;

/// <summary>
/// A piece of C that knows what it depends on. An interpolated string keeps each <see cref="Symbol"/> in it as a reference, which gets its
/// name only when the plan is linked. Nothing changes it once that string is built.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Code
{
    private readonly List<object> _parts;

    public Code(int literalLength, int formattedCount) => _parts = new(Math.Min(literalLength, 1) + (2 * formattedCount));

    private Code(IEnumerable<object> parts) => _parts = [.. parts];

    public static Code Empty { get; } = new([]);

    public static Code Null { get; } = "NULL";

    /// <summary>Gets its strings, symbols and features, and each <see cref="UpperCase"/> and <see cref="Optional"/>.</summary>
    public IReadOnlyList<object> Parts => _parts;

    public bool IsEmpty => _parts.Count == 0;

    public static implicit operator Code(string text) => new(text.Length > 0 ? [text] : []);

    public static implicit operator Code(Symbol? symbol) => symbol is null ? Null : new([symbol]);

    /// <summary>A literal that suits a 16-bit int too.</summary>
    public static string Of(long value) => value switch
    {
        int.MinValue => "INT32_MIN",
        > int.MaxValue => Invariant($"UINT32_C({value})"),
        > short.MaxValue or < -short.MaxValue => Invariant($"INT32_C({value})"),
        _ => Invariant($"{value}"),
    };

    public static string Hex(int value, int digits = 4) => "0x" + value.ToString("X" + Of(digits), CultureInfo.InvariantCulture);

    /// <summary>Those pieces that are not empty, with a separator between them.</summary>
    public static Code Join(string separator, params IEnumerable<Code?> pieces) =>
        new(pieces.Where(piece => piece?.IsEmpty == false).SelectMany(piece => piece!._parts.Prepend(separator)).Skip(1));

    public static Code Lines(params IEnumerable<Code?> lines) => Join("\n", lines);

    /// <summary>The initializer of a structure or an array.</summary>
    public static Code Braces(params IEnumerable<Code?> items) => $"{{ {Join(", ", items)} }}";

    /// <summary>The same, with a line for each item.</summary>
    public static Code List(IEnumerable<Code> items) => $"{{\n{Join(",\n", items).Indented()}\n}}";

    /// <summary>Members of an initializer, with the comma before them, that exist only in a player with some feature.</summary>
    public static Code When(Feature feature, Code members) => new([new Optional(feature, $", {members}")]);

    public static Code Block(Code head, params IEnumerable<Code?> body) => $"{head} {{\n{Lines(body).Indented()}\n}}";

    /// <summary>Statements under a condition. A null condition always holds.</summary>
    public static Code If(Code? condition, params IEnumerable<Code?> body) =>
        Lines(body) is var lines && (condition is null || lines.IsEmpty) ? lines : Block($"if ({condition})", lines);

    /// <summary>A switch with the cases that have statements.</summary>
    public static Code Switch(Code value, IEnumerable<(Code Label, Code Body)> cases)
    {
        Code labelled = Lines(
            from each in cases
            where !each.Body.IsEmpty
            select (Code)$"case {each.Label}:\n{Lines(each.Body, "break;").Indented()}");
        return labelled.IsEmpty ? Empty : (Code)$"switch ({value}) {{\n{labelled}\ndefault:\n    break;\n}}";
    }

    /// <summary>The same code, which works only in a player with some features.</summary>
    public Code Using(params IEnumerable<Feature> features) => new(_parts.Concat(features.Cast<object>()));

    public Code Indented() => new(_parts.Select(part => part is string text ? text.Replace("\n", "\n    ") : part).Prepend("    "));

    public void AppendLiteral(string text) => _parts.Add(text.Replace("\r\n", "\n"));

    public void AppendFormatted(string text) => _parts.Add(text);

    public void AppendFormatted(long value) => _parts.Add(Of(value));

    public void AppendFormatted(bool value) => _parts.Add(value ? "true" : "false");

    /// <summary>An <c>lb_rect</c>.</summary>
    public void AppendFormatted(Rect area) => _parts.Add(Invariant($"{{ {area.X}, {area.Y}, {area.Right}, {area.Bottom} }}"));

    /// <summary>A symbol's name. With any format it is in upper case.</summary>
    public void AppendFormatted(Symbol? symbol, string? format = null) =>
        _parts.Add(symbol is null ? "NULL" : format is null ? symbol : new UpperCase(symbol));

    public void AppendFormatted(Code? code) => _parts.AddRange(code?._parts ?? []);

    /// <summary>Marks the mistake of putting code into a plain string, which loses its dependencies. No C compiler takes it.</summary>
    public override string ToString() => "@unlinked@";

    internal sealed record UpperCase(Symbol Symbol);

    internal sealed record Optional(Feature Feature, Code Code);
}
