using System.Globalization;
using LcdBake.Chip;
using LcdBake.CompilerServices;
using LcdBake.Emulator;
using LcdBake.Frames;
using LcdBake.Text;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Loading;
using LcdBake.Updates;

namespace LcdBake.Tool.Export;

/// <summary>The fixed content of a screen in one language, as the C player shows it and draws on it.</summary>
/// <remarks>
/// The player has no RAM for the tile cache that the C# display keeps. So a screen goes in the graphic layer wherever there is one, with
/// only its ROM characters in the text layer; and where there is none, its live elements get <see cref="Patch"/>es.
/// </remarks>
/// <param name="Script">What puts it on the glass.</param>
/// <param name="Text">Its text page, if it has one.</param>
/// <param name="Graphic">Its graphic page, if it has one.</param>
/// <param name="Characters">The code point of each character code that can be printed, or <see cref="NoCharacter"/>.</param>
internal sealed record ScreenScript(byte[] Script, Window? Text, Window? Graphic, IReadOnlyList<int> Characters)
{
    public const int NoCharacter = 0xFFFFFF;

    public IReadOnlyList<Patch> Patches { get; init; } = [];

    /// <summary>Gets the live elements that nothing can be drawn in.</summary>
    public IReadOnlyList<LiveProperty> Unpatched { get; init; } = [];

    /// <summary>What a display without screens starts with.</summary>
    public static ScreenScript Blank(DisplayPlan plan)
    {
        int[] own = [.. plan.Glyphs.Select(glyph => glyph.CodePoint)];
        IEnumerable<int> lower = RomCharacters(plan.Panel).Select(
            (codePoint, code) => (code > 0 && plan.ExternalCharacters) || own.Contains(codePoint) ? NoCharacter : codePoint);
        return new ScreenScript(
            ScriptRecorder.Record(plan.Panel, chip => BlankStart.Run(plan.ToMemoryPlan(), chip)),
            FirstPage(plan.Text),
            plan.Merge == LayerMerge.Attribute ? null : FirstPage(plan.Graphic),
            [.. lower, .. own]);
    }

    public static ScreenScript Of(DisplayClass display, ScreenObject screen, CultureInfo culture)
    {
        (DisplayPlan plan, LcdPanel panel) = (display.Plan, display.Panel);
        Frame scene = Backdrop.Of(display, screen, culture);
        bool blinks = screen.Layer.Traits.Layers.HasFlag(ChipLayers.Attributes);
        Window? graphic = blinks ? null : GraphicPage(display);
        bool isRomOff = IsRomOff(display);
        Window? text = graphic is not null && isRomOff ? null : FirstPage(plan.Text);
        Window? attributes = blinks ? text!.Value with { Home = (plan.Attributes ?? plan.Graphic)!.Home } : null;
        TileSheet? tiles = graphic is null ? new TileSheet(display, scene, screen, isRomOff) : null;
        byte[] script = ScriptRecorder.Record(panel, chip =>
        {
            // The pages are rewritten in place, and a moment of blank glass is better than half of each picture.
            chip.SetDisplayMode(DisplayMode.Off);
            tiles?.Load(chip);
            WritePage(chip, text, (column, row) => tiles?.Codes[Cell(column, row)] ?? scene.CodeAt(Cell(column, row)));
            WritePage(chip, attributes, (column, row) => scene.Blinks(Cell(column, row)) ? AttributeCode.Blink : AttributeCode.Normal);
            WritePage(chip, graphic, (column, y) =>
            {
                int cell = Cell(column, y / LcdPanel.CellHeight);
                return (byte)((text is null ? scene.DotsAt(cell) : scene.InkAt(cell)) >> (8 * (y % LcdPanel.CellHeight)));
            });
            chip.SetMode(blinks ? LayerMerge.Attribute : LayerMerge.Or, isRomOff);
            TurnOn(chip, text, attributes ?? graphic);
        });

        return new ScreenScript(script, text, graphic, text is null || isRomOff ? [] : RomCharacters(panel))
        {
            Patches = tiles?.Patches ?? [],
            Unpatched = tiles?.Unpatched ?? [],
        };

        int Cell(int column, int row) => (row * panel.Columns) + column;
    }

    /// <summary>The player prints ROM characters, so it keeps the ROM where the C# display drops it only to save writes.</summary>
    private static bool IsRomOff(DisplayClass display)
    {
        var chip = new LcdEmulator(display.Panel);
        new T6963C(chip, display.Panel).Send(display.Plan.InitSequence);
        bool allBlink = display.Screens.All(screen => screen.Layer.Traits.Layers.HasFlag(ChipLayers.Attributes));
        return chip.Registers.ExternalCharacters || (display.Plan.ExternalCharacters && !allBlink && GraphicPage(display) is null);
    }

    private static int[] RomCharacters(LcdPanel panel) =>
        [.. Enumerable.Range(0, RomTable.CodeCount).Select(code => RomTable.CodePoint(panel.Rom, code))];

    private static Window? FirstPage(AreaPlan? area) => area is null ? null : new Window(area.Home, area.Columns, area.PageRows);

    /// <summary>The display's first graphic page, or if the C# display gets by without one, free RAM that would hold it.</summary>
    private static Window? GraphicPage(DisplayClass display)
    {
        LcdPanel panel = display.Panel;
        return display.Plan is { Merge: not LayerMerge.Attribute, Graphic: { } area } ? FirstPage(area)
            : RamMap.Of(display, spareCharacters: false).FirstOrDefault(IsRoomy) is { } free
                ? new Window((int)free.Extent.Start, panel.Columns, panel.HalfHeight)
            : null;

        bool IsRoomy(RamBlock block) => block.Use == RamUse.Free && block.Extent.Length >= panel.Columns * panel.HalfHeight;
    }

    private static void WritePage(T6963C chip, Window? window, Func<int, int, byte> byteAt)
    {
        for (int half = 0; window is { } page && half < chip.Panel.Halves; half++)
        {
            byte[] bytes = new byte[((page.Rows - 1) * page.Stride) + chip.Panel.Columns];
            for (int at = 0; at < bytes.Length; at++)
            {
                (int row, int column) = Math.DivRem(at, page.Stride);
                bytes[at] = column < chip.Panel.Columns ? byteAt(column, (half * page.Rows) + row) : default;
            }

            chip.WriteBlock(page.Address(0, half * page.Rows), bytes);
        }
    }

    private static void TurnOn(T6963C chip, Window? text, Window? second)
    {
        // The init sequence has set the text registers, and no screen moves them.
        if (second is { } page)
        {
            chip.SetGraphicHome(page.Home);
            chip.SetGraphicArea(page.Stride);
        }

        chip.SetDisplayMode((text is null ? 0 : DisplayMode.Text) | (second is null ? 0 : DisplayMode.Graphic));
    }
}
