using System.Buffers.Binary;
using LcdBake.Drawing;

namespace LcdBake.Images;

/// <summary>
/// The table of a baked picture: a version byte, the width and the height as little-endian 32-bit numbers, then the rows as
/// a <see cref="Bitmap"/> holds them. Tables live on in users' assemblies, so a change of layout needs a new version.
/// </summary>
internal static class ImageTable
{
    public const byte Version = 1;
    public const int HeaderLength = 9;

    private const int WidthAt = 1;
    private const int HeightAt = 5;

    public static byte[] Write(Bitmap picture)
    {
        byte[] table = new byte[HeaderLength + picture.Bits.Length];
        table[0] = Version;
        BinaryPrimitives.WriteInt32LittleEndian(table.AsSpan(WidthAt), picture.Width);
        BinaryPrimitives.WriteInt32LittleEndian(table.AsSpan(HeightAt), picture.Height);
        picture.Bits.CopyTo(table, HeaderLength);
        return table;
    }

    /// <summary>Checks a table, and returns the size of its picture.</summary>
    public static (int Width, int Height) ReadHeader(ReadOnlySpan<byte> table)
    {
        if (table is [not Version and byte version, ..])
        {
            throw new NotSupportedException(
                $"The picture was baked in table format {version}, but this LcdBake.Runtime reads format {Version}. " +
                "Use the same version of every LcdBake package, and rebuild.");
        }

        if (table.Length >= HeaderLength)
        {
            int width = BinaryPrimitives.ReadInt32LittleEndian(table[WidthAt..]);
            int height = BinaryPrimitives.ReadInt32LittleEndian(table[HeightAt..]);
            if (width >= 0 && height >= 0 && (width + 7L) / 8 * height == table.Length - HeaderLength)
            {
                return (width, height);
            }
        }

        throw new ArgumentException("The length of the picture's table does not match its header.", nameof(table));
    }
}
