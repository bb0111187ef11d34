using LcdBake.Assets.Images.Vectors;

namespace LcdBake.Assets.Images.Svg;

/// <summary>Reads transforms, as SVG's attribute or as CSS writes them.</summary>
internal static class TransformParser
{
    public static Matrix? Parse(string text)
    {
        var scanner = new ValueScanner(text == "none" ? "" : text);
        Matrix? product = Matrix.Identity;
        while (product is not null && !scanner.AtEnd)
        {
            string name = scanner.Word();
            product *= ReadArguments(scanner) is { } arguments ? Function(name, arguments) : null;
        }

        return product;
    }

    /// <summary>Reads a <c>transform-origin</c>, whose percentages and keywords refer to a box.</summary>
    public static Point? Origin(string text, Box box)
    {
        string[] parts = CssText.Words(text);
        (string x, string y) = parts switch
        {
            [var only] => (only, "center"),
            [var first, var second, ..] => (first, second),
            _ => ("", ""),
        };
        if (x is "top" or "bottom" || y is "left" or "right")
        {
            (x, y) = (y, x);
        }

        return (Offset(x, box.Width), Offset(y, box.Height)) is (double across, double down) ? new Point(across, down) : null;

        static double? Offset(string part, double whole) => part switch
        {
            "left" or "top" => 0,
            "center" => whole / 2,
            "right" or "bottom" => whole,
            _ => Lengths.Parse(part, whole),
        };
    }

    /// <summary>Reads a number with a unit of angle or none, as degrees.</summary>
    public static double? Angle(ValueScanner scanner) => scanner.Number() is not { } number ? null : scanner.Word() switch
    {
        "" or "deg" or "px" => number,
        "rad" => number * 180 / Math.PI,
        "grad" => number * 0.9,
        "turn" => number * 360,
        _ => null,
    };

    private static List<double>? ReadArguments(ValueScanner scanner)
    {
        List<double>? arguments = scanner.Take('(') ? [] : null;
        while (arguments is not null && !scanner.Take(')'))
        {
            if (Angle(scanner) is not { } value)
            {
                return null;
            }

            arguments.Add(value);
        }

        return arguments;
    }

    private static Matrix? Function(string name, List<double> arguments) => (name, arguments) switch
    {
        ("matrix", [var a, var b, var c, var d, var e, var f]) => new Matrix(a, b, c, d, e, f),
        ("translate" or "translatex", [var x]) => Matrix.Translate(x, 0),
        ("translatey", [var y]) => Matrix.Translate(0, y),
        ("translate", [var x, var y]) => Matrix.Translate(x, y),
        ("scale", [var both]) => Matrix.Scale(both, both),
        ("scalex", [var x]) => Matrix.Scale(x, 1),
        ("scaley", [var y]) => Matrix.Scale(1, y),
        ("scale", [var x, var y]) => Matrix.Scale(x, y),
        ("rotate", [var angle]) => Matrix.Rotate(angle),
        ("rotate", [var angle, var x, var y]) => Matrix.Rotate(angle).Around(x, y),
        ("skewx", [var angle]) => Matrix.Identity with { C = Tangent(angle) },
        ("skewy", [var angle]) => Matrix.Identity with { B = Tangent(angle) },
        _ => null,
    };

    private static double Tangent(double degrees) => Point.AtAngle(degrees).Y / Point.AtAngle(degrees).X;
}
