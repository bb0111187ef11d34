using LcdBake.Export.Elements;
using LcdBake.Export.Model;
using LcdBake.Export.Tables;
using LcdBake.Export.Values;

namespace LcdBake.Export.Displays;

/// <summary>The sizes that the live player is compiled with for one display, and the members of the state that follow from them.</summary>
internal sealed class PlayerSettings
{
    /// <summary>Each band paints every element that it meets, so a band as wide as the panel is fastest. It takes 8 bytes a cell.</summary>
    private const int WidestBand = 40;

    /// <summary>The bytes of a band of tiles are counted in one byte.</summary>
    private const int WidestTileBand = 31;

    /// <summary>The cells of a band on a display that is all tiles: few if little of it changes.</summary>
    private const int NarrowBand = ChipScripts.RecordSize / LcdPanel.CellHeight, UsualTileBand = 16, FewLiveCells = 96;

    private const int LongestEllipsis = 3;

    private readonly PlannedDisplay _planned;
    private readonly Display _display;
    private readonly int _bandCells;
    private readonly int _firstRow;
    private readonly int _endRow;
    private readonly int[] _chartRows;

    public PlayerSettings(PlannedDisplay planned)
    {
        (_planned, _display) = (planned, planned.Display);
        LcdPanel panel = _display.Panel;
        bool hasGraphics = planned.Pages.Any(page => page.Tiles is null);
        int[] cells = [.. planned.Pages.SelectMany(page => page.Tiles?.LiveCells ?? [])];
        int wanted = hasGraphics ? WidestBand : cells.Length <= FewLiveCells ? NarrowBand : UsualTileBand;
        _bandCells =
            planned.Pages.Select(page => page.Tiles?.PoolSize ?? 0).Append(NarrowBand).Append(Math.Min(wanted, panel.Columns)).Max();

        // Attributes change in cells whose dots do not.
        (_firstRow, _endRow) = hasGraphics || planned.Pages.Any(page => page.HasAttributes)
            ? (0, panel.Rows)
            : (cells.DefaultIfEmpty().Min() / panel.Columns, (cells.DefaultIfEmpty().Max() / panel.Columns) + 1);
        _chartRows =
        [
            .. planned.Elements.All.OfType<PlainChart>().SelectMany(chart => _display.CellNumbersOf(chart.Reach))
                .Select(cell => cell / panel.Columns).DefaultIfEmpty(),
        ];
    }

    private int Screens => _display.Screens.Count();

    private int Popups => _display.Popups.Count();

    public (string Name, int Value)[] Macros() =>
    [
        ("WIDTH", _display.Panel.Width),
        ("HEIGHT", _display.Panel.Height),
        ("HALF_HEIGHT", _display.Panel.HalfHeight),
        ("CELL_WIDTH", _display.Panel.CellWidth),
        ("TURNS", (int)_display.Viewport.Rotation),
        ("TEXT_STRIDE", _display.Registers.TextColumns),
        ("GRAPHIC_STRIDE", _display.Registers.GraphicColumns),
        ("SCREENS", Screens),
        ("POPUPS", Popups),
        ("PAGES", _planned.Pages.Count),
        ("LANGUAGES", _display.Locales.Count),
        ("TEXT_SIZE", 1 + _planned.Plans.Values.Select(plan => plan.LongestText).Append(LongestEllipsis).Max()),
        ("BAND_CELLS", _bandCells),
        ("TILE_BAND_CELLS", Math.Min(_bandCells, WidestTileBand)),
        ("FIRST_ROW", _firstRow),
        ("END_ROW", _endRow),
        ("CHART_ROW", _chartRows.Min()),
        ("CHART_ROWS", _chartRows.Max() + 1 - _chartRows.Min()),
        ("OWN_PATTERNS", _planned.Context.Patterns.OwnCount),
        ("PATTERN_SIZE", _planned.Context.Patterns.NumberSize),
    ];

    /// <summary>The members that the player knows by their names, but for its own.</summary>
    public Code Members()
    {
        int rows = _endRow - _firstRow;
        int bytesACell = LcdPanel.CellHeight + (_planned.Pages.Any(page => page.Tiles?.PoolCount > 0) ? 1 : 0);
        return Code.Lines(
            Array("uint8_t dots", bytesACell * _bandCells),
            State.Member($"lcdbake_span dirty[{Screens}][{rows}]", 2 * Screens * rows),
            Array("bool resident", _planned.Pages.Count),
            Popups > 0 ? Array("uint8_t popups", Popups + 1) : null,
            Code.When(Feature.Links, Array("uint8_t history", Screens + 1)),
            Code.When(Feature.Conditions, Array("bool holds", _planned.Context.Conditions.Count)),
            Code.When(Feature.Attributes, State.Member("uint8_t pass, first_column", 2)),
            Code.When(Feature.Pools,
                Code.Lines(State.Member("uint8_t pooled_cell, waiting_row", 2), Array("uint8_t overflow_pages", Screens))));

        static Code Array(string declarator, int length) => State.Member($"{declarator}[{length}]", length);
    }
}
