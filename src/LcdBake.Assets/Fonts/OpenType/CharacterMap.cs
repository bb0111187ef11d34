using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Charsets;
using LcdBake.Assets.Fonts.Containers;
using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Assets.Fonts.OpenType;

/// <summary>The <c>cmap</c> table, which gives each code point its glyph. Glyph 0 is the font's sign for a missing character.</summary>
internal sealed class CharacterMap
{
    /// <summary>Windows keeps the codes of a symbol font in this page of the private use area.</summary>
    private const int SymbolPage = 0xF000;

    private readonly List<Run> _runs = [];
    private readonly int _glyphCount;
    private readonly bool _isSymbol;

    public CharacterMap(SfntFile file, int glyphCount)
    {
        _glyphCount = glyphCount;
        ByteReader table = file.Table("cmap");
        table.Skip(2);
        (Coverage Coverage, ByteReader? Subtable) best = default;
        for (int count = table.UInt16(); count > 0; count--)
        {
            Coverage coverage = Classify(table.UInt16(), table.UInt16());
            long offset = table.UInt32();
            if (coverage != Coverage.Unknown && coverage >= best.Coverage && table.At(offset).UInt16() is 0 or 4 or 6 or 12)
            {
                best = (coverage, table.At(offset));
            }
        }

        Read(best.Subtable ?? throw FontFaults.Unreadable($"the font has no Unicode character map; export it again with one"));
        _isSymbol = best.Coverage == Coverage.Symbol;
        if (best.Coverage == Coverage.MacRoman)
        {
            Charset roman = Charset.Named("apple", "roman", null);
            _runs = [.. Enumerable.Range(0, 256)
                .SelectMany(code => roman.ToUnicode(code), (code, codePoint) => new Run(codePoint, codePoint, Lookup(code) - codePoint))
                .OrderBy(run => run.First)];
        }
    }

    /// <summary>From the least useful to the most.</summary>
    private enum Coverage
    {
        Unknown,
        MacRoman,
        Symbol,
        BasicPlane,
        AllPlanes,
    }

    public int Find(int codePoint)
    {
        int glyph = Lookup(codePoint);
        if (glyph == 0 && _isSymbol && codePoint <= 0xFF)
        {
            glyph = Lookup(SymbolPage + codePoint);
        }

        return glyph < _glyphCount ? glyph : 0;
    }

    private static Coverage Classify(int platform, int encoding) => (platform, encoding) switch
    {
        (3, 10) or (0, 4) => Coverage.AllPlanes,
        (3, 1) or (0, <= 3) => Coverage.BasicPlane,
        (3, 0) => Coverage.Symbol,
        (1, 0) => Coverage.MacRoman,
        _ => Coverage.Unknown,
    };

    private int Lookup(int code)
    {
        int low = 0;
        for (int high = _runs.Count; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = _runs[middle].Last < code ? (middle + 1, high) : (low, middle);
        }

        if (low == _runs.Count || code < _runs[low].First)
        {
            return 0;
        }

        Run run = _runs[low];
        int value = run.Glyphs?.At(2 * (code - run.First)).UInt16() ?? code;
        return run.Glyphs is not null && value == 0 ? 0 : (value + run.Delta) & 0xFFFF;
    }

    private void Read(ByteReader subtable)
    {
        int format = subtable.UInt16();
        subtable.Skip(format == 12 ? 10 : 4);
        switch (format)
        {
            case 0:
                _runs.AddRange(Enumerable.Range(0, 256).Select(code => new Run(code, code, subtable.Byte() - code)));
                break;
            case 4:
                ReadSegments(subtable);
                break;
            case 6:
                (int first, int count) = (subtable.UInt16(), subtable.UInt16());
                _runs.Add(new Run(first, first + count - 1, 0, subtable.Take(2 * count)));
                break;
            default:
                for (long groups = subtable.UInt32(); groups > 0; groups--)
                {
                    (int start, int end, int glyph) = (subtable.Int32(), subtable.Int32(), subtable.Int32());
                    _runs.Add(start >= 0 && start <= end ? new Run(start, end, glyph - start) : throw subtable.Damaged());
                }

                break;
        }

        _runs.Sort((a, b) => (a.Last, a.First).CompareTo((b.Last, b.First)));
    }

    private void ReadSegments(ByteReader subtable)
    {
        int bytes = subtable.UInt16();
        subtable.Skip(6);
        (ByteReader lasts, ByteReader firsts, ByteReader deltas) = (subtable.Take(bytes + 2), subtable.Take(bytes), subtable.Take(bytes));
        while (firsts.Remaining > 0)
        {
            // The offset of a segment's list of glyphs counts from the place of the offset itself.
            (int first, int last, int delta, int place, int offset) =
                (firsts.UInt16(), lasts.UInt16(), deltas.Int16(), subtable.Position, subtable.UInt16());
            if (first != 0xFFFF && offset != 0xFFFF)
            {
                _runs.Add(new Run(first, last, delta, offset == 0 ? null : subtable.At(place + offset)));
            }
        }
    }

    /// <summary>Consecutive codes. <c>Delta</c> is added to the code, or to its entry in <c>Glyphs</c>.</summary>
    private readonly record struct Run(int First, int Last, int Delta, ByteReader? Glyphs = null);
}
