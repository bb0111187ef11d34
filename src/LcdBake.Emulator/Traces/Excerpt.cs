namespace LcdBake.Emulator.Traces;

/// <summary>Puts a piece of a user's file into a message.</summary>
internal static class Excerpt
{
    private const int MaxLength = 32;

    /// <summary>The text in quotes, cut short and without the control characters that a binary file would send to the terminal.</summary>
    public static string Of(ReadOnlySpan<char> text)
    {
        string shown = text.Length > MaxLength ? $"{text[..MaxLength]}..." : text.ToString();
        return $"'{string.Concat(shown.Select(c => char.IsControl(c) || char.IsSurrogate(c) ? '?' : c))}'";
    }
}
