using LcdBake.Compiler.Faults;

namespace LcdBake.Compiler.Memory;

/// <summary>What the user wrote about a display's memory, valid or not.</summary>
/// <param name="Site">The <c>[Lcd]</c> attribute.</param>
/// <param name="Panel">The panel, which may be invalid.</param>
/// <param name="Merge">How the layers combine.</param>
internal sealed record MapDeclaration(Site Site, LcdPanel Panel, LayerMerge Merge)
{
    /// <summary>Gets the preset that the panel started from.</summary>
    public LcdModule? Module { get; init; }

    public LayerPin? Text { get; init; }

    public LayerPin? Graphic { get; init; }

    public CharacterPin? Characters { get; init; }

    public EquatableArray<ReservedPin> Reserved { get; init; }

    public int GlyphCount { get; init; }

    public bool HasScreens { get; init; }

    /// <summary>
    /// Gets what the display needs whatever its screens hold. Without screens both layers are turned on, and attribute mode
    /// cannot work without both.
    /// </summary>
    public MapDemand MinimumDemand => this switch
    {
        { HasScreens: false } => new(1, 1, GlyphCount > 0 ? CharacterUse.Upper : CharacterUse.None),
        { Merge: LayerMerge.Attribute } => new(1, 1, CharacterUse.None),
        { Text: null, Graphic: null } => new(1, 0, CharacterUse.None),
        _ => new(0, 0, CharacterUse.None),
    };
}

/// <summary>A <c>[TextArea]</c> or <c>[GraphicArea]</c>. What is null was left to the compiler.</summary>
internal sealed record LayerPin(Site Site, int? Home, int? Columns = null, int Pages = 1)
{
    public const string HomeArgument = "home";
}

/// <summary>A <c>[CharacterRam]</c>. With neither an offset nor an address the compiler places it.</summary>
internal sealed record CharacterPin(Site Site, int? Offset, int? Address = null, bool External = false);

/// <summary>A <c>[ReservedArea]</c>.</summary>
internal sealed record ReservedPin(Site Site, int Start, int Length)
{
    public const string StartArgument = "start";
    public const string LengthArgument = "length";
}
