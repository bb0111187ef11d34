using LcdBake.Assets.Faults;
using LcdBake.Assets.Images.Model;

namespace LcdBake.Assets.Images.Jpeg;

/// <summary>The bits of a scan up to the next marker, without the zero that is stuffed after each 0xFF.</summary>
internal ref struct ScanBits(ReadOnlySpan<byte> data)
{
    private readonly ReadOnlySpan<byte> _data = data;
    private int _position;
    private ulong _buffer;
    private int _count;

    /// <summary>The bytes of the file that held the bits taken so far.</summary>
    public readonly int BytesUsed
    {
        get
        {
            int used = _position;
            for (int unread = _count / 8; unread > 0; unread--)
            {
                used -= _data[..used] is [.., 0xFF, 0] ? 2 : 1;
            }

            return used;
        }
    }

    /// <summary>The next bits, with zeros for any that lie past the end.</summary>
    public int Peek(int length)
    {
        while (_count < length && _data[_position..] is [not 0xFF, ..] or [0xFF, 0, ..])
        {
            byte value = _data[_position];
            _position += value == 0xFF ? 2 : 1;
            _buffer = (_buffer << 8) | value;
            _count += 8;
        }

        return (int)(_count >= length ? _buffer >> (_count - length) : _buffer << (length - _count)) & ((1 << length) - 1);
    }

    public int Take(int length)
    {
        int value = Peek(length);
        _count -= length <= _count ? length : throw Damaged();
        return value;
    }

    public void Skip(int length) => Take(length);

    public readonly AssetException Damaged() =>
        _position >= _data.Length - 1 ? ImageFormat.Jpeg.Truncated() : ImageFormat.Jpeg.Corrupt($"its pixel data is damaged or incomplete");
}
