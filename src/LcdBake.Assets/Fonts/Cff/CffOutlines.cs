using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.OpenType;
using LcdBake.Assets.Fonts.Outlines;
using static LcdBake.Assets.Fonts.Cff.CffDictionary;

namespace LcdBake.Assets.Fonts.Cff;

/// <summary>The PostScript outlines of an OTF file, keyed by name or by CID.</summary>
internal sealed class CffOutlines : IOutlineSource
{
    /// <summary>The codes of Adobe's standard encoding that are in use. Their names are numbered from 1, in this order.</summary>
    private static readonly (int First, int Last)[] StandardCodes =
    [
        (32, 126), (161, 175), (177, 180), (182, 189), (191, 191), (193, 200), (202, 203), (205, 208),
        (225, 225), (227, 227), (232, 235), (241, 241), (245, 245), (248, 251),
    ];

    private readonly ByteReader _table;
    private readonly FaceMetrics _metrics;
    private readonly CffDictionary _top;
    private readonly CffIndex _globalSubroutines;
    private readonly CffIndex _glyphs;
    private readonly Part[] _parts;

    public CffOutlines(ByteReader table, FaceMetrics metrics)
    {
        (_table, _metrics) = (table, metrics);
        ByteReader reader = table.At(table.At(2).Byte());

        // The lists of font names and of strings are read only to get past them.
        _ = new CffIndex(reader);
        _top = new CffDictionary(new CffIndex(reader)[0]);
        _ = new CffIndex(reader);
        _globalSubroutines = new CffIndex(reader);
        _glyphs = new CffIndex(table.At(_top.Offset(Key.CharStrings) ?? throw table.Damaged()));
        CffIndex? fonts = _top.Offset(Key.FontDictionaries) is { } offset ? new CffIndex(table.At(offset)) : null;
        _parts = fonts is null
            ? [ReadPart(_top)]
            : [.. Enumerable.Range(0, Math.Min(fonts.Count, 256)).Select(index => ReadPart(new(fonts[index])))];
    }

    public Outline Load(int glyph)
    {
        var outline = new Outline { Advance = Fixed.Scale(_metrics.Advance(glyph), _metrics.Scale) };
        if (Draw(glyph, outline, 0, 0) is [.., double x, double y, double letter, double accent])
        {
            // An old way to build an accented letter, from two others that are named by their standard codes.
            Draw(FindStandard((int)letter), outline, 0, 0);
            Draw(FindStandard((int)accent), outline, x, y);
        }

        return outline;
    }

    /// <summary>PostScript hints only mark stems, which the grid fitter finds for itself, also in fonts that have none.</summary>
    public Outline? LoadHinted(int glyph) => null;

    private double[] Draw(int glyph, Outline outline, double x, double y)
    {
        int number = PartOf(glyph);
        Part part = number < _parts.Length ? _parts[number] : throw _table.Damaged();
        return new CharString(_globalSubroutines, part.Subroutines, new CffPath(outline, part.Matrix, x, y)).Run(_glyphs[glyph]);
    }

    private Part ReadPart(CffDictionary font)
    {
        CffIndex? subroutines = null;
        if (font.Offset(Key.Private) is { } length && font.Offset(Key.Private, 1) is { } start
            && new CffDictionary(_table.Slice(start, length)).Offset(Key.Subroutines) is { } offset)
        {
            subroutines = new CffIndex(_table.At((long)start + offset));
        }

        double[]? outer = _top.Numbers(Key.FontMatrix) is { Length: 6 } top ? top : null;
        double[]? inner = font != _top && font.Numbers(Key.FontMatrix) is { Length: 6 } own ? own : null;
        double[] toEm = (outer, inner) switch
        {
            ([double a, double b, double c, double d, ..], [double e, double f, double g, double h, ..]) =>
                [(e * a) + (f * c), (e * b) + (f * d), (g * a) + (h * c), (g * b) + (h * d)],
            _ => outer ?? inner ?? [1.0 / _metrics.UnitsPerEm, 0, 0, 1.0 / _metrics.UnitsPerEm],
        };

        return new Part(subroutines, Array.ConvertAll(toEm, factor => factor * _metrics.Size * Fixed.Dot));
    }

    private int PartOf(int glyph)
    {
        if (_top.Offset(Key.FontSelect) is not { } offset)
        {
            return 0;
        }

        ByteReader select = _table.At(offset);
        if (select.Byte() == 0)
        {
            return select.At(1 + glyph).Byte();
        }

        int part = 0;
        for (int ranges = select.UInt16(); ranges > 0 && select.UInt16() <= glyph; ranges--)
        {
            part = select.Byte();
        }

        return part;
    }

    private int FindStandard(int code)
    {
        int name = StandardCodes.Sum(codes => Math.Max(Math.Min(code, codes.Last) - codes.First + 1, 0));

        // Offsets up to 2 stand for predefined charsets. In the usual one, a glyph has the number of its name.
        if (_top.Offset(Key.Charset) is not (> 2 and int offset))
        {
            return name;
        }

        ByteReader charset = _table.At(offset);
        int format = charset.Byte();
        for (int glyph = 1; glyph < _glyphs.Count;)
        {
            int first = charset.UInt16();
            int more = format == 0 ? 0 : format == 1 ? charset.Byte() : charset.UInt16();
            if (name >= first && name <= first + more)
            {
                return glyph + (name - first);
            }

            glyph += more + 1;
        }

        throw charset.Damaged();
    }

    /// <summary>A CID font has several parts, each with its own subroutines and its own matrix to 64ths of a dot.</summary>
    private sealed record Part(CffIndex? Subroutines, double[] Matrix);
}
