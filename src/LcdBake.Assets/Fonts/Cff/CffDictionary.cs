using System.Globalization;
using System.Text;
using LcdBake.Assets.Files;

namespace LcdBake.Assets.Fonts.Cff;

/// <summary>A DICT: operators, each after its numbers.</summary>
internal sealed class CffDictionary
{
    /// <summary>The first byte of a two-byte operator, here and in charstrings.</summary>
    public const int Escape = 12;

    private static readonly string[] Nibbles = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9", ".", "E", "E-", "", "-", ""];

    private readonly Dictionary<Key, double[]> _entries = [];

    public CffDictionary(ByteReader reader)
    {
        List<double> numbers = [];
        while (reader.Remaining > 0)
        {
            int first = reader.Byte();
            if (first < 28)
            {
                _entries[(Key)(first == Escape ? (Escape << 8) | reader.Byte() : first)] = [.. numbers];
                numbers.Clear();
            }
            else
            {
                numbers.Add(first == 29 ? reader.Int32() : first == 30 ? ReadReal(reader) : ReadInteger(first, reader));
            }
        }
    }

    public enum Key
    {
        Charset = 15,
        CharStrings = 17,
        Private = 18,
        Subroutines = 19,
        VariationIndex = 22,
        VariationStore = 24,
        FontMatrix = (Escape << 8) | 7,
        FontDictionaries = (Escape << 8) | 36,
        FontSelect = (Escape << 8) | 37,
    }

    /// <summary>Reads the short forms of an integer, which charstrings share.</summary>
    public static int ReadInteger(int first, ByteReader reader) => first switch
    {
        28 => reader.Int16(),
        >= 32 and <= 246 => first - 139,
        >= 247 and <= 250 => ((first - 247) << 8) + reader.Byte() + 108,
        >= 251 and <= 254 => -((first - 251) << 8) - reader.Byte() - 108,
        _ => throw reader.Damaged(),
    };

    public double[] Numbers(Key key) => _entries.TryGetValue(key, out double[]? numbers) ? numbers : [];

    /// <summary>An offset or a length, or null where the entry is absent or is neither.</summary>
    public int? Offset(Key key, int index = 0) =>
        Numbers(key) is var numbers && index < numbers.Length && numbers[index] is >= 0 and <= int.MaxValue ? (int)numbers[index] : null;

    private static double ReadReal(ByteReader reader)
    {
        var text = new StringBuilder();
        int pair;
        do
        {
            pair = reader.Byte();
            text.Append(Nibbles[pair >> 4]).Append(Nibbles[pair & 15]);
        }
        while ((pair & 15) != 15);

        return double.TryParse(text.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : 0;
    }
}
