using LcdBake.Compiler.Baking;
using LcdBake.Drawing;
using LcdBake.Frames;
using LcdBake.Painting;

namespace LcdBake.Compiler.Elements;

/// <summary>How many tiles an element needs if its screen has no graphic layer.</summary>
/// <param name="Worst">The most that any values can need at one time. The plan relies on it.</param>
/// <param name="Likely">A guess at ordinary use. It only steers the plan.</param>
/// <param name="CultureCells">The further cells in which a culture's own signs, such as its currency, can need one.</param>
/// <param name="Letters">How many of the worst case's tiles are single characters, which elements share.</param>
internal readonly record struct TileNeed(int Worst, int Likely, int CultureCells = 0, int Letters = 0);

/// <summary>Counts the tiles of one element that changes, among the others on its screen.</summary>
/// <param name="stack">All elements of the screen, in one language.</param>
/// <param name="backdrop">Its constant elements, painted.</param>
/// <param name="cells">The element's cells.</param>
/// <param name="users">For each cell of the panel, how many changing elements touch it.</param>
/// <param name="hasRom">False if all 256 codes come from RAM, so that plain letters are tiles too.</param>
/// <param name="paint">The display's coordinates and typefaces.</param>
internal sealed class TileProbe(
    IReadOnlyList<PlacedElement> stack, Frame backdrop, int[] cells, int[] users, bool hasRom, PaintContext paint)
{
    /// <summary>Ordinary text has few letters that the ROM lacks.</summary>
    private const int LikelyLetters = 4;

    public int CellWidth => paint.Viewport.CellWidth;

    public TileNeed EveryCell => new(cells.Length, cells.Length);

    /// <summary>Gets whether each cell shows one character of the element, and nothing else.</summary>
    private bool IsPlain => paint.Viewport.MatchesChipCells && cells.All(cell => users[cell] == 1 && backdrop.DotsAt(cell) == 0);

    private bool HasRom => hasRom && paint.Viewport.IsUpright;

    /// <summary>For text in the built-in font.</summary>
    /// <param name="placed">The element. Without a repertoire, each cell can need a tile.</param>
    /// <param name="otherTiles">The most tiles that it needs besides those of its plain letters.</param>
    /// <param name="followsCulture">Whether a culture can add signs to the repertoire.</param>
    public TileNeed CellText(PlacedElement placed, int otherTiles = 0, bool followsCulture = false)
    {
        if (!IsPlain || paint.Viewport.ToWholeCells(placed.Area) is var whole && (whole.X, whole.Y) != (placed.Area.X, placed.Area.Y))
        {
            return EveryCell;
        }

        int letters = placed.Repertoire is null
            ? cells.Length
            : CharacterSet.CodePointsOf(placed.Repertoire).Count(character => !HasRom || !paint.CellFace.IsInRom(character));
        int worst = Math.Min(letters + otherTiles, cells.Length);
        int likely = Math.Min(worst, otherTiles + (paint.Viewport.IsUpright ? LikelyLetters : 8 * LikelyLetters));
        return new TileNeed(worst, likely, followsCulture ? cells.Length - worst : 0, Letters: Math.Max(0, worst - otherTiles));
    }

    /// <summary>For a bar: each cell is as when it is empty or as when it is full, except those that its ends run through.</summary>
    public TileNeed Bar(Rect area, Rect end, int ends)
    {
        int atEnds = ends * backdrop.CellsOf(paint.Viewport.ToPanel(end)).ToArray().Length;
        Frame full = Backdrops.Paint(stack.Where(element => element.Declaration.IsConstant), paint, [area]);
        return Count([backdrop, full], atEnds, hasRom: false);
    }

    /// <summary>For a fixed element with conditions: it is hidden, shown or inverted.</summary>
    public TileNeed EachState(PlacedElement placed)
    {
        PlacedElement[] shown = [.. stack.Where(element => element.Declaration.IsConstant || ReferenceEquals(element, placed))];
        List<Frame> states = [backdrop, Backdrops.Paint(shown, paint)];
        if (placed.Declaration.Conditions.InvertWhen is not null)
        {
            states.Add(Backdrops.Paint(shown, paint, inverted: placed));
        }

        return Count(states, 0, hasRom);
    }

    private TileNeed Count(IEnumerable<Frame> states, int others, bool hasRom)
    {
        int patterns = states.SelectMany(state => cells.Where(cell => state.NeedsTile(cell, hasRom)).Select(state.DotsAt))
            .Distinct().Count();
        int most = Math.Min(patterns + others + cells.Count(cell => users[cell] > 1), cells.Length);
        return new TileNeed(most, most);
    }
}
