using LcdBake.Assets.Files;
using LcdBake.Assets.Images.Model;

namespace LcdBake.Assets.Images.Jpeg;

/// <summary>A canonical Huffman code: how many codes there are of each length, and their symbols in order.</summary>
internal sealed class HuffmanTable
{
    private const int MaxLength = 16;

    private readonly byte[] _counts;
    private readonly byte[] _symbols;

    public HuffmanTable(ByteReader reader)
    {
        _counts = reader.Bytes(MaxLength).ToArray();
        int total = _counts.Sum(count => count);
        int spaceUsed = _counts.Select((count, index) => count << (MaxLength - 1 - index)).Sum();
        _symbols = total <= 256 && spaceUsed <= 1 << MaxLength
            ? reader.Bytes(total).ToArray()
            : throw ImageFormat.Jpeg.Corrupt($"a Huffman table has too many codes");
    }

    public int Decode(ref ScanBits bits)
    {
        int code = bits.Peek(MaxLength);
        for (int length = 1, first = 0, index = 0; length <= MaxLength; length++)
        {
            int count = _counts[length - 1];
            int offset = (code >> (MaxLength - length)) - first;
            if (offset < count)
            {
                bits.Skip(length);
                return _symbols[index + offset];
            }

            index += count;
            first = (first + count) << 1;
        }

        throw bits.Damaged();
    }
}
