using LcdBake.CompilerServices;
using LcdBake.Drawing;
using LcdBake.Painting;
using LcdBake.Text;

namespace LcdBake.Tool.Export;

/// <summary>A font as the player's <c>lcdbake_font</c> holds it.</summary>
/// <remarks>
/// The runtime is asked what it draws for every kind of code point, and the answers are the table. So stand-ins, invisible characters
/// and the replacement glyph are the same as in C#, and the player needs no rules of its own.
/// </remarks>
internal sealed record FontTables(byte[] Index, byte[] Glyphs, int Entries, int OffsetSize, int Ascent, int Descent)
{
    public const int CodePointSize = 3;

    /// <summary>Stands for each code point that a font lacks.</summary>
    private const int Unknown = -1;

    private static readonly int[] Special = [.. Enumerable.Range(0, CodePoints.Max + 1).Where(HasRule)];

    /// <summary>The tables of a <c>[Font]</c>, with only the characters in <paramref name="keep"/> if that is given.</summary>
    public static FontTables Of(BakedFont font, IReadOnlySet<int>? keep) =>
        Build(font.CodePoints, keep, font.Ascent, font.Descent, codePoint =>
        {
            Rect box = font.InkBounds(codePoint);
            var dots = new Bitmap(box.Width, box.Height);
            return Record(font.Draw(new Pen(dots), codePoint, -box.X, -box.Y), box, (x, y) => dots[x, y]);
        });

    /// <summary>The tables of the built-in font on a display's cell grid, with the display's own glyphs.</summary>
    public static FontTables OfCells(DisplayPlan plan, IReadOnlySet<int>? keep)
    {
        int width = plan.Panel.CellWidth;
        var face = new CellTypeface(plan.Panel, plan.CustomGlyphs);
        var scene = new Scene(new Viewport(new LcdPanel(width, LcdPanel.CellHeight) { CellWidth = width, Rom = plan.Panel.Rom }));
        IEnumerable<int> codePoints = BuiltInFont.CodePoints.Concat(plan.Glyphs.Select(glyph => glyph.CodePoint));
        return Build(codePoints, keep, ascent: LcdPanel.CellHeight - 1, descent: 1, codePoint =>
        {
            scene.Begin(scene.Bounds);
            int advance = CodePoints.IsInvisible(codePoint) ? 0 : face.Draw(scene, scene.Pen(scene.Bounds), codePoint, 0, 0);
            scene.Flatten(scene.Bounds);
            Rect box = Enumerable.Range(0, width * LcdPanel.CellHeight).Select(at => new Rect(at % width, at / width, 1, 1))
                .Where(dot => scene.Ink[dot.X, dot.Y]).Aggregate(default(Rect), (all, dot) => all.Union(dot));
            return Record(advance, box, (x, y) => scene.Ink[box.X + x, box.Y + y]);
        });
    }

    public static IEnumerable<byte> BigEndian(int value, int size) =>
        Enumerable.Range(1, size).Select(index => (byte)(value >> (8 * (size - index))));

    private static bool NeedsNoGlyph(int codePoint) => codePoint == ' ' || CodePoints.IsInvisible(codePoint);

    private static bool HasRule(int codePoint) => NeedsNoGlyph(codePoint) || CodePoints.StandIn(codePoint) != codePoint;

    private static FontTables Build(IEnumerable<int> codePoints, IReadOnlySet<int>? keep, int ascent, int descent, Func<int, byte[]> draw)
    {
        HashSet<int> known = [.. codePoints, .. Special];
        Dictionary<string, int> offsets = [];
        List<byte> glyphs = [];
        List<(int CodePoint, int Offset)> entries = [];
        int unknown = Place(Unknown);
        foreach (int codePoint in known.SelectMany(each => new[] { each, each + 1 }).Append(0).Distinct().Order())
        {
            int offset = !known.Contains(codePoint) ? unknown
                : IsKept(codePoint) ? Place(codePoint)
                : IsKept(CodePoints.StandIn(codePoint)) ? Place(CodePoints.StandIn(codePoint))
                : unknown;
            if (entries.Count == 0 || entries[^1].Offset != offset)
            {
                entries.Add((codePoint, offset));
            }
        }

        int size = glyphs.Count <= ushort.MaxValue ? 2 : 4;
        byte[] index = [.. entries.SelectMany(entry => BigEndian(entry.CodePoint, CodePointSize).Concat(BigEndian(entry.Offset, size)))];
        return new FontTables(index, [.. glyphs], entries.Count, size, ascent, descent);

        bool IsKept(int codePoint) => keep?.Contains(codePoint) != false || NeedsNoGlyph(codePoint);

        int Place(int codePoint)
        {
            byte[] record = draw(codePoint);
            string key = Convert.ToBase64String(record);
            if (offsets.TryAdd(key, glyphs.Count))
            {
                glyphs.AddRange(record);
            }

            return offsets[key];
        }
    }

    private static byte[] Record(int advance, Rect box, Func<int, int, bool> dot)
    {
        var dots = PackedDots.Of(box.Width, box.Height, dot);
        int[] measures = [advance, box.X, box.Y, box.Width, box.Height, dots.Scale];
        return [.. measures.SelectMany(Measure), .. dots.Bits];
    }

    /// <summary>A number as the player's <c>lcdbake_signed</c> reads it.</summary>
    private static byte[] Measure(int value) =>
        value + 64 is >= 0 and < byte.MaxValue ? [(byte)(value + 64)] : [byte.MaxValue, .. BigEndian(checked((short)value) + 32768, 2)];
}
