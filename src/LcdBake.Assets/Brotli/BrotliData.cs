namespace LcdBake.Assets.Brotli;

/// <summary>
/// The constant tables of RFC 7932, which rfc7932.bin holds in the RFC's own byte form: the dictionary (appendix A), the three context
/// tables (section 7.1) and the word transforms (appendix B). A test compares each with the CRC that the RFC gives for it.
/// </summary>
internal static class BrotliData
{
    private const int DictionaryLength = 122_784;
    private const int ContextTablesLength = 3 * 256;
    private const int ShortestWord = 4;

    // The kinds of transform: 0 changes nothing, 3 to 11 omit the first 1 to 9 bytes, and 12 to 20 the last.
    private const int UppercaseFirst = 1;
    private const int UppercaseAll = 2;
    private const int OmitFirst = 2;
    private const int OmitLast = 11;

    private static readonly byte[] s_data = Load();
    private static readonly List<(byte[] Prefix, int Kind, byte[] Suffix)> s_transforms = ReadTransforms();

    public static ReadOnlySpan<byte> Dictionary => s_data.AsSpan(0, DictionaryLength);

    public static ReadOnlySpan<byte> ContextTables => s_data.AsSpan(DictionaryLength, ContextTablesLength);

    public static ReadOnlySpan<byte> Transforms => s_data.AsSpan(DictionaryLength + ContextTablesLength);

    /// <summary>Gets the bits in a word's index, for each length from <see cref="ShortestWord"/>.</summary>
    private static ReadOnlySpan<byte> IndexBits => [10, 10, 11, 11, 10, 10, 10, 10, 10, 9, 9, 8, 7, 7, 8, 7, 7, 6, 6, 5, 5];

    /// <summary>The context of a literal, from the two bytes before it.</summary>
    public static int Context(int mode, int last, int beforeLast) => mode switch
    {
        0 => last & 0x3F,
        1 => last >> 2,
        2 => s_data[DictionaryLength + last] | s_data[DictionaryLength + 256 + beforeLast],
        _ => (s_data[DictionaryLength + 512 + last] << 3) | s_data[DictionaryLength + 512 + beforeLast],
    };

    /// <summary>A transformed word of the dictionary.</summary>
    /// <exception cref="InvalidDataException">There is no such word or transform.</exception>
    public static byte[] Word(int length, long id)
    {
        int row = length - ShortestWord;
        if (row < 0 || row >= IndexBits.Length || id >> IndexBits[row] >= s_transforms.Count)
        {
            throw new InvalidDataException();
        }

        int start = (int)(id & ((1 << IndexBits[row]) - 1)) * length;
        for (int shorter = 0; shorter < row; shorter++)
        {
            start += (ShortestWord + shorter) << IndexBits[shorter];
        }

        (byte[] prefix, int kind, byte[] suffix) = s_transforms[(int)(id >> IndexBits[row])];
        int omitted = Math.Min(kind > OmitLast ? kind - OmitLast : Math.Max(kind - OmitFirst, 0), length);
        byte[] word = Dictionary.Slice(kind > OmitLast ? start : start + omitted, length - omitted).ToArray();
        for (int at = 0; at < word.Length && (kind == UppercaseAll || (kind == UppercaseFirst && at == 0));)
        {
            at += Uppercase(word.AsSpan(at));
        }

        return [.. prefix, .. word, .. suffix];
    }

    /// <summary>Applies the format's rough upper-casing to one UTF-8 character, and returns its length.</summary>
    private static int Uppercase(Span<byte> text)
    {
        int length = text[0] < 0xC0 ? 1 : text[0] < 0xE0 ? 2 : 3;
        if (length <= text.Length && (length > 1 || text[0] is >= (byte)'a' and <= (byte)'z'))
        {
            text[length - 1] ^= (byte)(length == 3 ? 5 : 0x20);
        }

        return length;
    }

    private static byte[] Load()
    {
        using var reader = new BinaryReader(typeof(BrotliData).Assembly.GetManifestResourceStream("rfc7932.bin"));
        return reader.ReadBytes((int)reader.BaseStream.Length);
    }

    private static List<(byte[], int, byte[])> ReadTransforms()
    {
        List<(byte[], int, byte[])> transforms = [];
        for (ReadOnlySpan<byte> rest = Transforms; !rest.IsEmpty;)
        {
            ReadOnlySpan<byte> prefix = rest[..rest.IndexOf((byte)0)];
            int kind = rest[prefix.Length + 1];
            rest = rest[(prefix.Length + 2)..];
            ReadOnlySpan<byte> suffix = rest[..rest.IndexOf((byte)0)];
            rest = rest[(suffix.Length + 1)..];
            transforms.Add((prefix.ToArray(), kind, suffix.ToArray()));
        }

        return transforms;
    }
}
