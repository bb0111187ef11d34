using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Charsets;
using LcdBake.Assets.Fonts.Model;
using static LcdBake.Assets.Fonts.Bitmaps.PcfTables;

namespace LcdBake.Assets.Fonts.Bitmaps;

/// <summary>Reads X11's Portable Compiled Format, in any byte order, bit order and padding.</summary>
internal static class PcfReader
{
    private const int LeftmostDotInTopBit = 8;
    private const int CompressedMetrics = 0x100;
    private const int NoGlyph = 0xFFFF;

    public static bool Recognises(ReadOnlySpan<byte> file) => file.StartsWith("\u0001fcp"u8);

    public static BitmapFont Read(byte[] file, Charset? charset, CancellationToken cancellation)
    {
        var tables = new PcfTables(file);
        int? size = BdfLines.TryParse(tables.Property("PIXEL_SIZE").AsSpan(), out int stated) && stated > 0 ? stated : null;
        ByteReader accelerators = tables.Open(tables.Has(Kind.BdfAccelerators) ? Kind.BdfAccelerators : Kind.Accelerators, out _);
        accelerators.Skip(8);
        (int ascent, int descent) = (accelerators.Int32(), accelerators.Int32());
        charset ??= Charset.Named(tables.Property("CHARSET_REGISTRY"), tables.Property("CHARSET_ENCODING"), tables.Property("FONT"));
        Glyph[] glyphs = ReadGlyphs(tables, cancellation);
        var mapped = new GlyphMap(charset);
        ByteReader encodings = tables.Open(Kind.Encodings, out _);
        (int firstCell, int lastCell) = (encodings.UInt16(), encodings.UInt16());
        (int firstRow, int lastRow) = (encodings.UInt16(), encodings.UInt16());
        encodings.Skip(2);
        if (firstCell > lastCell || firstRow > lastRow || lastCell > 0xFF || lastRow > 0xFF)
        {
            throw encodings.Damaged();
        }

        for (int row = firstRow; row <= lastRow; row++)
        {
            for (int cell = firstCell; cell <= lastCell; cell++)
            {
                int number = encodings.UInt16();
                if (number != NoGlyph)
                {
                    mapped.Add((row << 8) | cell, number < glyphs.Length ? glyphs[number] : throw encodings.Damaged());
                }
            }
        }

        return mapped.ToFont(
            ascent, descent, size, () => tables.GlyphNames().Zip(glyphs, (name, glyph) => new NamedGlyph(name, () => glyph)));
    }

    private static Glyph[] ReadGlyphs(PcfTables tables, CancellationToken cancellation)
    {
        ByteReader metrics = tables.Open(Kind.Metrics, out int metricsFormat);
        bool isCompressed = (metricsFormat & CompressedMetrics) != 0;
        long count = isCompressed ? metrics.UInt16() : metrics.UInt32();
        ByteReader bitmaps = tables.Open(Kind.Bitmaps, out int format);
        ByteReader offsets = bitmaps.UInt32() == count ? bitmaps.Take(4 * count) : throw bitmaps.Damaged();

        // The table gives the size of its data for each of the four paddings.
        long length = bitmaps.Take(16).At(4 * (format & 3)).UInt32();
        ByteReader data = FontFaults.Reader(Normalise(bitmaps.Bytes(length).ToArray(), format), "its Bitmaps table");
        int padding = 8 << (format & 3);
        var glyphs = new Glyph[count];
        for (int number = 0; number < glyphs.Length; number++)
        {
            cancellation.ThrowIfCancellationRequested();
            (int left, int right, int advance, int ascent, int descent) = (Metric(), Metric(), Metric(), Metric(), Metric());
            metrics.Skip(isCompressed ? 0 : 2);
            (int width, int height) = (right - left, ascent + descent);
            FontLimits.CheckGlyph(advance, left, ascent, width, height);
            int rowBits = (width + padding - 1) / padding * padding;

            // Glyphs never share data, so the size of the file bounds the memory that they take.
            length -= rowBits / 8 * height;
            if (width < 0 || height < 0 || length < 0)
            {
                throw metrics.Damaged();
            }

            ReadOnlySpan<byte> rows = data.At(offsets.UInt32()).Bytes(rowBits / 8 * height);
            glyphs[number] = new Glyph(advance, left, ascent, PackedRows.Read(rows, width, height, rowBits));
        }

        return glyphs;

        int Metric() => isCompressed ? metrics.Byte() - 0x80 : metrics.Int16();
    }

    /// <summary>Puts the leftmost dot in the top bit of the first byte.</summary>
    private static byte[] Normalise(byte[] data, int format)
    {
        bool topBitFirst = (format & LeftmostDotInTopBit) != 0;
        for (int index = 0; !topBitFirst && index < data.Length; index++)
        {
            int bits = data[index];
            bits = ((bits & 0x55) << 1) | ((bits >> 1) & 0x55);
            bits = ((bits & 0x33) << 2) | ((bits >> 2) & 0x33);
            data[index] = (byte)((bits << 4) | (bits >> 4));
        }

        int unit = 1 << ((format >> 4) & 3);
        for (int index = 0; topBitFirst != ((format & BigEndian) != 0) && index + unit <= data.Length; index += unit)
        {
            Array.Reverse(data, index, unit);
        }

        return data;
    }
}
