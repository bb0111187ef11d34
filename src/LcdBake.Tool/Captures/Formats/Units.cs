using System.Globalization;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace LcdBake.Tool.Captures.Formats;

/// <summary>Times in picoseconds and frequencies in hertz, to and from text.</summary>
internal static partial class Units
{
    public const long Nanosecond = 1000;
    public const long Microsecond = 1000 * Nanosecond;
    public const long Millisecond = 1000 * Microsecond;
    public const long Second = 1000 * Millisecond;

    /// <summary>Ten days either way, so that sums and differences of times cannot overflow.</summary>
    public const long MaxTime = 10 * 24 * 3600 * Second;

    /// <exception cref="FormatException">The time is out of range.</exception>
    public static long ToPicoseconds(double picoseconds) => Math.Abs(picoseconds) <= MaxTime
        ? (long)Math.Round(picoseconds)
        : throw new FormatException("The capture's times pass the limit of 10 days.");

    /// <summary>The picoseconds in a unit such as "ns" or "nanoseconds", or null for any other word.</summary>
    public static double? TimeUnit(string word) => word.ToLowerInvariant() switch
    {
        "s" or "sec" or "seconds" => Second,
        "ms" or "milliseconds" => Millisecond,
        "us" or "µs" or "μs" or "microseconds" => Microsecond,
        "ns" or "nanoseconds" => Nanosecond,
        "ps" or "picoseconds" => 1,
        "fs" or "femtoseconds" => 0.001,
        _ => null,
    };

    /// <summary>Reads "24 MHz", "1.5MHz", "500k" or "24000000". Gives null for anything else, and outside 1 Hz to 1,000 GHz.</summary>
    public static double? ParseFrequency(string text)
    {
        Match match = FrequencyPattern().Match(text);
        double scale = match.Groups[2].Value.ToUpperInvariant() switch { "K" => 1e3, "M" => 1e6, "G" => 1e9, _ => 1 };
        return double.TryParse(match.Groups[1].Value.Replace(',', '.'), CultureInfo.InvariantCulture, out double number)
            && number * scale is >= 1 and <= Second ? number * scale : null;
    }

    public static string Frequency(double hertz) => hertz switch
    {
        >= 1e6 => Invariant($"{hertz / 1e6:0.##} MHz"),
        >= 1e3 => Invariant($"{hertz / 1e3:0.##} kHz"),
        _ => Invariant($"{hertz:0} Hz"),
    };

    public static string Duration(long time) => time switch
    {
        < 500 * Nanosecond => Invariant($"{time / (double)Nanosecond:0} ns"),
        < Millisecond => Invariant($"{time / (double)Microsecond:0.##} µs"),
        _ => Invariant($"{time / (double)Millisecond:0.##} ms"),
    };

    /// <summary>A moment of the capture, to the nanosecond.</summary>
    public static string Moment(long time) => Invariant($"{(decimal)time / Millisecond:0.000000} ms");

    // A comma is a decimal mark only before a prefix, so that 4,915,200 and 500,000 are refused rather than misread.
    [GeneratedRegex(@"\A\s*([0-9]+(?:\.[0-9]+|,[0-9]+(?=\s*[kmg]))?(?:e\+?[0-9]+)?)\s*([kmg]?)(?:hz)?\s*\z", RegexOptions.IgnoreCase, "")]
    private static partial Regex FrequencyPattern();
}
