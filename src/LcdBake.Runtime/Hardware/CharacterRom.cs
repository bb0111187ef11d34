namespace LcdBake;

/// <summary>The character ROM in the controller.</summary>
public enum CharacterRom
{
    /// <summary>ROM 0101: ASCII and 32 accented letters and signs.</summary>
    Latin,

    /// <summary>ROM 0201: upper-case ASCII and half-width katakana.</summary>
    Katakana,
}
