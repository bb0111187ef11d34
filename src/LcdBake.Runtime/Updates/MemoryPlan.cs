using LcdBake.CompilerServices;

namespace LcdBake.Updates;

/// <summary>Pages of one layer that follow each other in display RAM.</summary>
/// <param name="Home">The address of the first page.</param>
/// <param name="Columns">The bytes from one row to the next.</param>
/// <param name="PageRows">The rows of a page; in dual scan, of one half.</param>
/// <param name="Pages">The number of pages.</param>
/// <param name="ScrollRows">The spare rows after them, which the screens that scroll share.</param>
internal sealed record PageArea(int Home, int Columns, int PageRows, int Pages, int ScrollRows);

/// <summary>Where the compiler allows a display to keep its pages and tiles. In dual scan it describes the upper half.</summary>
/// <remarks>
/// Text pages, attribute pages and blocks of character RAM never overlap each other. Any of them may overlap graphic pages, except the
/// first text page and the first block, so a screen can always have all of its layers at once.
/// </remarks>
/// <param name="Panel">The module.</param>
/// <param name="InitSequence">The commands that set every register.</param>
internal sealed record MemoryPlan(LcdPanel Panel, BakedBytes InitSequence)
{
    public LayerMerge Merge { get; init; }

    public PageArea[] Text { get; init; } = [];

    public PageArea? Graphic { get; init; }

    /// <summary>Gets the attribute pages. If there are none, attributes use the start of a graphic page.</summary>
    public PageArea[] Attributes { get; init; } = [];

    /// <summary>Gets whether a screen that can blink goes without its attribute page until something on it does.</summary>
    public bool AttributesOnDemand { get; init; }

    /// <summary>Gets the offset register of each block of character RAM.</summary>
    public int[] CharacterOffsets { get; init; } = [];

    /// <summary>Gets whether all 256 codes come from character RAM. It holds for every screen, so a letter has one shape.</summary>
    public bool ExternalCharacters { get; init; }

    /// <summary>Gets the dots of the display's own glyphs, which a display without screens loads from code 0x80 up.</summary>
    public ulong[] Glyphs { get; init; } = [];
}
