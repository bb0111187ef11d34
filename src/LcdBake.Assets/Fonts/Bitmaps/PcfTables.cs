using System.Globalization;
using System.Text;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Assets.Fonts.Bitmaps;

/// <summary>The table of contents of a PCF file. Each table starts with a format word, which gives its byte order.</summary>
internal sealed class PcfTables
{
    public const int BigEndian = 4;

    private readonly Dictionary<Kind, long> _offsets = [];
    private readonly ByteReader _file;

    public PcfTables(byte[] file)
    {
        _file = FontFaults.Reader(file, "its table of contents");
        _file.IsLittleEndian = true;
        ByteReader contents = _file.At(4);
        for (long count = contents.UInt32(); count > 0; count--)
        {
            var kind = (Kind)contents.Int32();

            // The stated size is passed over, because bdftopcf overstates that of the last table.
            contents.Skip(8);
            _offsets[kind] = contents.UInt32();
        }
    }

    public enum Kind
    {
        Properties = 1,
        Accelerators = 2,
        Metrics = 4,
        Bitmaps = 8,
        Encodings = 32,
        GlyphNames = 128,
        BdfAccelerators = 256,
    }

    public bool Has(Kind kind) => _offsets.ContainsKey(kind);

    public ByteReader Open(Kind kind, out int format)
    {
        ByteReader table = _offsets.TryGetValue(kind, out long offset)
            ? _file.At(offset, $"its {kind} table")
            : throw FontFaults.Unreadable($"the PCF font has no {kind} table");
        format = table.Int32();
        table.IsLittleEndian = (format & BigEndian) == 0;
        return table;
    }

    public string? Property(string name)
    {
        ByteReader table = Open(Kind.Properties, out _);
        long count = table.UInt32();
        ByteReader entries = table.Take(9 * count);
        table.Skip(-count & 3);
        ByteReader strings = table.Take(table.UInt32());
        while (entries.Remaining > 0)
        {
            (long nameOffset, bool isString, int value) = (entries.UInt32(), entries.Byte() != 0, entries.Int32());
            if (ReadString(strings.At(nameOffset)) == name)
            {
                return isString ? ReadString(strings.At(value)) : value.ToString(CultureInfo.InvariantCulture);
            }
        }

        return null;
    }

    /// <summary>The names in the order of the glyphs, if the file has them.</summary>
    public IEnumerable<string> GlyphNames()
    {
        if (Has(Kind.GlyphNames))
        {
            ByteReader table = Open(Kind.GlyphNames, out _);
            (ByteReader offsets, ByteReader strings) = (table.Take(4 * table.UInt32()), table.Take(table.UInt32()));
            while (offsets.Remaining > 0)
            {
                yield return ReadString(strings.At(offsets.UInt32()));
            }
        }
    }

    private static string ReadString(ByteReader strings)
    {
        // No name or value that is used here is longer than an X11 font name may be.
        ReadOnlySpan<byte> bytes = strings.Bytes(Math.Min(strings.Remaining, 255));
        return Encoding.ASCII.GetString(bytes.Slice(0, bytes.IndexOf((byte)0) is >= 0 and int end ? end : bytes.Length).ToArray());
    }
}
