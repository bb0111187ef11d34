using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace LcdBake.TestSupport;

/// <summary>Pictures as rows of <c>#</c> and <c>.</c>, so that a failed comparison shows where they differ.</summary>
public static partial class Dots
{
    public static string Art(int width, int height, Func<int, int, bool> dot)
    {
        var art = new StringBuilder((width + 1) * height);
        for (int y = 0; y < height; y++)
        {
            art.Append(y > 0 ? "\n" : "");
            for (int x = 0; x < width; x++)
            {
                art.Append(dot(x, y) ? '#' : '.');
            }
        }

        return art.ToString();
    }

    /// <summary>Reads a plain or binary PBM without the product's own reader.</summary>
    public static string ReadPbm(string path)
    {
        string file = File.ReadAllText(path, Encoding.Latin1);
        Match header = PbmHeader().Match(file);
        int width = int.Parse(header.Groups[2].Value, CultureInfo.InvariantCulture);
        int height = int.Parse(header.Groups[3].Value, CultureInfo.InvariantCulture);
        string body = file[header.Length..];
        if (header.Groups[1].Value == "4")
        {
            return Art(width, height, (x, y) => (body[(y * ((width + 7) / 8)) + (x / 8)] & (0x80 >> (x % 8))) != 0);
        }

        char[] digits = [.. body.Where(char.IsAsciiDigit)];
        return Art(width, height, (x, y) => digits[(y * width) + x] == '1');
    }

    /// <summary>Fails with both pictures laid over each other: <c>+</c> is a surplus dot and <c>-</c> a missing one.</summary>
    public static void AssertEqual(string expected, string actual, string? context = null)
    {
        expected = expected.ReplaceLineEndings("\n");
        if (expected == actual)
        {
            return;
        }

        bool sameSize = expected.Length == actual.Length && expected.IndexOf('\n') == actual.IndexOf('\n');
        string report = sameSize
            ? string.Concat(expected.Zip(actual, (want, got) => want == got ? want : got == '#' ? '+' : '-'))
            : $"Expected:\n{expected}\nActual:\n{actual}";
        Xunit.Assert.Fail($"The pictures differ. {context}\n{report}");
    }

    [GeneratedRegex(@"\AP([14])\s+(\d+)\s+(\d+)\s")]
    private static partial Regex PbmHeader();
}
