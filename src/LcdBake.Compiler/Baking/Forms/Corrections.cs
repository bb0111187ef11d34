using LcdBake.Drawing;
using LcdBake.Text;

namespace LcdBake.Compiler.Baking.Forms;

/// <summary>The glyphs that the rules of a form draw badly, drawn again.</summary>
/// <remarks>They are found by their plain dots, so look-alikes share them, and a display's own glyph is never replaced.</remarks>
internal static class Corrections
{
    /// <summary>For every form: simpler shapes, which bear thickening and rounding.</summary>
    private static readonly Dictionary<ulong, Bitmap> s_regular = Art(
        ('1', "..#.. .##.. ..#.. ..#.. ..#.. ..#.. .###."),
        ('2', ".###. #...# ....# ...#. ..#.. .#... #####"),
        ('N', "#...# #...# ##..# #.#.# #..## #...# #...#"),
        ('V', "#...# #...# #...# #...# .#.#. .#.#. ..#.."),
        ('u', "..... ..... #...# #...# #...# #...# .####"),
        ('v', "..... ..... #...# #...# .#.#. .#.#. ..#.."),
        ('Ä', "#...# ..... .###. #...# ##### #...# #...#"),
        ('Ö', "#...# ..... .###. #...# #...# #...# .###."),
        ('✓', "..... ..... ....# ...#. #.#.. .#..."),
        ('|', "..#.. ..#.. ..#.. ..#.. ..#.. ..#.. ..#.."));

    /// <summary>Letters are no longer stretched or squeezed to a cell. The zero loses its slash, and the O is wider instead.</summary>
    private static readonly Dictionary<ulong, Bitmap> s_proportional = Art(
        ('0', ".###. #...# #...# #...# #...# #...# .###."),
        ('O', ".####. #....# #....# #....# #....# #....# .####."),
        ('Q', ".####. #....# #....# #....# #..#.# #...#. .###.#"),
        ('M', "#.....# ##...## #.#.#.# #..#..# #.....# #.....# #.....#"),
        ('W', "#.....# #.....# #..#..# #..#..# #..#..# #..#..# .##.##."),
        ('m', "....... ....... ###.##. #..#..# #..#..# #..#..# #..#..#"),
        ('w', "....... ....... #.....# #..#..# #..#..# #..#..# .##.##."),
        ('Ö', ".#..#. ...... .####. #....# #....# #....# .####."),
        ('Æ', ".###### #..#... #..#... ######. #..#... #..#... #..####"),
        ('æ', "....... ....... .##.##. ...#..# .###### #..#... .##.###"),
        ('Œ', ".###### #..#... #..#... #..###. #..#... #..#... .######"),
        ('œ', "....... ....... .##.##. #..#..# #..#### #..#... .##.###"),
        ('Д', "..###. .#..#. .#..#. .#..#. .#..#. .#..#. ###### #....#"),
        ('д', "...... ...... ..###. .#..#. .#..#. .#..#. ###### #....#"),
        ('Ж', "#..#..# #..#..# .#.#.#. ..###.. .#.#.#. #..#..# #..#..#"),
        ('ж', "....... ....... #..#..# .#.#.#. ..###.. .#.#.#. #..#..#"),
        ('Ф', "...#... .#####. #..#..# #..#..# #..#..# .#####. ...#..."),
        ('ф', "....... ...#... .#####. #..#..# #..#..# #..#..# .#####. ...#..."),
        ('Ш', "#..#..# #..#..# #..#..# #..#..# #..#..# #..#..# #######"),
        ('ш', "....... ....... #..#..# #..#..# #..#..# #..#..# #######"),
        ('Щ', "#..#..#. #..#..#. #..#..#. #..#..#. #..#..#. #..#..#. ######## .......#"),
        ('щ', "........ ........ #..#..#. #..#..#. #..#..#. #..#..#. ######## .......#"),
        ('Ы', "#....# #....# #....# ###..# #..#.# #..#.# ###..#"),
        ('ы', "...... ...... #....# #....# ###..# #..#.# ###..#"),
        ('Ю', "#...##. #..#..# #..#..# ####..# #..#..# #..#..# #...##."),
        ('ю', "....... ....... #...##. #..#..# ####..# #..#..# #...##."),
        ('Љ', "..###... .#..#... .#..#... .#..###. .#..#..# .#..#..# #...###."),
        ('љ', "........ ........ ..###... .#..#... .#..###. .#..#..# #...###."),
        ('Њ', "#..#... #..#... #..#... ######. #..#..# #..#..# #..###."),
        ('њ', "....... ....... #..#... #..#... ######. #..#..# #..###."),
        ('№', "#...#...... #...#...##. ##..#..#..# #.#.#..#..# #..##...##. #...#...... #...#..####"),
        ('℃', ".#....###. #.#..#...# .#...#.... .....#.... .....#.... .....#...# ......###."),
        ('℉', ".#...##### #.#..#.... .#...#.... .....####. .....#.... .....#.... .....#...."),
        ('@', ".#####. #.....# #..##.# #.#.#.# #..###. #...... .####.."),
        ('…', "....... ....... ....... ....... ....... ....... #..#..#"),
        ('f', "..## .#.. ###. .#.. .#.. .#.. .#.."),
        ('i', "# . # # # # #"),
        ('j', ".# .. .# .# .# .# .# #."),
        ('k', "#... #... #..# #.#. ##.. #.#. #..#"),
        ('l', "#. #. #. #. #. #. .#"),
        ('r', ".... .... #.## ##.. #... #... #..."),
        ('t', ".#.. .#.. #### .#.. .#.. .#.. ..##"),
        ('.', ". . . . . . #"),
        (',', ".. .. .. .. .. .. .# #."),
        (':', ". . # . . # ."),
        (';', ".. .. .# .. .. .. .# #."),
        ('-', ".... .... .... ####"));

    /// <summary>For bold at scale 1.</summary>
    private static readonly Dictionary<ulong, Bitmap> s_bold = Art(
        ('0', ".####. ##..## ##.### ###### ###.## ##..## .####."),
        ('N', "##...## ###..## ####.## ##.#### ##..### ##...## ##...##"),
        ('И', "##...## ##...## ##..### ##.#### ####.## ###..## ##...##"),
        ('%', "##...## ##..##. ...##.. ..##... .##.... ##..##. #...##."),
        ('4', "...##. ..###. .####. ##.##. ###### ...##. ...##."));

    /// <summary>For smooth: slopes other than 45 degrees, as polylines. Each pair of digits is a column and a row.</summary>
    private static readonly Dictionary<ulong, Stroke[]> s_strokes = Paths(
        ('/', "40 06"),
        ('\\', "00 46"),
        ('1', "11 20 26, 16 36"),
        ('7', "00 40 16"),
        ('N', "06 00 46 40"),
        ('V', "00 26 40"),
        ('X', "00 46, 40 06"),
        ('Z', "00 40 06 46"),
        ('v', "02 26 42"),
        ('И', "00 06 40 46"),
        ('△', "20 45 05 20"),
        ('▽', "01 41 26 01"),
        ('▷', "10 43 16 10"),
        ('◁', "30 03 36 30"),
        ('▲', "20 45 05 20, 20 15, 20 25, 20 35, 14 34"),
        ('▼', "01 41 26 01, 26 11, 26 21, 26 31, 12 32"),
        ('▶', "10 43 16 10, 11 33 15, 12 24, 22 14, 13 43"),
        ('◀', "30 03 36 30, 31 13 35, 32 24, 22 34, 33 03"),
        ('◆', "21 43 25 03 21, 12 34, 32 14, 03 43, 21 25"),
        ('●', "11 31 42 44 35 15 04 02 11, 12 32 34 14 12, 11 35, 31 15, 02 44, 42 04"));

    public static Bitmap? Regular(ulong cell, bool isProportional) =>
        (isProportional ? Find(s_proportional, cell) : null) ?? Find(s_regular, cell);

    public static Bitmap? Bold(ulong cell, bool isProportional) =>
        isProportional && s_proportional.ContainsKey(cell) ? null : Find(s_bold, cell);

    public static IEnumerable<Stroke>? Strokes(ulong cell) => Find(s_strokes, cell);

    private static T? Find<T>(Dictionary<ulong, T> table, ulong cell)
        where T : class => table.TryGetValue(cell, out T? found) ? found : null;

    private static ulong CellOf(char character) => BuiltInFont.TryGetFixedCell(character, out ulong cell)
        ? cell
        : throw new ArgumentOutOfRangeException(nameof(character), character, "The built-in font has no such letter.");

    private static Dictionary<ulong, Bitmap> Art(params (char Character, string Rows)[] glyphs) =>
        glyphs.ToDictionary(glyph => CellOf(glyph.Character), glyph => ReadArt(glyph.Rows.Split(' ')));

    private static Bitmap ReadArt(string[] rows)
    {
        var dots = new Bitmap(rows[0].Length, BuiltInFont.CellRows);
        for (int y = 0; y < rows.Length; y++)
        {
            for (int x = 0; x < dots.Width; x++)
            {
                dots[x, y] = rows[y][x] == '#';
            }
        }

        return dots;
    }

    private static Dictionary<ulong, Stroke[]> Paths(params (char Character, string Lines)[] glyphs) =>
        glyphs.ToDictionary(glyph => CellOf(glyph.Character), glyph => glyph.Lines.Split(',').SelectMany(ReadPolyline).ToArray());

    private static IEnumerable<Stroke> ReadPolyline(string line)
    {
        (double, double)[] points = [.. line.Trim().Split(' ').Select(point => (point[0] - '0', point[1] - '0'))];
        return points.Zip(points.Skip(1), Stroke.Straight);
    }
}
