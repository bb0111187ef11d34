namespace LcdBake.Assets.Fonts;

internal static class Quoting
{
    private const int Longest = 24;

    /// <summary>A word of a font file, made short and printable for a message.</summary>
    public static string Quote(ReadOnlySpan<char> word)
    {
        IEnumerable<char> shown = word.Slice(0, Math.Min(word.Length, Longest)).ToArray().Select(c => c is >= ' ' and <= '~' ? c : '?');
        return $"'{string.Concat(shown)}{(word.Length > Longest ? "..." : "")}'";
    }
}
