namespace LcdBake.Compiler.Memory;

/// <summary>The codes that come from character RAM.</summary>
internal enum CharacterUse
{
    None,

    /// <summary>0x80 to 0xFF, beside the ROM.</summary>
    Upper,

    /// <summary>All 256, with the ROM off.</summary>
    All,
}

/// <summary>Sizes the areas that the user did not declare. A declared area is always there, with its own columns and pages.</summary>
/// <param name="TextPages">The text pages, or 0 for no text area.</param>
/// <param name="GraphicPages">The graphic pages, or 0 for no graphic area.</param>
/// <param name="Characters">The use of character RAM.</param>
/// <param name="TextScrollRows">Rows after the last text page.</param>
/// <param name="GraphicScrollRows">Rows after the last graphic page.</param>
/// <param name="AttributesOnly">Plans for attribute mode, where a graphic page has one byte a cell.</param>
internal sealed record MapDemand(
    int TextPages,
    int GraphicPages,
    CharacterUse Characters,
    int TextScrollRows = 0,
    int GraphicScrollRows = 0,
    bool AttributesOnly = false);
