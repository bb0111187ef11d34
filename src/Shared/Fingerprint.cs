using System.Globalization;

namespace LcdBake.Symbols;

/// <summary>Eight hex digits that tell names apart, the same in every process: 32-bit FNV-1a.</summary>
internal static class Fingerprint
{
    public static string Of(string text) => text
        .Aggregate(2166136261, (hash, character) => unchecked((hash ^ character) * 16777619))
        .ToString("x8", CultureInfo.InvariantCulture);
}
