using LcdBake.Text;

namespace LcdBake.Compiler.Baking;

/// <summary>Sets of characters as strings, sorted and with each once, so that equal sets are equal strings.</summary>
internal static class CharacterSet
{
    public static string Of(IEnumerable<string> texts) => Of(texts.SelectMany(CodePointsOf));

    public static string Of(IEnumerable<int> codePoints) =>
        string.Concat(codePoints.Distinct().OrderBy(codePoint => codePoint).Select(char.ConvertFromUtf32));

    public static IEnumerable<int> CodePointsOf(string text) => CodePoints.Enumerate(text);
}
