using System.Text.RegularExpressions;
using LcdBake.Emulator.Traces;

namespace LcdBake.Tool.Captures.Formats;

/// <summary>Recognises a capture's format by its content.</summary>
internal static partial class CaptureFile
{
    private const int SniffedBytes = 0x4000;
    private const int SniffedLines = 20;

    /// <summary>Opens a capture and reads its channels, or gives null if the file is a text trace or nothing known.</summary>
    /// <param name="stream">The file. It is replaced by a stream that starts at the same place, because a pipe cannot seek back.</param>
    /// <exception cref="FormatException">The file is a capture that cannot be read.</exception>
    public static CaptureReader? Open(ref Stream stream)
    {
        byte[] start = new byte[SniffedBytes];
        Array.Resize(ref start, stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false));
        if (stream.CanSeek)
        {
            stream.Position = 0;
        }
        else
        {
            stream = new PrefixedStream(start, stream);
        }

        return start switch
        {
            [(byte)'P', (byte)'K', < 8, < 9, ..] => new SigrokReader(stream),
            [0x1F, 0x8B, ..] => throw new FormatException("The file is compressed with gzip. Decompress it first."),
            _ when start.AsSpan().StartsWith("<SALEAE>"u8) =>
                throw new FormatException("This is Saleae's binary export, which has one channel. Export the raw data as CSV instead."),
            _ => OpenText(start, stream),
        };
    }

    private static CaptureReader? OpenText(byte[] start, Stream stream)
    {
        var lines = new LineReader(new MemoryStream(start));
        for (int seen = 0; seen < SniffedLines && lines.TryRead(out ReadOnlySpan<char> line);)
        {
            if (TraceLine().IsMatch(line))
            {
                return null;
            }

            if (line is [] or ['#', ..])
            {
                continue;
            }

            if (line[0] == '$')
            {
                return new VcdReader(stream);
            }

            if (CsvLine().IsMatch(line))
            {
                return new CsvReader(stream);
            }

            seen++;
        }

        return null;
    }

    [GeneratedRegex(@"\A(?:[CDSR]|RESET)(?:\s+[^\s#,;]+)?\s*(?:#|\z)|\A#+\s*panel:?\s+[0-9]", RegexOptions.IgnoreCase, "")]
    private static partial Regex TraceLine();

    [GeneratedRegex(@"\A[^#\p{Cc}\uFFFD]*(?:[,;|]|\t[^#\t]+\t)")]
    private static partial Regex CsvLine();
}
