using System.Globalization;
using System.Text;
using LcdBake.Formatting;
using LcdBake.Painting;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Values;

/// <summary>Turns a .NET number format into the templates that number.c describes.</summary>
/// <remarks>
/// Nothing is parsed. Two numbers that differ in every digit show where the digits go, and the template that prints many numbers as
/// .NET does is taken. If there is none, the format cannot be exported.
/// </remarks>
/// <param name="format">The format.</param>
/// <param name="decimals">The decimals of the fixed-point value.</param>
/// <param name="isInteger">Whether the property's type is an integer.</param>
/// <param name="isSigned">Whether the C value can be negative.</param>
/// <param name="face">The font that shows it.</param>
internal sealed class NumberFormat(string? format, int decimals, bool isInteger, bool isSigned, Typeface face)
{
    private const byte Digit = 1;
    private const byte LeadingDigit = 2;
    private const byte TrailingDigit = 3;
    private const byte IfBefore = 4;
    private const byte IfAfter = 5;
    private const int LowerCase = 0x40;
    private const int Unsigned = 0x80;

    private readonly Dictionary<CultureInfo, byte[]> _tables = [];

    public int Radix { get; } = RadixOf(format);

    /// <summary>Gets the most digits of a 32-bit number.</summary>
    public int Digits => Radix switch { 2 => 32, 16 => 8, _ => 10 };

    private string Alphabet => (format is ['x', ..] ? "0123456789abcdef" : "0123456789ABCDEF")[..Radix];

    /// <summary>Gets magnitudes of every length, with and without zeros at either end.</summary>
    private IEnumerable<long> Probes =>
        from position in Enumerable.Range(0, Digits)
        let place = (long)Math.Pow(Radix, position)
        from value in new[] { place, (place * Radix) - 1, 1234567891 / place, 1234567891 % place, 1234567891 / place * place, place + 1 }
        where value is > 0 and <= int.MaxValue
        select value;

    public static int RadixOf(string? format) =>
        format is ['b' or 'B', ..] && NumberFormats.IsStandard(format) ? 2 : NumberFormats.Radix(format);

    public byte[] Table(CultureInfo culture)
    {
        if (!_tables.TryGetValue(culture, out byte[]? table))
        {
            byte[][] templates = [Template(1, culture), isSigned ? Template(-1, culture) : [], [.. Reversed(Print(0, culture))]];
            int longest = templates.Max(template => template.Count(code => code is not (IfBefore or IfAfter)));
            int flags = Radix + (format is ['x', ..] ? LowerCase : 0) + (isSigned ? 0 : Unsigned);
            table = _tables[culture] = longest <= byte.MaxValue
                ? [(byte)longest, (byte)flags, .. templates.SelectMany(template => template.Append((byte)0))]
                : throw Unsupported();
        }

        return table;
    }

    /// <summary>Texts with every character that the format can print.</summary>
    public IEnumerable<string> Samples(CultureInfo culture) =>
        Probes.Concat(isSigned ? Probes.Select(value => -value) : []).Append(0).Select(value => Print(value, culture)).Append(Alphabet);

    private static IEnumerable<byte> Reversed(string text) => Enumerable.Reverse(Encoding.UTF8.GetBytes(text));

    private NotExportableException Unsupported() =>
        new($"Format {Quote.Of(format ?? "")} is not a fixed-point number of at most {Digits} digits, as 0.00, N1 and 0 V are");

    /// <summary>As the runtime prints it: in the invariant culture if the font lacks a character.</summary>
    private string Print(long value, CultureInfo culture)
    {
        string text = In(culture) is var own && face.Shows(own) ? own : In(CultureInfo.InvariantCulture);
        return text.Any(character => character <= IfAfter) ? throw Unsupported() : text;

        string In(CultureInfo each) =>
            isInteger ? value.ToString(format, each) : ((double)(value / (decimal)Math.Pow(10, decimals))).ToString(format, each);
    }

    private byte[] Template(int sign, CultureInfo culture)
    {
        (long Value, byte[] Text)[] expected = [.. Probes.Select(value => (value, Reversed(Print(sign * value, culture)).ToArray()))];
        string[] literals = Literals(sign, culture);
        IEnumerable<byte[]> candidates =
            from required in Enumerable.Range(0, Digits + 1)
            from optional in Enumerable.Range(0, Math.Min(decimals, required) + 1)
            from hasGroups in Enumerable.Range(0, 2)
            select Compose(literals, required, optional, hasGroups == 0);
        return candidates.FirstOrDefault(template => Array.TrueForAll(expected, each => Run(template, each.Value).SequenceEqual(each.Text)))
            ?? throw Unsupported();
    }

    /// <summary>The texts around the digits, from right to left.</summary>
    private string[] Literals(int sign, CultureInfo culture)
    {
        if (Radix != 10)
        {
            return [.. Enumerable.Repeat("", Digits + 1)];
        }

        (string one, string other) = (Print(sign * 1234567891L, culture), Print(sign * 2345678912L, culture));
        int[] edges =
            [-1, .. Enumerable.Range(0, Math.Min(one.Length, other.Length)).Where(index => one[index] != other[index]), one.Length];
        return edges.Length == Digits + 2
            ? [.. edges.Zip(edges.Skip(1), (left, right) => one[(left + 1)..right]).Reverse()]
            : throw Unsupported();
    }

    private byte[] Compose(string[] literals, int required, int optional, bool hasGroups)
    {
        List<byte> template = [];
        foreach ((int position, string literal) in literals.Index())
        {
            byte[] condition =
                position == 0 || position == Digits ? []
                : position == optional ? [IfAfter]
                : hasGroups && (position > required || (position == required && position > decimals)) ? [IfBefore]
                : [];
            template.AddRange(Reversed(literal).SelectMany(unit => condition.Append(unit)));
            template.AddRange(position == Digits ? [] : [position < optional ? TrailingDigit : position < required ? Digit : LeadingDigit]);
        }

        return [.. template];
    }

    /// <summary>Does what <c>lcdbake_number_text</c> does, from right to left.</summary>
    private List<byte> Run(byte[] template, long value)
    {
        List<byte> text = [];
        bool hasDigits = false;
        for (int at = 0; at < template.Length; at++)
        {
            byte code = template[at];
            at += (code == IfBefore && value == 0) || (code == IfAfter && !hasDigits) ? 1 : 0;
            text.AddRange(code > IfAfter ? [code] : []);
            if (code is Digit or TrailingDigit || (code == LeadingDigit && value != 0))
            {
                (value, long digit) = Math.DivRem(value, Radix);
                hasDigits |= code != TrailingDigit || digit != 0;
                text.AddRange(hasDigits ? [(byte)Alphabet[(int)digit]] : []);
            }
        }

        return text;
    }
}
