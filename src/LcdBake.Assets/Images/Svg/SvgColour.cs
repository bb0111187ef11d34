using System.Drawing;
using System.Globalization;
using System.Reflection;
using LcdBake.Assets.Images.Model;

namespace LcdBake.Assets.Images.Svg;

/// <summary>A CSS colour, reduced to its grey level and its opacity from 0 to 1.</summary>
internal readonly record struct SvgColour(byte Level, double Opacity)
{
    public static SvgColour Black => new(GreyImage.Black, 1);

    public static SvgColour? Parse(string text)
    {
        // Inkscape may add a colour profile's version of the colour.
        text = text.ToLowerInvariant().Split(["icc-color"], StringSplitOptions.None)[0].Trim();
        return text.Split('(') switch
        {
            [['#', .. var digits]] => Hexadecimal(digits),
            ["rgb" or "rgba", [.. var arguments, ')']] => Rgb(arguments, 255),
            ["hsl" or "hsla", [.. var arguments, ')']] => Hsl(arguments),
            ["color", [.. var arguments, ')']] when CssText.Words(arguments) is ["srgb" or "display-p3", ..] words =>
                Rgb(string.Join(" ", words.Skip(1)), 1),
            ["rebeccapurple"] => Hexadecimal("639"),
            [var name] => Named(name.Replace("grey", "gray")),
            _ => null,
        };
    }

    /// <summary>CSS's names are the static properties of <see cref="Color"/>. Its <c>FromName</c> also knows the desktop's theme.</summary>
    private static SvgColour? Named(string name) =>
        typeof(Color).GetProperty(name, BindingFlags.Public | BindingFlags.Static | BindingFlags.IgnoreCase)?.GetValue(null) is Color known
            ? Of(known.R, known.G, known.B, known.A / 255.0)
            : null;

    private static SvgColour? Hexadecimal(string digits)
    {
        if (digits.Length is 3 or 4)
        {
            digits = string.Concat(digits.Select(digit => $"{digit}{digit}"));
        }

        if (digits.Length == 6)
        {
            digits += "ff";
        }

        return digits.Length == 8 && uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out uint rgba)
            ? Of(rgba >> 24, (rgba >> 16) & 0xFF, (rgba >> 8) & 0xFF, (rgba & 0xFF) / 255.0)
            : null;
    }

    private static SvgColour? Rgb(string arguments, double full) => Channels(arguments, scanner => Lengths.Read(scanner, full), full)
        is (double red, double green, double blue, double opacity)
        ? Of(red * 255 / full, green * 255 / full, blue * 255 / full, opacity)
        : null;

    private static SvgColour? Hsl(string arguments)
    {
        if (Channels(arguments, TransformParser.Angle, 100) is not (double hue, double saturation, double lightness, double opacity))
        {
            return null;
        }

        double reach = saturation / 100 * Math.Min(lightness, 100 - lightness);
        return Of(Channel(0), Channel(8), Channel(4), opacity);

        double Channel(int twelfths)
        {
            double turn = (twelfths + (hue % 360 / 30) + 12) % 12;
            return 2.55 * (lightness - (reach * Math.Max(-1, Math.Min(Math.Min(turn - 3, 9 - turn), 1))));
        }
    }

    private static (double?, double?, double?, double?) Channels(string arguments, Func<ValueScanner, double?> first, double full)
    {
        var scanner = new ValueScanner(arguments.Replace('/', ' '));
        return (
            first(scanner), Lengths.Read(scanner, full), Lengths.Read(scanner, full), scanner.AtEnd ? 1 : Lengths.Fraction(scanner.Rest));
    }

    private static SvgColour Of(double red, double green, double blue, double opacity)
    {
        return new SvgColour(Luma.Of(Sample(red), Sample(green), Sample(blue)), opacity);

        static int Sample(double value) => (int)(Math.Max(0, Math.Min(value, 255)) + 0.5);
    }
}
