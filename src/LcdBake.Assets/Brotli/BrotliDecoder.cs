using LcdBake.Assets.Faults;

namespace LcdBake.Assets.Brotli;

/// <summary>
/// Decompresses Brotli (RFC 7932). .NET Framework, which hosts the compiler in Visual Studio, has no decoder, and the one managed
/// library works on raw pointers, so a fault in it would end the compiler's process.
/// </summary>
internal sealed class BrotliDecoder
{
    private const int CommandAlphabet = 704;
    private const int RecentCodes = 16;

    private readonly BitReader _bits;
    private readonly CancellationToken _cancellation;
    private readonly int _limit;
    private readonly int _window;
    private readonly int[] _recent = [4, 11, 15, 16];
    private byte[] _output = [];
    private int _length;

    private BrotliDecoder(byte[] data, int limit, CancellationToken cancellation)
    {
        (_bits, _limit, _cancellation) = (new BitReader(data), limit, cancellation);
        int windowBits = !_bits.Flag() ? 16
            : _bits.Bits(3) is > 0 and int large ? 17 + large
            : _bits.Bits(3) switch { 0 => 17, 1 => throw new InvalidDataException(), int small => 8 + small };
        _window = (1 << windowBits) - 16;
    }

    // For each 64 command symbols: the first insert symbol and the first copy symbol that they stand for.
    private static ReadOnlySpan<byte> InsertBases => [0, 0, 0, 0, 8, 8, 0, 16, 8, 16, 16];

    private static ReadOnlySpan<byte> CopyBases => [0, 8, 0, 8, 0, 8, 16, 0, 16, 8, 16];

    /// <exception cref="InvalidDataException">The data is truncated or corrupt.</exception>
    /// <exception cref="AssetException">It unpacks to more than <paramref name="limit"/> bytes.</exception>
    public static ArraySegment<byte> Decompress(byte[] data, int limit, CancellationToken cancellation)
    {
        var decoder = new BrotliDecoder(data, limit, cancellation);
        while (decoder.ReadMetaBlock())
        {
            cancellation.ThrowIfCancellationRequested();
        }

        return new ArraySegment<byte>(decoder._output, 0, decoder._length);
    }

    /// <returns>Whether another follows.</returns>
    private bool ReadMetaBlock()
    {
        bool isLast = _bits.Flag();
        if (isLast && _bits.Flag())
        {
            return false;
        }

        int nibbles = _bits.Bits(2) + 4;
        if (nibbles == 7)
        {
            // Metadata, which is no part of the output.
            int lengthBytes = _bits.Flag() ? throw new InvalidDataException() : _bits.Bits(2);
            _bits.AlignedBytes(lengthBytes == 0 ? 0 : _bits.Bits(8 * lengthBytes) + 1);
            return !isLast;
        }

        int end = _length + _bits.Bits(4 * nibbles) + 1;
        if (end > _limit)
        {
            throw new AssetException(
                FaultCode.PastLimit, FormattableString.Invariant($"the file unpacks to over {_limit:N0} bytes, more than it states"));
        }

        if (end > _output.Length)
        {
            Array.Resize(ref _output, Math.Max(end, Math.Min(4 * _output.Length, _limit)));
        }

        if (!isLast && _bits.Flag())
        {
            Append(_bits.AlignedBytes(end - _length), end);
        }
        else
        {
            ReadCompressed(end);
        }

        return !isLast;
    }

    private void ReadCompressed(int end)
    {
        (BlockTypes literalTypes, BlockTypes commandTypes, BlockTypes distanceTypes) = (new(_bits), new(_bits), new(_bits));
        int postfixBits = _bits.Bits(2);
        int directCodes = _bits.Bits(4) << postfixBits;
        int[] modes = [.. Enumerable.Range(0, literalTypes.Count).Select(_ => _bits.Bits(2))];
        (ContextMap literalMap, ContextMap distanceMap) = (new(_bits, 64 * literalTypes.Count), new(_bits, 4 * distanceTypes.Count));
        PrefixCode[] literals = ReadCodes(literalMap.CodeCount, 256);
        PrefixCode[] commands = ReadCodes(commandTypes.Count, CommandAlphabet);
        PrefixCode[] distances = ReadCodes(distanceMap.CodeCount, RecentCodes + directCodes + (48 << postfixBits));

        // A dictionary word can be transformed to nothing, so the commands are counted as well as the bytes.
        for (int commandsLeft = 2 * (end - _length); _length < end; commandsLeft--)
        {
            _cancellation.ThrowIfCancellationRequested();
            int command = commands[commandTypes.Next()].Decode(_bits);
            int inserted = LengthCode.Insert.Read(_bits, InsertBases[command >> 6] + ((command >> 3) & 7));
            int copied = LengthCode.Copy.Read(_bits, CopyBases[command >> 6] + (command & 7));
            if (inserted > end - _length || commandsLeft == 0)
            {
                throw new InvalidDataException();
            }

            for (; inserted > 0; inserted--)
            {
                int type = literalTypes.Next();
                int context = BrotliData.Context(modes[type], Back(1), Back(2));
                _output[_length++] = (byte)literals[literalMap[(64 * type) + context]].Decode(_bits);
            }

            if (_length < end)
            {
                int code = command < 128 ? 0 : distances[distanceMap[(4 * distanceTypes.Next()) + Math.Min(copied - 2, 3)]].Decode(_bits);
                Copy(Distance(code, directCodes, postfixBits), copied, end, remember: code != 0);
            }
        }
    }

    private PrefixCode[] ReadCodes(int count, int alphabet) =>
        [.. Enumerable.Range(0, count).Select(_ => PrefixCode.Read(_bits, alphabet))];

    private int Back(int distance) => distance <= _length ? _output[_length - distance] : 0;

    private long Distance(int code, int directCodes, int postfixBits)
    {
        if (code < RecentCodes)
        {
            // After the four recent distances come the last two again, each with -1, +1, -2, +2, -3 and +3.
            int change = (code - 4) % 6;
            return code < 4 ? _recent[code] : _recent[(code - 4) / 6] + (((change / 2) + 1) * (change % 2 == 0 ? -1 : 1));
        }

        code -= RecentCodes + directCodes;
        if (code < 0)
        {
            return code + directCodes + 1;
        }

        int extraBits = 1 + (code >> (postfixBits + 1));
        long offset = ((2L + ((code >> postfixBits) & 1)) << extraBits) - 4 + _bits.Bits(extraBits);
        return (offset << postfixBits) + (code & ((1 << postfixBits) - 1)) + directCodes + 1;
    }

    private void Copy(long distance, int count, int end, bool remember)
    {
        int reach = Math.Min(_length, _window);
        if (distance > reach)
        {
            Append(BrotliData.Word(count, distance - reach - 1), end);
            return;
        }

        if (distance <= 0 || count > end - _length)
        {
            throw new InvalidDataException();
        }

        if (remember)
        {
            (_recent[3], _recent[2], _recent[1], _recent[0]) = (_recent[2], _recent[1], _recent[0], (int)distance);
        }

        // The source may run into the copy, which repeats it. Each round doubles what can be taken at once.
        for (int start = _length - (int)distance, stop = _length + count; _length < stop;)
        {
            Append(_output.AsSpan(start, Math.Min(_length - start, stop - _length)), end);
        }
    }

    private void Append(ReadOnlySpan<byte> bytes, int end)
    {
        bytes.CopyTo(bytes.Length <= end - _length ? _output.AsSpan(_length) : throw new InvalidDataException());
        _length += bytes.Length;
    }
}
