using LcdBake.Chip;
using LcdBake.Compiler.Memory;
using LcdBake.Export.Model;
using LcdBake.Export.Tables;
using LcdBake.Frames;
using LcdBake.Text;

namespace LcdBake.Export.Drawing;

/// <summary>Where a layer's rows are.</summary>
internal readonly record struct ChipWindow(int Home, int Stride);

/// <summary>The fixed content of a screen in one language, as <c>lcdbake_show</c> shows it and the drawing functions draw on it.</summary>
/// <remarks>
/// It goes in the graphic layer wherever there is one, with only its ROM characters in the text layer. Where there is none, its live
/// elements get <see cref="Patch"/>es.
/// </remarks>
/// <param name="Contents">The load script.</param>
/// <param name="Registers">The commands that show it.</param>
/// <param name="Text">Its text page, if it has one.</param>
/// <param name="Graphic">Its graphic page, if it has one.</param>
/// <param name="Characters">The code point of each character code that can be printed, or <see cref="NoCharacter"/>.</param>
internal sealed record HandScreen(byte[] Contents, byte[] Registers, ChipWindow? Text, ChipWindow? Graphic, IReadOnlyList<int> Characters)
{
    private const int NoCharacter = 0xFFFFFF;

    public IReadOnlyList<Patch> Patches { get; init; } = [];

    /// <summary>Gets the live elements that nothing can be drawn in.</summary>
    public IReadOnlyList<Site> Unpatched { get; init; } = [];

    /// <summary>What a display without screens starts with: its own glyphs, and both layers on and clear.</summary>
    public static HandScreen Blank(Display display)
    {
        (MemoryMap map, LcdPanel panel) = (display.Compiled.Ram.Map, display.Panel);
        bool isRomOff = map.Characters is { External: true };
        List<byte> contents = [];
        if (map.Characters is { Offset: var offset })
        {
            // The cleared text layer is all code 0, which may come from RAM too.
            byte[] glyphs = [.. display.Compiled.Glyphs.SelectMany(glyph => TileSheet.Rows(glyph.Dots))];
            contents.AddRange(ChipScripts.Load(panel, CharacterRamLayout.Address(offset, 0), new byte[isRomOff ? LcdPanel.CellHeight : 0]));
            contents.AddRange(ChipScripts.Load(panel, CharacterRamLayout.Address(offset, CharacterRamLayout.FirstRamCode), glyphs));
        }

        foreach (LayerArea area in new[] { map.Text, map.Graphic }.OfType<LayerArea>())
        {
            contents.AddRange(ChipScripts.LoadPage(panel, area.Home, area.Columns, area.Pages * area.PageRows, (_, _) => 0));
        }

        int[] own = [.. display.Compiled.Glyphs.Select(glyph => glyph.CodePoint)];
        IEnumerable<int> lower = RomCharacters(panel).Select(
            (codePoint, code) => (code > 0 && isRomOff) || own.Contains(codePoint) ? NoCharacter : codePoint);
        byte showsBoth = Opcode.Display(DisplayMode.Text | DisplayMode.Graphic);
        return new HandScreen(
            [.. contents, 0],
            [.. ChipScripts.Set(Opcode.SetAddressPointer, map.Graphic?.Home ?? 0), showsBoth, 0],
            FirstPage(map.Text),
            map.Merge == LayerMerge.Attribute ? null : FirstPage(map.Graphic),
            [.. lower, .. own]);
    }

    /// <exception cref="NotExportableException">It has more different cells than character RAM holds.</exception>
    public static HandScreen Of(Display display, Layer screen, Locale locale)
    {
        (MemoryMap map, LcdPanel panel) = (display.Compiled.Ram.Map, display.Panel);
        Frame scene = Backdrop.Of(display, screen, locale);
        ChipWindow? graphic = screen.BlinksByChip ? null : GraphicPage(display);
        bool isRomOff = IsRomOff(display);
        ChipWindow? text = graphic is not null && isRomOff ? null : FirstPage(map.Text);
        ChipWindow? attributes = screen.BlinksByChip
            ? text!.Value with { Home = (display.Compiled.Ram.Attributes ?? map.Graphic)!.Home }
            : null;
        TileSheet? tiles = graphic is null ? new TileSheet(display, scene, screen, isRomOff) : null;
        byte[] contents =
        [
            .. tiles?.Load() ?? [],
            .. Load(text, panel.HalfRows, (column, row) => tiles?.Codes[Cell(column, row)] ?? scene.CodeAt(Cell(column, row))),
            .. Load(attributes, panel.HalfRows, Attribute),
            .. Load(graphic, panel.HalfHeight, Dots),
            0,
        ];

        // The init sequence has set the text registers, and no screen moves them.
        ChipWindow? second = attributes ?? graphic;
        byte[] registers =
        [
            Opcode.Mode(screen.BlinksByChip ? LayerMerge.Attribute : LayerMerge.Or, isRomOff),
            .. second is { } page
                ? ChipScripts.Set(Opcode.SetGraphicHome, page.Home).Concat(ChipScripts.Set(Opcode.SetGraphicArea, page.Stride))
                : [],
            Opcode.Display((text is null ? 0 : DisplayMode.Text) | (second is null ? 0 : DisplayMode.Graphic)),
            0,
        ];
        return new HandScreen(contents, registers, text, graphic, text is null || isRomOff ? [] : RomCharacters(panel))
        {
            Patches = tiles?.Patches ?? [],
            Unpatched = tiles?.Unpatched ?? [],
        };

        int Cell(int column, int row) => (row * panel.Columns) + column;

        byte Attribute(int column, int row) => scene.Blinks(Cell(column, row)) ? AttributeCode.Blink : AttributeCode.Normal;

        byte Dots(int column, int y)
        {
            int cell = Cell(column, y / LcdPanel.CellHeight);
            return (byte)((text is null ? scene.DotsAt(cell) : scene.InkAt(cell)) >> (8 * (y % LcdPanel.CellHeight)));
        }

        IEnumerable<byte> Load(ChipWindow? window, int rows, Func<int, int, byte> byteAt) =>
            window is (var home, var stride) ? ChipScripts.LoadPage(panel, home, stride, rows, byteAt) : [];
    }

    /// <summary>The initializer of its <c>lcdbake_screen</c>.</summary>
    /// <param name="name">What to name its tables after.</param>
    public Code Describe(string name)
    {
        IEnumerable<byte> patches =
            from patch in Patches
            from value in new[] { patch.Cells.X, patch.Cells.Y, patch.Cells.Width, patch.Cells.Height, patch.FirstCode }
            select (byte)value;
        return Code.Braces(
            Table("contents", Contents),
            Table("registers", Registers),
            Table("characters", Characters.SelectMany(Bytes.U24)),
            Table("patches", patches),
            $"{Characters.Count}, {Code.Hex(Text?.Home ?? 0)}, {Code.Hex(Graphic?.Home ?? 0)}",
            $"{Text?.Stride ?? 0}, {Graphic?.Stride ?? 0}, {Patches.Count}");

        Code Table(string ending, IEnumerable<byte> bytes) => bytes.Any() ? Symbol.Table($"{name}_{ending}", bytes) : Code.Null;
    }

    /// <summary>The drawing functions print ROM characters, so it stays on where C# drops the ROM only to save writes.</summary>
    private static bool IsRomOff(Display display) =>
        display.Compiled.Ram.InitTurnsRomOff
        || (display.Compiled.Ram.Map.Characters is { External: true }
            && !display.Screens.All(screen => screen.BlinksByChip)
            && GraphicPage(display) is null);

    private static int[] RomCharacters(LcdPanel panel) =>
        [.. Enumerable.Range(0, RomTable.CodeCount).Select(code => RomTable.CodePoint(panel.Rom, code))];

    private static ChipWindow? FirstPage(LayerArea? area) => area is null ? null : new ChipWindow(area.Home, area.Columns);

    /// <summary>The first graphic page, or if the C# display gets by without one, RAM that it uses for nothing but spare tiles.</summary>
    private static ChipWindow? GraphicPage(Display display)
    {
        (MemoryMap map, LcdPanel panel) = (display.Compiled.Ram.Map, display.Panel);
        if (map is { Merge: not LayerMerge.Attribute, Graphic: { } area })
        {
            return FirstPage(area);
        }

        IEnumerable<Extent> used = map.Regions
            .Where(region => region.Kind != AreaKind.Characters || region.Extent == map.Characters?.Extent)
            .Select(region => region.Extent);
        return Extent.Gaps(used, panel.HalfRam).Where(gap => gap.Length >= panel.Columns * panel.HalfHeight)
            .Select(gap => (ChipWindow?)new ChipWindow((int)gap.Start, panel.Columns)).FirstOrDefault();
    }
}
