using System.Text;

namespace LcdBake.Emulator.Traces;

/// <summary>Reads lines from text as editors and shells save it, in bounded memory and without seeking, so a pipe works too.</summary>
internal sealed class LineReader(Stream stream)
{
    /// <summary>The longest line, in characters. The limit turns an endless line into an error.</summary>
    public const int MaxLength = 1 << 22;

    private const int BlockSize = 0x4000;

    private static readonly int BlockChars = Encoding.UTF8.GetMaxCharCount(BlockSize);

    private readonly byte[] _bytes = new byte[BlockSize];
    private char[] _chars = new char[2 * BlockChars];
    private Decoder? _decoder;
    private int _next;
    private int _count;
    private bool _ended;
    private bool _afterCarriageReturn;

    /// <summary>Gets the number of the last line read, from 1.</summary>
    public long Number { get; private set; }

    /// <summary>Whether a character is white space, a byte-order mark (as inside joined files) or the Ctrl+Z of DOS.</summary>
    public static bool IsSpace(char c) => char.IsWhiteSpace(c) || c is '\uFEFF' or '\u001A';

    /// <summary>Gives the next line, trimmed. It is valid until the next call.</summary>
    /// <exception cref="LineFormatException">The line is longer than <see cref="MaxLength"/>.</exception>
    public bool TryRead(out ReadOnlySpan<char> line)
    {
        if (_afterCarriageReturn && (_next < _count || Fill()) && _chars[_next] == '\n')
        {
            _next++;
        }

        int length = 0;
        int found;
        while ((found = _chars.AsSpan(_next + length, _count - _next - length).IndexOfAny('\r', '\n')) < 0)
        {
            length = _count - _next;
            if (length > MaxLength)
            {
                throw new LineFormatException(
                    ++Number, FormattableString.Invariant($"The line is longer than the limit of {MaxLength:N0} characters."));
            }

            if (!Fill())
            {
                break;
            }
        }

        bool any = found >= 0 || length > 0;
        length += Math.Max(found, 0);
        line = Trim(_chars.AsSpan(_next, length));
        _next += length;
        _afterCarriageReturn = found >= 0 && _chars[_next++] == '\r';
        if (any)
        {
            Number++;
        }

        return any;
    }

    private static ReadOnlySpan<char> Trim(ReadOnlySpan<char> line)
    {
        while (!line.IsEmpty && IsSpace(line[0]))
        {
            line = line[1..];
        }

        while (!line.IsEmpty && IsSpace(line[^1]))
        {
            line = line[..^1];
        }

        return line;
    }

    /// <summary>Uses the byte-order mark, or else the zero bytes that an ASCII first character has in wide encodings.</summary>
    private static Encoding Detect(ReadOnlySpan<byte> start) => start switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Encoding.UTF8,
    };

    /// <summary>Moves the unread characters to the front of the buffer and decodes more after them.</summary>
    private bool Fill()
    {
        int kept = _count - _next;
        char[] target = kept + BlockChars > _chars.Length ? new char[2 * _chars.Length] : _chars;
        Array.Copy(_chars, _next, target, 0, kept);
        (_chars, _next, _count) = (target, 0, kept);
        while (_count == kept && !_ended)
        {
            int read = stream.ReadAtLeast(_bytes, sizeof(int), throwOnEndOfStream: false);
            _ended = read == 0;
            _decoder ??= Detect(_bytes.AsSpan(0, read)).GetDecoder();
            _count += _decoder.GetChars(_bytes.AsSpan(0, read), _chars.AsSpan(_count), flush: _ended);
        }

        return _count > kept;
    }
}
