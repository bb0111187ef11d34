using System.Text;
using LcdBake.Assets.Faults;
using static System.FormattableString;

namespace LcdBake.Assets.Files;

/// <summary>Reads a file that is ASCII text, however it was saved. It works on bytes, because raw Netpbm turns binary.</summary>
internal sealed class TextCursor(byte[] file)
{
    /// <summary>What <see cref="Peek"/> gives past the last byte.</summary>
    public const int End = -1;

    private readonly byte[] _bytes = TextFile.WideEncoding(file) is null ? file : Encoding.UTF8.GetBytes(TextFile.Decode(file));

    public int Position { get; set; }

    public ReadOnlySpan<byte> Rest => _bytes.AsSpan(Position);

    public ReadOnlySpan<byte> Passed => _bytes.AsSpan(0, Position);

    public static bool IsSpace(int character) => character is ' ' or (>= '\t' and <= '\r');

    public static bool IsDigit(int character) => character is >= '0' and <= '9';

    /// <summary>The value of a hexadecimal digit, or -1.</summary>
    public static int HexDigit(int character) => character switch
    {
        >= '0' and <= '9' => character - '0',
        (>= 'A' and <= 'F') or (>= 'a' and <= 'f') => (character & 7) + 9,
        _ => -1,
    };

    public int Peek(int ahead = 0) => Position + ahead < _bytes.Length ? _bytes[Position + ahead] : End;

    /// <summary>Skips white space, with the byte-order marks, no-break spaces and DOS end marks that editors leave.</summary>
    public void SkipSpace()
    {
        for (int length = 1; length > 0; Position += length)
        {
            length = Rest switch
            {
                [byte first, ..] when IsSpace(first) => 1,
                [0xA0 or 0x1A, ..] => 1,
                [0xC2, 0xA0, ..] => 2,
                [0xEF, 0xBB, 0xBF, ..] => 3,
                _ => 0,
            };
        }
    }

    /// <summary>Moves to the line's break.</summary>
    public void SkipLine()
    {
        int length = Rest.IndexOfAny((byte)'\r', (byte)'\n');
        Position += length < 0 ? Rest.Length : length;
    }

    /// <summary>An error on the line that the cursor is on.</summary>
    public AssetException Error(FormattableString cause) => ErrorAt(Position, cause);

    public AssetException ErrorAt(int position, FormattableString cause)
    {
        // A file's last line break starts no new line.
        int end = Math.Min(position, _bytes.Length - 1);
        int line = 1;
        for (int index = 0; index < end; index++)
        {
            if (_bytes[index] == '\n' || (_bytes[index] == '\r' && _bytes[index + 1] != '\n'))
            {
                line++;
            }
        }

        return new AssetException(FaultCode.FileUnreadable, Invariant($"line {line}: {Invariant(cause)}"));
    }

    /// <summary>An error that quotes what stands at the cursor, or says that the file stops there.</summary>
    public AssetException Expected(string what)
    {
        string found = new([.. _bytes.Skip(Position).TakeWhile(value => value is > 0x20 and < 0x7F).Take(16).Select(value => (char)value)]);
        if (Rest.IsEmpty)
        {
            return Error($"the file is truncated; {what} should follow");
        }

        return found.Length > 0
            ? Error($"expected {what}, but found '{found}'")
            : Error($"expected {what}, but found the byte 0x{Peek():X2}");
    }
}
