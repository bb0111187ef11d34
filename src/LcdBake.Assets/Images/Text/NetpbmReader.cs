using LcdBake.Assets.Files;
using LcdBake.Assets.Images.Model;

namespace LcdBake.Assets.Images.Text;

/// <summary>Reads PBM, PGM and PPM, plain (P1 to P3) and raw (P4 to P6). Of several pictures in a file, the first.</summary>
internal sealed class NetpbmReader
{
    private readonly TextCursor _text;
    private readonly bool _raw;
    private readonly bool _bilevel;
    private readonly int _channels;
    private readonly int _width;
    private readonly int _height;
    private readonly long _max;

    private NetpbmReader(TextCursor text)
    {
        _text = text;
        int kind = text.Peek(1) - '0';
        text.Position += 2;
        (_raw, _bilevel, _channels) = (kind > 3, kind is 1 or 4, kind is 3 or 6 ? 3 : 1);

        long width = Number("the width");
        long height = Number("the height");
        if (width == 0 || height == 0)
        {
            throw text.Error($"the size is {width} x {height} pixels");
        }

        GreyImage.CheckSize(width, height);
        (_width, _height) = ((int)width, (int)height);
        _max = _bilevel ? 1 : Number("the maximum value");
        if (_max is 0 or > ushort.MaxValue)
        {
            throw text.Error($"the maximum value is {_max}; it must be 1 to 65535");
        }
    }

    private int RawRowLength => _bilevel ? (_width + 7) / 8 : _width * _channels * (_max > byte.MaxValue ? 2 : 1);

    /// <summary>Leaves the cursor on the magic number, if there is one.</summary>
    public static bool Recognises(TextCursor text)
    {
        text.Position = 0;
        SkipComments(text);
        return text.Peek() == 'P' && text.Peek(1) is >= '1' and <= '6' && text.Peek(2) is <= ' ' or '#';
    }

    public static GreyImage Read(TextCursor text, CancellationToken cancellation) => new NetpbmReader(text).ReadPixels(cancellation);

    private static void SkipComments(TextCursor text)
    {
        for (text.SkipSpace(); text.Peek() == '#'; text.SkipSpace())
        {
            text.SkipLine();
        }
    }

    /// <summary>
    /// The length of the blank lines that a script left after a raw header. They look like pixels, but make the file too long by
    /// just as much, and what is then left over at the end is no white space.
    /// </summary>
    private static int BlankLines(ReadOnlySpan<byte> raster, int length)
    {
        ReadOnlySpan<byte> lead = raster[..^length];
        return lead is [.., (byte)'\n'] && IsBlank(lead) && !IsBlank(raster[length..]) ? lead.Length : 0;

        static bool IsBlank(ReadOnlySpan<byte> bytes) => bytes.ToArray().All(value => TextCursor.IsSpace(value));
    }

    private GreyImage ReadPixels(CancellationToken cancellation)
    {
        if (_raw)
        {
            EnterRaster();
        }

        var picture = new GreyImage(_width, _height);
        for (int y = 0; y < _height; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            Span<byte> row = picture.Row(y);
            for (int x = 0; x < row.Length; x++)
            {
                if (_bilevel)
                {
                    row[x] = Bit(x) ? GreyImage.Black : GreyImage.White;
                }
                else
                {
                    row[x] = _channels == 1 ? Sample() : Luma.Of(Sample(), Sample(), Sample());
                }
            }

            if (_raw && _bilevel)
            {
                _text.Position += RawRowLength;
            }
        }

        SkipComments(_text);
        return !_raw && TextCursor.IsDigit(_text.Peek())
            ? throw _text.Error($"there are more than the {_width} x {_height} pixels that the header gives")
            : picture;
    }

    /// <summary>Steps over the one white-space character that ends a raw header, or the CRLF that a Windows program wrote.</summary>
    private void EnterRaster()
    {
        if (_text.Peek() == '#')
        {
            _text.SkipLine();
        }

        long length = (long)RawRowLength * _height;
        bool crlf = _text.Rest.StartsWith("\r\n"u8) && (_text.Rest.Length >= length + 2 || _text.Passed.IndexOf("\r\n"u8) >= 0);
        int separator = crlf ? 2 : TextCursor.IsSpace(_text.Peek()) ? 1 : throw _text.Expected("the pixels");
        long present = _text.Rest.Length - separator;
        if (present < length)
        {
            throw _text.Error($"the file is truncated; it holds {present} of the {length} bytes of pixels");
        }

        separator += BlankLines(_text.Rest[separator..], (int)length);

        // Where the same conversion reached the pixels, each byte 0x0A gained a 0x0D that shifts all the rest.
        if (crlf && _text.Rest.Slice(separator, (int)length).IndexOf("\r\n"u8) >= 0 && present > length)
        {
            throw _text.Error($"the binary pixels were damaged by a change of line endings; copy or check out the file as binary");
        }

        _text.Position += separator;
    }

    private bool Bit(int x)
    {
        if (_raw)
        {
            return PackedRow.Sample(_text.Rest, x, 1) != 0;
        }

        SkipComments(_text);
        bool set = _text.Peek() is '0' or '1' ? _text.Peek() == '1' : throw _text.Expected("a pixel, 0 or 1");
        _text.Position++;
        return set;
    }

    private byte Sample()
    {
        long sample = !_raw ? Number("a pixel value") : _max > byte.MaxValue ? (RawByte() << 8) | RawByte() : RawByte();
        return sample <= _max ? Luma.ToByte(sample, _max) : throw _text.Error($"the value {sample} is above the maximum, {_max}");
    }

    private int RawByte()
    {
        int value = _text.Peek();
        _text.Position++;
        return value;
    }

    private long Number(string what)
    {
        const long TooLong = long.MaxValue / 100;
        SkipComments(_text);
        int length = 0;
        long value = 0;
        for (; TextCursor.IsDigit(_text.Peek(length)) && value < TooLong; length++)
        {
            value = (value * 10) + (_text.Peek(length) - '0');
        }

        _text.Position += length > 0 && value < TooLong ? length : throw _text.Expected(what);
        return value;
    }
}
