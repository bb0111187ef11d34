using LcdBake.Assets.Brotli;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Assets.Fonts.Containers;

/// <summary>
/// Reads WOFF2: one Brotli stream of all the tables, of which <c>glyf</c>, <c>loca</c> and <c>hmtx</c> may be transformed.
/// </summary>
internal static class Woff2Reader
{
    private const int HeaderLength = 48;
    private const int OtherTag = 63;

    /// <summary>The tags that the directory gives by number, four characters each.</summary>
    private const string KnownTags =
        "cmapheadhheahmtxmaxpnameOS/2postcvt fpgmglyflocaprepCFF VORGEBDTEBLCgasphdmxkernLTSHPCLTVDMXvheavmtxBASEGDEFGPOSGSUBEBSCJSTFMATH"
        + "CBDTCBLCCOLRCPALSVG sbixacntavarbdatblocbslncvarfdscfeatfmtxfvargvarhstyjustlcarmortmorxopbdproptrakZapfSilfGlatGlocFeatSill";

    public static IReadOnlyList<Func<SfntFile>> Read(ByteReader file, CancellationToken cancellation)
    {
        ByteReader directory = file.At(HeaderLength);
        List<Entry> entries = ReadDirectory(directory, file.At(12).UInt16());
        long length = entries.Sum(entry => entry.Length);
        if (Math.Max(length, file.At(16).UInt32()) > Limits.FileBytes)
        {
            throw Limits.UnpacksTooLarge();
        }

        List<List<Entry>> faces = SfntFile.ReadTag(file.At(4)) == "ttcf" ? ReadCollection(directory, entries) : [entries];
        ByteReader data = Decompress(directory.Take(file.At(20).UInt32(), "its compressed data"), length, cancellation);
        return data.Length == length
            ? [.. faces.Select(face => (Func<SfntFile>)(() => Assemble(face, data)))]
            : throw data.Damaged();
    }

    private static List<Entry> ReadDirectory(ByteReader directory, int count)
    {
        List<Entry> entries = [];
        for (long offset = 0; count > 0; count--)
        {
            int flags = directory.Byte();
            string tag = (flags & OtherTag) == OtherTag ? SfntFile.ReadTag(directory) : KnownTags.Substring(4 * (flags & OtherTag), 4);
            bool isTransformed = flags >> 6 != (tag is "glyf" or "loca" ? 3 : 0);
            long original = ReadBase128(directory);
            long length = isTransformed ? ReadBase128(directory) : original;
            if (original > Limits.FileBytes)
            {
                throw Limits.UnpacksTooLarge();
            }

            if (isTransformed && (tag, flags >> 6) is not (("glyf" or "loca", 0) or ("hmtx", 1)))
            {
                throw directory.Damaged();
            }

            entries.Add(new Entry(tag, offset, length, isTransformed));
            offset += length;
        }

        return entries;
    }

    private static List<List<Entry>> ReadCollection(ByteReader directory, List<Entry> entries)
    {
        directory.Skip(4);
        List<List<Entry>> faces = [];
        for (int count = SfntFile.CheckFaceCount(Woff2Glyphs.ReadShort(directory)); count > 0; count--)
        {
            int tables = SfntFile.CheckTableCount(Woff2Glyphs.ReadShort(directory));
            directory.Skip(4);
            faces.Add([.. Enumerable.Range(0, tables)
                .Select(_ => entries.ElementAtOrDefault(Woff2Glyphs.ReadShort(directory)) ?? throw directory.Damaged())]);
        }

        return faces;
    }

    private static ByteReader Decompress(ByteReader compressed, long statedLength, CancellationToken cancellation)
    {
        // A little more than the stated length is damage. Much more is refused before it is unpacked.
        int limit = (int)Math.Min((2 * statedLength) + (1 << 20), Limits.FileBytes);
        try
        {
            ArraySegment<byte> data = BrotliDecoder.Decompress(compressed.Rest.ToArray(), limit, cancellation);
            return FontFaults.Reader(data.Array, "its compressed data").Slice(0, data.Count);
        }
        catch (InvalidDataException)
        {
            throw compressed.Damaged();
        }
    }

    private static SfntFile Assemble(List<Entry> entries, ByteReader data)
    {
        var font = new SfntFile();
        entries.ForEach(entry => font.Add(entry.Tag, entry.Length, () => Stored(entry)));
        Entry? outlines = entries.Find(entry => entry is { Tag: "glyf", IsTransformed: true });
        Lazy<Woff2Glyphs> glyphs = new(() => new Woff2Glyphs(Stored(outlines ?? throw data.Damaged())));
        if (outlines is not null)
        {
            ByteReader head = font.Table("head");
            font.Add("glyf", 1, () => FontFaults.Reader(glyphs.Value.Data, SfntFile.Describe("glyf")));
            font.Add("loca", 1, () => FontFaults.Reader(glyphs.Value.Locations, SfntFile.Describe("loca")));
            font.Add("head", 1, () => WithLongLocations(head));
        }

        if (entries.Find(entry => entry is { Tag: "hmtx", IsTransformed: true }) is { } metrics)
        {
            font.Add("hmtx", 1, () => RestoreMetrics(Stored(metrics), font.Table("hhea").At(34).UInt16(), glyphs.Value.LeftEdges));
        }

        return font;

        ByteReader Stored(Entry entry) => data.Slice(entry.Offset, entry.Length, SfntFile.Describe(entry.Tag));
    }

    private static ByteReader WithLongLocations(ByteReader head) =>
        FontFaults.Reader([.. head.At(0).Bytes(50), 0, 1, .. head.At(52).Bytes(head.Length - 52)], SfntFile.Describe("head"));

    /// <summary>The transform leaves out the bearings where they equal the glyphs' left edges.</summary>
    private static ByteReader RestoreMetrics(ByteReader stored, int advanceCount, int[] leftEdges)
    {
        int omitted = stored.Byte();
        ByteReader advances = stored.Take(2 * advanceCount);
        var table = new BigEndianWriter();
        for (int glyph = 0; glyph < leftEdges.Length; glyph++)
        {
            if (glyph < advanceCount)
            {
                table.Bytes(advances.Bytes(2));
            }

            table.Int16((omitted & (glyph < advanceCount ? 1 : 2)) != 0 ? leftEdges[glyph] : stored.Int16());
        }

        return FontFaults.Reader(table.ToArray(), SfntFile.Describe("hmtx"));
    }

    private static long ReadBase128(ByteReader reader)
    {
        long value = 0;
        for (int count = 0; count < 5; count++)
        {
            int next = reader.Byte();
            value = (value << 7) + (next & 0x7F);
            if (next < 0x80)
            {
                return value;
            }
        }

        throw reader.Damaged();
    }

    private sealed record Entry(string Tag, long Offset, long Length, bool IsTransformed);
}
