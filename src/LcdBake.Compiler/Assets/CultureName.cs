using System.Text.RegularExpressions;

namespace LcdBake.Compiler.Assets;

/// <summary>Knows a culture's name by its shape. Which cultures exist depends on the machine, and the build must not.</summary>
internal static class CultureName
{
    /// <summary>A language, then any script, region and variants. The endings of backup copies only look like a language.</summary>
    private static readonly Regex Shape = new(
        @"\A(?!(bak|old|new|tmp)\z)[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|[0-9]{3}|chs|cht))?(-[a-z0-9]{5,8})*\z",
        RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture);

    /// <summary>The name in its usual letter case, such as <c>sr-Latn-RS</c>, or null when it is no culture's.</summary>
    public static string? Canonical(string name)
    {
        name = name.ToLowerInvariant();
        return Shape.IsMatch(name) ? string.Join("-", name.Split('-').Select(Recase)) : null;
    }

    private static string Recase(string part, int index) => (index, part.Length) switch
    {
        ( > 0, <= 3) => part.ToUpperInvariant(),
        ( > 0, 4) => char.ToUpperInvariant(part[0]) + part[1..],
        _ => part,
    };
}
