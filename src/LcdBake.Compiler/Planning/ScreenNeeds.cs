using LcdBake.Compiler.Elements;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Memory;
using LcdBake.Compiler.Screens;
using LcdBake.Drawing;
using LcdBake.Frames;
using LcdBake.Painting;
using LcdBake.Screens;
using LcdBake.Updates;

namespace LcdBake.Compiler.Planning;

/// <summary>What a screen asks of display RAM, in the worst of its languages and with every pop-up open over it.</summary>
internal sealed record ScreenNeeds(string Name)
{
    /// <summary>Gets what makes the screen use attribute mode, which has no graphic layer; null if nothing does.</summary>
    public Site? AttributeSite { get; init; }

    /// <summary>Gets a <c>BlinkWhen</c> that the chip could do in attribute mode; null if there is none.</summary>
    public Site? OptionalAttributeSite { get; init; }

    public bool UsesAttributes => AttributeSite is not null;

    /// <summary>Gets whether it has content, such as a canvas or a chart, whose cells seldom repeat.</summary>
    public bool HasPlot { get; init; }

    public bool HasCursor { get; init; }

    public bool HasPopups { get; init; }

    /// <summary>Gets the layers whose home address it would move to scroll.</summary>
    public ChipLayers Scrolls { get; init; }

    private TileCount WithRom { get; init; }

    private TileCount WithoutRom { get; init; }

    private bool HasRomText { get; init; }

    private bool Repeats { get; init; }

    /// <summary>Gets whether a ROM character shares a cell with other dots, so that it can be shown only as a tile.</summary>
    private bool HasLettersOnInk { get; init; }

    private LcdPanel Panel { get; init; } = null!;

    private bool NeedsGraphics => Layers(CharacterUse.All, true, true).HasFlag(ChipLayers.Graphic);

    /// <summary>The needs of each screen, in order.</summary>
    public static IReadOnlyList<ScreenNeeds> Of(IReadOnlyList<PlacedLayer> layers, LayerMerge merge, PaintContext paint)
    {
        ScreenNeeds[] popups = [.. layers.Where(layer => layer.Kind == LayerKind.Popup).Select(popup => Of(popup, merge, paint))];
        int cells = paint.Viewport.Panel.Columns * paint.Viewport.Panel.Rows;
        return [.. layers.Where(layer => layer.Kind == LayerKind.Screen).Select(screen => Of(screen, merge, paint).Under(popups, cells))];
    }

    public static int Capacity(CharacterUse use) => use == CharacterUse.None ? 0 : TileCache.CapacityOf(external: use == CharacterUse.All);

    public TileCount Tiles(CharacterUse use) => use == CharacterUse.All ? WithoutRom : WithRom;

    /// <summary>Whether some values would not fit the text layer alone.</summary>
    public bool CanOverflow(CharacterUse use) => Tiles(use).Worst > Capacity(use);

    /// <summary>Whether it has a use for character RAM.</summary>
    public bool WantsTiles() => WithRom.Worst > 0 && (Repeats || !NeedsGraphics);

    /// <summary>Whether it has that use with ordinary values, and not only with a culture's own signs.</summary>
    public bool UsuallyWantsTiles() => WantsTiles() && (NeedsGraphics ? WithRom.Live : WithRom.Likely) > 0;

    /// <summary>
    /// Whether turning the ROM off can spare it the graphic layer, or is the only way to give its letters the shape of all the others.
    /// </summary>
    public bool PrefersAllCodes() => HasLettersOnInk || (!NeedsGraphics && WithRom.Plausible > Capacity(CharacterUse.Upper));

    /// <summary>The layers that the screen is expected to use, given what the display has.</summary>
    public ChipLayers Layers(CharacterUse use, bool hasText, bool hasGraphics)
    {
        if (UsesAttributes)
        {
            return ChipLayers.Text | ChipLayers.Attributes;
        }

        int tiles = Tiles(use).Fixed.Count;
        bool hasLetters = HasRomText || HasCursor;
        bool tilesCostMore = (Panel.Columns * Panel.Rows) + (LcdPanel.CellHeight * tiles) >= Panel.Columns * Panel.Height;
        bool isDensePicture = !hasLetters && !Repeats && !HasPlot && (tilesCostMore || tiles > Capacity(use) * Panel.Halves);
        bool graphics = !hasText || (hasGraphics && (isDensePicture || tiles > Capacity(use) || (HasPlot && use == CharacterUse.None)));
        bool text = hasText && (!graphics || hasLetters || (use != CharacterUse.None && !isDensePicture));
        return (text ? ChipLayers.Text : 0) | (graphics ? ChipLayers.Graphic : 0);
    }

    private static ScreenNeeds Of(PlacedLayer layer, LayerMerge merge, PaintContext paint)
    {
        Viewport viewport = paint.Viewport;
        (TileCount withRom, TileCount withoutRom, bool hasRomText, bool hasLettersOnInk) = (default, default, false, false);
        foreach (string culture in Backdrops.Cultures(layer.Stack))
        {
            PlacedElement[] stack = [.. layer.Stack.Select(element => element.In(culture))];
            Frame backdrop = Backdrops.Paint(stack.Where(element => element.Declaration.IsConstant), paint);
            withRom = TileCount.Max(withRom, TileCount.Of(stack, backdrop, hasRom: true, paint));
            withoutRom = TileCount.Max(withoutRom, TileCount.Of(stack, backdrop, hasRom: false, paint));
            hasRomText |= Enumerable.Range(0, backdrop.Count).Any(cell => backdrop.CodeAt(cell) != 0);
            hasLettersOnInk |= LetterCells(stack, backdrop, viewport).Any(cell => backdrop.InkAt(cell) != 0);
        }

        // A cell that the edge or a round corner of a pop-up runs through shows a piece of the screen too.
        int edge = layer.Stack is [{ Declaration: WindowDeclaration window, Area: var area }, ..]
            ? CellsOnEdge(viewport.ToPanel(area), viewport.Panel)
                + window.Corners(area).Sum(corner => CellsTouched(viewport.ToPanel(corner), viewport.Panel))
            : 0;
        PlacedElement[] changing = [.. layer.Stack.Where(element => !element.Declaration.IsConstant)];
        CellUse[] uses = [.. changing.Select(element => element.Declaration.Use(element, viewport))];
        return new ScreenNeeds(layer.Declaration.Name)
        {
            WithRom = withRom with { Worst = withRom.Worst + edge, Plausible = withRom.Plausible + edge },
            WithoutRom = withoutRom with { Worst = withoutRom.Worst + edge },
            HasRomText = hasRomText || (viewport.IsUpright && changing.Any(element => element.Declaration.ShowsCellText(element))),
            Repeats = uses.Contains(CellUse.Repeating),
            Panel = viewport.Panel,
            HasLettersOnInk = hasLettersOnInk,
            HasPlot = uses.Contains(CellUse.Unique),
            HasCursor = viewport.IsUpright && changing.Any(element => element.Declaration.HasCursor),
            Scrolls = changing.Select(element => element.Declaration.Scrolls(element, viewport)).FirstOrDefault(layers => layers != 0),
            AttributeSite = layer.Stack.FirstOrDefault(element => element.Declaration.Blinks)?.Declaration.Site
                .At(nameof(TextAttribute.Blink)) ?? (merge == LayerMerge.Attribute ? layer.Declaration.Site : null),
            OptionalAttributeSite = layer.Stack.FirstOrDefault(element => element.OwnsCells)?.Declaration.Site,
        };
    }

    /// <summary>The cells that hold a ROM character, or can.</summary>
    private static IEnumerable<int> LetterCells(PlacedElement[] stack, Frame backdrop, Viewport viewport) => stack
        .Where(element => viewport.IsUpright && element.Declaration.IsLive && element.Declaration.ShowsCellText(element))
        .Where(element => element.Area.X % viewport.CellWidth == 0 && element.Area.Y % LcdPanel.CellHeight == 0)
        .SelectMany(element => backdrop.CellsOf(element.Area).ToArray())
        .Concat(Enumerable.Range(0, backdrop.Count).Where(cell => backdrop.CodeAt(cell) != 0));

    private static int CellsTouched(Rect area, LcdPanel panel) => new CellRange(area, panel.CellWidth, panel.Columns).ToArray().Length;

    private static int CellsOnEdge(Rect area, LcdPanel panel)
    {
        const int Height = LcdPanel.CellHeight;
        int columns = (area.Right / panel.CellWidth) - ((area.X + panel.CellWidth - 1) / panel.CellWidth);
        int rows = (area.Bottom / Height) - ((area.Y + Height - 1) / Height);
        return CellsTouched(area, panel) - (Math.Max(0, columns) * Math.Max(0, rows));
    }

    private ScreenNeeds Under(ScreenNeeds[] popups, int cells)
    {
        return popups.Length == 0 ? this : this with
        {
            WithRom = Add(WithRom, [.. popups.Select(popup => popup.WithRom)]),
            WithoutRom = Add(WithoutRom, [.. popups.Select(popup => popup.WithoutRom)]),
            HasRomText = HasRomText || popups.Any(popup => popup.HasRomText),
            HasCursor = HasCursor || popups.Any(popup => popup.HasCursor),
            HasLettersOnInk = HasLettersOnInk || popups.Any(popup => popup.HasLettersOnInk),
            Repeats = true,
            HasPopups = true,
        };

        // All pop-ups can be open at once, but one at a time is usual.
        TileCount Add(TileCount screen, TileCount[] over) => new(
            screen.Fixed,
            screen.Live + over.Max(popup => popup.Likely),
            Math.Min(cells, screen.Worst + over.Sum(popup => popup.Worst)),
            Math.Min(cells, screen.Plausible + over.Sum(popup => popup.Plausible)));
    }
}
