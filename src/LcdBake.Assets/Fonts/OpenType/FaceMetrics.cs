using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Containers;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Fonts.Outlines;
using LcdBake.Assets.Fonts.Variations;

namespace LcdBake.Assets.Fonts.OpenType;

/// <summary>The measures of a scalable font, and its scale at one size.</summary>
internal sealed class FaceMetrics
{
    private const int UseTypographicMetrics = 0x80;

    private readonly ByteReader _glyphs;
    private readonly int _advanceCount;
    private readonly Func<int, int> _advanceDelta;

    public FaceMetrics(SfntFile file, int size, Instance? instance)
    {
        Size = size;
        UnitsPerEm = file.Table("head").At(18).UInt16() is >= 8 and int units ? units : throw file.Table("head").Damaged();
        Scale = Fixed.MultiplyDivide(size * Fixed.Dot, Fixed.UnitScale, UnitsPerEm);
        _glyphs = file.Table("hmtx");
        _advanceCount = file.Table("hhea").At(34).UInt16() is > 0 and int count ? count : throw file.Table("hhea").Damaged();
        (Ascender, Descender) = Lines(file).FirstOrDefault(line => line != default);
        Ascender += MetricVariations.Delta(file, instance, "hasc");
        Descender += MetricVariations.Delta(file, instance, "hdsc");

        // A TrueType glyph's advance varies with its outline.
        _advanceDelta = MetricVariations.AdvanceDeltas(file, file.Has("gvar") ? null : instance);
        Ascent = Fixed.Ceiling(Fixed.Scale(Ascender, Scale)) / Fixed.Dot;

        // Some fonts give the descender without its minus sign.
        Descent = Fixed.Ceiling(Fixed.Scale(Math.Abs(Descender), Scale)) / Fixed.Dot;
        FontLimits.CheckLine(Ascent, Descent, size);
    }

    /// <summary>Gets the dots in an em.</summary>
    public int Size { get; }

    public int UnitsPerEm { get; }

    /// <summary>Gets the factor from font units to 64ths of a dot.</summary>
    public int Scale { get; }

    /// <summary>Gets the top of a line, in font units.</summary>
    public int Ascender { get; }

    /// <summary>Gets the bottom of a line, in font units.</summary>
    public int Descender { get; }

    public int Ascent { get; }

    public int Descent { get; }

    /// <summary>In font units. The glyphs at the end of a font share the last advance that is given.</summary>
    public int Advance(int glyph) => _glyphs.At(4 * Math.Min(glyph, _advanceCount - 1)).UInt16() + _advanceDelta(glyph);

    /// <summary>In font units, where the font gives it.</summary>
    public int? LeftBearing(int glyph)
    {
        int place = glyph < _advanceCount ? (4 * glyph) + 2 : (2 * glyph) + (2 * _advanceCount);
        return place + 2 <= _glyphs.Length ? _glyphs.At(place).Int16() : null;
    }

    /// <summary>A font has up to four statements of its line's height. They come in the order in which FreeType trusts them.</summary>
    private static IEnumerable<(int Ascender, int Descender)> Lines(SfntFile file)
    {
        ByteReader? windows = file.Find("OS/2") is { Length: >= 78 } table ? table : null;
        if (windows is not null && (windows.At(62).UInt16() & UseTypographicMetrics) != 0)
        {
            yield return Pair(windows.At(68));
        }

        yield return Pair(file.Table("hhea").At(4));
        if (windows is not null)
        {
            yield return Pair(windows.At(68));
            yield return (windows.At(74).Int16(), -windows.At(76).Int16());
        }

        yield return (file.Table("head").At(42).Int16(), Math.Min(file.Table("head").At(38).Int16(), 0));

        static (int, int) Pair(ByteReader reader) => (reader.Int16(), reader.Int16());
    }
}
