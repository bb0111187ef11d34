using System.Text;
using LcdBake.Assets.Files;
using LcdBake.Assets.Images.Model;
using LcdBake.Tables;

namespace LcdBake.Assets.Images.Png;

/// <summary>The chunks of a PNG file that decide its pixels, each checked against its CRC.</summary>
internal sealed class PngFile
{
    private static readonly ImageFormat Format = ImageFormat.Png;

    private PngFile(ReadOnlySpan<byte> header)
    {
        ByteReader reader = Format.Reader(header.ToArray());
        long width = reader.UInt32();
        long height = reader.UInt32();
        GreyImage.CheckSize(width, height);
        Width = (int)width;
        Height = (int)height;
        Depth = reader.Byte();
        Colour = (PngColour)reader.Byte();
        Channels = (Colour, Depth) switch
        {
            (PngColour.Grey, 1 or 2 or 4 or 8 or 16) or (PngColour.Indexed, 1 or 2 or 4 or 8) => 1,
            (PngColour.GreyAlpha, 8 or 16) => 2,
            (PngColour.Rgb, 8 or 16) => 3,
            (PngColour.RgbAlpha, 8 or 16) => 4,
            _ => throw Format.Corrupt($"there is no colour type {(int)Colour} of depth {Depth}"),
        };
        Interlaced = reader.Rest is [0, 0, <= 1 and byte interlace]
            ? interlace == 1
            : throw Format.Corrupt($"its header names an unknown compression, filter or interlace method");
    }

    public int Width { get; }

    public int Height { get; }

    public int Depth { get; }

    public PngColour Colour { get; }

    public int Channels { get; }

    public bool Interlaced { get; }

    public byte[] Palette { get; private set; } = [];

    public byte[] Transparency { get; private set; } = [];

    /// <summary>The zlib stream, joined from the IDAT chunks.</summary>
    public byte[] Data { get; private set; } = [];

    /// <summary>Parses a file, and shows each chunk to <paramref name="animation"/> too.</summary>
    public static PngFile Parse(byte[] bytes, CancellationToken cancellation, ApngChunks? animation = null)
    {
        ByteReader reader = Format.Reader(bytes);
        if (reader.Bytes(8) is not [.., (byte)'\r', (byte)'\n', 0x1A, (byte)'\n'])
        {
            throw Format.Corrupt($"its signature is damaged, as when a file is copied or checked out as text");
        }

        PngFile file = ReadChunk(reader, out ReadOnlySpan<byte> content) switch
        {
            "IHDR" => new PngFile(content),
            "CgBI" => throw Format.Unsupported($"Apple's CgBI variant"),
            _ => throw Format.Corrupt($"it does not start with an IHDR chunk"),
        };

        var data = new List<byte>();
        for (string type; (type = ReadChunk(reader, out content)) != "IEND";)
        {
            cancellation.ThrowIfCancellationRequested();
            animation?.Add(file, type, content);
            switch (type)
            {
                case "PLTE":
                    file.Palette = content.ToArray();
                    break;
                case "tRNS":
                    file.Transparency = content.ToArray();
                    break;
                case "IDAT":
                    data.AddRange(content.ToArray());
                    break;
                case [<= 'Z', ..]:
                    // A capital marks a chunk without which the picture cannot be shown.
                    throw Format.Corrupt($"it has an unexpected {type} chunk");
            }
        }

        file.Data = data.Count > 0 ? [.. data] : throw Format.Corrupt($"it has no IDAT chunk");
        return file;
    }

    private static string ReadChunk(ByteReader reader, out ReadOnlySpan<byte> content)
    {
        ReadOnlySpan<byte> chunk = reader.Bytes(4L + reader.UInt32());
        string type = Encoding.ASCII.GetString(chunk[..4].ToArray());
        if (!type.All(char.IsLetter))
        {
            throw Format.Corrupt($"a chunk has no valid name");
        }

        content = chunk[4..];
        return reader.UInt32() == Crc32.Of(chunk) ? type : throw Format.Corrupt($"its {type} chunk fails its CRC check");
    }
}
