using System.Buffers.Binary;
using LcdBake.Assets.Images.Model;

namespace LcdBake.Assets.Images.Jpeg;

/// <summary>How a camera was held: the EXIF orientation, 1 to 8. Any other value leaves the picture as it is stored.</summary>
internal readonly struct Orientation(int value)
{
    private const int Tag = 0x0112;
    private const int LongType = 4;
    private const int EntryLength = 12;

    public bool Transposes => value is >= 5 and <= 8;

    /// <summary>Finds the orientation in the TIFF structure of an EXIF segment. Like a viewer, it ignores what it cannot follow.</summary>
    public static Orientation? Find(ReadOnlySpan<byte> tiff)
    {
        bool bigEndian = tiff is [(byte)'M', ..];
        long directory = Read(tiff, 4, 4, bigEndian);
        long count = Read(tiff, directory, 2, bigEndian);
        for (long entry = directory + 2; count > 0; count--, entry += EntryLength)
        {
            if (Read(tiff, entry, 2, bigEndian) == Tag)
            {
                return new Orientation((int)Read(tiff, entry + 8, Read(tiff, entry + 2, 2, bigEndian) == LongType ? 4 : 2, bigEndian));
            }
        }

        return null;
    }

    /// <summary>Where the stored pixel (x, y) belongs in the upright picture.</summary>
    public int IndexIn(GreyImage upright, int x, int y)
    {
        if (Transposes)
        {
            (x, y) = (y, x);
        }

        if (value is 2 or 3 or 6 or 7)
        {
            x = upright.Width - 1 - x;
        }

        if (value is 3 or 4 or 7 or 8)
        {
            y = upright.Height - 1 - y;
        }

        return (y * upright.Width) + x;
    }

    private static uint Read(ReadOnlySpan<byte> tiff, long at, int length, bool bigEndian) => (length, bigEndian) switch
    {
        _ when at + length > tiff.Length => 0,
        (2, true) => BinaryPrimitives.ReadUInt16BigEndian(tiff[(int)at..]),
        (2, false) => BinaryPrimitives.ReadUInt16LittleEndian(tiff[(int)at..]),
        (_, true) => BinaryPrimitives.ReadUInt32BigEndian(tiff[(int)at..]),
        (_, false) => BinaryPrimitives.ReadUInt32LittleEndian(tiff[(int)at..]),
    };
}
