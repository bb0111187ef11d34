namespace LcdBake.Export.Tables;

/// <summary>A picture as pictures.h describes it, before its patterns are numbered.</summary>
/// <param name="Cells">The dots of each cell that each ink paints, in the order in which they are painted.</param>
internal sealed record Picture(IReadOnlyList<(int Row, byte Ink, int Column, ulong Dots)> Cells)
{
    private const byte Dark = 1;
    private const byte Flip = 2;
    private const byte Light = 3;

    /// <summary>Takes a picture from some painting.</summary>
    /// <param name="stencil">The painting.</param>
    /// <param name="cells">The cells that the player ever repaints.</param>
    /// <param name="columns">The columns of the panel.</param>
    /// <param name="isOnBlank">Whether nothing lies beneath it, so that only its dark dots count.</param>
    public static Picture Of(Stencil stencil, IEnumerable<int> cells, int columns, bool isOnBlank) => new(
    [
        .. from cell in cells
           let effect = stencil.EffectOn(cell)
           from part in isOnBlank
               ? new[] { (Ink: Dark, Dots: effect.Flip) }
               : [(Dark, ~effect.Keep & effect.Flip), (Flip, effect.Keep & effect.Flip), (Light, ~effect.Keep & ~effect.Flip)]
           where part.Dots != 0
           orderby cell / columns, part.Ink, cell
           select (cell / columns, part.Ink, cell % columns, part.Dots),
    ]);
}

/// <summary>The first glyphs of a font that are whole cells, and the table that has them.</summary>
internal sealed record LetterCells(Symbol Records, IReadOnlyList<ulong> Dots);

/// <summary>The one table of patterns that all of a display's pictures share.</summary>
internal sealed class Patterns
{
    private const int Repeats = 0x80;
    private const int ShortestRepeat = 4;

    /// <summary>Fewer would not pay for the code that tells letters from other patterns.</summary>
    private const int FewestLetters = 6;

    /// <summary>With this many cells, the size of a record fits its byte whatever the runs are.</summary>
    private const int CellsARecord = 60;

    private readonly Dictionary<ulong, int> _numbers;

    /// <summary>Numbers the patterns.</summary>
    /// <param name="pictures">The pictures.</param>
    /// <param name="letters">The cells that the display's built-in font has already, which are numbered after the table's own.</param>
    public Patterns(IEnumerable<Picture> pictures, LetterCells? letters)
    {
        ulong[] all = [.. pictures.SelectMany(picture => picture.Cells).Select(cell => cell.Dots).Distinct()];
        ulong[] own = [.. all.Except(letters?.Dots ?? [])];
        if (all.Length - own.Length < FewestLetters || (all.Length <= 256 && own.Length + letters!.Dots.Count > 256))
        {
            (own, letters) = (all, null);
        }

        _numbers = own.Concat(letters?.Dots ?? []).Select((dots, number) => (dots, number)).GroupBy(each => each.dots)
            .ToDictionary(same => same.Key, same => same.First().number);
        (Table, OwnCount, Letters) = (Symbol.Table("patterns", own.SelectMany(Bytes.Rows)), own.Length, letters?.Records);
        NumberSize = OwnCount + (letters?.Dots.Count ?? 0) <= 256 ? 1 : 2;
    }

    public Symbol Table { get; }

    public int OwnCount { get; }

    /// <summary>Gets the records of the built-in font, if any pattern is one of its glyphs.</summary>
    public Symbol? Letters { get; }

    /// <summary>Gets the bytes of a pattern's number.</summary>
    public int NumberSize { get; }

    public byte[] Encode(Picture picture) =>
    [
        .. from cell in picture.Cells
           group cell by (cell.Row, cell.Ink, cell.Column / CellsARecord) into cells
           let runs = Runs([.. cells.Select(cell => (cell.Column, cell.Dots))])
           from value in (byte[])[(byte)cells.Key.Row, (byte)(1 + runs.Count), cells.Key.Ink, .. runs]
           select value,
        Bytes.None,
    ];

    private List<byte> Runs((int Column, ulong Dots)[] cells)
    {
        List<byte> runs = [];
        for (int at = 0, count; at < cells.Length; at += count)
        {
            count = EqualFrom(at);
            bool repeats = count >= ShortestRepeat;
            while (!repeats && Follows(at, count) && EqualFrom(at + count) < ShortestRepeat)
            {
                count++;
            }

            runs.AddRange([(byte)cells[at].Column, (byte)(count + (repeats ? Repeats : 0))]);
            runs.AddRange(cells.Skip(at).Take(repeats ? 1 : count).SelectMany(cell => Bytes.U16(_numbers[cell.Dots]).Take(NumberSize)));
        }

        return runs;

        bool Follows(int at, int count) => at + count < cells.Length && cells[at + count].Column == cells[at].Column + count;

        int EqualFrom(int at) =>
            Enumerable.Range(0, CellsARecord).TakeWhile(count => Follows(at, count) && cells[at + count].Dots == cells[at].Dots).Count();
    }
}
