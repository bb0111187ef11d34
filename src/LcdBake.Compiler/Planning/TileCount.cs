using LcdBake.Compiler.Elements;
using LcdBake.Drawing;
using LcdBake.Frames;
using LcdBake.Painting;

namespace LcdBake.Compiler.Planning;

/// <summary>How many tiles a screen needs if it has no graphic layer.</summary>
/// <param name="Fixed">The tiles of its constant content.</param>
/// <param name="Live">For what changes, as a guess at ordinary use. It only steers the plan.</param>
/// <param name="Worst">The most that any values can need at one time. The plan relies on it.</param>
/// <param name="Plausible">The same, if its text keeps to about one alphabet. It only steers the plan.</param>
internal readonly record struct TileCount(EquatableArray<ulong> Fixed, int Live, int Worst, int Plausible)
{
    /// <summary>The letters and signs that a culture can add to a number: its currency, its minus, its word for NaN.</summary>
    private const int CultureSymbols = 24;

    /// <summary>An alphabet that the ROM lacks, in both cases, and some signs.</summary>
    private const int Alphabet = 80;

    public int Likely => Fixed.Count + Live;

    public static TileCount Max(TileCount a, TileCount b) => new(
        a.Fixed.Count > b.Fixed.Count ? a.Fixed : b.Fixed,
        Math.Max(a.Live, b.Live),
        Math.Max(a.Worst, b.Worst),
        Math.Max(a.Plausible, b.Plausible));

    /// <summary>The blocks that screens need to keep all their tiles, each in the first with room. Equal fixed tiles are shared.</summary>
    public static int Blocks(IEnumerable<TileCount> screens, int capacity)
    {
        List<(HashSet<ulong> Fixed, int Used)> blocks = [];
        foreach (TileCount screen in screens.Where(screen => screen.Likely > 0))
        {
            int index = blocks.FindIndex(block => block.Used + Adds(block.Fixed) <= capacity);
            if (index < 0)
            {
                blocks.Add(([.. screen.Fixed], screen.Likely));
                continue;
            }

            blocks[index] = blocks[index] with { Used = blocks[index].Used + Adds(blocks[index].Fixed) };
            blocks[index].Fixed.UnionWith(screen.Fixed);

            int Adds(HashSet<ulong> present) => screen.Live + screen.Fixed.Count(tile => !present.Contains(tile));
        }

        return blocks.Count;
    }

    /// <summary>Counts the tiles of a screen or a pop-up in one language.</summary>
    /// <param name="stack">Its elements.</param>
    /// <param name="backdrop">Its constant elements, painted.</param>
    /// <param name="hasRom">False if all 256 codes come from RAM, so that plain letters are tiles too.</param>
    /// <param name="paint">The display's coordinates and typefaces.</param>
    public static TileCount Of(IReadOnlyList<PlacedElement> stack, Frame backdrop, bool hasRom, PaintContext paint)
    {
        PlacedElement[] changing = [.. stack.Where(element => !element.Declaration.IsConstant)];
        int[][] cells = [.. changing.Select(element => backdrop.CellsOf(paint.Viewport.ToPanel(Reach(element, paint))).ToArray())];
        int[] users = new int[backdrop.Count];
        foreach (int cell in cells.SelectMany(own => own))
        {
            users[cell]++;
        }

        TileNeed[] needs =
        [
            .. from index in Enumerable.Range(0, changing.Length)
               let element = changing[index]
               let probe = new TileProbe(stack, backdrop, cells[index], users, hasRom, paint)
               let isRestyled = element.Declaration.IsLive && (element.IsOpaque || element.Declaration.Conditions.InvertWhen is not null)
               select isRestyled ? probe.EveryCell : element.Declaration.Tiles(element, probe),
        ];
        int[] tiled = [.. Enumerable.Range(0, users.Length).Where(cell => backdrop.NeedsTile(cell, hasRom))];
        int known = tiled.Where(cell => users[cell] == 0).Select(backdrop.DotsAt).Distinct().Count() + needs.Sum(need => need.Worst);
        int signs = Math.Min(needs.Sum(need => need.CultureCells), CultureSymbols);
        int beyondAlphabet = Math.Max(0, needs.Sum(need => need.Letters) - Alphabet);
        return new TileCount(
            [.. tiled.Select(backdrop.DotsAt).Distinct()],
            needs.Sum(need => need.Likely),
            Math.Min(known + signs, backdrop.Count),
            Math.Min(known - beyondAlphabet, backdrop.Count));
    }

    private static Rect Reach(PlacedElement element, PaintContext paint) =>
        element.Declaration.IsLive
            ? new TextRegion(element.Area) { Overhang = element.Overhang, SideOverhang = element.SideOverhang }.Reach
                .Union(element.Declaration.FocusBar(element)).Intersect(paint.Viewport.Bounds)
            : element.CreateModel(paint.Viewport).Reach(paint);
}
