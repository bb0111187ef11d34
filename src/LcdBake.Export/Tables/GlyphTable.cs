using LcdBake.Text;

namespace LcdBake.Export.Tables;

/// <summary>The glyphs of a font as bytes.</summary>
/// <param name="Records">Their records.</param>
/// <param name="Offsets">Where each record is, or null if they are uniform.</param>
/// <param name="UnitSize">The bytes of an offset, or of a uniform glyph.</param>
internal sealed record PackedGlyphs(byte[] Records, int[]? Offsets, int UnitSize)
{
    public int Size => Records.Length + (UnitSize * (Offsets?.Length ?? 0));
}

/// <summary>
/// Some characters of a font as an <c>lcdbake_glyphs</c>, which core.h describes. Live screens and drawing by hand both use it.
/// </summary>
internal sealed class GlyphTable
{
    private const int NoGlyph = 0xFFFF;
    private const int Consecutive = 0x80;
    private const int MeasureCount = 5;
    private const int BearingBias = 48;
    private const int WideBearingBias = 16384;
    private const int KerningBias = 16384;

    /// <summary>The characters that are invisible or have a stand-in.</summary>
    private static readonly Lazy<int[]> s_special = new(() =>
        [.. Enumerable.Range(0, CodePoints.Max + 1).Where(code => CodePoints.IsInvisible(code) || CodePoints.StandIn(code) != code)]);

    private readonly GlyphSource _source;
    private readonly ISet<int> _characters;
    private readonly bool _takesAnyText;
    private readonly int _firstAscii;
    private readonly int _asciiCount;

    /// <summary>Draws the glyphs.</summary>
    /// <param name="source">The font.</param>
    /// <param name="characters">The characters to keep.</param>
    /// <param name="takesAnyText">Whether other characters may come, which then need the replacement glyph.</param>
    public GlyphTable(GlyphSource source, ISet<int> characters, bool takesAnyText)
    {
        (_source, _characters, _takesAnyText) = (source, characters, takesAnyText);
        int[] ascii = [.. characters.Where(IsAscii).DefaultIfEmpty(' ')];
        (_firstAscii, _asciiCount) = (ascii.Min(), ascii.Max() - ascii.Min() + 1);
        Codes =
        [
            .. Enumerable.Range(_firstAscii, _asciiCount).Select(code => characters.Contains(code) ? code : GlyphSource.Missing),
            .. characters.Where(code => !IsAscii(code) && !source.Skips(code)).OrderBy(code => code),
            .. Enumerable.Repeat(GlyphSource.Missing, takesAnyText ? 1 : 0),
        ];
        Glyphs = Codes.Count < NoGlyph
            ? [.. Codes.Select(code => code != GlyphSource.Missing || takesAnyText ? source.Draw(code) : null)]
            : throw new NotExportableException("a font has too many glyphs; choose some with LcdBakeExportRanges or --ranges");
    }

    /// <summary>Gets the character that each glyph is drawn as.</summary>
    public IReadOnlyList<int> Codes { get; }

    /// <summary>Gets the glyphs. One that no text can reach is null.</summary>
    public IReadOnlyList<Glyph?> Glyphs { get; }

    /// <summary>Gets the font whose kerning pairs follow the ranges, for text on a canvas.</summary>
    public BakedFont? KernedAs { get; init; }

    /// <summary>Gets whether it has more than its range of ASCII.</summary>
    public bool NeedsUtf8 => _takesAnyText || !_characters.All(IsAscii);

    /// <summary>Gets the bytes of each measure in a record.</summary>
    public int MeasureSize => Glyphs.OfType<Glyph>().All(IsSmall) ? 1 : 2;

    /// <summary>Whether each measure of a glyph fits a byte.</summary>
    public static bool IsSmall(Glyph glyph) => Measures(glyph, BearingBias).All(measure => measure is >= 0 and <= byte.MaxValue);

    /// <summary>The records and their offsets.</summary>
    /// <param name="rotation">How to turn the bitmaps.</param>
    /// <param name="scale">The side of the squares that every glyph is made of, which become one bit each.</param>
    public PackedGlyphs Pack(LcdRotation rotation, int scale = 1)
    {
        int size = MeasureSize;
        (byte[] records, int[] offsets) = Bytes.Pack(Glyphs.Select<Glyph?, byte[]>(glyph => Trim(glyph) is not { Box: var box } ink ? [] :
        [
            .. Measures(ink, size == 1 ? BearingBias : WideBearingBias).SelectMany(measure => Bytes.U16(measure).Take(size)),
            .. Bytes.Strips(box.Width / scale, box.Height / scale, (x, y) => ink.Dots[x * scale, y * scale], rotation),
        ]));
        return new PackedGlyphs(records, offsets, records.Length <= ushort.MaxValue ? 2 : 4);

        // A cell has blank edges.
        static Glyph? Trim(Glyph? glyph)
        {
            if (glyph is not { Box: { X: 0, Y: 0, Height: LcdPanel.CellHeight, Width: <= 8 } cell })
            {
                return glyph;
            }

            Rect[] dark = [.. from y in Enumerable.Range(0, cell.Height) from x in Enumerable.Range(0, cell.Width)
                              where glyph.Dots[x, y] select new Rect(x, y, 1, 1)];
            Rect box = dark.Aggregate(default(Rect), (all, dot) => all.Union(dot));
            var dots = new Bitmap(box.Width, box.Height);
            Array.ForEach(dark, dot => dots.Fill(dot.Offset(-box.X, -box.Y), ink: true));
            return new Glyph(glyph.Advance, box, dots);
        }
    }

    /// <summary>The records of a font whose glyphs all have one advance, in the one box that holds any; null for another font.</summary>
    /// <param name="rotation">How to turn the bitmaps.</param>
    /// <param name="like">A table with these glyphs and more, whose box to take.</param>
    public PackedGlyphs? PackUniform(LcdRotation rotation, GlyphTable like)
    {
        Glyph[] all = [.. like.Glyphs.OfType<Glyph>()];
        Rect box = all.Aggregate(default(Rect), (union, glyph) => union.Union(glyph.Box));
        if (all.Select(glyph => glyph.Advance).Distinct().Count() != 1 || !IsSmall(all[0] with { Box = box }))
        {
            return null;
        }

        byte[][] bitmaps =
            [.. Glyphs.Select(glyph => Bytes.Strips(box.Width, box.Height, (x, y) => IsDark(glyph, box.X + x, box.Y + y), rotation))];
        IEnumerable<byte> measures = Measures(all[0] with { Box = box }, BearingBias).Select(measure => (byte)measure);
        return bitmaps[0].Length <= byte.MaxValue
            ? new PackedGlyphs([.. measures, .. bitmaps.SelectMany(bits => bits)], null, bitmaps[0].Length)
            : null;

        static bool IsDark(Glyph? glyph, int x, int y) => glyph?.Box.Contains(x, y) == true && glyph.Dots[x - glyph.Box.X, y - glyph.Box.Y];
    }

    public static Symbol RecordsOf(string name, PackedGlyphs packed, PackedGlyphs? small) =>
        Symbol.Table(name + "_records", packed.Records, small?.Records);

    /// <summary>The dots of each glyph in its range of ASCII, from uniform records that are whole cells.</summary>
    public ulong[] AsciiCells(PackedGlyphs uniform, int cellWidth) =>
    [
        .. from number in Enumerable.Range(0, _asciiCount)
           let rows = uniform.Records.Skip(MeasureCount + (number * uniform.UnitSize)).Take(uniform.UnitSize)
           select rows.Aggregate(0UL, (dots, row) => (dots << 8) | ((ulong)row >> (8 - cellWidth))),
    ];

    public byte[] Ranges()
    {
        Dictionary<int, int> numbers = Codes.Select((code, number) => (code, number)).GroupBy(each => each.code)
            .ToDictionary(same => same.Key, same => same.Last().number);
        int missing = Codes.Count - 1;
        IEnumerable<int> others = _characters.Concat(_takesAnyText ? s_special.Value : [])
            .Where(code => (code < _firstAscii || code >= _firstAscii + _asciiCount) && NumberOf(code) != missing);
        List<(int Code, int Count, int Glyph, int Step)> ranges = [];
        foreach (int code in others.Distinct().OrderBy(code => code))
        {
            int glyph = NumberOf(code);
            if (ranges is [.., var last] && code == last.Code + last.Count && last.Count < Consecutive
                && (last.Count == 1 ? glyph - last.Glyph : last.Step) is (0 or 1) and var step && glyph == last.Glyph + (step * last.Count))
            {
                ranges[^1] = last with { Count = last.Count + 1, Step = step };
            }
            else
            {
                ranges.Add((code, 1, glyph, 0));
            }
        }

        byte[]? pairs = Pairs(KernedAs);

        // The search needs an entry.
        ranges.AddRange(ranges.Count == 0 ? [(0, 1, missing, 0)] : []);
        return
        [
            .. Bytes.U16(ranges.Count),
            .. Bytes.U16(missing),
            (byte)(pairs is null ? 0 : 1),
            .. ranges.SelectMany(
                range => Bytes.U24(range.Code).Append((byte)(range.Count - 1 + (range.Step * Consecutive))).Concat(Bytes.U16(range.Glyph))),
            .. pairs ?? [],
        ];

        int NumberOf(int code)
        {
            if (_source.Skips(code))
            {
                return NoGlyph;
            }

            return numbers.TryGetValue(code, out int number) || numbers.TryGetValue(CodePoints.StandIn(code), out number)
                ? number
                : Codes.Count - 1;
        }
    }

    /// <summary>The table that <c>lb_kerning</c> reads, or null if no two of the glyphs are kerned.</summary>
    public byte[]? Pairs(BakedFont? font)
    {
        if (font is not { HasKerning: true })
        {
            return null;
        }

        ILookup<int, int> numbers = Codes.Select((code, number) => (Code: Scripts.Drawable(code), number))
            .ToLookup(each => font.Contains(each.Code) ? each.Code : CodePoints.StandIn(each.Code), each => each.number);
        byte[][] pairs =
        [
            .. from pair in font.KerningPairs
               from left in numbers[pair.Left]
               from right in numbers[pair.Right]
               orderby left, right
               select (byte[])[.. Bytes.U16(right), .. Bytes.U16(left), .. Bytes.U16(pair.Amount + KerningBias)],
        ];
        return pairs.Length > 0 ? [.. Bytes.U32(pairs.Length), .. pairs.SelectMany(pair => pair)] : null;
    }

    /// <summary>The initializer of the <c>lcdbake_glyphs</c>.</summary>
    /// <param name="name">What to name the tables after.</param>
    /// <param name="packed">The records, and their offsets if they have any.</param>
    /// <param name="small">The table to use where LCDBAKE_SMALL_FONT is 1, with the same range of ASCII, and its records.</param>
    public Code Write(string name, PackedGlyphs packed, (GlyphTable Table, PackedGlyphs Packed)? small = null)
    {
        int size = packed.UnitSize;
        Symbol records = RecordsOf(name, packed, small?.Packed);
        Symbol? offsets = packed.Offsets is null
            ? null
            : Symbol.Table(name + "_offsets", Offsets(packed.Offsets)!, Offsets(small?.Packed.Offsets));
        Symbol? ranges = NeedsUtf8 ? Symbol.Table(name + "_ranges", Ranges(), small?.Table.Ranges()) : null;
        return $"{{ {records}, {offsets}, {ranges}, {size}, {_firstAscii}, {_asciiCount} }}";

        byte[]? Offsets(int[]? all) => all?.SelectMany(offset => Bytes.U32(offset).Take(size)).ToArray();
    }

    private static bool IsAscii(int code) => code is >= ' ' and <= '~';

    private static int[] Measures(Glyph glyph, int bias) =>
        [glyph.Advance, glyph.Box.X + bias, glyph.Box.Y + bias, glyph.Box.Width, glyph.Box.Height];
}
