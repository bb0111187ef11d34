using LcdBake.Chip;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Elements;
using LcdBake.Tool.Export.Live.Pages;
using LcdBake.Tool.Export.Live.Tables;
using static System.FormattableString;

namespace LcdBake.Tool.Export.Live.Writers;

/// <summary>Writes the tables that say where each screen is in display RAM, and the scripts that put it there.</summary>
internal sealed class PageWriter(LiveContext context, LiveDisplay display)
{
    private const int WithAttributes = 0xFF;

    private readonly LcdPanel _panel = context.Viewport.Panel;
    private readonly LiveText _text = context.Text;

    private bool HasAttributes => display.Pages.Any(page => page.AttributeHome is not null);

    private int[] Offsets => [.. display.Pages.Where(page => page.Tiles is not null).Select(OffsetOf).Distinct()];

    /// <summary>Writes the script that sets every register, and returns its name. All codes come from RAM, so no ROM is used.</summary>
    public string WriteStart() => _text.Table(
        ScriptRecorder.Record(_panel, chip =>
        {
            chip.Send(context.Display.Plan.InitSequence);
            chip.SetMode(LayerMerge.Or, externalCharacters: true);
            if (Offsets is [var only])
            {
                chip.SetOffsetRegister(only);
            }
        }),
        "start");

    /// <summary>Writes the array of <c>lcdbake_page</c>, and returns its name.</summary>
    public string WritePages() => _text.Object("lcdbake_page @[]", display.Pages.Select(Initializer), "pages");

    /// <summary>Writes the functions for drawing in the boxes that C leaves blank, if there are any.</summary>
    public void WriteCanvas()
    {
        if (!display.Elements.Any(element => element is FreeBox))
        {
            return;
        }

        string panels = _text.PlainObject("lcdbake_display @[]", display.Pages.Select(CanvasPanel), "canvas_panels");
        string screens = _text.PlainObject("lcdbake_screen @[]", display.Pages.Select(CanvasScreen), "canvas_screens");
        _text.Public(
            "What lcdbake_fill, lcdbake_draw_text and lcdbake_draw_image need to draw in the blank boxes of the screen that is shown.",
            $"lcdbake_lcd *{_text.FunctionName("canvas")}({context.Self})",
            "uint8_t shown = lcd->player.shown;",
            $"lcd->player.lcd.display = &{panels}[shown != LCDBAKE_NONE ? shown : 0];",
            $"lcd->player.lcd.screen = shown != LCDBAKE_NONE ? &{screens}[shown] : NULL;",
            "return &lcd->player.lcd;");
        _text.Public(
            "Whether a flush has erased any of a blank box since the last call, so that you must draw it again.",
            $"bool {_text.FunctionName("needs_drawing")}({context.Self})",
            "bool needs_drawing = lcd->needs_drawing;",
            "lcd->needs_drawing = false;",
            "return needs_drawing;");
    }

    private static int OffsetOf(ScreenPage page) => page.TileAddress / CharacterRamLayout.BlockSize;

    private string Initializer(ScreenPage page)
    {
        string name = page.Screen.Name;
        byte[] keeps = Bytes.Flags(display.Screens.Select(other => !display.Ram.Overlap(page.Screen, other)));
        string[] tables =
        [
            _text.Table(ScriptRecorder.Record(_panel, chip => SetRegisters(chip, page)), name, "registers"),
            _text.Table(keeps, name, "keeps"),
            .. page.Tiles is not { } tiles ? ["NULL", "NULL", "NULL"] : new[]
            {
                _text.Table(ScriptRecorder.Record(_panel, chip => WriteCodes(chip, page, tiles)), name, "codes"),
                _text.Table(tiles.SharedTiles, name, "tiles"),
                _text.Table(tiles.Spans(page.FirstCode), name, "spans"),
            },
        ];
        (int characterSet, DisplayMode mode) =
            page.Tiles is null ? (0, DisplayMode.Graphic)
            : page.AttributeHome is null ? (1 + OffsetOf(page), DisplayMode.Text)
            : (WithAttributes, DisplayMode.Text | DisplayMode.Graphic);
        return $"{{ {string.Join(", ", tables)},\n        "
            + Invariant($"{page.Tiles?.SharedCount ?? 0}, 0x{page.TileAddress:X4}, 0x{page.Home:X4}, 0x{page.AttributeHome ?? 0:X4}, ")
            + Invariant($"{page.Screen.Slots.First}, {page.Screen.Slots.Count}, ")
            + Invariant($"{page.Stride}, {characterSet}, 0x{Opcode.Display(mode):X2} }}");
    }

    private void SetRegisters(T6963C chip, ScreenPage page)
    {
        if (page.Tiles is not null)
        {
            chip.SetTextHome(page.Home);
        }

        if (page.Tiles is not null && Offsets.Length > 1)
        {
            chip.SetOffsetRegister(OffsetOf(page));
        }

        if ((page.Tiles is null ? page.Home : page.AttributeHome) is { } second)
        {
            chip.SetGraphicHome(second);

            // Attributes take the text's stride, the only one that the chip is known to honour.
            if (HasAttributes && display.Ram.TextStride != display.Ram.GraphicStride)
            {
                chip.SetGraphicArea(page.Stride);
            }
        }

        if (HasAttributes)
        {
            chip.SetMode(page.AttributeHome is null ? LayerMerge.Or : LayerMerge.Attribute, externalCharacters: true);
        }
    }

    private void WriteCodes(T6963C chip, ScreenPage page, TileLayout tiles)
    {
        for (int half = 0; half < _panel.Halves; half++)
        {
            byte[] codes = new byte[((_panel.HalfRows - 1) * page.Stride) + _panel.Columns];
            for (int at = 0; at < codes.Length; at++)
            {
                (int row, int column) = Math.DivRem(at, page.Stride);
                codes[at] = tiles.CodeOf(
                    (((half * _panel.HalfRows) + row) * _panel.Columns) + Math.Min(column, _panel.Columns - 1), page.FirstCode);
            }

            chip.WriteBlock((half * LcdPanel.LowerHalf) + page.Home, codes);
            if (page.AttributeHome is { } attributes)
            {
                chip.WriteBlock((half * LcdPanel.LowerHalf) + attributes, [.. Enumerable.Repeat(AttributeCode.Normal, codes.Length)]);
            }
        }
    }

    private string CanvasPanel(ScreenPage page) =>
        Invariant($"{{ NULL, NULL, {_panel.Width}, {_panel.Height}, {_panel.HalfHeight}, ")
        + Invariant($"0x{CharacterRamLayout.Address(OffsetOf(page), 0):X4}, {_panel.CellWidth}, {(int)context.Viewport.Rotation} }}");

    private string CanvasScreen(ScreenPage page)
    {
        byte[][] patches = page.Tiles?.Patches(page.FirstCode) ?? [];
        string table = patches.Length > 0 ? _text.Name(page.Screen.Name, "free_boxes") : "NULL";
        if (patches.Length > 0)
        {
            _text.NamedTable(table, [.. patches.SelectMany(patch => patch)], "LCDBAKE_FLASH");
        }

        int graphicColumns = page.Tiles is null ? page.Stride : 0;
        return Invariant($"{{ NULL, NULL, {table}, 0, 0, 0x{page.Home:X4}, 0, {graphicColumns}, {patches.Length} }}");
    }
}
