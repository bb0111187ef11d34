namespace LcdBake.Assets.Images.Svg;

/// <summary>Reads the numbers and words of an attribute. Minifiers drop every separator that they can, as in <c>1.5.5-2e1</c>.</summary>
internal sealed class ValueScanner(string text)
{
    private int _position;

    public bool AtEnd => Peek() == '\0' && _position >= text.Length;

    public string Rest => text[_position..];

    /// <summary>Reads a whole text as a list; null if anything is left over.</summary>
    public static double[]? List(string text, Func<ValueScanner, double?> read)
    {
        var scanner = new ValueScanner(text);
        List<double> values = [];
        while (!scanner.AtEnd)
        {
            if (read(scanner) is not { } value)
            {
                return null;
            }

            values.Add(value);
        }

        return [.. values];
    }

    public static double[]? Numbers(string text) => List(text, scanner => scanner.Number());

    /// <summary>Skips separators, and returns the next character without taking it.</summary>
    public char Peek()
    {
        while (char.IsWhiteSpace(At(0)) || At(0) == ',')
        {
            _position++;
        }

        return At(0);
    }

    public bool Take(char expected)
    {
        bool found = Peek() == expected;
        if (found)
        {
            _position++;
        }

        return found;
    }

    /// <summary>Reads the letters or percent sign that stand right here, in lower case: a unit, or a function's name.</summary>
    public string Word()
    {
        int start = _position;
        while (char.IsLetter(At(0)) || At(0) == '%')
        {
            _position++;
        }

        return text[start.._position].ToLowerInvariant();
    }

    /// <summary>Reads a number. <see cref="double.Parse(string)"/> rounds differently in Visual Studio's .NET Framework.</summary>
    public double? Number()
    {
        const int MaxExponent = 38;
        Peek();
        int start = _position;
        int sign = Sign();
        (double value, int digits, int exponent) = (0, 0, 0);
        for (bool inFraction = false; IsDigit(At(0)) || (At(0) == '.' && !inFraction); _position++)
        {
            if (At(0) == '.')
            {
                inFraction = true;
                continue;
            }

            digits++;
            if (value < 1e17)
            {
                value = (value * 10) + (At(0) - '0');
            }
            else
            {
                exponent++;
            }

            if (inFraction)
            {
                exponent--;
            }
        }

        if (At(0) is 'e' or 'E' && IsDigit(At(At(1) is '+' or '-' ? 2 : 1)))
        {
            _position++;
            (int exponentSign, int written) = (Sign(), 0);
            for (; IsDigit(At(0)); _position++)
            {
                written = Math.Min((written * 10) + (At(0) - '0'), 999);
            }

            exponent += exponentSign * written;
        }

        if (digits == 0 || exponent > MaxExponent)
        {
            _position = start;
            return null;
        }

        double power = 1;
        for (int count = Math.Min(Math.Abs(exponent), 2 * MaxExponent); count > 0; count--)
        {
            power *= 10;
        }

        return sign * (exponent < 0 ? value / power : value * power);
    }

    private static bool IsDigit(char character) => character is >= '0' and <= '9';

    private char At(int ahead) => _position + ahead < text.Length ? text[_position + ahead] : '\0';

    private int Sign() => At(0) is '+' or '-' && text[_position++] == '-' ? -1 : 1;
}
