using System.Buffers.Binary;
using System.IO.Compression;
using LcdBake.Drawing;
using LcdBake.Tables;

namespace LcdBake.Emulator.Frames;

/// <summary>Paints dots as a PNG with a palette of three colours.</summary>
internal static class Png
{
    // Palette indexes. Glass is 0, so that a cleared line is a gap, and its first byte says "no filter".
    private const byte Off = 1;
    private const byte On = 2;

    private static ReadOnlySpan<byte> Signature => [0x89, (byte)'P', (byte)'N', (byte)'G', 0x0D, 0x0A, 0x1A, 0x0A];

    public static byte[] Write(Bitmap dots, LcdLook look)
    {
        const byte BitDepth = 8;
        const byte Indexed = 3;
        int width = (dots.Width * look.Scale) + (2 * look.Margin);
        Span<byte> header = [0, 0, 0, 0, 0, 0, 0, 0, BitDepth, Indexed, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(header, width);
        BinaryPrimitives.WriteInt32BigEndian(header[4..], (dots.Height * look.Scale) + (2 * look.Margin));

        using var file = new MemoryStream();
        file.Write(Signature);
        WriteChunk(file, "IHDR"u8, header);
        WriteChunk(file, "PLTE"u8, [.. new[] { look.Glass, look.Off, look.On }.SelectMany(color => new[] { color.R, color.G, color.B })]);
        WriteChunk(file, "IDAT"u8, Compress(dots, look, width));
        WriteChunk(file, "IEND"u8, []);
        return file.ToArray();
    }

    private static byte[] Compress(Bitmap dots, LcdLook look, int width)
    {
        byte[] gap = new byte[1 + width];
        byte[] line = new byte[1 + width];
        using var compressed = new MemoryStream();
        using (var pixels = new ZLibStream(compressed, CompressionLevel.Optimal))
        {
            Repeat(pixels, gap, look.Margin);
            for (int y = 0; y < dots.Height; y++)
            {
                for (int x = 0; x < dots.Width; x++)
                {
                    line.AsSpan(1 + look.Margin + (x * look.Scale), look.DotSize).Fill(dots[x, y] ? On : Off);
                }

                Repeat(pixels, line, look.DotSize);
                Repeat(pixels, gap, look.Scale - look.DotSize);
            }

            Repeat(pixels, gap, look.Margin);
        }

        return compressed.ToArray();
    }

    private static void Repeat(Stream pixels, byte[] line, int times)
    {
        for (int i = 0; i < times; i++)
        {
            pixels.Write(line);
        }
    }

    public static void WriteChunk(Stream file, ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        Span<byte> number = stackalloc byte[sizeof(uint)];
        BinaryPrimitives.WriteInt32BigEndian(number, data.Length);
        file.Write(number);
        file.Write(type);
        file.Write(data);
        BinaryPrimitives.WriteUInt32BigEndian(number, Crc32.Of(data, Crc32.Of(type)));
        file.Write(number);
    }
}
