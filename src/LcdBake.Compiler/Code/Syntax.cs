using LcdBake.Drawing;
using static System.FormattableString;

namespace LcdBake.Compiler.Code;

/// <summary>Pieces of C#, on one line where they fit.</summary>
internal static class Syntax
{
    /// <summary>Without the indentation, which is about 16 columns.</summary>
    private const int MaxLineLength = 116;

    public static string Call(string method, IReadOnlyList<string> arguments) =>
        $"{method}({string.Join(", ", arguments)})" is var line && FitsOneLine(line) ? line : $"{method}({Indented(arguments)})";

    public static string Initializer(string creation, IReadOnlyList<string> items) =>
        $"{creation} {{ {string.Join(", ", items)} }}" is var line && FitsOneLine(line) ? line : $"{creation}\n{{{Indented(items)},\n}}";

    public static string Box(Rect area) => Invariant($"x: {area.X}, y: {area.Y}, width: {area.Width}, height: {area.Height}");

    private static bool FitsOneLine(string code) => code.Length <= MaxLineLength && !code.Contains('\n');

    private static string Indented(IEnumerable<string> items) => ("\n" + string.Join(",\n", items)).Replace("\n", "\n    ");
}
