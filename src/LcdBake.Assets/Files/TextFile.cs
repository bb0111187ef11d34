using System.Text;

namespace LcdBake.Assets.Files;

/// <summary>Decodes a text file however an editor saved it.</summary>
internal static class TextFile
{
    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    /// <summary>The text, without its byte-order mark: UTF-32 or UTF-16 where it looks so, else UTF-8 where valid, else Latin-1.</summary>
    public static string Decode(byte[] file)
    {
        if (WideEncoding(file) is { } wide)
        {
            return wide.GetString(file).TrimStart('\uFEFF');
        }

        int start = file is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0;
        try
        {
            return StrictUtf8.GetString(file, start, file.Length - start).TrimStart('\uFEFF');
        }
        catch (DecoderFallbackException)
        {
            return Encoding.GetEncoding("iso-8859-1").GetString(file, start, file.Length - start);
        }
    }

    /// <summary>A piece of a file that is not wide: UTF-8 where valid, else Latin-1.</summary>
    public static string DecodeNarrow(ReadOnlySpan<byte> piece)
    {
        byte[] bytes = piece.ToArray();
        string text = Encoding.UTF8.GetString(bytes);
        return text.Contains("\uFFFD") && piece.IndexOf("\uFFFD"u8) < 0 ? Encoding.GetEncoding("iso-8859-1").GetString(bytes) : text;
    }

    /// <summary>The first characters of a file, enough to tell what it is without decoding all of it.</summary>
    public static string DecodeStart(ReadOnlySpan<byte> file) => Decode(file[..Math.Min(file.Length, 4096)].ToArray());

    /// <summary>The encoding of a UTF-16 or UTF-32 file. Without a mark, it shows in the ASCII that every format starts with.</summary>
    public static Encoding? WideEncoding(ReadOnlySpan<byte> file) => file switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };
}
