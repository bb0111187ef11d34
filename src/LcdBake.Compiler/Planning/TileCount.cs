using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Screens;
using LcdBake.Drawing;

namespace LcdBake.Compiler.Planning;

/// <summary>How many tiles a screen needs if it has no graphic layer.</summary>
/// <param name="Fixed">The tiles of its fixed content.</param>
/// <param name="Live">For its live elements, as a guess at ordinary use. It only steers the plan.</param>
/// <param name="Worst">The most that any values can need at one time. The plan relies on it.</param>
internal readonly record struct TileCount(EquatableArray<ulong> Fixed, int Live, int Worst)
{
    /// <summary>The letters and signs that a culture can add to a number: its currency, its minus, its word for NaN.</summary>
    private const int CultureSymbols = 24;

    public int Likely => Fixed.Count + Live;

    public static TileCount Max(TileCount a, TileCount b) =>
        new(a.Fixed.Count > b.Fixed.Count ? a.Fixed : b.Fixed, Math.Max(a.Live, b.Live), Math.Max(a.Worst, b.Worst));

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

    /// <summary>Counts the tiles of a screen in one language.</summary>
    /// <param name="backdrop">Its fixed content.</param>
    /// <param name="live">Its live elements.</param>
    /// <param name="hasRom">False if all 256 codes come from RAM, so that plain letters are tiles too.</param>
    /// <param name="context">The display.</param>
    public static TileCount Of(Scene backdrop, IReadOnlyList<PlacedElement> live, bool hasRom, BuildContext context)
    {
        int[] users = new int[backdrop.Codes.Length];
        int[][] cells = [.. live.Select(element => backdrop.CellsOf(element.Area).ToArray())];
        foreach (int cell in cells.SelectMany(own => own))
        {
            users[cell]++;
        }

        int[] tiled = [.. Enumerable.Range(0, users.Length).Where(cell => backdrop.NeedsTile(cell, hasRom))];
        int worst = tiled.Where(cell => users[cell] == 0).Select(backdrop.DotsAt).Distinct().Count();
        int likely = 0;
        int numberCells = 0;
        for (int index = 0; index < live.Count; index++)
        {
            PlacedElement element = live[index];
            int[] own = cells[index];
            bool isPlainText = element is { Declaration: TextDeclaration, Font: null, Style.Invert: false }
                && own.All(cell => users[cell] == 1 && backdrop.DotsAt(cell) == 0);
            int most = element.Declaration switch
            {
                BarDeclaration bar => BarTiles(bar, element.Area, backdrop, own, users),
                FieldDeclaration field when isPlainText && (field.Type.IsNumber || field.Type.IsChoice) =>
                    CharacterSet.CodePointsOf(element.Repertoire!)
                        .Count(character => !hasRom || !context.Paint.CellFace.IsInRom(character)),
                _ => own.Length,
            };
            most = Math.Min(most, own.Length);
            worst += most;
            likely += isPlainText ? Math.Min(most, 4) : most;
            numberCells += isPlainText && element.Declaration is FieldDeclaration { Type.IsNumber: true } ? own.Length - most : 0;
        }

        return new TileCount([.. tiled.Select(backdrop.DotsAt).Distinct()], likely, worst + Math.Min(numberCells, CultureSymbols));
    }

    /// <summary>Each cell of a bar is as when the bar is empty or as when it is full, but for those that its end runs through.</summary>
    private static int BarTiles(BarDeclaration bar, Rect area, Scene backdrop, int[] cells, int[] users)
    {
        var full = new Scene(backdrop.Panel);
        full.CopyFrom(backdrop, full.Bounds);
        full.Pen(area).Fill(area);
        int atEnd = full.CellsOf(bar.Vertical ? area with { Height = 1 } : area with { Width = 1 }).ToArray().Length;
        int shared = cells.Count(cell => users[cell] > 1);
        return cells.Select(backdrop.DotsAt).Concat(cells.Select(full.DotsAt)).Where(dots => dots != 0).Distinct().Count() + atEnd + shared;
    }
}
