using LcdBake.Chip;
using LcdBake.Compiler.Memory;
using LcdBake.Export.Elements;
using LcdBake.Export.Model;
using LayerKind = LcdBake.Screens.LayerKind;

namespace LcdBake.Export.Pages;

/// <summary>Where a screen is in display RAM, and in which layers.</summary>
/// <param name="Screen">The screen.</param>
/// <param name="Places">All the RAM that it has.</param>
internal sealed record Page(Layer Screen, IReadOnlyList<Extent> Places)
{
    /// <summary>Gets its tiles, or null if it is in the graphic layer.</summary>
    public TileLayout? Tiles { get; init; }

    public XorBarLayout? XorBar { get; init; }

    /// <summary>Gets the terminal that a page in the graphic layer has in the text layer.</summary>
    public CodeLayout? Codes { get; init; }

    /// <summary>Gets the address of its codes, if it uses the text layer.</summary>
    public int? TextHome { get; init; }

    /// <summary>Gets the address of its graphics, or with <see cref="Tiles"/>, of its attributes.</summary>
    public int? GraphicHome { get; init; }

    public int TileAddress { get; init; }

    public bool HasAttributes => Tiles is not null && GraphicHome is not null;

    public int OffsetRegister => TileAddress / CharacterRamLayout.BlockSize;

    public int FirstCode => TileAddress / LcdPanel.CellHeight % TileLayout.Codes;

    /// <summary>Whether the player ever repaints a cell of a screen, a part or a pop-up on it.</summary>
    public bool Repaints(Layer layer, int cell) => (layer == Screen || layer.Kind != LayerKind.Screen) && Tiles?.Changes(cell) != false;

    public TerminalCodes? CodesOf(Terminal terminal) =>
        Codes?.Terminal == terminal ? new TerminalCodes(TextHome!.Value, TileAddress, Codes.TileCount, Codes.LastHome) : null;

    public bool Overlaps(Page other) => Places.Any(mine => other.Places.Any(theirs => mine.Overlap(theirs) > 0));
}
