using LcdBake.Assets.Images.Vectors;

namespace LcdBake.Assets.Images.Svg;

/// <summary>Reads lengths as CSS pixels: 96 to an inch, and 16 to an em.</summary>
internal static class Lengths
{
    /// <summary>Reads one length. Percentages are of <paramref name="whole"/>.</summary>
    public static double? Parse(string text, double whole) => List(text, whole) is [double length] ? length : null;

    public static double[]? List(string text, double whole) => ValueScanner.List(text, scanner => Read(scanner, whole));

    public static double? Read(ValueScanner scanner, double whole) => scanner.Number() is not { } number ? null : scanner.Word() switch
    {
        "" or "px" => number,
        "%" => number * whole / 100,
        "em" or "rem" => number * 16,
        "ex" => number * 8,
        "in" => number * 96,
        "cm" => number * 96 / 2.54,
        "mm" => number * 96 / 25.4,
        "pt" => number * 96 / 72,
        "pc" => number * 16,
        _ => null,
    };

    /// <summary>Reads a number or percentage, and limits it to 0 to 1.</summary>
    public static double? Fraction(string text) => Parse(text, 1) is { } value ? Math.Max(0, Math.Min(value, 1)) : null;

    /// <summary>What 100% is for a length that runs in no one direction, such as a radius.</summary>
    public static double Diagonal(Box viewport) => new Point(viewport.Width, viewport.Height).Length / Math.Sqrt(2);
}
