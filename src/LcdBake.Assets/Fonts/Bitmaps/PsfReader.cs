using System.Text;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Charsets;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Drawing;
using LcdBake.Text;

namespace LcdBake.Assets.Fonts.Bitmaps;

/// <summary>Reads the PC Screen Fonts of the Linux console, versions 1 and 2.</summary>
internal static class PsfReader
{
    private static ReadOnlySpan<byte> Version1 => [0x36, 0x04];

    private static ReadOnlySpan<byte> Version2 => [0x72, 0xB5, 0x4A, 0x86];

    public static bool Recognises(ReadOnlySpan<byte> file) => file.StartsWith(Version1) || file.StartsWith(Version2);

    public static BitmapFont Read(byte[] file, Charset? charset, CancellationToken cancellation)
    {
        ByteReader reader = FontFaults.Reader(file, "its PSF header");
        reader.IsLittleEndian = true;
        bool isVersion1 = file.AsSpan().StartsWith(Version1);
        Header header = isVersion1 ? ReadVersion1(reader) : ReadVersion2(reader);
        FontLimits.CheckLine(header.Height, 0, null);
        FontLimits.CheckGlyph(0, 0, 0, header.Width, header.Height);
        (int width, int height) = ((int)header.Width, (int)header.Height);
        int stride = (width + 7) / 8;
        if (width == 0 || header.Count == 0 || header.GlyphBytes < stride * height || header.GlyphBytes > file.Length)
        {
            throw reader.Damaged();
        }

        ByteReader bitmaps = reader.Take(header.Count * header.GlyphBytes, "its glyphs");
        ByteReader table = reader.Take(reader.Remaining, "its Unicode table");
        charset ??= header.HasTable ? null : Charset.Pc;
        Dictionary<int, int> numbers = [];
        for (int number = 0; number < header.Count; number++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (int codePoint in charset?.ToUnicode(number) ?? ReadEntry(table, isVersion1))
            {
                if (!numbers.ContainsKey(codePoint))
                {
                    numbers.Add(codePoint, number);
                }
            }
        }

        int ascent = Baseline.Find(Dots, height, "HE1");
        return new BitmapFont(ascent, height - ascent, height, code => Dots(code) is { } dots ? new Glyph(width, 0, ascent, dots) : null);

        Bitmap? Dots(int codePoint) => numbers.TryGetValue(codePoint, out int number)
            ? PackedRows.Read(bitmaps.At(number * header.GlyphBytes).Bytes(stride * height), width, height, 8 * stride)
            : null;
    }

    private static Header ReadVersion1(ByteReader reader)
    {
        reader.Skip(Version1.Length);
        int mode = reader.Byte();
        int height = reader.Byte();
        return new Header(Count: (mode & 1) != 0 ? 512 : 256, GlyphBytes: height, height, Width: 8, HasTable: (mode & 6) != 0);
    }

    private static Header ReadVersion2(ByteReader reader)
    {
        reader.Skip(Version2.Length + 4);
        long headerSize = reader.UInt32();
        bool hasTable = (reader.Int32() & 1) != 0;
        var header = new Header(reader.UInt32(), reader.UInt32(), reader.UInt32(), reader.UInt32(), hasTable);
        if (header.Count > CodePoints.Max)
        {
            throw FontFaults.PastLimit($"the font claims {header.Count:N0} glyphs, more than Unicode has");
        }

        reader.Skip(headerSize - reader.Position);
        return header;
    }

    /// <summary>One glyph's entry: its characters, then sequences such as a letter and an accent, each after a separator.</summary>
    private static IEnumerable<int> ReadEntry(ByteReader table, bool isVersion1)
    {
        int end = isVersion1 ? 0xFFFF : 0xFF;
        List<List<int>> parts = [[]];
        for (int unit; (unit = isVersion1 ? table.UInt16() : table.Byte()) != end;)
        {
            if (unit == end - 1)
            {
                parts.Add([]);
            }
            else
            {
                parts[parts.Count - 1].Add(unit);
            }
        }

        string[] texts = [.. parts.Select(units => isVersion1
            ? new string([.. units.Select(unit => (char)unit)])
            : Encoding.UTF8.GetString([.. units.Select(unit => (byte)unit)]))];
        string characters = texts[0] + string.Concat(texts.Skip(1).Select(CodePoints.Compose).Where(text => text.Length == 1));
        for (int index = 0; index < characters.Length;)
        {
            yield return CodePoints.Read(characters.AsSpan(), ref index);
        }
    }

    private readonly record struct Header(long Count, long GlyphBytes, long Height, long Width, bool HasTable);
}
