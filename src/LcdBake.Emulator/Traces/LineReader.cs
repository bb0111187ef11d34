using System.Text;

namespace LcdBake.Emulator.Traces;

/// <summary>Reads lines from text as editors and shells save it, in constant memory and without seeking, so a pipe will do.</summary>
internal sealed class LineReader(Stream stream)
{
    // Where a line is cut. No line but a comment comes near it.
    private const int MaxLength = 256;

    private const int BlockSize = 0x4000;

    private readonly byte[] _bytes = new byte[BlockSize];
    private readonly char[] _chars = new char[Encoding.UTF8.GetMaxCharCount(BlockSize)];
    private readonly char[] _line = new char[MaxLength];
    private Decoder? _decoder;
    private int _next;
    private int _count;
    private bool _ended;
    private char _previous;

    /// <summary>Gets the number of the last line read, from 1.</summary>
    public long Number { get; private set; }

    /// <summary>Gives the next line, trimmed and with each run of white space as one space. It is valid until the next call.</summary>
    public bool TryRead(out ReadOnlySpan<char> line)
    {
        int length = 0;
        bool any = false;
        while (_next < _count || Fill())
        {
            char c = _chars[_next++];
            bool secondHalfOfCrLf = c == '\n' && _previous == '\r';
            _previous = c;
            if (secondHalfOfCrLf)
            {
                continue;
            }

            any = true;
            if (c is '\r' or '\n')
            {
                break;
            }

            // A byte-order mark also turns up inside files that were joined, and DOS tools end a file with Ctrl+Z.
            bool space = char.IsWhiteSpace(c) || c is '\uFEFF' or '\u001A';
            if (length < MaxLength && !(space && (length == 0 || _line[length - 1] == ' ')))
            {
                _line[length++] = space ? ' ' : c;
            }
        }

        Number += any ? 1 : 0;
        line = _line.AsSpan(0, length).TrimEnd(' ');
        return any;
    }

    /// <summary>
    /// Goes by the byte-order mark, or else by the zero bytes that the first character, being ASCII, has in wide encodings.
    /// </summary>
    private static Encoding Detect(ReadOnlySpan<byte> start) => start switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Encoding.UTF8,
    };

    private bool Fill()
    {
        (_next, _count) = (0, 0);
        while (_count == 0 && !_ended)
        {
            int read = stream.ReadAtLeast(_bytes, sizeof(int), throwOnEndOfStream: false);
            _ended = read == 0;
            _decoder ??= Detect(_bytes.AsSpan(0, read)).GetDecoder();
            _count = _decoder.GetChars(_bytes.AsSpan(0, read), _chars, flush: _ended);
        }

        return _count > 0;
    }
}
