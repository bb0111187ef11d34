using LcdBake.Drawing;
using LcdBake.Painting;

namespace LcdBake.Tool.Export.Live.Tables;

/// <summary>Turns fixed content into the maps that picture.c describes. All of a display's maps share one table of patterns.</summary>
internal sealed class PictureTables(Viewport viewport)
{
    private const byte Light = 1;
    private const byte Flip = 2;
    private const byte Dark = 3;
    private const int OneBytePatterns = 0xC0;
    private const int MostPatterns = (0x100 - OneBytePatterns) << 8;
    private const int Repeats = 0x80;
    private const int LongestRun = Repeats - 1;
    private const int ShortestRepeat = 4;

    private readonly Dictionary<ulong, int> _patterns = [];

    /// <summary>Gets the patterns so far.</summary>
    public byte[] Patterns =>
    [
        .. from pattern in _patterns
           orderby pattern.Value
           from row in Enumerable.Range(0, LcdPanel.CellHeight)
           select (byte)(pattern.Key >> (8 * row)),
    ];

    /// <summary>The maps for some painting.</summary>
    /// <param name="stencil">The painting.</param>
    /// <param name="isOnBlank">Whether nothing lies beneath it, so that only its dark dots count.</param>
    /// <param name="isWanted">Whether the player ever repaints an area.</param>
    public byte[] Add(Stencil stencil, bool isOnBlank, Func<Rect, bool> isWanted)
    {
        Rect area = viewport.ToWholeCells(stencil.Area);
        return [.. new[] { Light, Flip, Dark }.SelectMany(ink => Map(ink, area, cell => isWanted(cell) ? Pattern(cell, ink) : 0)), 0];

        ulong Pattern(Rect cell, byte ink)
        {
            ulong dots = 0;
            for (int y = 0; y < cell.Height; y++)
            {
                for (int x = 0; x < cell.Width; x++)
                {
                    (bool onLight, bool onDark) = stencil[cell.X + x, cell.Y + y];
                    int actual = onLight ? (onDark || isOnBlank ? Dark : Flip) : onDark || isOnBlank ? 0 : Light;
                    dots |= actual == ink ? 0x80UL >> x << (8 * y) : 0;
                }
            }

            return dots;
        }
    }

    private byte[] Map(byte ink, Rect area, Func<Rect, ulong> patternAt)
    {
        (int width, int height) = (viewport.CellWidth, LcdPanel.CellHeight);
        (int Row, byte[] Runs)[] rows =
        [
            .. from row in Enumerable.Range(area.Y / height, (area.Height + height - 1) / height)
               let cells = Enumerable.Range(0, (area.Right + width - 1) / width)
                   .Select(column => column * width < area.X ? 0 : patternAt(new Rect(column * width, row * height, width, height)))
               select (row, Runs([.. cells])),
        ];
        (int first, int last) = (Array.FindIndex(rows, row => row.Runs.Length > 1), Array.FindLastIndex(rows, row => row.Runs.Length > 1));
        if (first < 0)
        {
            return [];
        }

        byte[] entries = Bytes.Entries(rows[first..(last + 1)].Select(row => row.Runs));
        return [ink, (byte)rows[first].Row, (byte)(last - first + 1), .. Bytes.U16(entries.Length), .. entries];
    }

    private byte[] Runs(ulong[] cells)
    {
        List<byte> runs = [];
        for (int column = 0, length; column < cells.Length; column += length)
        {
            length = EqualFrom(column);
            if (cells[column] == 0)
            {
                continue;
            }

            bool repeats = length >= ShortestRepeat;
            while (!repeats && length < LongestRun && column + length < cells.Length && cells[column + length] != 0
                && EqualFrom(column + length) < ShortestRepeat)
            {
                length++;
            }

            runs.AddRange([(byte)(length + (repeats ? Repeats : 0)), (byte)column]);
            runs.AddRange(cells.Skip(column).Take(repeats ? 1 : length).SelectMany(Number));
        }

        return [.. runs, 0];

        int EqualFrom(int column) => cells.Skip(column).Take(LongestRun).TakeWhile(dots => dots == cells[column]).Count();
    }

    private byte[] Number(ulong pattern)
    {
        _patterns.TryAdd(pattern, _patterns.Count);
        return _patterns[pattern] switch
        {
            < OneBytePatterns and var number => [(byte)number],
            < MostPatterns and var number => [(byte)(OneBytePatterns + (number >> 8)), (byte)number],
            _ => throw new NotExportableException($"its fixed content has more than {MostPatterns} different cells"),
        };
    }
}
