using LcdBake.Assets.Files;

namespace LcdBake.Assets.Fonts.Containers;

/// <summary>Builds a table that WOFF2 has transformed, up to the limit on a file's size.</summary>
internal sealed class BigEndianWriter
{
    private byte[] _bytes = new byte[1024];

    public int Length { get; private set; }

    public void Int16(int value) => Bytes([(byte)(value >> 8), (byte)value]);

    public void Int32(int value) => Bytes([(byte)(value >> 24), (byte)(value >> 16), (byte)(value >> 8), (byte)value]);

    public void Bytes(scoped ReadOnlySpan<byte> bytes)
    {
        int end = Length + bytes.Length <= Limits.FileBytes ? Length + bytes.Length : throw Limits.UnpacksTooLarge();
        if (end > _bytes.Length)
        {
            Array.Resize(ref _bytes, Math.Min(2 * end, Limits.FileBytes));
        }

        bytes.CopyTo(_bytes.AsSpan(Length));
        Length = end;
    }

    public byte[] ToArray() => _bytes.AsSpan(0, Length).ToArray();
}
