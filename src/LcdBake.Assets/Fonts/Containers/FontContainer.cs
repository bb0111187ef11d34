using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Assets.Fonts.Containers;

/// <summary>Opens a TTF, OTF, TTC, WOFF or WOFF2 file.</summary>
internal static class FontContainer
{
    public static bool Recognises(ReadOnlySpan<byte> file) =>
        file.StartsWith("\0\u0001\0\0\0"u8) || file.StartsWith("OTTO"u8) || file.StartsWith("true\0"u8)
        || file.StartsWith("ttcf"u8) || file.StartsWith("wOFF"u8) || file.StartsWith("wOF2"u8);

    /// <summary>A function for each font in the file, which reads its directory.</summary>
    public static IReadOnlyList<Func<SfntFile>> Open(byte[] bytes, CancellationToken cancellation)
    {
        ByteReader file = FontFaults.Reader(bytes, SfntFile.Directory);
        return SfntFile.ReadTag(file.At(0)) switch
        {
            "wOF2" => Woff2Reader.Read(file, cancellation),
            "wOFF" => [() => WoffReader.Read(file)],
            "ttcf" => [.. Enumerable.Range(0, SfntFile.CheckFaceCount(file.At(8).UInt32())).Select(CollectionFace)],
            _ => [() => ReadPlain(file, 0)],
        };

        Func<SfntFile> CollectionFace(int index) => () => ReadPlain(file, file.At(12 + (4 * index)).UInt32());
    }

    private static SfntFile ReadPlain(ByteReader file, long start)
    {
        var font = new SfntFile();
        ByteReader directory = file.At(start + 4);
        int count = SfntFile.CheckTableCount(directory.UInt16());
        for (directory.Skip(6); count > 0; count--)
        {
            (string tag, _, long offset, long length) =
                (SfntFile.ReadTag(directory), directory.Int32(), directory.UInt32(), directory.UInt32());

            // Every table is checked, used or not, so that a truncated file is always reported.
            ByteReader table = file.Slice(length == 0 ? 0 : offset, length, SfntFile.Describe(tag));
            font.Add(tag, length, () => table);
        }

        return font;
    }
}
