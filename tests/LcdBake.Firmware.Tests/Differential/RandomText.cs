using System.Text;

namespace LcdBake.Firmware.Tests.Differential;

/// <summary>Random strings as C has them: often too long for their box, and sometimes not UTF-8.</summary>
internal static class RandomText
{
    private static readonly byte[][] s_pieces =
    [
        .. new[]
        {
            " ", " ", " ", "  ", "To", "oT", "T", "il", "Wide", "gy", "21.5", "é", "Жук", "€", "−", "’", "…", "█", "⏚", "漢字", "ｱｲｳ", "。",
            ",", "\n", "\r\n", "\t", "\u00A0", "\u200B", "\u0001", "😀", "\U000E0100", "אב", "\uFFFD",
        }.Select(Encoding.UTF8.GetBytes),
        [0x80], [0xC3], [0xC1, 0x81], [0xE2, 0x82], [0xED, 0xA0, 0x80], [0xF0, 0x9F, 0x98], [0xF4, 0x90, 0x80, 0x80], [0xFF],
    ];

    public static byte[] Next(Random random)
    {
        int count = random.Next(12) == 0 ? random.Next(400) : random.Next(random.Next(2) == 0 ? 4 : 16);
        bool isPlain = random.Next(2) == 0;

        return [.. Enumerable.Range(0, count).SelectMany(_ => s_pieces[random.Next(isPlain ? 11 : s_pieces.Length)])];
    }

    public static string Literal(byte[] text) =>
        $"\"{string.Concat(text.Select(unit => "\\" + Convert.ToString(unit, 8).PadLeft(3, '0')))}\"";
}
