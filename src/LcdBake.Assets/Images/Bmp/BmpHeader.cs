using LcdBake.Assets.Files;
using LcdBake.Assets.Images.Model;

namespace LcdBake.Assets.Images.Bmp;

/// <summary>The headers and palette of a BMP in any Windows or OS/2 version. Sizes and densities, often wrong, are ignored.</summary>
internal sealed class BmpHeader
{
    private const int FileHeaderLength = 14;
    private const int CoreLength = 12;
    private const int InfoLength = 40;
    private const int LongestLength = 124;

    private static readonly ImageFormat Format = ImageFormat.Bmp;

    public BmpHeader(byte[] file)
    {
        ByteReader reader = Format.Reader(file);
        reader.Skip(FileHeaderLength - 4);
        long dataOffset = reader.UInt32();
        long length = reader.UInt32();
        bool windows = length is InfoLength or 52 or 56 or 108 or LongestLength;
        if (!windows && length is not (CoreLength or (>= 16 and <= 64)))
        {
            throw Format.Corrupt($"no version has a header of {length} bytes");
        }

        // A header may stop early; the fields that it lacks are zero.
        byte[] padded = new byte[LongestLength];
        reader.Bytes(length - 4).CopyTo(padded);
        ByteReader fields = Format.Reader(padded);
        long width = length == CoreLength ? fields.UInt16() : (int)fields.UInt32();
        long height = length == CoreLength ? fields.UInt16() : (int)fields.UInt32();
        GreyImage.CheckSize(width, Math.Abs(height));
        (Width, Height, TopDown) = ((int)width, (int)Math.Abs(height), height < 0);

        int planes = fields.UInt16();
        Depth = planes == 1 ? fields.UInt16() : throw Format.Corrupt($"it has {planes} planes, where there must be 1");
        long method = fields.UInt32();
        fields.Skip(12);
        long coloursUsed = fields.UInt32();
        fields.Skip(4);

        const uint Rgb = 0, Rle8 = 1, Rle4 = 2, Fields = 3, JpegOrRle24 = 4, Png = 5, AlphaFields = 6;
        Compression = (method, Depth) switch
        {
            (Rgb, 1 or 2 or 4 or 8 or 16 or 24 or 32) or (Fields or AlphaFields, 16 or 24 or 32) => BmpCompression.None,
            (Rle8, 8) or (Rle4, 4) => BmpCompression.RunLength,
            (JpegOrRle24, 24) when !windows => BmpCompression.RunLength,
            (JpegOrRle24, _) => BmpCompression.Jpeg,
            (Png, _) => BmpCompression.Png,
            (Rgb, 64) => throw Format.Unsupported($"64 bits a pixel"),
            (Fields, 1) => throw Format.Unsupported($"OS/2 Huffman compression"),
            _ => throw Format.Corrupt($"there is no compression {method} at {Depth} bits a pixel"),
        };

        if (method is not (Fields or AlphaFields))
        {
            // The fourth byte of a plain 32-bit pixel is padding, unless a later header declares it alpha.
            fields.Skip(12);
            uint alpha = windows && Depth == 32 && fields.UInt32() == 0xFF000000 ? 0xFF000000 : 0;
            Masks = Depth == 16 ? new BmpMasks(0x7C00, 0x03E0, 0x001F, 0) : new BmpMasks(0xFF0000, 0xFF00, 0xFF, alpha);
        }
        else
        {
            Masks = windows && length > InfoLength
                ? new BmpMasks(Mask(fields), Mask(fields), Mask(fields), Mask(fields))
                : new BmpMasks(Mask(reader), Mask(reader), Mask(reader), method == AlphaFields ? Mask(reader) : 0);
        }

        long room = dataOffset - (long)(file.Length - reader.Rest.Length);
        if (room < 0)
        {
            throw Format.Corrupt($"its pixels start at byte {dataOffset}, inside its header");
        }

        DataOffset = dataOffset <= file.Length ? (int)dataOffset : throw Format.Truncated();
        if (Depth is > 0 and <= 8)
        {
            Palette = ReadPalette(reader.Bytes(room), length == CoreLength ? 3 : 4, coloursUsed);
        }
    }

    public int Width { get; }

    public int Height { get; }

    public bool TopDown { get; }

    public int Depth { get; }

    public BmpCompression Compression { get; }

    public BmpMasks Masks { get; }

    public Palette Palette { get; }

    public int DataOffset { get; }

    /// <summary>The bytes of an uncompressed row, which is padded to a multiple of four.</summary>
    public long Stride => (((long)Width * Depth) + 31) / 32 * 4;

    /// <summary>The row of the picture that the file stores at position <paramref name="stored"/>.</summary>
    public int RowAt(int stored) => TopDown ? stored : Height - 1 - stored;

    private Palette ReadPalette(ReadOnlySpan<byte> entries, int entryLength, long coloursUsed)
    {
        int present = entries.Length / entryLength;
        if (coloursUsed > present)
        {
            throw Format.Corrupt($"its header promises {coloursUsed} colours, but its palette holds {present}");
        }

        byte[] levels = new byte[Math.Min(coloursUsed == 0 ? present : coloursUsed, 1 << Depth)];
        for (int index = 0, at = 0; index < levels.Length; index++, at += entryLength)
        {
            levels[index] = Luma.Of(entries[at + 2], entries[at + 1], entries[at]);
        }

        return new Palette(levels, Format);
    }

    private static uint Mask(ByteReader reader) => (uint)reader.UInt32();
}
