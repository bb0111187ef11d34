namespace LcdBake.Assets.Fonts.Model;

/// <summary>What to bake from a font.</summary>
/// <param name="Characters">The user's own list. Each character must be in the font.</param>
/// <param name="Optional">A set of characters to take where the font has them or their stand-ins.</param>
/// <param name="Ranges">Hexadecimal ranges as the user wrote them, taken like <paramref name="Optional"/>.</param>
/// <param name="Scale">How many times to enlarge each dot.</param>
/// <param name="Advance">A fixed pitch, in dots of the panel.</param>
internal sealed record FontRequest(string Characters = "", string Optional = "", string? Ranges = null, int Scale = 1, int? Advance = null)
{
    /// <summary>
    /// Gets the set of characters that the screens' texts contain. The screens report those that are missing. An invisible character
    /// belongs here only if it is a whole text, and then it is taken as an icon.
    /// </summary>
    public string Shown { get; init; } = "";

    public bool Kerning { get; init; }

    public bool TabularDigits { get; init; }

    /// <summary>Gets whether an empty table needs no warning, as that of a font which only serves as a fallback.</summary>
    public bool MayBeEmpty { get; init; }
}
