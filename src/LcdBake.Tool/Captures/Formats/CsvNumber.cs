using System.Globalization;

namespace LcdBake.Tool.Captures.Formats;

/// <summary>Reads the value of a bus from a CSV field.</summary>
internal static class CsvNumber
{
    /// <summary>With this many digits after it, a leading b is a prefix and not a hexadecimal digit.</summary>
    private const int FewestBinaryDigits = 8;

    /// <summary>The base that a word of a header names, or null.</summary>
    public static int? RadixOf(string word) => word.ToUpperInvariant() switch
    {
        "HEX" or "HEXADECIMAL" => 16,
        "DEC" or "DECIMAL" or "UNSIGNED" or "SIGNED" => 10,
        "OCT" or "OCTAL" => 8,
        "BIN" or "BINARY" => 2,
        _ => null,
    };

    /// <summary>The digits of a field, and their base if the field shows it: 0x41, h41, 41h, 8'h41, $41 or b01000001.</summary>
    public static ReadOnlySpan<char> Digits(ReadOnlySpan<char> field, out int? radix)
    {
        field = field[(field.IndexOf('\'') + 1)..];

        // A spreadsheet may have given it an exponent, or decimals.
        if (field.Contains("E+", StringComparison.OrdinalIgnoreCase)
            && decimal.TryParse(field.ToString().Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number))
        {
            field = number.ToString(CultureInfo.InvariantCulture);
        }

        if (field.IndexOfAny('.', ',') is > 0 and int point && !field[(point + 1)..].ContainsAnyExcept('0'))
        {
            field = field[..point];
        }

        (radix, Range digits) = field switch
        {
            ['0', 'x' or 'X', _, ..] => (16, 2..),
            ['h' or 'H' or '$', _, ..] => (16, 1..),
            [.., _, 'h' or 'H'] => (16, ..^1),
            ['0', 'b' or 'B', .. var rest] when IsBinary(rest) => (2, 2..),
            ['b' or 'B', .. var rest] when IsBinary(rest) => (2, 1..),
            _ => ((int?)null, ..),
        };
        return field[digits];
    }

    /// <summary>Reads a value. A negative one is in two's complement, and one with an X or a Z is null.</summary>
    public static bool TryParse(ReadOnlySpan<char> field, int radix, out uint? value)
    {
        ReadOnlySpan<char> digits = Digits(field, out int? shown);
        radix = shown ?? radix;
        bool isNegative = digits is ['-' or '\u2212', _, ..];
        long number = 0;
        bool isKnown = true;
        value = null;
        foreach (char digit in digits[(isNegative ? 1 : 0)..])
        {
            int weight = "0123456789abcdef".AsSpan(0, radix).IndexOf(char.ToLowerInvariant(digit));
            isKnown &= weight >= 0;
            number = (number * radix) + Math.Max(weight, 0);
            if (number > uint.MaxValue || (weight < 0 && digit is not ('x' or 'X' or 'z' or 'Z')))
            {
                return false;
            }
        }

        if (isKnown)
        {
            value = (uint)(isNegative ? -number : number);
        }

        return !digits.IsEmpty;
    }

    private static bool IsBinary(ReadOnlySpan<char> digits) => digits.Length >= FewestBinaryDigits && !digits.ContainsAnyExcept('0', '1');
}
