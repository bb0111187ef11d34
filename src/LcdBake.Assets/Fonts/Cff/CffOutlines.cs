using System.Text;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.OpenType;
using LcdBake.Assets.Fonts.Outlines;
using LcdBake.Assets.Fonts.Variations;
using static LcdBake.Assets.Fonts.Cff.CffDictionary;

namespace LcdBake.Assets.Fonts.Cff;

/// <summary>The PostScript outlines of an OTF file, keyed by name or by CID, in a <c>CFF</c> table or a variable <c>CFF2</c> one.</summary>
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
    private readonly CffIndex? _strings;
    private readonly ItemVariationStore? _variations;
    private readonly bool _isVersion2;

    public CffOutlines(ByteReader table, FaceMetrics metrics, Instance? instance)
    {
        (_table, _metrics, _isVersion2) = (table, metrics, table.At(0).Byte() == 2);
        ByteReader reader = table.At(table.At(2).Byte());
        if (_isVersion2)
        {
            _top = new CffDictionary(reader.Take(table.UInt16At(3)));
        }
        else
        {
            // The list of font names is read only to get past it.
            _ = Index(reader);
            (_top, _strings) = (new CffDictionary(Index(reader)[0]), Index(reader));
        }

        _globalSubroutines = Index(reader);
        _glyphs = Index(table.At(_top.Offset(Key.CharStrings) ?? throw table.Damaged()));
        _variations = _isVersion2 && _top.Offset(Key.VariationStore) is { } store
            ? new ItemVariationStore(table.At(store + 2L), instance)
            : null;
        CffIndex? fonts = _top.Offset(Key.FontDictionaries) is { } offset ? Index(table.At(offset)) : null;
        _parts = fonts is null
            ? [ReadPart(_top)]
            : [.. Enumerable.Range(0, Math.Min(fonts.Count, 256)).Select(index => ReadPart(new(fonts[index])))];
    }

    /// <summary>The names in the order of the glyphs, or null for CFF2 and for a font keyed by CID, which have none here.</summary>
    public IEnumerable<string>? ReadNames() => _strings is null || _top.Offset(Key.FontDictionaries) is not null ? null : NameNumbers()
        .Select(number => StandardNames.Cff.ElementAtOrDefault(number) ?? ReadString(_strings[number - StandardNames.Cff.Count]));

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

    private static string ReadString(ByteReader text) =>
        Encoding.UTF8.GetString(text.Bytes(Math.Min(text.Length, byte.MaxValue)).ToArray());

    private double[] Draw(int glyph, Outline outline, double x, double y)
    {
        int number = PartOf(glyph);
        Part part = number < _parts.Length ? _parts[number] : throw _table.Damaged();
        var path = new CffPath(outline, part.Matrix, x, y);
        return new CharString(_globalSubroutines, part.Subroutines, path, _variations, part.VariationIndex).Run(_glyphs[glyph]);
    }

    private CffIndex Index(ByteReader reader) => new(reader, _isVersion2);

    private Part ReadPart(CffDictionary font)
    {
        (CffIndex? subroutines, int variationIndex) = (null, 0);
        if (font.Offset(Key.Private) is { } length && font.Offset(Key.Private, 1) is { } start)
        {
            var settings = new CffDictionary(_table.Slice(start, length));
            subroutines = settings.Offset(Key.Subroutines) is { } offset ? Index(_table.At((long)start + offset)) : null;
            variationIndex = settings.Offset(Key.VariationIndex) ?? 0;
        }

        double[]? outer = _top.Numbers(Key.FontMatrix) is { Length: 6 } top ? top : null;
        double[]? inner = font != _top && font.Numbers(Key.FontMatrix) is { Length: 6 } own ? own : null;
        double[] toEm = (outer, inner) switch
        {
            ([double a, double b, double c, double d, ..], [double e, double f, double g, double h, ..]) =>
                [(e * a) + (f * c), (e * b) + (f * d), (g * a) + (h * c), (g * b) + (h * d)],
            _ => outer ?? inner ?? [1.0 / _metrics.UnitsPerEm, 0, 0, 1.0 / _metrics.UnitsPerEm],
        };

        return new Part(subroutines, variationIndex, Array.ConvertAll(toEm, factor => factor * _metrics.Size * Fixed.Dot));
    }

    private int PartOf(int glyph)
    {
        if (_top.Offset(Key.FontSelect) is not { } offset)
        {
            return 0;
        }

        ByteReader select = _table.At(offset);
        int format = select.Byte();
        if (format == 0)
        {
            return select.At(1 + glyph).Byte();
        }

        int part = 0;
        for (long ranges = Number(); ranges > 0 && Number() <= glyph; ranges--)
        {
            part = format == 4 ? select.UInt16() : select.Byte();
        }

        return part;

        long Number() => format == 4 ? select.UInt32() : select.UInt16();
    }

    private int FindStandard(int code)
    {
        int name = StandardCodes.Sum(codes => Math.Max(Math.Min(code, codes.Last) - codes.First + 1, 0));
        return NameNumbers().ToList().IndexOf(name) is >= 0 and int glyph ? glyph : throw _table.Damaged();
    }

    /// <summary>The charset: for each glyph, the number of its name.</summary>
    private IEnumerable<int> NameNumbers()
    {
        // Offsets up to 2 stand for predefined charsets. In the usual one, a glyph has the number of its name.
        ByteReader? charset = _top.Offset(Key.Charset) is > 2 and int offset ? _table.At(offset) : null;
        int? format = charset?.Byte();
        yield return 0;
        for (int glyph = 1; glyph < _glyphs.Count;)
        {
            int first = charset?.UInt16() ?? glyph;
            int more = format switch { null or 0 => 0, 1 => charset!.Byte(), _ => charset!.UInt16() };
            for (int number = first; number <= first + more && glyph < _glyphs.Count; number++, glyph++)
            {
                yield return number;
            }
        }
    }

    /// <summary>A CID font has several parts, each with its own subroutines and its own matrix to 64ths of a dot.</summary>
    private sealed record Part(CffIndex? Subroutines, int VariationIndex, double[] Matrix);
}
