using System.Globalization;

namespace LcdBake.Formatting;

/// <summary>Facts about a .NET number format, found by trying it.</summary>
internal static class NumberFormats
{
    private const int MostDecimals = 15;

    /// <summary>How many decimals of the value a format shows: 2 for <c>0.00</c> and for <c>0%</c>.</summary>
    /// <returns>Null if it shows all, or significant digits as <c>E2</c> and <c>G3</c> do.</returns>
    public static int? Decimals(string? format)
    {
        const decimal Probe = 1.1111111111111111111m;
        if (IsIntegerOnly(format))
        {
            return 0;
        }

        if (format is ['r' or 'R', ..] && IsStandard(format))
        {
            format = null;
        }

        if (Print(1e-25m) != Print(0))
        {
            return null;
        }

        for (int decimals = 0; decimals < MostDecimals; decimals++)
        {
            if (Print(Math.Round(Probe, decimals)) == Print(Probe))
            {
                return decimals;
            }
        }

        return null;

        string Print(decimal value) => value.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>The base of the digits that a format shows.</summary>
    public static int Radix(string? format) => format switch
    {
        ['x' or 'X', ..] when IsStandard(format) => 16,
        ['b' or 'B', ..] when IsStandard(format) => 2,
        _ => 10,
    };

    /// <summary>What a format multiplies its number by: 100 for <c>0%</c>.</summary>
    public static int Multiplier(string? format) => format switch
    {
        null => 1,
        _ when IsStandard(format) => format[0] is 'P' or 'p' ? 100 : 1,
        _ when Unquoted(format, '%').Any() => 100,
        _ => Unquoted(format, '‰').Any() ? 1000 : 1,
    };

    /// <summary>The third section of a format such as <c>0 min;;Off</c>, as a format of its own; null if it has none.</summary>
    public static string? ZeroSection(string? format)
    {
        int[] ends = format is null ? [] : [.. Unquoted(format, ';'), format.Length];

        // The empty literal keeps a section of one letter from being a standard format.
        return ends is [_, var start, var end, ..] && end > start + 1 ? "''" + format![(start + 1)..end] : null;
    }

    /// <summary>Whether a format is a letter with an optional precision, such as <c>N2</c>.</summary>
    public static bool IsStandard(string format) =>
        format is [(>= 'A' and <= 'Z') or (>= 'a' and <= 'z'), ..] && format.Skip(1).All(digit => digit is >= '0' and <= '9');

    /// <summary>The positions at which a character is neither quoted nor escaped.</summary>
    private static IEnumerable<int> Unquoted(string format, char wanted)
    {
        char? quote = null;
        for (int index = 0; index < format.Length; index++)
        {
            char character = format[index];
            if (quote is not null)
            {
                if (character == quote)
                {
                    quote = null;
                }
            }
            else if (character is '"' or '\'')
            {
                quote = character;
            }
            else if (character == '\\')
            {
                index++;
            }
            else if (character == wanted)
            {
                yield return index;
            }
        }
    }

    private static bool IsIntegerOnly(string? format) => format is ['d' or 'D' or 'x' or 'X' or 'b' or 'B', ..] && IsStandard(format);
}
