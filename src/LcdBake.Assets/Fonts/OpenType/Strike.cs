using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Containers;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Drawing;

namespace LcdBake.Assets.Fonts.OpenType;

/// <summary>The one-bit glyphs that a font carries for one size, in its <c>EBLC</c> and <c>EBDT</c> tables or Apple's like them.</summary>
internal sealed class Strike
{
    private const int RecordSize = 48;

    private readonly ByteReader _index;
    private readonly long _rangeCount;
    private readonly ByteReader _data;

    private Strike(ByteReader record, ByteReader locations, ByteReader data)
    {
        _index = locations.At(record.UInt32());
        _rangeCount = record.At(8).UInt32() is <= ushort.MaxValue and long count ? count : throw record.Damaged();
        _data = data;
        Size = record.At(45).Byte();

        // The sign of the descender is not agreed on, and some tools leave both numbers out.
        (Ascent, Descent) = (record.At(16).SByte(), Math.Abs(record.At(17).SByte()));
        if (Ascent + Descent <= 0)
        {
            (Ascent, Descent) = (Size - (Size / 4), Size / 4);
        }
    }

    public int Size { get; }

    public int Ascent { get; }

    public int Descent { get; }

    public static List<Strike> ReadAll(SfntFile file)
    {
        List<Strike> strikes = [];
        if ((file.Find("EBLC") ?? file.Find("bloc")) is { } locations && (file.Find("EBDT") ?? file.Find("bdat")) is { } data)
        {
            locations.Skip(4);
            for (long count = locations.UInt32(); count > 0; count--)
            {
                ByteReader record = locations.Take(RecordSize);
                (int width, int height, int depth) = (record.At(44).Byte(), record.At(45).Byte(), record.At(46).Byte());
                if (depth == 1 && width == height && height > 0 && !strikes.Exists(strike => strike.Size == height))
                {
                    strikes.Add(new Strike(record, locations, data));
                }
            }
        }

        return strikes;
    }

    public Glyph? Find(int glyph) => Find(glyph, allowsParts: true);

    private Glyph? Find(int glyph, bool allowsParts)
    {
        ByteReader ranges = _index.Slice(0, 8 * _rangeCount);
        while (ranges.Remaining > 0)
        {
            (int first, int last, long offset) = (ranges.UInt16(), ranges.UInt16(), ranges.UInt32());
            if (glyph >= first && glyph <= last)
            {
                ByteReader range = _index.At(offset);
                (int indexFormat, int imageFormat, long start) = (range.UInt16(), range.UInt16(), range.UInt32());
                (long from, long to) = Locate(range, indexFormat, glyph, glyph - first, out Metrics? shared);
                return from == to ? null : ReadImage(_data.Slice(start + from, to - from), imageFormat, shared, allowsParts);
            }
        }

        return null;
    }

    private static (long From, long To) Locate(ByteReader range, int format, int glyph, int place, out Metrics? shared)
    {
        long size = format is 2 or 5 ? range.UInt32() : 0;
        shared = format is 2 or 5 ? Metrics.Read(range, isBig: true) : null;
        switch (format)
        {
            case 1:
                range.Skip(4 * place);
                return (range.UInt32(), range.UInt32());
            case 2:
                return (place * size, (place + 1) * size);
            case 3:
                range.Skip(2 * place);
                return (range.UInt16(), range.UInt16());
            case 4 or 5:
                for (long count = Math.Min(range.UInt32(), ushort.MaxValue), index = 0; index < count; index++)
                {
                    if (range.UInt16() == glyph)
                    {
                        return format == 5 ? (index * size, (index + 1) * size) : (range.UInt16(), range.At(range.Position + 2).UInt16());
                    }

                    if (format == 4)
                    {
                        range.Skip(2);
                    }
                }

                return default;
            default:
                throw range.Damaged();
        }
    }

    private Glyph ReadImage(ByteReader image, int format, Metrics? shared, bool allowsParts)
    {
        (int height, int width, int left, int top, int advance) = format switch
        {
            1 or 2 or 8 => Metrics.Read(image, isBig: false),
            6 or 7 or 9 => Metrics.Read(image, isBig: true),
            5 when shared is { } metrics => metrics,
            _ => throw image.Damaged(),
        };

        if (format is 8 or 9)
        {
            if (format == 8)
            {
                image.Skip(1);
            }

            return new Glyph(advance, left, top, allowsParts ? Assemble(image, width, height) : throw image.Damaged());
        }

        int rowBits = format is 1 or 6 ? (width + 7) & ~7 : width;
        return new Glyph(advance, left, top, PackedRows.Read(image.Bytes(((rowBits * height) + 7) / 8), width, height, rowBits));
    }

    private Bitmap Assemble(ByteReader parts, int width, int height)
    {
        var dots = new Bitmap(width, height);
        var pen = new Pen(dots);
        for (int count = parts.UInt16() is <= byte.MaxValue and int stated ? stated : throw parts.Damaged(); count > 0; count--)
        {
            Bitmap part = Find(parts.UInt16(), allowsParts: false)?.Dots ?? throw parts.Damaged();
            (int left, int top) = (parts.SByte(), parts.SByte());
            for (int index = 0; index < part.Width * part.Height; index++)
            {
                if (part[index % part.Width, index / part.Width])
                {
                    pen.Dot(left + (index % part.Width), top + (index / part.Width));
                }
            }
        }

        return dots;
    }

    private readonly record struct Metrics(int Height, int Width, int Left, int Top, int Advance)
    {
        /// <summary>Big metrics go on with three numbers for vertical writing.</summary>
        public static Metrics Read(ByteReader reader, bool isBig)
        {
            var metrics = new Metrics(reader.Byte(), reader.Byte(), reader.SByte(), reader.SByte(), reader.Byte());
            if (isBig)
            {
                reader.Skip(3);
            }

            return metrics;
        }
    }
}
