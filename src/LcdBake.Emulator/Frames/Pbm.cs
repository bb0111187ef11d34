using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using LcdBake.Drawing;

namespace LcdBake.Emulator.Frames;

/// <summary>Binary PBM, whose rows are laid out just as a <see cref="Bitmap"/>'s.</summary>
internal static partial class Pbm
{
    public static byte[] Write(Bitmap dots) => [.. Encoding.ASCII.GetBytes($"P4\n{dots.Width} {dots.Height}\n"), .. dots.Bits];

    public static Bitmap Read(ReadOnlySpan<byte> file)
    {
        Match header = Header().Match(Encoding.Latin1.GetString(file));
        if (!header.Success)
        {
            throw new InvalidDataException("The file is no binary PBM: it must start with P4, a width and a height, each below 100000.");
        }

        int width = int.Parse(header.Groups[1].Captures[0].ValueSpan, CultureInfo.InvariantCulture);
        int height = int.Parse(header.Groups[1].Captures[1].ValueSpan, CultureInfo.InvariantCulture);
        if (file.Length - header.Length < (width + 7) / 8 * height)
        {
            throw new InvalidDataException($"The PBM file ends before its {width}x{height} dots do.");
        }

        var dots = new Bitmap(width, height);
        file.Slice(header.Length, dots.Bits.Length).CopyTo(dots.Bits);
        for (int y = 0; y < height; y++)
        {
            // The padding of a row may hold anything.
            dots.Row(y)[^1] &= (byte)(0xFF << (-width & 7));
        }

        return dots;
    }

    [GeneratedRegex(@"\AP4(?:(?>(?:[ \t\r\n]|#[^\r\n]*)+)([1-9][0-9]{0,4})){2}[ \t\r\n]")]
    private static partial Regex Header();
}
