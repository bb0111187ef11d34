using LcdBake.Drawing;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Elements;
using LcdBake.Tool.Export.Live.Pages;
using LcdBake.Tool.Export.Live.Tables;
using static System.FormattableString;

namespace LcdBake.Tool.Export.Live.Writers;

/// <summary>Writes the functions that paint a display and send it. They call only the parts of the player that it needs.</summary>
internal sealed class FlushWriter(LiveContext context, LiveDisplay display)
{
    /// <summary>Tiles are sent a cell at a time, so a small band costs little. Graphics are sent by rows, which should be long.</summary>
    private const int TileBandCells = 4;
    private const int GraphicBandDots = 256;

    private readonly LcdPanel _panel = context.Viewport.Panel;
    private readonly LiveText _text = context.Text;

    private bool HasGraphics => display.Pages.Any(page => page.Tiles is null);

    private bool HasTiles => display.Pages.Any(page => page.Tiles is not null);

    private int BandCells => HasGraphics ? Math.Min(_panel.Columns, GraphicBandDots / _panel.CellWidth) : TileBandCells;

    /// <summary>Writes the <c>lcdbake_geometry</c>, and returns its address.</summary>
    public string WriteGeometry() => "&" + _text.PlainObject(
        "lcdbake_geometry @",
        [
            Invariant($"{_panel.Width}, {_panel.Height}, {_panel.HalfHeight}, {_panel.CellWidth}, {(int)context.Viewport.Rotation}"),
            Invariant($"{BandCells}, {display.Screens.Count}, {Code.Of(HasTiles)}, {display.Screens[0].Slots.First}"),
        ],
        "geometry");

    /// <summary>Writes the flush, and returns its name.</summary>
    public string WriteFlush(string pages)
    {
        string geometry = context.Geometry;
        string flush = _text.FunctionName("flush");
        string? attribute = WriteAttributes();
        string[] eachBand = [$"{WritePaint()}(lcd, &band);", .. SendAttributes("BLINKING"), .. Send(), .. SendAttributes("STEADY")];
        _text.Member(Invariant($"lcdbake_cells dirty[{Math.Max(1, display.SlotCount)}]"));
        _text.Member(Invariant($"uint8_t resident[{(display.Screens.Count + 7) / 8}]"));
        _text.Public(
            "Sends what has changed, and nothing if nothing has.",
            $"lcdbake_result {flush}({context.Self})",
            [
                Invariant($"uint8_t dots[{((BandCells * _panel.CellWidth) + 7) / 8 * 8}];"),
                "lcdbake_band band;",
                "lcdbake_job job;",
                .. Code.If("lcd->player.screen == LCDBAKE_NONE", "return lcdbake_outcome(&lcd->player.lcd, 1);"),
                "",
                .. ShareParts(),
                $"lcdbake_begin_flush(&job, &lcd->player, {geometry}, {pages}, lcd->resident, lcd->dirty);",
                .. Restack(pages),
                "band.dots = dots;",
                .. Code.Block($"while (lcdbake_next_band(&job, &band, {geometry}, lcd->dirty))", eachBand),
                $"lcdbake_end_flush(&lcd->player, {geometry}, {pages});",
                "return lcdbake_outcome(&lcd->player.lcd, 1);",
            ]);
        return flush;

        string[] SendAttributes(string value) =>
            attribute is null ? [] : [$"lcdbake_send_attributes(&lcd->player, &job, {geometry}, {attribute}, LCDBAKE_{value});"];
    }

    /// <summary>Whether an element blinks by the clock on any screen.</summary>
    public bool BlinksByClock(LiveElement element) => element.CanBlink && (
        display.Popups.Any(popup => popup.Stack.Contains(element))
        || display.Pages.Any(page => page.Screen.Stack.Contains(element) && !BlinksByChip(page, element)));

    private static bool BlinksByChip(ScreenPage page, LiveElement element) =>
        page.AttributeHome is not null && page.Screen.ChipBlinkers.Contains(element);

    private static byte[] EdgeBytes(Rect cells) => [(byte)cells.X, (byte)cells.Y, (byte)cells.Right, (byte)cells.Bottom];

    private string[] ShareParts() => display.SlotCount == display.PartSlots ? [] :
    [
        .. display.Copies.Select(each =>
            Invariant($"lcdbake_share_dirty(&lcd->dirty[{each.Copy}], &lcd->dirty[{each.Element.Slot}], {each.Element.Slots});")),
        Invariant($"lcdbake_zero(&lcd->dirty[{display.PartSlots}], {display.SlotCount - display.PartSlots} * sizeof *lcd->dirty);"),
    ];

    private string[] Restack(string pages)
    {
        if (display.Popups.Count == 0)
        {
            return [];
        }

        string table = _text.Object("lcdbake_popup @[]", display.Popups.Select(Initializer), "popups");
        string counts = Invariant($"{display.Screens.Count}, {display.Popups.Count}");
        _text.Member(Invariant($"uint8_t painted_popups[{display.Popups.Count + 1}]"));
        return [$"lcdbake_restack(&lcd->player, {pages}, {table}, {counts}, lcd->popups, lcd->painted_popups, lcd->dirty);"];

        string Initializer(LiveLayer popup)
        {
            (Rect area, int width, int height) = (context.Viewport.ToPanel(popup.Area), _panel.CellWidth, LcdPanel.CellHeight);
            (int left, int top) = ((area.X + width - 1) / width, (area.Y + height - 1) / height);
            string covered = Invariant($"{left}, {top}, {area.Right / width}, {area.Bottom / height}");
            string touched = LiveContext.Edges(context.CellsOf(popup.Area));
            return Invariant($"{{ {{ {touched} }}, {{ {covered} }}, {popup.Slots.First}, {popup.Slots.Count} }}");
        }
    }

    private string WritePaint()
    {
        (string, string[])[] screens =
        [
            .. display.Pages.Select(page => (page.Screen.Constant, page.Screen.Stack.SelectMany(element => element.Paint(
                BlinksByChip(page, element),
                area => page.Tiles is null || context.CellNumbersOf(area).Any(page.Tiles.Changes))).ToArray())),
        ];
        (string, string[])[] popups =
            [.. display.Popups.Select(
                popup => (popup.Constant, popup.Stack.SelectMany(element => element.Paint(false, _ => true)).ToArray()))];
        string name = _text.Name("paint");
        _text.Private(
            $"void {name}({context.Self}, lcdbake_band *band)",
            [
                .. screens is [(_, var only)] ? only : Code.Switch("lcd->player.screen", screens),
                .. popups.Length == 0 ? [] : Code.Block(
                    "for (uint8_t position = 1; position <= lcd->popups[0]; position++)", Code.Switch("lcd->popups[position]", popups)),
            ]);
        return name;
    }

    private IEnumerable<string> Send()
    {
        (bool IsNeeded, string Condition, string Function)[] ways =
        [
            (HasGraphics, "LCDBAKE_BYTES_AT(job.page->spans) == NULL", "graphics"),
            (display.Pages.Any(page => page.Tiles?.HasOwnSpans == true), "job.code != 0", "tiles"),
            (display.Pages.Any(page => page.Tiles?.HasSharedSpans == true), "", "codes"),
        ];
        (string Condition, string Call)[] needed =
        [
            .. from way in ways
               where way.IsNeeded
               select (way.Condition, $"lcdbake_send_{way.Function}(&lcd->player.lcd, &job, &band, {context.Geometry});"),
        ];
        return needed.Length < 2
            ? needed.Select(way => way.Call)
            : needed.SelectMany((way, index) => new[]
            {
                index == 0 ? $"if ({way.Condition}) {{" : index < needed.Length - 1 ? $"}} else if ({way.Condition}) {{" : "} else {",
                "    " + way.Call,
            }).Append("}");
    }

    /// <summary>Writes the function that says which cells the chip blinks, and returns its name; null if it blinks none.</summary>
    private string? WriteAttributes()
    {
        ScreenPage[] pages = [.. display.Pages.Where(page => page.AttributeHome is not null)];
        if (pages.Length == 0)
        {
            return null;
        }

        string name = _text.Name("attribute");
        _text.Private(
            $"uint8_t {name}(const lcdbake_player *player, uint8_t column, uint8_t row)",
            [
                context.StateOfPlayer,
                "(void)lcd;",
                .. display.Popups.SelectMany(popup => Code.If(
                    $"lcdbake_position_in(lcd->popups, {popup.Constant}) > 0 && {HasCell(popup.Stack[0])}", "return LCDBAKE_STEADY;")),
                .. Code.Switch("lcd->player.screen", pages.Select(page => (page.Screen.Constant, Blinks(page)))),
                "return LCDBAKE_STEADY;",
            ]);
        return name;

        string[] Blinks(ScreenPage page) =>
        [
            .. page.Screen.ChipBlinkers.SelectMany(
                element => Code.If(Code.And(element.IsVisible, element.Blinks, HasCell(element)), "return LCDBAKE_BLINKING;")),
        ];
    }

    private string HasCell(LiveElement element)
    {
        string cells = context.InLanguage(
            culture =>
            {
                context.Paint.Culture = culture;
                return EdgeBytes(context.CellsOf(element.Model.Footprint(context.Paint)));
            },
            context.PartsOf(element.Model, "cells"));
        return $"lcdbake_has_cell({cells}, column, row)";
    }
}
