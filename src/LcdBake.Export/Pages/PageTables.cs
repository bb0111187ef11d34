using LcdBake.Chip;
using LcdBake.Compiler.Planning;
using LcdBake.Export.Elements;
using LcdBake.Export.Model;
using LcdBake.Export.Tables;
using LcdBake.Export.Values;

namespace LcdBake.Export.Pages;

/// <summary>The tables that say where each page is in display RAM, and the scripts that put it there.</summary>
internal sealed class PageTables(Display display, IReadOnlyList<Page> pages)
{
    private readonly LcdPanel _panel = display.Panel;

    /// <summary>Gets the script that sets every register. All codes come from RAM, so no ROM is used.</summary>
    public Symbol Start => Symbol.Table("start", [.. ChipScripts.InitSequence(_panel, Registers, Merge, externalCharacters: true), 0]);

    /// <summary>Gets the highlights that the text layer draws.</summary>
    public IReadOnlyDictionary<Element, XorBar> XorBars { get; } =
        pages.Where(page => page.XorBar is not null).ToDictionary(page => (Element)page.XorBar!.Rows, XorBarOf);

    private bool HasAttributes => pages.Any(page => page.HasAttributes);

    private int[] Offsets => [.. pages.Where(page => page.TextHome is not null).Select(page => page.OffsetRegister).Distinct()];

    private RegisterPlan Registers =>
        Offsets is [var only] ? display.Registers with { OffsetRegister = only } : display.Registers;

    /// <summary>Gets the merge, which makes no difference to a page of one layer.</summary>
    private LayerMerge Merge => XorBars.Count > 0 ? LayerMerge.Xor : LayerMerge.Or;

    /// <summary>The initializer of a page's <c>lb_page</c>.</summary>
    /// <param name="page">The page.</param>
    /// <param name="blinkers">The table of what the chip blinks on it.</param>
    public Code Describe(Page page, Symbol? blinkers)
    {
        (string name, TileLayout? tiles) = (page.Screen.Name, page.Tiles);
        DisplayMode mode = (page.TextHome is null ? 0 : DisplayMode.Text) | (page.GraphicHome is null ? 0 : DisplayMode.Graphic);
        Code characterSet = mode switch
        {
            DisplayMode.Graphic => "LB_NO_CHARACTERS",
            DisplayMode.Text => Code.Of(1 + page.OffsetRegister),
            _ => "LB_BOTH_LAYERS",
        };
        Symbol? spans = tiles is null ? null : Symbol.Table(name + "_spans", tiles.Spans());
        Code members = Code.Join(
            "",
            $"{Symbol.Table(name + "_script", [.. Load(page), 0])}, {Symbol.Table(name + "_registers", [.. Show(page), 0])}",
            pages.Count > 1 ? (Code)$", {Symbol.Table(name + "_evicts", [.. Evicts(page), Bytes.None])}" : null,
            Code.When(Feature.Tiles, $"{spans}, {Code.Hex(page.TileAddress)}"),
            Code.When(Feature.SharedTiles, $"{(tiles?.SharedCount ?? 1) - 1}"),
            Code.When(Feature.Pools, tiles is { PoolCount: > 0 } ? Feature.Pools.In($"&{Pools(page, tiles)}") : Code.Null),
            Code.When(Feature.XorBars, page.XorBar is { } bar ? (Code)$"&{XorBars[bar.Rows].Table}" : Code.Null),
            Code.When(Feature.Attributes, $"{blinkers}, {Code.Hex(page.HasAttributes ? page.GraphicHome!.Value : 0)}"),
            $", {Code.Hex((tiles is null ? page.GraphicHome : page.TextHome)!.Value)}, {Code.Hex(Opcode.Display(mode), 2)}",
            pages.Count > 1 ? (Code)$", {page.Screen.Number}, {characterSet}" : null);
        (Feature Feature, bool IsNeeded)[] features =
        [
            (tiles is null ? Feature.Graphics : Feature.Tiles, true),
            (Feature.SharedTiles, tiles?.HasSharedSpans == true),
            (Feature.Pools, tiles?.PoolCount > 0),
            (Feature.XorBars, page.XorBar is not null),
            (Feature.Attributes, page.HasAttributes),
        ];
        return Code.Braces(members).Using(features.Where(each => each.IsNeeded).Select(each => each.Feature));
    }

    private static XorBar XorBarOf(Page page)
    {
        (XorBarLayout bar, Rect cells) = (page.XorBar!, page.XorBar!.Cells);
        Symbol lines = Symbol.Field(page.Screen.Name + "_xor_lines", $"uint8_t {Symbol.Self}[{2 * cells.Height}]", 2 * cells.Height);
        Code masks = Code.Braces(bar.Masks.Select(mask => (Code)Code.Hex(mask, 2)));
        Code edges = Code.When(
            Feature.XorEdges,
                $"{bar.Masks.Count}, {masks}, {Code.Hex(bar.MaskOf(cells.X), 2)}, {Code.Hex(bar.MaskOf(cells.Right - 1), 2)}");
        Code members = Code.Braces(
            State.OffsetOf(lines),
            Code.Hex(page.TileAddress + LcdPanel.CellHeight),
            $"{cells.Y}, {cells.Height}, {cells.X}, {cells.Right - 1}{edges}");
        members = bar.Masks.Count > 1 ? members.Using(Feature.XorEdges) : members;
        return new XorBar(Symbol.Object(page.Screen.Name + "_xor_bar", "lb_xor_bar", members), bar.Area.Right);
    }

    private Symbol Pools(Page page, TileLayout tiles)
    {
        Symbol holders = Symbol.Field(page.Screen.Name + "_pool_holders", $"uint8_t {Symbol.Self}[{tiles.PoolCount}]", tiles.PoolCount);
        string overflow = tiles.CanOverflow ? Code.Of(pages.ToList().FindLastIndex(other => other.Screen == page.Screen)) : "LCDBAKE_NONE";
        return Symbol.Object(
            page.Screen.Name + "_pools",
            "lb_pools",
            $"{{ {State.OffsetOf(holders)}, {tiles.PoolCount}, {tiles.FirstPoolTile}, {tiles.PoolSize}, {overflow} }}");
    }

    /// <summary>Graphics that are painted over other graphics at the same place never show garbage.</summary>
    private IEnumerable<byte> Evicts(Page page) =>
        from number in Enumerable.Range(0, pages.Count)
        let other = pages[number]
        where !ReferenceEquals(other, page) && other.Overlaps(page)
        let isSeamless = page.TextHome is null && other.TextHome is null && page.GraphicHome == other.GraphicHome
        from value in new[] { number, isSeamless ? 0 : 1 }
        select (byte)value;

    private IEnumerable<byte> Load(Page page) => page switch
    {
        { Tiles: { } tiles } =>
        [
            .. ChipScripts.Load(_panel, page.TileAddress, tiles.SharedTiles, isPlain: tiles.HasSharedSpans),
            .. LoadCells(page.TextHome, (column, row) => page.FirstCode + tiles.TileOf((row * _panel.Columns) + column)),
            .. LoadCells(page.GraphicHome, (_, _) => AttributeCode.Normal),
        ],
        { XorBar: { } bar } =>
        [
            .. ChipScripts.Load(_panel, page.TileAddress, new byte[bar.TileCount * LcdPanel.CellHeight]),
            .. LoadCells(page.TextHome, (column, row) => page.FirstCode + bar.TileOf(column, row)),
        ],
        { TextHome: not null, Codes: null } =>
        [
            .. ChipScripts.Load(_panel, page.TileAddress, new byte[LcdPanel.CellHeight]),
            .. LoadCells(page.TextHome, (_, _) => page.FirstCode),
        ],
        _ => [],
    };

    private IEnumerable<byte> LoadCells(int? home, Func<int, int, int> valueAt) => home is null
        ? []
        : ChipScripts.LoadPage(_panel, home.Value, Registers.TextColumns, _panel.HalfRows, (column, row) => (byte)valueAt(column, row));

    private List<byte> Show(Page page)
    {
        List<byte> script = [];
        if (page.TextHome is { } text)
        {
            script.AddRange(ChipScripts.Set(Opcode.SetTextHome, text));
            script.AddRange(Offsets.Length > 1 ? ChipScripts.Set(Opcode.SetOffsetRegister, page.OffsetRegister) : []);
        }

        if (page.GraphicHome is { } second)
        {
            script.AddRange(ChipScripts.Set(Opcode.SetGraphicHome, second));
            if (HasAttributes && Registers.TextColumns != Registers.GraphicColumns)
            {
                script.AddRange(
                    ChipScripts.Set(Opcode.SetGraphicArea, page.HasAttributes ? Registers.TextColumns : Registers.GraphicColumns));
            }
        }

        if (HasAttributes || (Merge != LayerMerge.Or && pages.Any(each => each.Codes is not null)))
        {
            LayerMerge merge = page.Codes is null ? Merge : LayerMerge.Or;
            script.Add(Opcode.Mode(page.HasAttributes ? LayerMerge.Attribute : merge, externalCharacters: true));
        }

        return script;
    }
}
