using System.Globalization;
using LcdBake.Formatting;
using LcdBake.Painting;

namespace LcdBake.Export.Values;

/// <summary>Turns a .NET number format into the templates that numbers.h describes.</summary>
/// <remarks>
/// A decimal format is not parsed. Two numbers that differ in every digit show where the digits go, and the template that prints many
/// numbers as .NET does is taken. If there is none, the format cannot be exported.
/// </remarks>
/// <param name="format">The format.</param>
/// <param name="decimals">The decimals of the fixed-point value.</param>
/// <param name="isInteger">Whether the property's type is an integer.</param>
/// <param name="signedBits">The bits of that type if the C value can be negative, or else 0.</param>
/// <param name="face">The font that shows it.</param>
internal sealed class NumberFormat(string? format, int decimals, bool isInteger, int signedBits, Typeface face)
{
    private const byte Digit = 1;
    private const byte LeadingDigit = 2;
    private const byte TrailingDigit = 3;
    private const byte IfBefore = 4;
    private const byte IfAfter = 5;
    private const int LowerCase = 0x40;
    private const int Unsigned = 0x80;

    /// <summary>The most decimal digits of a 32-bit number.</summary>
    private const int Digits = 10;

    /// <summary>Magnitudes of every length, with and without zeros at either end.</summary>
    private static readonly long[] s_probes =
    [
        .. from position in Enumerable.Range(0, Digits)
           let place = NumberValue.Scale(position)
           from value in new[] { place, (place * 10) - 1, 1234567891 / place, 1234567891 % place, 1234567891 / place * place, place + 1 }
           where value is > 0 and <= int.MaxValue
           select value,
    ];

    private readonly Dictionary<CultureInfo, byte[][]> _templates = [];

    public int Radix { get; } = NumberFormats.Radix(format);

    private string Alphabet => (format is ['x', ..] ? "0123456789abcdef" : "0123456789ABCDEF")[..Radix];

    public byte[] Table(CultureInfo culture) =>
    [
        (byte)(Radix + (format is ['x', ..] ? LowerCase : 0) + (signedBits > 0 ? 0 : Unsigned)),
        .. Templates(culture).SelectMany(template => template.Append((byte)0)),
    ];

    /// <summary>A table that prints any positive number as zero is.</summary>
    public byte[] TableOfZero(CultureInfo culture) => [(byte)Radix, .. Templates(culture)[^1], 0];

    public int LongestText(CultureInfo culture) =>
        Templates(culture).Max(template => template.Count(code => code is not (IfBefore or IfAfter)));

    /// <summary>Texts with every character that the format can print.</summary>
    public IEnumerable<string> Samples(CultureInfo culture) => Radix != 10
        ? [Alphabet]
        : s_probes.Concat(signedBits > 0 ? s_probes.Select(value => -value) : []).Append(0).Select(value => Print(value, culture)).Append(
            Alphabet);

    private static IEnumerable<byte> Reversed(string text) => Enumerable.Reverse(Bytes.Utf8(text));

    private byte[][] Templates(CultureInfo culture)
    {
        if (!_templates.TryGetValue(culture, out byte[][]? templates))
        {
            templates = _templates[culture] = Radix != 10
                ? OfBits()
                : [Template(1, culture), signedBits > 0 ? Template(-1, culture) : [], [.. Reversed(Print(0, culture))]];
        }

        return templates;
    }

    /// <summary>A negative number shows all the bits of its type. Those that C lacks are ones.</summary>
    private byte[][] OfBits()
    {
        int bitsEach = Radix == 2 ? 1 : 4;
        (int digits, int own) = (32 / bitsEach, signedBits / bitsEach);
        int fewest = Math.Max(1, int.Parse("0" + format![1..], CultureInfo.InvariantCulture));
        return
        [
            [.. Enumerable.Range(0, Math.Max(digits, fewest)).Select(position => position < fewest ? Digit : LeadingDigit)],
            [.. Enumerable.Range(0, own == 0 ? 0 : Math.Max(own, fewest)).Select(Negative)],
            [.. Enumerable.Repeat((byte)'0', fewest)],
        ];

        byte Negative(int position) => position >= own ? (byte)'0' : position < digits ? Digit : (byte)Alphabet[^1];
    }

    private NotExportableException Unsupported() =>
        new(Invariant($"Format {Quote.Of(format ?? "")} is not a fixed-point number of at most {Digits} digits, as 0.00, N1 and 0 V are"));

    /// <summary>As the runtime prints it: in the invariant culture if the font lacks a character.</summary>
    private string Print(long value, CultureInfo culture)
    {
        string text = In(culture) is var own && face.Shows(own.AsSpan()) ? own : In(CultureInfo.InvariantCulture);
        return text.Any(character => character <= IfAfter) ? throw Unsupported() : text;

        string In(CultureInfo each) =>
            isInteger ? value.ToString(format, each) : ((double)(value / (decimal)NumberValue.Scale(decimals))).ToString(format, each);
    }

    private byte[] Template(int sign, CultureInfo culture)
    {
        (long Value, byte[] Text)[] expected = [.. s_probes.Select(value => (value, Reversed(Print(sign * value, culture)).ToArray()))];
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
        (string one, string other) = (Print(sign * 1234567891L, culture), Print(sign * 2345678912L, culture));
        int[] edges =
            [-1, .. Enumerable.Range(0, Math.Min(one.Length, other.Length)).Where(index => one[index] != other[index]), one.Length];
        return edges.Length == Digits + 2
            ? [.. edges.Zip(edges.Skip(1), (left, right) => one[(left + 1)..right]).Reverse()]
            : throw Unsupported();
    }

    private byte[] Compose(string[] literals, int required, int optional, bool hasGroups)
    {
        List<byte> template = [.. Reversed(literals[0])];
        for (int position = 1; position <= Digits; position++)
        {
            template.Add(position <= optional ? TrailingDigit : position <= required ? Digit : LeadingDigit);
            byte[] condition = [];
            if (position < Digits && position == optional)
            {
                condition = [IfAfter];
            }
            else if (position < Digits && hasGroups && (position > required || (position == required && position > decimals)))
            {
                condition = [IfBefore];
            }

            template.AddRange(Reversed(literals[position]).SelectMany(unit => condition.Append(unit)));
        }

        return [.. template];
    }

    /// <summary>Does what <c>lb_number_text</c> does, from right to left.</summary>
    private static IEnumerable<byte> Run(byte[] template, long value)
    {
        bool hasDigits = false;
        for (int at = 0; at < template.Length; at++)
        {
            byte code = template[at];
            if (code > IfAfter)
            {
                yield return code;
            }
            else if ((code == IfBefore && value == 0) || (code == IfAfter && !hasDigits))
            {
                at++;
            }
            else if (code is Digit or TrailingDigit || (code == LeadingDigit && value != 0))
            {
                value = Math.DivRem(value, 10, out long digit);
                hasDigits |= code != TrailingDigit || digit != 0;
                if (hasDigits)
                {
                    yield return (byte)('0' + digit);
                }
            }
        }
    }
}
