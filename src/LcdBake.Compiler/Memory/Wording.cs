using static System.FormattableString;

namespace LcdBake.Compiler.Memory;

/// <summary>Phrases that the messages and the titles of the fixes share.</summary>
internal static class Wording
{
    public static string Bytes(long count) => count == 1 ? "1 byte" : Invariant($"{count} bytes");

    public static string Capital(string text) => char.ToUpperInvariant(text[0]) + text.Substring(1);

    public static string Small(string text) => char.ToLowerInvariant(text[0]) + text.Substring(1);

    /// <summary>An area's address, with the offset register where the user gave that.</summary>
    public static string Place(Claim claim) => claim.Site?.Argument == nameof(CharacterPin.Offset)
        ? Invariant($"offset {claim.Address / CharacterBlock.Size} ({Extent.Hex(claim.Address)})")
        : Extent.Hex(claim.Address);
}
